namespace Seismic.Codes.Circolare2019;

/// <summary>How the knowledge level and the tests set the mean values of a masonry.</summary>
internal static class MasonryKnowledge
{
    public static readonly Clause Source = Circolare.Section("C8.5.4.1");
    public static readonly Clause PriorWeightSource = Circolare.Table("C8.5.III");

    /// <summary>The middle of a range of Table C8.5.I, but at LC1 the lower end of a strength's.</summary>
    public static double TableValue(MasonryRow row, MasonryProperty property, KnowledgeLevel level) =>
        level == KnowledgeLevel.Lc1 && !MasonryTable.IsModulus(property) ? row[property].Min : row[property].Middle;

    /// <summary>[C8.5.4.3]: μ'' = (n X̄ + κ μ') / (n + κ), where X̄ is the mean of the n results.</summary>
    /// <param name="prior">μ', MPa, as the results are.</param>
    /// <returns>kPa.</returns>
    public static double UpdatedMean(double prior, double priorWeight, double[] results)
    {
        double weightedSum = results.Sum() + priorWeight * prior;
        return Units.KpaPerMpa * weightedSum / (results.Length + priorWeight);
    }

    /// <summary>
    /// κ: how many tests the table's value is worth. Null when the method does not measure the property.
    /// </summary>
    public static double? PriorWeight(MasonryTestMethod method, MasonryProperty property) =>
        (method, property) switch
        {
            (MasonryTestMethod.DirectCompression or MasonryTestMethod.DoubleFlatJack, MasonryProperty.E) => 1.5,
            (MasonryTestMethod.DirectCompression, MasonryProperty.Fm) => 1,
            (MasonryTestMethod.DoubleFlatJack or MasonryTestMethod.UnitsAndMortar, MasonryProperty.Fm) => 2,
            (MasonryTestMethod.InferredFromModulus, MasonryProperty.Fm) => 3,
            (MasonryTestMethod.ShearCompression or MasonryTestMethod.DiagonalCompression, MasonryProperty.G) => 1.5,
            (MasonryTestMethod.ShearCompression or MasonryTestMethod.DiagonalCompression, MasonryProperty.Tau0) => 1,
            (MasonryTestMethod.ShearCompression, MasonryProperty.Fv0) => 1,
            (MasonryTestMethod.JointShear, MasonryProperty.Fv0) => 2,
            _ => null,
        };
}

namespace Seismic.Codes.P100;

/// <summary>The lateral forces of P100-1/2013: kN, m and s, with accelerations in g.</summary>
internal static class P100Forces
{
    /// <summary>q of a masonry wall out of its plane.</summary>
    public const double WallBehaviourFactor = 1.5;

    /// <summary>The least force on such a wall, over γI ag times its weight.</summary>
    public const double LeastAmplification = 0.75;

    public static readonly Clause Source = RomanianCodes.Part1("4.5.3.2");
    public static readonly Clause PressureSource = RomanianCodes.Part1("10.3.1");

    private static readonly double[] ImportanceFactors = [1.4, 1.2, 1.0, 0.8];

    /// <summary>γI, for a class from 1 to 4.</summary>
    public static double ImportanceFactor(int importanceClass) => ImportanceFactors[importanceClass - 1];

    /// <summary>T1 of a masonry building.</summary>
    public static double Period(double height) => 0.045 * Math.Pow(height, 0.75);

    /// <summary>λ.</summary>
    public static double MassFactor(int storeys, double period, double tc) => storeys > 2 && period <= tc ? 0.85 : 1;

    /// <summary>Fb = γI Sd η W λ.</summary>
    public static double BaseShear(
        double importance,
        double ordinate,
        double dampingFactor,
        double weight,
        double massFactor
    ) => importance * ordinate * dampingFactor * weight * massFactor;

    /// <summary>
    /// The force on a component, across a wall at the height z, with Kz = 1 + 2 z / H and β = 1, kN/m².
    /// </summary>
    public static double Pressure(double importance, double ag, double weightPerArea, double z, double buildingHeight)
    {
        double kz = 1 + 2 * z / buildingHeight;
        return importance * ag * Math.Max(LeastAmplification, kz / WallBehaviourFactor) * weightPerArea;
    }
}

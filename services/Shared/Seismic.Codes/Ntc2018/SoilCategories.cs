namespace Seismic.Codes.Ntc2018;

/// <summary>The soil's category, from the velocity of its shear waves (NTC 3.2.2): m and m/s.</summary>
internal static class SoilCategories
{
    public const double BedrockVelocity = 800;

    /// <summary>The soil below this depth does not count.</summary>
    public const double Deepest = 30;

    public static readonly Clause Source = Ntc.Table("3.2.II");
    public static readonly Clause DepthSource = Ntc.Section("3.2.2");
    public static readonly Clause VelocitySource = Ntc.Equation("3.2.1");

    // Rock under no more soil than this is still of category A.
    private const double ThickestCover = 3;

    /// <summary>Vs,eq = H / Σ (h / Vs), [3.2.1].</summary>
    /// <param name="travelTime">Σ (h / Vs), s.</param>
    public static double EquivalentVelocity(double depth, double travelTime) => depth / travelTime;

    /// <summary>By Vs30 alone, which cannot tell E from C and D. Unspecified when it is below every category.</summary>
    public static SoilCategory ByVelocity(double velocity) =>
        velocity switch
        {
            > BedrockVelocity => SoilCategory.A,
            >= 360 => SoilCategory.B,
            >= 180 => SoilCategory.C,
            >= 100 => SoilCategory.D,
            _ => SoilCategory.Unspecified,
        };

    /// <param name="onRock">Whether bedrock lies within <see cref="Deepest"/>.</param>
    public static SoilCategory OfProfile(double depth, double velocity, bool onRock)
    {
        if (onRock && depth <= ThickestCover)
        {
            return SoilCategory.A;
        }

        SoilCategory category = ByVelocity(Math.Min(velocity, BedrockVelocity));
        return onRock && category is (SoilCategory.C or SoilCategory.D) ? SoilCategory.E : category;
    }
}

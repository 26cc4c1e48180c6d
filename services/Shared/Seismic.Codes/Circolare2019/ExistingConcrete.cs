namespace Seismic.Codes.Circolare2019;

/// <summary>The strengths that the checks of existing concrete and bars take, in the unit of the mean.</summary>
internal static class ExistingConcrete
{
    public static readonly Clause Source = Circolare.Section("C8.7.2");

    /// <summary>For a ductile mechanism: fm / FC.</summary>
    public static double Ductile(double mean, double confidenceFactor) => mean / confidenceFactor;

    /// <summary>For a brittle mechanism: fm / (FC γ).</summary>
    public static double Brittle(double mean, double confidenceFactor, double partialFactor) =>
        Ductile(mean, confidenceFactor) / partialFactor;
}

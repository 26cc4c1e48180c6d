namespace Seismic.Codes.Ntc2018;

/// <summary>The accidental eccentricity of a floor's centre of mass.</summary>
internal static class MassEccentricity
{
    public static readonly Clause Source = Ntc.Section("7.2.6");

    private const double ShareOfWidth = 0.05;

    /// <param name="width">Of the building across the earthquake, m.</param>
    public static double Accidental(double width) => ShareOfWidth * width;
}

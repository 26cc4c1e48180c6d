namespace Seismic.Evidence.Cases;

internal static class Arches
{
    /// <summary>A semicircle of mean radius 5 m under its own weight of 20 kN/m³.</summary>
    public static CalculationSheet Semicircle(double thickness, Action<ArchCheck>? change = null)
    {
        var arch = new ArchCheck
        {
            SpanM = 10 - thickness,
            RiseM = 5 - thickness / 2,
            ThicknessM = thickness,
            Masonry = new() { FmMpa = 10, UnitWeightKnM3 = 20 },
        };
        change?.Invoke(arch);
        return Checks.Run(new() { Arch = arch });
    }
}

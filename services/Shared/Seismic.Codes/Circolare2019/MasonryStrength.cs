namespace Seismic.Codes.Circolare2019;

/// <summary>Design strengths, kPa.</summary>
/// <param name="Unit">
/// Of the units in compression; infinite when not known, which lifts the limits that rest on it.
/// </param>
internal readonly record struct MasonryStrength(
    double Compression,
    double Tau0,
    double Fv0,
    double Horizontal,
    double Unit,
    double Interlocking,
    bool HasUnfilledHeadJoints = false
)
{
    /// <summary>fbt = 0.1 fb (C8.7.1.3.1.1).</summary>
    public double UnitTension => 0.1 * Unit;

    public MasonryStrength Over(double factor) =>
        this with
        {
            Compression = Compression / factor,
            Tau0 = Tau0 / factor,
            Fv0 = Fv0 / factor,
            Horizontal = Horizontal / factor,
            Unit = Unit / factor,
        };
}

namespace Seismic.Codes.Ntc2018;

/// <summary>The effective width of a beam-column joint, and when its beams confine it. Lengths are in m.</summary>
internal static class JointGeometry
{
    public static readonly Clause Source = Ntc.Section("7.4.4.3");

    private const double LeastCover = 0.75;
    private const double Rounding = 1e-9;

    /// <summary>
    /// bj of 7.4.4.3.1: the wider of column and beam, but at most the narrower plus half the column's depth.
    /// </summary>
    public static double EffectiveWidth(double columnWidth, double columnDepth, double beamWidth)
    {
        double wider = Math.Max(columnWidth, beamWidth);
        double narrower = Math.Min(columnWidth, beamWidth);
        return Math.Min(wider, narrower + columnDepth / 2);
    }

    /// <summary>A beam confines a face if it covers three quarters of its width.</summary>
    public static bool CoversFace(double beamWidth, double faceWidth) => beamWidth >= LeastCover * faceWidth - Rounding;

    /// <summary>
    /// The beams on opposite faces must also overlap by three quarters of their depth. Zero is no beam.
    /// </summary>
    public static bool Overlap(double depth, double oppositeDepth) =>
        depth > 0 && Math.Min(depth, oppositeDepth) >= LeastCover * Math.Max(depth, oppositeDepth);
}

namespace Seismic.Codes.Resisto;

/// <summary>What Resisto 5.9 adds to a pier in its plane. kN and m.</summary>
internal static class ResistoPier
{
    public static readonly Clause MomentSource = ResistoGuideline.Equation("126");
    public static readonly Clause ShearSource = ResistoGuideline.Equation("128");
    public static readonly Clause DriftSource = ResistoGuideline.Section("Tab. 6.1");

    /// <summary>Table 6.1, on the drift limit at SLD.</summary>
    public const double DamageDriftFactor = 1.5;

    /// <summary>Table 6.1, on the drift limit at SLC in shear. The limit in bending does not change.</summary>
    /// <param name="isConnected">Whether the uprights are fixed to the concrete at the floors.</param>
    public static double ShearDriftFactor(MasonryType type, bool isConnected) =>
        isConnected && type == MasonryType.SemiSolidBrickCementMortar ? 1.25 : 1.5;

    /// <summary>ΔMu of (126): the couple of the outer uprights, as far as their ends are held.</summary>
    /// <param name="spacing">i, between those uprights.</param>
    public static double AddedMoment(double uprightForce, double edgeConnection, double spacing) =>
        Math.Min(uprightForce, edgeConnection) * spacing;

    /// <summary>ΔVt of (128).</summary>
    /// <param name="shearSpan">h0.</param>
    public static double AddedShear(double addedMoment, double uprightForce, double spacing, double shearSpan) =>
        (addedMoment + uprightForce * spacing) / shearSpan;
}

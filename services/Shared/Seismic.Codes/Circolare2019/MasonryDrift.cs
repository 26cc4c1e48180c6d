using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>The drifts that unreinforced masonry can take, as chord rotations.</summary>
internal static class MasonryDrift
{
    public static readonly Clause ShearSource = Circolare.Section("C8.7.1.3.1.1");
    public static readonly Clause FlexureSource = Ntc.Section("7.8.2.2.1");
    public static readonly Clause DamageSource = Ntc.Section("7.3.6.1");

    /// <summary>At SLC, of a pier that fails in bending under a low compression.</summary>
    public const double PierFlexure = 0.010;

    /// <summary>At SLD, of a pier.</summary>
    public const double Damage = 0.002;

    /// <summary>At SLC, of a pier or spandrel that fails in shear. Hollow units take less.</summary>
    public static double Shear(MasonryType type) => type == MasonryType.SemiSolidBrickCementMortar ? 0.004 : 0.005;
}

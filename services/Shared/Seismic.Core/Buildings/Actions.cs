using Seismic.Codes.Ntc2018;

namespace Seismic.Core.Buildings;

/// <summary>Characteristic vertical loads by kind (NTC 2.5.1.3), all in one unit.</summary>
/// <param name="Structural">G1.</param>
/// <param name="NonStructural">G2.</param>
/// <param name="Imposed">Qk.</param>
/// <param name="Accompanying">ψ0 Qk: the imposed load when another action leads.</param>
internal readonly record struct Actions(
    double Structural = 0,
    double NonStructural = 0,
    double Imposed = 0,
    double Accompanying = 0,
    double Snow = 0
)
{
    /// <summary>A load that is known only in the seismic combination takes the factors of G2, the widest.</summary>
    public static Actions Unsplit(double load) => new(NonStructural: load);

    /// <summary>The loads on a floor, whose ψ2 stands for the category of its imposed load.</summary>
    public static Actions OfFloor(double g1, double g2, double imposed, double psi2) =>
        new(g1, g2, imposed, CombinationFactors.Psi0OfImposed(psi2) * imposed);

    public static Actions Sum(IEnumerable<Actions> parts) =>
        parts.Aggregate(default(Actions), (sum, part) => sum + part);

    /// <summary>The greater of the two in each kind.</summary>
    public static Actions Greater(Actions a, Actions b) =>
        new(
            Math.Max(a.Structural, b.Structural),
            Math.Max(a.NonStructural, b.NonStructural),
            Math.Max(a.Imposed, b.Imposed),
            Math.Max(a.Accompanying, b.Accompanying),
            Math.Max(a.Snow, b.Snow)
        );

    public static Actions operator +(Actions a, Actions b) =>
        new(
            a.Structural + b.Structural,
            a.NonStructural + b.NonStructural,
            a.Imposed + b.Imposed,
            a.Accompanying + b.Accompanying,
            a.Snow + b.Snow
        );

    public static Actions operator *(Actions a, double factor) =>
        new(
            a.Structural * factor,
            a.NonStructural * factor,
            a.Imposed * factor,
            a.Accompanying * factor,
            a.Snow * factor
        );
}

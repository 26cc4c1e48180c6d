using Seismic.Core.Arches;
using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>
/// A vault's thrust line under the floors of one state, and what it puts on its walls. Its loads are even, so both
/// walls take the same.
/// </summary>
internal sealed class VaultThrust
{
    private readonly Vault _vault;
    private readonly Arch _arch;
    private readonly Joint[] _ring;
    private readonly ThrustLine _line;

    // kN/m².
    private readonly double _floorLoad;

    public VaultThrust(Vault vault, IEnumerable<Floor> floors)
    {
        _vault = vault;
        _floorLoad = vault
            .FloorsOver(floors)
            .Where(over => vault.Carries(over.Floor))
            .Sum(over => over.Share * over.Floor.Load);
        _arch =
            vault.Load + _floorLoad > 0
                ? vault.Arch with
                {
                    Pressures = [(new Interval(0, vault.Arch.Span), vault.Load + _floorLoad)],
                }
                : vault.Arch;
        _ring = Ring.Of(_arch, _arch.Thickness);
        _line = ThrustLine.By(vault.Line, _ring);
    }

    // A floor's weight reaches the walls with that floor.
    private double Vertical => (Ring.WeightOverSpan(_arch, _ring) + _vault.Load * _arch.Span) / 2;

    // From the springing of the intrados; x is negative within the wall.
    private Vec2 Foot => _line.PointOn(_ring[0]);

    // A vault that springs from the very top of its walls acts there.
    private double Height => _vault.Heights.Clamp(_vault.Springing + Foot.Y);

    /// <summary>In the wall's own distances; none when the vault does not spring from it.</summary>
    public IEnumerable<LineLoad> LoadsOn(Wall wall) =>
        _vault
            .Springers.Where(springer => springer.Wall == wall.Id)
            .Select(springer =>
            {
                WallStorey section = wall[_vault.Storey];
                double spread = _vault.Length / springer.Span.Length;
                double inset = section.Thickness - section.Coat + Foot.X;
                return new LineLoad(
                    _vault.Storey,
                    springer.Span,
                    spread * Vertical,
                    spread * _line.Horizontal,
                    Height,
                    inset,
                    springer.Towards
                );
            });

    public VaultResult Describe() =>
        new()
        {
            Id = _vault.Id,
            Storey = _vault.Storey,
            Walls = { _vault.Springers.Select(springer => springer.Wall) },
            SpanM = _arch.Span,
            VerticalKnM = Vertical,
            ThrustKnM = _line.Horizontal,
            FloorLoadKnM2 = _floorLoad,
            HeightM = Height,
            DepthM = -Foot.X,
            LineWithinRing = _line.WithinRing(_ring),
            Drawing = ArchDrawing.Of(_arch, _ring, _line),
        };
}

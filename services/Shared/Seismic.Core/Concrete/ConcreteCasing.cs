using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>A concrete jacket (C8.7.4.2.1). Metres and kPa.</summary>
/// <param name="Stirrups">Both legs, m²/m.</param>
internal sealed record ConcreteCasing(
    double Thickness,
    int BarsPerFace,
    double BarDiameterMm,
    double Stirrups,
    double StirrupSpacing,
    double Fyd
)
{
    public static ConcreteCasing Read(Fields jacket)
    {
        double spacing = jacket.Number("stirrup_spacing_m", new Bounds(0.03, 0.5));
        return new ConcreteCasing(
            jacket.Number("thickness_m", new Bounds(0.04, 0.4)),
            jacket.Count("bars_per_face", 2, 20) ?? 2,
            jacket.Number("bar_diameter_mm", new Bounds(8, 40)),
            2 * Bars.Area(jacket.Number("stirrup_diameter_mm", new Bounds(6, 20))) / spacing,
            spacing,
            jacket.Option("fyk_mpa", new Bounds(300, 700), 450) * Units.KpaPerMpa / ConcreteMaterial.BarFactor
        );
    }

    /// <summary>
    /// One section of the old concrete, with the old bars inside the new. The new steel enters as the area of old steel
    /// that has its design strength. Only the new stirrups count.
    /// </summary>
    public ConcreteSection Around(ConcreteSection core)
    {
        double width = core.Width + 2 * Thickness;
        double depth = core.Depth + 2 * Thickness;
        double cover = Math.Min(0.04, Thickness / 2);
        Bar[] added = ConcreteSection.Ring(
            width,
            depth,
            cover,
            BarsPerFace,
            BarsPerFace,
            BarsPerFace - 2,
            Bars.Area(BarDiameterMm) * Fyd / core.Material.Ductile.Fy
        );
        return new ConcreteSection(
            core.Material,
            width,
            depth,
            cover,
            [
                .. added,
                .. core.Reinforcement.Select(bar => new Bar(bar.Aside + Thickness, bar.Down + Thickness, bar.Area)),
            ],
            BarDiameterMm / Units.MmPerM,
            Stirrups * Fyd / core.Material.Brittle.Fy,
            StirrupSpacing,
            HookedStirrups: true,
            DetailingFactor: 1
        )
        {
            IsJacketed = true,
            IsWall = core.IsWall,
        };
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Plaster2024;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Plaster;

/// <summary>Reinforced concrete plaster on both faces of a wall: m, kPa and kN/m³.</summary>
/// <param name="AnchorDensity">On each face, per m².</param>
/// <param name="AnchorSpacing">The greatest distance between neighbouring anchors.</param>
/// <param name="GivenGrid">The engineer's own layout.</param>
internal sealed record PlasterCoat(
    double Thickness,
    double Fc,
    double UnitWeight,
    double AnchorDensity,
    double AnchorSpacing,
    AnchorGrid? GivenGrid
)
{
    // The guideline's mesh.
    private const double MeshDiameterMm = 6,
        MeshPitch = 0.1;

    // The guideline gives no size for the hole.
    private const double HoleDiameterMm = 12;
    private const double LitresPerM3 = 1000,
        CartridgeLitres = 0.5;

    public static Warning CountedTwice { get; } =
        Results.Warning(
            "plaster-counted-twice",
            Words.Of(
                "plaster.counted_twice",
                "As in the guideline, the raised strengths act on masonry and plaster together. The factor "
                    + "already stands for the plaster, which is so counted twice."
            )
        );

    /// <summary>ΔL: how far the anchor's straight part stands out of the masonry; negative in thin plaster.</summary>
    public double Protrusion => PlasterAnchor.Protrusion(Thickness);

    /// <summary>L, from the anchor's tip to the outside of its bend.</summary>
    public double AnchorLength => PlasterAnchor.Length(Thickness);

    /// <summary>Over a large wall, where the edges do not count.</summary>
    public AnchorGrid Grid => GivenGrid ?? AnchorGrid.Triangular(AnchorSpacing);

    public static PlasterCoat Read(Fields plaster)
    {
        double InValidatedRange(string field, Bounds plausible, Bounds validated)
        {
            double value = plaster.Number(field, plausible);
            WarnOutside(plaster.Findings, field, value, validated);
            return value;
        }

        var spacings = new Bounds(100, 1500);
        double density = InValidatedRange("anchors_per_m2", new Bounds(1, 25), new Bounds(4, 10));
        AnchorGrid? grid =
            plaster.Has("horizontal_spacing_mm") || plaster.Has("vertical_spacing_mm")
                ? new AnchorGrid(
                    plaster.Number("horizontal_spacing_mm", spacings) / Units.MmPerM,
                    plaster.Number("vertical_spacing_mm", spacings) / Units.MmPerM
                )
                : null;
        return new PlasterCoat(
            InValidatedRange("thickness_mm", new Bounds(10, 100), new Bounds(30, 50)) / Units.MmPerM,
            InValidatedRange("fc_mpa", new Bounds(5, 80), new Bounds(15, 35)) * Units.KpaPerMpa,
            plaster.Option("unit_weight_kn_m3", Bounds.UnitWeight, 24),
            density,
            plaster.Option("anchor_spacing_mm", spacings, Units.MmPerM * (grid?.Spacing ?? 1 / Math.Sqrt(density)))
                / Units.MmPerM,
            grid
        );
    }

    /// <summary>The analytical factor was validated on solid brick only.</summary>
    public static void WarnOutsideValidation(Masonry masonry, double thickness, Findings findings)
    {
        MasonryRow brick = MasonryTable.Row(MasonryType.SolidBrickLimeMortar);
        if (masonry.Type is not (MasonryType.SolidBrickLimeMortar or MasonryType.Unspecified))
        {
            findings.Warn(
                "plaster-untested-masonry",
                Words.Of(
                    "plaster.untested_masonry",
                    "The analytical factor of reinforced plaster was validated on solid brick only."
                )
            );
        }
        else
        {
            foreach (
                (string field, double kpa, TableSpan range) in new[]
                {
                    ("fm_mpa", masonry.Fm, brick.Fm),
                    ("tau0_mpa", masonry.Tau0, brick.Tau0),
                    ("fv0_mpa", masonry.Fv0, brick.Fv0),
                }
            )
            {
                WarnOutside(findings, field, Math.Round(kpa / Units.KpaPerMpa, 6), new Bounds(range.Min, range.Max));
            }

            WarnOutside(
                findings,
                "unit_weight_kn_m3",
                masonry.UnitWeight,
                new Bounds(brick.UnitWeight, brick.UnitWeight)
            );
        }

        if (thickness <= PlasterAnchor.Embedment)
        {
            findings.Warn(
                "plaster-thin-wall",
                Words.Of(
                    "plaster.thin_wall",
                    "The plaster's anchors are bonded 200 mm deep, which needs a thicker wall."
                )
            );
        }
    }

    /// <summary>The mean over masonry and plaster, kN/m³.</summary>
    public double MeanUnitWeight(Masonry masonry, double thickness) =>
        (masonry.UnitWeight * thickness + 2 * UnitWeight * Thickness) / (thickness + 2 * Thickness);

    /// <summary>What both faces take, with no laps or waste.</summary>
    /// <param name="area">Of one face, m².</param>
    /// <param name="anchors">On one face.</param>
    public (string Id, Words Description, double Amount, string Unit)[] Bill(double area, double anchors)
    {
        double annulus = Bars.Area(HoleDiameterMm) - Bars.Area(PlasterAnchor.DiameterMm);
        double mortar = 2 * anchors * annulus * PlasterAnchor.Embedment * LitresPerM3;
        return
        [
            (
                "plaster_area_m2",
                Words.Of("plaster.bill_area", "Reinforced plaster: area of both faces"),
                2 * area,
                "m²"
            ),
            (
                "plaster_volume_m3",
                Words.Of("plaster.bill_concrete", "Reinforced plaster: concrete"),
                2 * area * Thickness,
                "m³"
            ),
            (
                "mesh_mass_kg",
                Words.Of("plaster.bill_mesh", "Reinforced plaster: mesh of 6 mm bars at 100 mm"),
                2 * area * 2 * Bars.Area(MeshDiameterMm) / MeshPitch * Bars.Density,
                "kg"
            ),
            ("anchors", Words.Of("plaster.bill_anchors", "Reinforced plaster: anchors on both faces"), 2 * anchors, ""),
            (
                "anchor_bar_m",
                Words.Of("plaster.bill_anchor_length", "Reinforced plaster: straight length of 8 mm anchors"),
                2 * anchors * AnchorLength,
                "m"
            ),
            (
                "injection_mortar_l",
                Words.Of("plaster.bill_mortar", "Reinforced plaster: injection mortar in 12 mm holes"),
                mortar,
                "l"
            ),
            (
                "cartridges",
                Words.Of("plaster.bill_cartridges", "Reinforced plaster: cartridges of 500 ml"),
                Math.Ceiling(mortar / CartridgeLitres),
                ""
            ),
        ];
    }

    private static void WarnOutside(Findings findings, string field, double value, Bounds validated)
    {
        if (!double.IsNaN(value) && !validated.Contains(value))
        {
            findings.Warn(
                "plaster-outside-validation",
                Words.Of(
                    "plaster.outside_validation",
                    $"{field} is {value}; the plaster guideline was validated from {validated.Min} to {validated.Max}."
                )
            );
        }
    }
}

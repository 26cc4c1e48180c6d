using Seismic.Core.Buildings;
using Seismic.Core.Materials;
using Seismic.Core.Plaster;
using Seismic.Core.Records;

namespace Seismic.Core.Retrofits;

internal sealed record PlasterChoice(PlasterCoat Coat, PlasterFactor Factor, PlasterSection Section);

/// <summary>The engineer's factors for a composite system.</summary>
/// <param name="Weight">kN/m².</param>
internal sealed record CompositeFactors(
    double Compression = 1,
    double Shear = 1,
    double Stiffness = 1,
    double Drift = 1,
    double Weight = 0
);

/// <summary>All that a retrofit does to the masonry of one wall's storey.</summary>
/// <param name="Features">Of Table C8.5.II, the plaster among them.</param>
/// <param name="TensionOnly">Whether the connectors raise only the compressive strength.</param>
internal sealed record Strengthening(
    IReadOnlyList<MasonryFeature> Features,
    bool TensionOnly = false,
    PlasterChoice? Plaster = null,
    CompositeFactors? Composite = null
)
{
    private const string Table = "Tab. C8.5.II";

    /// <summary>The strengthened storey. Plaster makes it thicker; unless the gross section is asked for, its stresses are spread so that the factors count once.</summary>
    public (WallStorey Section, Value[] Values) Apply(WallStorey bare)
    {
        Masonry masonry = bare.Masonry;
        CompositeFactors composite = Composite ?? new CompositeFactors();
        double coat = Plaster?.Coat.Thickness ?? 0;
        double thickness = bare.Thickness + 2 * coat,
            spread = Plaster?.Section == PlasterSection.Gross ? 1 : bare.Thickness / thickness;
        double analytical = Plaster is null ? 1 : new PlasterStrut(Plaster.Coat, masonry.Fm, bare.Thickness).Factor;
        double compression = Gain(masonry, MasonryProperty.Fm, analytical) * composite.Compression;
        double shear = Gain(masonry, MasonryProperty.Tau0, analytical) * composite.Shear;
        double stiffness = Gain(masonry, MasonryProperty.E, analytical) * composite.Stiffness;
        Masonry strengthened = masonry with
        {
            Fm = masonry.Fm * compression * spread,
            Fh = masonry.Fh * compression * spread,
            Tau0 = masonry.Tau0 * shear * spread,
            Fv0 = masonry.Fv0 * Gain(masonry, MasonryProperty.Fv0, analytical) * composite.Shear * spread,
            Fb = masonry.Fb * spread,
            E = masonry.E * stiffness * spread,
            G = masonry.G * stiffness * spread,
            UnitWeight =
                (Plaster?.Coat.MeanUnitWeight(masonry, bare.Thickness) ?? masonry.UnitWeight)
                + composite.Weight / thickness,
        };
        return (
            bare with
            {
                Thickness = thickness,
                Coat = coat,
                Masonry = strengthened,
                DriftFactor = composite.Drift,
            },
            [
                .. Plaster is null
                    ? []
                    : new[]
                    {
                        Results.Value(
                            "lambda",
                            "λ",
                            analytical,
                            "",
                            Words.Of("retrofit.analytical_factor", "Analytical factor"),
                            "PROFIS (26)"
                        ),
                    },
                Results.Value(
                    "compression_factor",
                    "kf",
                    compression,
                    "",
                    Words.Of("retrofit.factor_compressive_strength", "Factor on the compressive strength"),
                    Composite is null ? Table : ""
                ),
                Results.Value(
                    "shear_factor",
                    "kτ",
                    shear,
                    "",
                    Words.Of("retrofit.factor_shear_strength", "Factor on the shear strength"),
                    Composite is null ? Table : ""
                ),
                Results.Value(
                    "stiffness_factor",
                    "kE",
                    stiffness,
                    "",
                    Words.Of("retrofit.factor_moduli", "Factor on the moduli"),
                    Composite is null ? Table : ""
                ),
                Results.Value("thickness_m", "t", thickness, "m", Words.Of("retrofit.thickness", "Thickness")),
                .. strengthened
                    .Describe()
                    .Values.Where(value => value.Id is "fm_mpa" or "tau0_mpa" or "e_mpa" or "unit_weight_kn_m3")
                    .Select(value => new Value(value) { Clause = "" }),
            ]
        );
    }

    // λ stands in for the table's factor for plaster. With other treatments it is held to the table's overall maximum, unless it is more alone.
    private double Gain(Masonry masonry, MasonryProperty property, double analytical)
    {
        if (masonry.AsFound is not { } asFound)
        {
            return analytical;
        }

        List<MasonryFeature> acting =
        [
            .. Features.Where(feature =>
                !(feature == MasonryFeature.CrossTies && TensionOnly && property != MasonryProperty.Fm)
            ),
        ];
        double tabulated = asFound.Gain(property, acting);
        if (Plaster is null || Plaster.Factor == PlasterFactor.Tabulated || property == MasonryProperty.E)
        {
            return tabulated;
        }

        double lower = Math.Min(
            tabulated,
            analytical
                * asFound.Gain(property, acting.Except([MasonryFeature.ReinforcedPlaster, MasonryFeature.CrossTies]))
        );
        return Plaster.Factor == PlasterFactor.Analytical ? Math.Max(analytical, lower) : lower;
    }
}

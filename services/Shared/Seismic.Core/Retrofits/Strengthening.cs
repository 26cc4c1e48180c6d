using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Plaster2024;
using Seismic.Core.Buildings;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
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
    /// <summary>
    /// The strengthened storey. Plaster makes it thicker; unless the gross section is asked for, its stresses are
    /// spread so that the factors count once.
    /// </summary>
    public (WallStorey Section, Value[] Values) Apply(WallStorey bare)
    {
        Masonry masonry = bare.Masonry;
        CompositeFactors composite = Composite ?? new CompositeFactors();
        double coat = Plaster?.Coat.Thickness ?? 0;
        double thickness = bare.Thickness + 2 * coat;
        double spread = Plaster?.Section == PlasterSection.Gross ? 1 : bare.Thickness / thickness;
        double analytical = Plaster is null ? 1 : new PlasterStrut(Plaster.Coat, masonry.Fm, bare.Thickness).Factor;
        double compression = Gain(masonry, MasonryProperty.Fm, analytical) * composite.Compression;
        double shear = Gain(masonry, MasonryProperty.Tau0, analytical) * composite.Shear;
        double stiffness = Gain(masonry, MasonryProperty.E, analytical) * composite.Stiffness;
        double plasteredWeight = Plaster?.Coat.MeanUnitWeight(masonry, bare.Thickness) ?? masonry.UnitWeight;
        Masonry strengthened = masonry with
        {
            Fm = masonry.Fm * compression * spread,
            Fh = masonry.Fh * compression * spread,
            Tau0 = masonry.Tau0 * shear * spread,
            Fv0 = masonry.Fv0 * Gain(masonry, MasonryProperty.Fv0, analytical) * composite.Shear * spread,
            Fb = masonry.Fb * spread,
            E = masonry.E * stiffness * spread,
            G = masonry.G * stiffness * spread,
            UnitWeight = plasteredWeight + composite.Weight / thickness,
        };
        WallStorey section = bare with
        {
            Thickness = thickness,
            Coat = coat,
            Masonry = strengthened,
            DriftFactor = composite.Drift,
        };
        return (section, [.. Factors(analytical, compression, shear, stiffness), .. Properties(section)]);
    }

    private static IEnumerable<Value> Properties(WallStorey section)
    {
        Words thickness = Words.Of("retrofit.thickness", "Thickness");
        IEnumerable<Value> ofMasonry = section
            .Masonry.Describe()
            .Values.Where(value => value.Id is "fm_mpa" or "tau0_mpa" or "e_mpa" or "unit_weight_kn_m3")
            .Select(value => new Value(value) { Clause = "" });
        return ofMasonry.Prepend(Results.Value("thickness_m", "t", section.Thickness, "m", thickness));
    }

    private IEnumerable<Value> Factors(double analytical, double compression, double shear, double stiffness)
    {
        if (Plaster is not null)
        {
            Words lambda = Words.Of("retrofit.analytical_factor", "Analytical factor");
            yield return Results.Value("lambda", "λ", analytical, "", lambda, PlasterSpecimen.FactorSource);
        }

        // A composite's factors are the engineer's own.
        Clause source = Composite is null ? MasonryCorrectionTable.Source : Clause.None;
        Words onCompression = Words.Of("retrofit.compression_factor", "Factor on the compressive strength");
        Words onShear = Words.Of("retrofit.shear_factor", "Factor on the shear strength");
        Words onModuli = Words.Of("retrofit.stiffness_factor", "Factor on the moduli");
        yield return Results.Value("compression_factor", "kf", compression, "", onCompression, source);
        yield return Results.Value("shear_factor", "kτ", shear, "", onShear, source);
        yield return Results.Value("stiffness_factor", "kE", stiffness, "", onModuli, source);
    }

    // λ stands in for the table's factor for plaster. With other treatments it is held to the table's overall maximum,
    // unless it is more alone.
    private double Gain(Masonry masonry, MasonryProperty property, double analytical)
    {
        if (masonry.AsFound is not { } asFound)
        {
            return analytical;
        }

        bool connectorsAct = !TensionOnly || property == MasonryProperty.Fm;
        List<MasonryFeature> acting =
        [
            .. Features.Where(feature => connectorsAct || feature != MasonryFeature.CrossTies),
        ];
        double tabulated = asFound.Gain(property, acting);
        if (Plaster is null || Plaster.Factor == PlasterFactor.Tabulated || property == MasonryProperty.E)
        {
            return tabulated;
        }

        IEnumerable<MasonryFeature> others = acting.Except([
            MasonryFeature.ReinforcedPlaster,
            MasonryFeature.CrossTies,
        ]);
        double lower = Math.Min(tabulated, analytical * asFound.Gain(property, others));
        return Plaster.Factor == PlasterFactor.Analytical ? Math.Max(analytical, lower) : lower;
    }
}

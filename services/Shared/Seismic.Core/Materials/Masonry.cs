using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Eurocodes;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Materials;

/// <summary>Mean values of an uncracked masonry: kPa, and kN/m³ for the weight.</summary>
/// <param name="Fv0">
/// Zero for an irregular bond, which has no bed joints to slide on. Already lowered for unfilled head joints.
/// </param>
/// <param name="Fh">Compressive strength along the bed joints.</param>
/// <param name="Fb">Compressive strength of the units, when known.</param>
/// <param name="Interlocking">φ of [C8.7.1.17].</param>
/// <param name="AsFound">The factors of Table C8.5.II that it has already; null when it has no type.</param>
internal sealed record Masonry(
    string Id,
    MasonryType Type,
    double Fm,
    double Tau0,
    double Fv0,
    double Fh,
    double? Fb,
    double Interlocking,
    double E,
    double G,
    double UnitWeight,
    MasonryCorrections? AsFound = null
)
{
    public DriftLimits Drifts { get; init; } = DriftLimits.OfCode(Type);

    public bool HasUnfilledHeadJoints { get; init; }

    public bool HasRegularBond => Fv0 > 0;

    /// <summary>
    /// C8.7.1.3.1.1. A regular bond takes [C8.7.1.17] only when the units' strength, which limits it, is known;
    /// otherwise it takes [C8.7.1.16], which the Circular allows as the more cautious.
    /// </summary>
    public IReadOnlyList<ShearCriterion> DefaultCriteria =>
        HasRegularBond
            ? [ShearCriterion.Sliding, Fb is null ? ShearCriterion.DiagonalIrregular : ShearCriterion.DiagonalRegular]
            : [ShearCriterion.DiagonalIrregular];

    /// <summary>The strengths of a non-linear analysis: the means over the confidence factor.</summary>
    public MasonryStrength Design(double confidenceFactor) =>
        new MasonryStrength(Fm, Tau0, Fv0, Fh, Fb ?? double.PositiveInfinity, Interlocking, HasUnfilledHeadJoints).Over(
            confidenceFactor
        );

    public MaterialValues Describe() =>
        new()
        {
            Id = Id,
            Values =
            {
                Stress("fm_mpa", "f", Fm, Words.Of("material.compressive_strength", "Compressive strength")),
                Stress(
                    "tau0_mpa",
                    "τ0",
                    Tau0,
                    Words.Of("material.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking")
                ),
                DescribeBedJoints(),
                Stress(
                    "fh_mpa",
                    "fh",
                    Fh,
                    Words.Of("material.compressive_strength_along_bed", "Compressive strength along the bed joints")
                ),
                Stress("e_mpa", "E", E, Words.Of("material.elastic_modulus", "Elastic modulus")),
                Stress("g_mpa", "G", G, Words.Of("material.shear_modulus", "Shear modulus")),
                Results.Value(
                    "unit_weight_kn_m3",
                    "w",
                    UnitWeight,
                    "kN/m³",
                    Words.Of("material.unit_weight", "Unit weight"),
                    MasonryTable.Source
                ),
                Results.Value(
                    "interlocking",
                    "φ",
                    Interlocking,
                    "",
                    Words.Of("material.interlocking_coefficient", "Interlocking coefficient"),
                    PierStrength.Source
                ),
                Drifts.Describe(),
            },
        };

    private static Value Stress(string id, string symbol, double kpa, Words description) =>
        Results.Value(id, symbol, kpa / Units.KpaPerMpa, "MPa", description, MasonryTable.Source);

    private Value[] DescribeBedJoints()
    {
        if (!HasUnfilledHeadJoints)
        {
            return
            [
                Stress(
                    "fv0_mpa",
                    "fv0",
                    Fv0,
                    Words.Of("material.shear_strength_bed_joints", "Shear strength of the bed joints")
                ),
            ];
        }

        double filledFv0 = Fv0 / UnfilledHeadJoints.CohesionShare;
        Value filled = Stress(
            "fv0_mpa",
            "fv0,f",
            filledFv0,
            Words.Of(
                "material.shear_strength_filled_joints",
                "Shear strength of the bed joints, with filled head joints"
            )
        );
        Value unfilled = Stress(
            "fv0_unfilled_mpa",
            "fv0",
            Fv0,
            Words.Of(
                "material.shear_strength_unfilled_joints",
                "Shear strength of the bed joints, with unfilled head joints"
            )
        );
        unfilled.Clause = UnfilledHeadJoints.Source.Citation;
        unfilled.Formula = $"{UnfilledHeadJoints.CohesionShare} fv0,f";
        return [filled, unfilled.With($"{UnfilledHeadJoints.CohesionShare} · {filledFv0 / Units.KpaPerMpa}")];
    }
}

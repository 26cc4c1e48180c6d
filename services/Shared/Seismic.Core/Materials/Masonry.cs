using Seismic.Codes;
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

    public MaterialValues Describe()
    {
        static Value Stress(string id, string symbol, double kpa, string description) =>
            Results.Value(id, symbol, kpa / Units.KpaPerMpa, "MPa", description, "Table C8.5.I");
        var values = new MaterialValues { Id = Id };
        values.Values.Add(Stress("fm_mpa", "f", Fm, Words.Of("material.compressive_strength", "Compressive strength")));
        values.Values.Add(
            Stress(
                "tau0_mpa",
                "τ0",
                Tau0,
                Words.Of("material.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking")
            )
        );
        if (HasUnfilledHeadJoints)
        {
            const string Description = "Shear strength of the bed joints, with";
            double filled = Fv0 / HeadJointRule.UnfilledCohesion;
            values.Values.Add(Stress("fv0_mpa", "fv0,f", filled, $"{Description} filled head joints"));
            Value unfilled = Stress("fv0_unfilled_mpa", "fv0", Fv0, $"{Description} unfilled head joints");
            unfilled.Clause = HeadJointRule.Clause;
            unfilled.Formula = $"{HeadJointRule.UnfilledCohesion} fv0,f";
            values.Values.Add(unfilled.With($"{HeadJointRule.UnfilledCohesion} · {filled / Units.KpaPerMpa}"));
        }
        else
        {
            values.Values.Add(
                Stress(
                    "fv0_mpa",
                    "fv0",
                    Fv0,
                    Words.Of("material.shear_strength_bed_joints", "Shear strength of the bed joints")
                )
            );
        }

        values.Values.Add(
            Stress(
                "fh_mpa",
                "fh",
                Fh,
                Words.Of("material.compressive_strength_along_bed", "Compressive strength along the bed joints")
            )
        );
        values.Values.Add(Stress("e_mpa", "E", E, Words.Of("material.elastic_modulus", "Elastic modulus")));
        values.Values.Add(Stress("g_mpa", "G", G, Words.Of("material.shear_modulus", "Shear modulus")));
        values.Values.Add(
            Results.Value(
                "unit_weight_kn_m3",
                "w",
                UnitWeight,
                "kN/m³",
                Words.Of("material.unit_weight", "Unit weight"),
                "Table C8.5.I"
            )
        );
        values.Values.Add(
            Results.Value(
                "interlocking",
                "φ",
                Interlocking,
                "",
                Words.Of("material.interlocking_coefficient", "Interlocking coefficient"),
                "C8.7.1.3.1.1"
            )
        );
        values.Values.Add(Drifts.Describe());
        return values;
    }
}

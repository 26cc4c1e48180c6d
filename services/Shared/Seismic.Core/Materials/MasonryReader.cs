using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Eurocodes;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Materials;

/// <summary>
/// Resolves a material from the tables, the knowledge level, its tests and the values given outright (C8.5.4.1).
/// </summary>
internal static class MasonryReader
{
    // The two ends of the range of equivalent friction that C8.7.1.3.1.1 quotes are near φ = 0.8 and φ = 3.3.
    private const double RegularInterlocking = 1.0;
    private const double IrregularInterlocking = 3.3;

    private static readonly Dictionary<MasonryProperty, (string Field, Bounds Bounds)> Properties = new()
    {
        [MasonryProperty.Fm] = ("fm_mpa", Bounds.CompressiveStrength),
        [MasonryProperty.Tau0] = ("tau0_mpa", Bounds.ShearStrength),
        [MasonryProperty.Fv0] = ("fv0_mpa", Bounds.ShearStrength),
        [MasonryProperty.E] = ("e_mpa", new Bounds(100, 40_000)),
        [MasonryProperty.G] = ("g_mpa", new Bounds(30, 20_000)),
    };

    /// <summary>Null when a value is missing or unusable.</summary>
    /// <param name="unneeded">The fields that a check does not use: zero when they are left out.</param>
    public static Masonry? Read(
        Fields material,
        KnowledgeLevel level,
        double confidenceFactor,
        params string[] unneeded
    )
    {
        double Given(string field, Bounds bounds) =>
            field == "fv0_mpa" || unneeded.Contains(field)
                ? material.OptionalNumber(field, bounds) ?? 0
                : material.Number(field, bounds);
        string id = material.Text("id");
        MasonryType type = material.Choice("masonry_type", MasonryType.Unspecified);
        MasonryRow? row = type == MasonryType.Unspecified ? null : MasonryTable.Row(type);
        if (row is null && !Properties.Values.Any(property => material.Has(property.Field)))
        {
            material.RequiredChoice<MasonryType>("masonry_type");
            return null;
        }

        MasonryCorrections? corrections = ReadCorrections(material, type);
        Dictionary<MasonryProperty, (double[] Results, double PriorWeight)> tests = ReadTests(material, level, row);
        double Resolve(MasonryProperty property)
        {
            (string field, Bounds bounds) = Properties[property];
            if (material.Has(field) || row is null || corrections is null)
            {
                return Units.KpaPerMpa * Given(field, bounds);
            }

            double prior = corrections.Factor(property) * MasonryKnowledge.TableValue(row, property, level);
            if (tests.TryGetValue(property, out (double[] Results, double PriorWeight) tested))
            {
                return MasonryKnowledge.UpdatedMean(prior, tested.PriorWeight, tested.Results);
            }

            double lc2 = MasonryTable.ConfidenceFactor(KnowledgeLevel.Lc2);
            bool isStrength = !MasonryTable.IsModulus(property);
            if (isStrength && prior > 0 && level == KnowledgeLevel.Lc3 && confidenceFactor < lc2)
            {
                material.Findings.Warn(
                    "untested-at-lc3",
                    Words.Of(
                        "material.untested_at_lc3",
                        $"Material '{id}' has no test of {field}. LC3 applies to tested values only, so the "
                            + $"table's value keeps the factor of LC2."
                    )
                );
                prior *= confidenceFactor / lc2;
            }

            return Units.KpaPerMpa * prior;
        }

        double fm = Resolve(MasonryProperty.Fm);
        double tau0 = Resolve(MasonryProperty.Tau0);
        double fv0 = Resolve(MasonryProperty.Fv0);
        string name = id.Length > 0 ? id : material.Path;
        bool unfilled = HeadJointRule.ReadUnfilled(material, name, type, fv0);
        double? fh = material.OptionalNumber("fh_mpa", new Bounds(0.1, 100)) * Units.KpaPerMpa;
        double? fb = material.OptionalNumber("unit_strength_mpa", new Bounds(1, 250)) * Units.KpaPerMpa;
        double usualInterlocking = fv0 > 0 ? RegularInterlocking : IrregularInterlocking;
        double interlocking = material.OptionalNumber("interlocking", new Bounds(0.2, 10)) ?? usualInterlocking;
        double e = Resolve(MasonryProperty.E);
        double g = Resolve(MasonryProperty.G);
        double unitWeight =
            row is null || material.Has("unit_weight_kn_m3")
                ? Given("unit_weight_kn_m3", Bounds.UnitWeight)
                : row.UnitWeight;
        double cohesion = unfilled ? UnfilledHeadJoints.CohesionShare * fv0 : fv0;
        var masonry = new Masonry(
            id,
            type,
            fm,
            tau0,
            cohesion,
            fh ?? fm / 2,
            fb,
            interlocking,
            e,
            g,
            unitWeight,
            corrections
        )
        {
            Drifts = DriftLimits.Read(material, type),
            HasUnfilledHeadJoints = unfilled,
        };

        // A check that needs no modulus finds no displacement.
        if (unneeded.Contains("e_mpa"))
        {
            WarnOfUnusedDrifts(material, name);
        }
        else
        {
            masonry.Drifts.WarnIfHigh(name, type, material.Findings);
        }

        return double.IsNaN(fm + tau0 + fv0 + e + g + unitWeight) ? null : masonry;
    }

    private static void WarnOfUnusedDrifts(Fields material, string name)
    {
        foreach (string key in DriftLimits.Keys.Where(material.Has))
        {
            material.Findings.Warn(
                "drift-not-used",
                Words.Of(
                    "material.drift_not_used",
                    $"Material '{name}' gives {key}, which changes nothing here: this check compares forces, "
                        + $"not displacements."
                )
            );
        }
    }

    private static MasonryCorrections? ReadCorrections(Fields material, MasonryType type)
    {
        MasonryFeature[] features = material.Choices<MasonryFeature>("features");
        if (type == MasonryType.Unspecified)
        {
            if (features.Length > 0 || material.Has("tests"))
            {
                material.Problem(
                    "masonry_type",
                    Words.Of(
                        "material.type_required",
                        "is required with features or tests, which correct the table's values."
                    )
                );
            }

            return null;
        }

        var corrections = new MasonryCorrections(
            type,
            features,
            material.OptionalNumber("mortar_strength_mpa", new Bounds(0.1, 30))
        );
        foreach (Words objection in corrections.Objections())
        {
            material.Problem("features", objection);
        }

        return corrections;
    }

    private static Dictionary<MasonryProperty, (double[] Results, double PriorWeight)> ReadTests(
        Fields material,
        KnowledgeLevel level,
        MasonryRow? row
    )
    {
        Dictionary<MasonryProperty, (double[] Results, double PriorWeight)> tests = [];
        if (material.Has("tests") && level != KnowledgeLevel.Lc3)
        {
            material.Problem(
                "tests",
                Words.Of(
                    "material.tests_need_lc3",
                    "test results update the table's values only at knowledge_level LC3."
                )
            );
            return tests;
        }

        foreach ((_, Fields test) in material.Each<MasonryTest>("tests"))
        {
            MasonryTestMethod method = test.RequiredChoice<MasonryTestMethod>("method");
            MasonryProperty property = test.RequiredChoice<MasonryProperty>("property");
            if (method == default || property == default || !test.Require("results_mpa"))
            {
                continue;
            }

            if (MasonryKnowledge.PriorWeight(method, property) is not { } weight || row?[property].Max == 0)
            {
                test.Problem(
                    "property",
                    Words.Of(
                        "material.test_cannot_update",
                        $"the tables do not let a {Words.Of(method)} test update {Words.Of(property)} in this masonry."
                    )
                );
            }
            else if (material.Has(Properties[property].Field))
            {
                test.Problem(
                    "property",
                    Words.Of(
                        "material.tests_and_value",
                        $"give either test results or {Properties[property].Field}, not both."
                    )
                );
            }
            else
            {
                // Where methods are mixed, the least reliable one sets κ.
                (double[] earlier, double earlierWeight) = tests.GetValueOrDefault(property, ([], 0));
                tests[property] = (
                    [.. earlier, .. test.Numbers("results_mpa", Properties[property].Bounds)],
                    Math.Max(weight, earlierWeight)
                );
            }
        }

        return tests;
    }
}

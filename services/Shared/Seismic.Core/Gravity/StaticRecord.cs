using System.Diagnostics;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Records;

namespace Seismic.Core.Gravity;

/// <summary>Writes the static check of a pier into its result.</summary>
internal static class StaticRecord
{
    private const string Clause = "NTC 4.5.6.2";

    /// <param name="doubt">Why the check is no answer; null when it is one.</param>
    public static StaticPier Describe(WallLine line, Pier pier, SectionCheck check, string? doubt)
    {
        Wall wall = pier.Panel.Wall;
        int storey = pier.Panel.Storey;
        Interval span = wall.Axis.Project(line.Axis, pier.Span);
        (string id, string name, string unit) = Describe(check.Kind);
        Verification verification = Results.Verification(
            $"{wall.Id}/{storey}/{span.Start + 0.0:0.##}/{id}",
            Words.Of("gravity.pier_storey", $"{name}: pier of {wall.Id}, storey {storey}, {span.InWords}"),
            check.Demand,
            check.Capacity,
            unit,
            Clause
        );
        if (doubt is not null)
        {
            verification.Outcome = Outcome.NotComputed;
            verification.ReasonWords = doubt;
        }

        return new StaticPier
        {
            Wall = wall.Id,
            Storey = storey,
            StartM = span.Start,
            EndM = span.End,
            Check = verification,
        };
    }

    public static IEnumerable<Value> WorkThrough(Building building, StaticPierModel model, SectionCheck check)
    {
        Panel panel = model.Pier.Panel;
        double mean = panel.Section.Masonry.Fm;
        yield return Results
            .Value(
                "fd_kpa",
                "fd",
                model.Strength,
                "kPa",
                Words.Of("gravity.design_strength_static_check", "Design strength in the static check"),
                "C8.7.1",
                "f / (FC γM)"
            )
            .With($"{mean} / ({building.ConfidenceFactor} · {building.Statics.MaterialFactor})");
        yield return Results.Value(
            "n_kn",
            "N",
            check.Axial,
            "kN",
            Words.Of("gravity.design_axial_force", "Design axial force"),
            "NTC [2.5.1]"
        );
        if (check.Kind == StaticCheckKind.Seat)
        {
            yield return Results
                .Value(
                    "n_rd_kn",
                    "NRd",
                    check.Capacity,
                    "kN",
                    Words.Of("gravity.bearing_strength_seat", "Bearing strength of the seat"),
                    Clause,
                    "fd Ab"
                )
                .With($"{model.Strength} · {check.Capacity / model.Strength}");
            yield break;
        }

        yield return Results
            .Value(
                "lambda",
                "λ",
                model.Slenderness,
                "",
                Words.Of("gravity.slenderness_pier", "Slenderness of the pier"),
                "NTC [4.5.1]",
                "ρ h / t"
            )
            .With($"{model.Supports.Restraint} · {model.Supports.Height} / {panel.Thickness}");
        if (check.Kind == StaticCheckKind.Bending)
        {
            const string AtSection = "Mi = Ni (t/2 (1 − Ni / (0.85 Φ fd A)) − ea/2)";
            string formula = model.Supports.IsCantilever
                ? $"M0; {AtSection}"
                : $"M1 + (M0 + M2 − N es) / 2; {AtSection}";
            yield return Results.Value(
                "m_knm",
                "M",
                check.Demand,
                "kNm",
                Words.Of("gravity.moment_wind_thrusts", "Moment of the wind and the thrusts"),
                Clause
            );
            yield return Results.Value(
                "m_rd_knm",
                "MRd",
                check.Capacity,
                "kNm",
                Words.Of(
                    "gravity.moment_thrust_line_resists",
                    "Moment that the thrust line resists, by its hinges from the base up"
                ),
                "",
                formula
            );
            yield break;
        }

        yield return Results.Value(
            "e_m",
            "e",
            check.Eccentricity,
            "m",
            Words.Of("gravity.eccentricity_across_wall", "Eccentricity across the wall"),
            "NTC [4.5.10]"
        );
        if (check.Kind != StaticCheckKind.Eccentricity)
        {
            yield return Results.Value(
                "phi",
                "Φ",
                check.Reduction,
                "",
                Words.Of("gravity.reduction_slenderness_eccentricity", "Reduction for slenderness and eccentricity"),
                "Table 4.5.III"
            );
            yield return Results
                .Value(
                    "n_rd_kn",
                    "NRd",
                    check.Capacity,
                    "kN",
                    Words.Of("gravity.axial_strength_pier", "Axial strength of the pier"),
                    "NTC [4.5.4]",
                    "Φ fd l t"
                )
                .With($"{check.Reduction} · {model.Strength} · {model.Pier.Span.Length} · {panel.Thickness}");
        }
    }

    private static (string Id, string Name, string Unit) Describe(StaticCheckKind kind) =>
        kind switch
        {
            StaticCheckKind.Top => ("top", Words.Of("gravity.compression_top", "compression at the top"), "kN"),
            StaticCheckKind.MidHeight => (
                "mid_height",
                Words.Of("gravity.compression_mid_height", "compression at mid-height"),
                "kN"
            ),
            StaticCheckKind.Foot => ("foot", Words.Of("gravity.compression_foot", "compression at the foot"), "kN"),
            StaticCheckKind.Seat => (
                "seat",
                Words.Of("gravity.bearing_under_concentrated_load", "bearing under a concentrated load"),
                "kN"
            ),
            StaticCheckKind.Eccentricity => (
                "eccentricity",
                Words.Of("gravity.eccentricity_top", "eccentricity at the top"),
                "m"
            ),
            StaticCheckKind.Bending => (
                "bending",
                Words.Of("gravity.bending_across_wall", "bending across the wall"),
                "kNm"
            ),
            _ => throw new UnreachableException(),
        };
}

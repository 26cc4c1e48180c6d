using System.Diagnostics;
using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Gravity;

/// <summary>Writes the static check of a pier into its result.</summary>
internal static class StaticRecord
{
    /// <param name="doubt">Why the check is no answer; null when it is one.</param>
    public static StaticPier Describe(WallLine line, Pier pier, SectionCheck check, Words? doubt)
    {
        Wall wall = pier.Panel.Wall;
        int storey = pier.Panel.Storey;
        Interval span = wall.Axis.Project(line.Axis, pier.Span);
        (string id, Words name, string unit) = Describe(check.Kind);
        Verification verification = Results.Verification(
            $"{wall.Id}/{storey}/{span.Start + 0.0:0.##}/{id}",
            Words.Of("gravity.check_of_pier", $"{name}: pier of {wall.Id}, storey {storey}, {span.InWords}"),
            check.Demand,
            check.Capacity,
            unit,
            WallCompression.Source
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

    /// <summary>The steps from the pier's strength and load to the check that governs it.</summary>
    public static IEnumerable<Value> WorkThrough(Building building, StaticPierModel model, SectionCheck check)
    {
        Value[] steps = check.Kind switch
        {
            StaticCheckKind.Top or StaticCheckKind.MidHeight or StaticCheckKind.Foot =>
            [
                Slenderness(model),
                Eccentricity(check),
                Reduction(check),
                AxialStrength(model, check),
            ],
            StaticCheckKind.Seat => [SeatStrength(model, check)],
            StaticCheckKind.Eccentricity => [Slenderness(model), Eccentricity(check)],
            StaticCheckKind.Bending => [Slenderness(model), Moment(check), ResistingMoment(model, check)],
            _ => throw new UnreachableException(),
        };
        return [DesignStrength(building, model), AxialForce(check), .. steps];
    }

    private static Value DesignStrength(Building building, StaticPierModel model)
    {
        Words name = Words.Of("gravity.design_strength", "Design strength in the static check");
        double mean = model.Pier.Panel.Section.Masonry.Fm;
        return Results
            .Value("fd_kpa", "fd", model.Strength, "kPa", name, StaticStrength.Source, "f / (FC γM)")
            .With($"{mean} / ({building.ConfidenceFactor} · {building.Statics.MaterialFactor})");
    }

    private static Value AxialForce(SectionCheck check)
    {
        Words name = Words.Of("gravity.design_axial_force", "Design axial force");
        return Results.Value("n_kn", "N", check.Axial, "kN", name, LoadCombination.Ultimate.Source);
    }

    private static Value SeatStrength(StaticPierModel model, SectionCheck check)
    {
        Words name = Words.Of("gravity.seat_strength", "Bearing strength of the seat");
        return Results
            .Value("n_rd_kn", "NRd", check.Capacity, "kN", name, WallCompression.Source, "fd Ab")
            .With($"{model.Strength} · {check.Capacity / model.Strength}");
    }

    private static Value Slenderness(StaticPierModel model)
    {
        Words name = Words.Of("gravity.slenderness", "Slenderness of the pier");
        return Results
            .Value("lambda", "λ", model.Slenderness, "", name, WallSlenderness.Source, "ρ h / t")
            .With($"{model.Supports.Restraint} · {model.Supports.Height} / {model.Pier.Panel.Thickness}");
    }

    private static Value Moment(SectionCheck check)
    {
        Words name = Words.Of("gravity.lateral_moment", "Moment of the wind and the thrusts");
        return Results.Value("m_knm", "M", check.Demand, "kNm", name, WallCompression.Source);
    }

    private static Value ResistingMoment(StaticPierModel model, SectionCheck check)
    {
        const string AtSection = "Mi = Ni (t/2 (1 − Ni / (0.85 Φ fd A)) − ea/2)";
        string overHinges = model.Supports.IsCantilever ? "M0" : "M1 + (M0 + M2 − N es) / 2";
        Words name = Words.Of(
            "gravity.resisting_moment",
            "Moment that the thrust line resists, by its hinges from the base up"
        );
        return Results.Value("m_rd_knm", "MRd", check.Capacity, "kNm", name, Clause.None, $"{overHinges}; {AtSection}");
    }

    private static Value Eccentricity(SectionCheck check)
    {
        Words name = Words.Of("gravity.eccentricity", "Eccentricity across the wall");
        return Results.Value("e_m", "e", check.Eccentricity, "m", name, WallCompression.EccentricitySource);
    }

    private static Value Reduction(SectionCheck check)
    {
        Words name = Words.Of("gravity.reduction_factor", "Reduction for slenderness and eccentricity");
        return Results.Value("phi", "Φ", check.Reduction, "", name, WallCompression.ReductionSource);
    }

    private static Value AxialStrength(StaticPierModel model, SectionCheck check)
    {
        Words name = Words.Of("gravity.axial_strength", "Axial strength of the pier");
        Pier pier = model.Pier;
        return Results
            .Value("n_rd_kn", "NRd", check.Capacity, "kN", name, WallCompression.StrengthSource, "Φ fd l t")
            .With($"{check.Reduction} · {model.Strength} · {pier.Span.Length} · {pier.Panel.Thickness}");
    }

    private static (string Id, Words Name, string Unit) Describe(StaticCheckKind kind) =>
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

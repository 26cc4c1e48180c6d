using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Screening.Romania;

/// <summary>What P100-3, as it is applied here, leaves out of a building and of its retrofit.</summary>
internal static class RomanianWarnings
{
    private static readonly (Kind Kind, string Name)[] Uncredited =
    [
        (Kind.Resisto, "Resisto"),
        (Kind.Ties, "ties"),
        (Kind.RingBeam, Words.Of("romania.ring_beams", "ring beams")),
        (Kind.FloorTying, Words.Of("romania.floor_tying", "floor tying")),
        (Kind.GableTying, Words.Of("romania.gable_tying", "gable tying")),
    ];

    private static readonly Kind[] Treatments =
    [
        Kind.Plaster,
        Kind.Grouting,
        Kind.Repointing,
        Kind.TransverseConnectors,
        Kind.Composite,
    ];

    public static IEnumerable<Warning> Of(RomanianState state) =>
        OfBuilding(state).Concat(state.Retrofit is { } retrofit ? OfRetrofit(state, retrofit) : []);

    private static IEnumerable<Warning> OfBuilding(RomanianState state)
    {
        Building building = state.Building;
        yield return Results.Warning(
            "layout-advisory",
            Words.Of(
                "romania.rules_density_spacing_regularity",
                "The rules on density, spacing, regularity and proportions are those of 2006 for new buildings. They inform R1, and do not enter the class."
            )
        );
        if (state.Settings.Pressure is null)
        {
            yield return Results.Warning(
                "p100-pressure-unconfirmed",
                Words.Of(
                    "romania.no_source_confirms_pressure",
                    "No source confirms the pressure across the walls, which is recalled from chapter 10 of P100-1. Check it, or give out_of_plane_pressure_kn_m2."
                )
            );
        }

        if (
            building.Floors.Any(floor => !floor.TiedToWalls)
            || Enumerable.Range(1, building.StoreyCount).Any(storey => building.FloorsAt(storey).Count == 0)
        )
        {
            yield return Results.Warning(
                "p100-untied-floors",
                Words.Of(
                    "romania.some_floors_not_tied",
                    "Some floors are not tied to the walls. The checks out of plane take each wall as held at its floors, and do not cover its overturning."
                )
            );
        }

        if (
            building.Plan.Lines.SelectMany(building.LoadsOn).Any(load => load.Thrust > 0)
            || building.Walls.Any(wall => wall.Gable is not null)
        )
        {
            yield return Results.Warning(
                "p100-thrusts",
                Words.Of(
                    "romania.checks_out_plane_leave",
                    "The checks out of plane leave out static thrusts and gables. Only their weights are counted."
                )
            );
        }
    }

    private static IEnumerable<Warning> OfRetrofit(RomanianState state, RetrofitInput retrofit)
    {
        HashSet<Kind> kinds = [.. retrofit.Interventions.Select(intervention => intervention.KindCase)];
        foreach ((_, string name) in Uncredited.Where(each => kinds.Contains(each.Kind)))
        {
            yield return Results.Warning(
                "p100-not-credited",
                Words.Of(
                    "romania.r3_gives_no_credit",
                    $"R3 gives no credit for {name}, since the method has no strength for such works. Any gain in the layout belongs in the retrofit's own R1."
                )
            );
        }

        if (
            retrofit.Interventions.Any(each =>
                each.FloorStiffening is { } floors && (floors.Diaphragm != Diaphragm.Rigid || state.Settings.Level == 1)
            )
        )
        {
            yield return Results.Warning(
                "p100-not-credited",
                Words.Of(
                    "romania.r3_gives_credit_stiffened",
                    "R3 gives credit for a stiffened floor only if it is rigid, and only at level 2."
                )
            );
        }

        if (
            retrofit.Interventions.Any(each =>
                each.Composite is { HasStiffnessFactor: true } or { HasDriftFactor: true }
            )
        )
        {
            yield return Results.Warning(
                "p100-not-credited",
                Words.Of(
                    "romania.r3_gives_no_credit_composite",
                    "R3 gives no credit for a composite's stiffness or drift."
                )
            );
        }

        if (kinds.Overlaps(Treatments))
        {
            yield return Results.Warning(
                "p100-foreign-factors",
                Words.Of(
                    "romania.masonry_strengths_raised_factors",
                    "The masonry's strengths are raised by the factors of the Italian sources, or by the engineer's own. They are not those of P100-3."
                )
            );
        }

        if (retrofit.P100 is null)
        {
            yield return Results.Warning(
                "p100-same-scores",
                Words.Of(
                    "romania.r1_r2_those_building",
                    "R1 and R2 are those of the building as it is. A retrofit's own go under its key p100."
                )
            );
        }
    }
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Retrofits;

namespace Seismic.Screening.Romania;

/// <summary>What P100-3, as it is applied here, leaves out of a building and of its retrofit.</summary>
internal static class RomanianWarnings
{
    public static IEnumerable<Warning> Of(RomanianState state) =>
        OfBuilding(state).Concat(state.Retrofit is { } retrofit ? OfRetrofit(state, retrofit) : []);

    private static IEnumerable<Warning> OfBuilding(RomanianState state)
    {
        Building building = state.Building;
        yield return Results.Warning(
            "layout-advisory",
            Words.Of(
                "retrofit.p100_layout_advisory",
                "The rules on density, spacing, regularity and proportions are those of 2006 for new "
                    + "buildings. They inform R1, and do not enter the class."
            )
        );
        if (state.Settings.Pressure is null)
        {
            yield return Results.Warning(
                "p100-pressure-unconfirmed",
                Words.Of(
                    "retrofit.p100_pressure_unconfirmed",
                    "No source confirms the pressure across the walls, which is recalled from chapter 10 of "
                        + "P100-1. Check it, or give out_of_plane_pressure_kn_m2."
                )
            );
        }

        bool lacksAFloor = Enumerable
            .Range(1, building.StoreyCount)
            .Any(storey => building.FloorsAt(storey).Count == 0);
        if (lacksAFloor || building.Floors.Any(floor => !floor.TiedToWalls))
        {
            yield return Results.Warning(
                "p100-untied-floors",
                Words.Of(
                    "retrofit.p100_untied_floors",
                    "Some floors are not tied to the walls. The checks out of plane take each wall as held "
                        + "at its floors, and do not cover its overturning."
                )
            );
        }

        bool hasThrust = building.Plan.Lines.SelectMany(building.LoadsOn).Any(load => load.Thrust > 0);
        if (hasThrust || building.Walls.Any(wall => wall.Gable is not null))
        {
            yield return Results.Warning(
                "p100-thrusts",
                Words.Of(
                    "retrofit.p100_thrusts",
                    "The checks out of plane leave out static thrusts and gables. Only their weights are counted."
                )
            );
        }
    }

    private static IEnumerable<Warning> OfRetrofit(RomanianState state, RetrofitInput retrofit)
    {
        List<P100Credit> credits =
        [
            .. from kind in RetrofitKinds.All
            from intervention in retrofit.Interventions
            where intervention.KindCase == kind.Case
            select kind.CreditInP100(intervention, state.Settings.Level),
        ];
        foreach (Words works in credits.Select(credit => credit.Uncredited).Where(works => !works.IsEmpty).Distinct())
        {
            yield return Results.Warning(
                "p100-not-credited",
                Words.Of(
                    "retrofit.p100_no_credit",
                    $"R3 gives no credit for {works}, since the method has no strength for such works. Any "
                        + $"gain in the layout belongs in the retrofit's own R1."
                )
            );
        }

        foreach (Words limit in credits.Select(credit => credit.Limit).Where(limit => !limit.IsEmpty).Distinct())
        {
            yield return Results.Warning("p100-not-credited", limit);
        }

        if (credits.Any(credit => credit.HasForeignFactors))
        {
            yield return Results.Warning(
                "p100-foreign-factors",
                Words.Of(
                    "retrofit.p100_foreign_factors",
                    "The masonry's strengths are raised by the factors of the Italian sources, or by the "
                        + "engineer's own. They are not those of P100-3."
                )
            );
        }

        if (retrofit.P100 is null)
        {
            yield return Results.Warning(
                "p100-same-scores",
                Words.Of(
                    "retrofit.p100_same_scores",
                    "R1 and R2 are those of the building as it is. A retrofit's own go under its key p100."
                )
            );
        }
    }
}

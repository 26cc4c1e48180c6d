using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Reporting.Assessment;

/// <summary>What to strengthen first, for the first page.</summary>
internal static class Priorities
{
    private const int WallsNamed = 4;

    /// <summary>The lowest index first.</summary>
    public static IEnumerable<Words> Of(StateResult state)
    {
        List<Weakness> weaknesses = [.. OutOfPlane(state), .. WithoutResistance(state), .. InPlane(state)];
        if (weaknesses.Count > 0 || state.FailsUnderGravity())
        {
            return weaknesses.OrderBy(weakness => weakness.Zeta).Select(weakness => weakness.Advice);
        }

        return state.LifeSafety().Outcome == Outcome.Verified
            ? [Words.Of("report.nothing_falls_short", "Nothing that was analysed falls short at life safety.")]
            : [Words.Of("report.analyses_give_no_index", "The analyses give no index, so they cannot say.")];
    }

    /// <summary>What is still to be done after a retrofit.</summary>
    public static Words LeftBy(StateResult state) =>
        state.LifeSafety() switch
        {
            _ when state.FailsUnderGravity() => Words.Of(
                "report.retrofit_fails_static_loads",
                $"With {state.Name}, the building fails under its static loads."
            ),
            { Outcome: Outcome.Verified } => Words.Of(
                "report.retrofit_leaves_nothing_short",
                $"With {state.Name}, nothing that was analysed falls short at life safety."
            ),
            { Outcome: Outcome.NotVerified } life => Words.Of(
                "report.weakest_point_left_zeta",
                $"With {state.Name}, the weakest point left is: {life.GovernedByWords} (ζE = "
                    + $"{Figures.Index(life.ZetaE)})."
            ),
            _ => Words.Of("report.retrofit_has_no_index", $"With {state.Name}, the analyses give no index."),
        };

    private static IEnumerable<Weakness> OutOfPlane(StateResult state)
    {
        List<MechanismResult> failing =
        [
            .. Subject
                .WeakestFirst(state.Mechanisms)
                .Where(mechanism => mechanism.Outcome == Outcome.NotVerified)
                .DistinctBy(mechanism => mechanism.Wall),
        ];
        foreach (MechanismResult mechanism in failing.Take(WallsNamed))
        {
            double zeta = mechanism.Slv.ZetaE;
            Words advice = Words.Of(
                "report.wall_can_fall_out",
                $"Wall {mechanism.Wall} can fall out of its plane by {Words.Of(mechanism.Kind)} (ζE = "
                    + $"{Figures.Index(zeta)}): {Remedy(mechanism.Kind)}."
            );
            yield return new Weakness(zeta, advice);
        }

        if (failing.Count > WallsNamed)
        {
            double zeta = failing[WallsNamed].Slv.ZetaE;
            Words others = Words.Of(
                "report.other_walls_can_fall",
                $"Other walls that can fall out of their plane: {failing.Count - WallsNamed}, with ζE from "
                    + $"{Figures.Index(zeta)}."
            );
            yield return new Weakness(zeta, others);
        }
    }

    private static IEnumerable<Weakness> WithoutResistance(StateResult state) =>
        state
            .Pushovers.Where(pushover =>
                pushover is { End: PushoverEnd.NoResistance } or { End: PushoverEnd.GravityCollapse, Bilinear: null }
            )
            .Select(pushover =>
                Words.Of(
                    "report.building_no_resistance",
                    $"The building has no resistance {GlobalChapter.AxisOf(pushover)}: {pushover.EndDetailWords}"
                )
            )
            .Distinct()
            .Select(advice => new Weakness(0, advice));

    private static IEnumerable<Weakness> InPlane(StateResult state)
    {
        if (Subject.WeakestFirst(state.Pushovers).FirstOrDefault() is not { Outcome: Outcome.NotVerified } weakest)
        {
            return [];
        }

        double zeta = weakest.LifeSafety().Safety.ZetaE;
        List<Words> sentences =
        [
            Words.Of(
                "report.building_whole_too_weak",
                $"The building as a whole is too weak {GlobalChapter.AxisOf(weakest)} (ζE = {Figures.Index(zeta)})."
            ),
        ];
        if (weakest.LifeSafety().FirstFailure() is { Member: > 0 } first)
        {
            sentences.Add(Words.Of("report.first_failure", $"The first failure: {first.DescriptionWords}."));
        }

        string walls = string.Join(", ", Subject.MostDamagedWalls(weakest, state.Frame).Take(WallsNamed));
        if (walls.Length > 0)
        {
            sentences.Add(
                Words.Of(
                    "report.strengthen_most_damaged_walls",
                    $"Strengthen the most damaged walls in their own plane: {walls}."
                )
            );
        }

        return [new Weakness(zeta, Words.Join(" ", sentences))];
    }

    private static Words Remedy(MechanismKind kind) =>
        kind switch
        {
            MechanismKind.SimpleOverturning or MechanismKind.CompoundOverturning => Words.Of(
                "report.tie_floors_cross_walls",
                "tie it to the floors and the cross walls"
            ),
            MechanismKind.VerticalBending => Words.Of(
                "report.hold_each_floor_reinforce",
                "hold it at each floor, or reinforce it vertically"
            ),
            MechanismKind.HorizontalBending => Words.Of(
                "report.tie_floor_add_tie",
                "tie it to the floor, or add a tie along it"
            ),
            MechanismKind.GableOverturning => Words.Of("report.tie_gable_roof", "tie the gable to the roof"),
            MechanismKind.CornerOverturning => Words.Of(
                "report.tie_corner_along_both",
                "tie the corner along both of its walls"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "No such mechanism."),
        };

    private sealed record Weakness(double Zeta, Words Advice);
}

using Seismic.Core.Buildings;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>What the static check means for the rest of a verdict (NTC 8.3).</summary>
internal static class StaticVerdict
{
    public static Words Failure =>
        Words.Of("verdict.fails_under_static_loads", "the building fails under its static loads.");

    /// <summary>A class would tell of the losses in earthquakes of a building that is unsafe without one.</summary>
    public static void WithholdClass(StateResult state)
    {
        if (state.FailsUnderGravity() && state.RiskClass.HasPamPercent)
        {
            state.RiskClass.Grade = "";
            state.RiskClass.ReasonWords = Failure;
        }
    }

    /// <summary>No retrofit meets NTC 8.4 while a pier fails, whatever its ζE.</summary>
    public static void Overrule(StateResult state)
    {
        if (!state.FailsUnderGravity())
        {
            return;
        }

        foreach (Verification check in state.RetrofitChecks)
        {
            check.Outcome = Outcome.NotVerified;
            check.ReasonWords = Failure;
        }
    }

    public static IEnumerable<Warning> Warnings(StateResult state, Building building)
    {
        if (building.Walls.Count > 0 && !building.Statics.IsWindGiven)
        {
            yield return Results.Warning(
                "wind-assumed",
                Words.Of(
                    "verdict.wind_assumed",
                    "The static check takes the wind of an inland town, zone 3 and exposure IV. "
                        + "Open country and coasts have more: give the key wind."
                )
            );
        }

        int failing = state.StaticCheck.Piers.Count(pier => pier.Check.Outcome == Outcome.NotVerified);
        if (failing > 0)
        {
            yield return Results.Warning(
                "static-failure",
                Words.Of(
                    "verdict.piers_fail_under_static",
                    $"Piers that fail under the static loads: {failing}. NTC 8.3 asks for works, or for "
                        + $"limits on the building's use, whatever its ζE."
                )
            );
        }
    }
}

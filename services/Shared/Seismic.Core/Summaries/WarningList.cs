namespace Seismic.Core.Summaries;

internal static class WarningList
{
    /// <summary>Every warning of an assessment once, naming its states unless it holds for all of them.</summary>
    public static List<string> Of(AssessmentResult result) =>
        [
            .. result.Warnings.Select(warning => warning.Message),
            .. from state in result.States
            from warning in state.Warnings.Concat(state.RiskClass?.Warnings ?? [])
            group state.Name by warning.Message into states
            select states.Count() == result.States.Count ? states.Key : $"{string.Join(", ", states)}: {states.Key}",
        ];
}

using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

/// <param name="States">Those that it holds for; none when it holds for all.</param>
internal sealed record ListedWarning(string Code, Words Message, IReadOnlyList<StateResult> States)
{
    /// <summary>The message, after the names of its states.</summary>
    public string InLanguage(Language language, Func<StateResult, string> nameOf) =>
        States.Count == 0
            ? language.Say(Message)
            : $"{string.Join(", ", States.Select(nameOf))}: {language.Say(Message)}";
}

/// <summary>The warnings of an assessment, for the terminal and the report alike.</summary>
internal static class WarningList
{
    /// <summary>Every warning once, with the states that it holds for.</summary>
    public static List<ListedWarning> Of(AssessmentResult result)
    {
        var statesByWarning =
            from state in result.States
            from warning in WarningsOf(result, state)
            group state by warning;

        return
        [
            .. statesByWarning.Select(states =>
            {
                bool holdsForAll = states.Count() == result.States.Count;
                return new ListedWarning(states.Key.Code, states.Key.Message, holdsForAll ? [] : [.. states]);
            }),
        ];
    }

    private static IEnumerable<(string Code, Words Message)> WarningsOf(AssessmentResult result, StateResult state)
    {
        IEnumerable<Warning> warnings = [.. result.Warnings, .. state.Warnings, .. state.RiskClass?.Warnings ?? []];
        return warnings.Select(warning => (warning.Code, warning.MessageWords)).Distinct();
    }
}

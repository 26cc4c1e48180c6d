using Seismic.Core.Messages;
using Seismic.Core.Summaries;

namespace Seismic.Reporting.Assessment;

/// <summary>
/// What stands beside the safety index on a first page: a static failure, and the restraints that it rests on.
/// </summary>
internal static class Conditions
{
    public static IEnumerable<string> Of(Subject subject) => StaticFailures(subject).Concat(Open(subject));

    /// <summary>Those of the retrofits are on their cards.</summary>
    public static IEnumerable<string> StaticFailures(Subject subject)
    {
        Language language = subject.Language;
        if (subject.AsIs.StaticCheck is { Outcome: Outcome.NotVerified } check)
        {
            int failing = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotVerified);
            Words worst = check.GovernedByWords;
            yield return language.Say(
                "report.static_failure",
                $"The building fails under its static loads, with no earthquake. Piers that fail: {failing}; "
                    + $"the worst is {worst}."
            )
                + " "
                + language.Say(
                    "report.ntc_asks_works_limits",
                    "NTC 8.3 asks for works or for limits on its use, and no retrofit meets NTC 8.4 until they pass."
                );
        }
    }

    public static IEnumerable<string> Open(Subject subject)
    {
        Language language = subject.Language;
        if (subject.AsIs.StaticCheck is { Outcome: Outcome.NotComputed } check)
        {
            yield return language.Say(
                "report.static_check_incomplete",
                $"The static check is incomplete, for {check.GovernedByWords}: {check.ReasonWords}"
            );
        }

        foreach (StateResult state in subject.Result.States.Where(state => OpenRestraints.Of(state).Any()))
        {
            IEnumerable<string> forces = OpenRestraints
                .Of(state)
                .Select(restraint =>
                    $"{language.Say(restraint.Kind)} {language.Fixed(restraint.DemandKnM, 1)}\u00A0kN/m"
                );
            yield return language.Say(
                "report.index_holds_only_if",
                $"{subject.NameOf(state)}: the index holds only if these restraints, which were not checked, "
                    + $"carry up to: {string.Join("; ", forces)}."
            );
        }
    }

    /// <summary>One line for a state's card; none for a result that has no static check.</summary>
    public static IEnumerable<string> OnCard(Language language, StateResult state)
    {
        if (state.StaticCheck is { HasZetaV: true } check)
        {
            Numeral index = Figures.ImposedLoadIndex(check.ZetaV);
            yield return language.Say(
                "report.static_loads_zeta_v",
                $"Static loads: {Words.Of(check.Outcome)} (ζV {index})"
            );
        }
    }
}

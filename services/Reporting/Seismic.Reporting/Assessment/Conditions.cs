using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>What stands beside the safety index on a first page: a static failure, and the restraints that it rests on.</summary>
internal static class Conditions
{
    public static IEnumerable<string> Of(Subject subject) => StaticFailures(subject).Concat(Open(subject));

    /// <summary>Those of the retrofits are on their cards.</summary>
    public static IEnumerable<string> StaticFailures(Subject subject)
    {
        Wording words = subject.Words;
        if (subject.AsIs.StaticCheck is { Outcome: Outcome.NotVerified } check)
        {
            int failing = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotVerified);
            string worst = words.Say(check.GovernedBy);
            yield return words.Say(
                $"The building fails under its static loads, with no earthquake. Piers that fail: {failing}; the worst is {worst}."
            )
                + " "
                + words.Say(
                    "NTC 8.3 asks for works or for limits on its use, and no retrofit meets NTC 8.4 until they pass."
                );
        }
    }

    public static IEnumerable<string> Open(Subject subject)
    {
        Wording words = subject.Words;
        if (subject.AsIs.StaticCheck is { Outcome: Outcome.NotComputed } check)
        {
            yield return words.Say(
                $"The static check is incomplete, for {words.Say(check.GovernedBy)}: {words.Say(check.Reason)}"
            );
        }

        foreach (StateResult state in subject.Result.States.Where(state => OpenRestraints.Of(state).Any()))
        {
            IEnumerable<string> forces = OpenRestraints
                .Of(state)
                .Select(restraint => $"{words.Say(restraint.Kind)} {words.Fixed(restraint.DemandKnM, 1)}\u00A0kN/m");
            yield return words.Say(
                $"{subject.NameOf(state)}: the index holds only if these restraints, which were not checked, carry up to: {string.Join("; ", forces)}."
            );
        }
    }

    /// <summary>One line for a state's card; none for a result that has no static check.</summary>
    public static IEnumerable<string> OnCard(Wording words, StateResult state)
    {
        if (state.StaticCheck is { HasZetaV: true } check)
        {
            string index = words.Decimals(Figures.ImposedLoadIndex(check.ZetaV));
            yield return words.Say($"Static loads: {words.Say(check.Outcome)} (ζV {index})");
        }
    }
}

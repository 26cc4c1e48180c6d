using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;

namespace Seismic.Reporting.Assessment;

/// <summary>The verdict, for a client who reads no further.</summary>
internal static class FirstPage
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        Language language = subject.Language;
        yield return subject.Text(
            Words.Of(
                "report.safety_index_zeta_compares",
                "The safety index ζE compares the earthquake that this building can take, without danger to "
                    + "life, with the one that a new building on the same site must take. At 1 or more it is as "
                    + "safe as the code asks of a new building."
            )
        );
        if (!subject.HasLocal || !subject.HasGlobal)
        {
            yield return subject.Text(
                Words.Of(
                    "report.partial_assessment_building_can",
                    "This is a partial assessment: the building can be weaker than these indices say."
                )
            );
        }

        yield return new Cards([.. subject.Result.States.Select(state => CardOf(subject, state))]);
        List<(string Name, string Grade)> classed =
        [
            .. from state in subject.Result.States
            where state.RiskClass.Grade.Length > 0
            select (subject.NameOf(state), state.RiskClass.Grade),
        ];
        if (classed.Count > 0)
        {
            yield return subject.Heading(Words.Of("report.seismic_risk_class", "Seismic risk class"), 3);
            yield return new Figure("", [RiskScale.Of(classed, language)]);
        }

        yield return subject.Heading(Words.Of("report.what_strengthen_first", "What to strengthen first"), 3);
        IEnumerable<string> items =
        [
            .. Conditions.StaticFailures(subject),
            .. Priorities.Of(subject.AsIs).Select(language.Say),
            .. subject.Result.States.Skip(1).Select(state => language.Say(Priorities.LeftBy(state))),
            .. ConcreteChapter.Alerts(subject),
            .. Conditions.Open(subject),
        ];
        yield return new Bullets([.. items.Select(item => item.Replace("ζE = ", "ζE\u00A0=\u00A0"))]);
        yield return Caveat(subject);
    }

    public static Paragraph Caveat(Subject subject) =>
        new(
            subject.Language.Say(
                "report.warnings_read_before_relying",
                $"Warnings to read before relying on these results: {WarningList.Of(subject.Result).Count}. "
                    + $"The results hold for the building as its file describes it, and only with the engineer's "
                    + $"signed judgement."
            ),
            IsNote: true
        );

    public static Card CardOf(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        Safety life = state.LifeSafety();
        bool failsUnderGravity = state.FailsUnderGravity();
        Words index = life.HasZetaE
            ? Words.Number($"ζE = {Figures.Index(life.ZetaE)}")
            : Words.Of("report.no_index", "No index");
        Words verdict = failsUnderGravity
            ? Words.Of("report.fails_under_static_loads", "Fails under static loads")
            : Words.Of("report.life_safety", $"Life safety: {Words.Of(life.Outcome)}");
        Words cause = life.HasZetaE
            ? Words.Of("report.governed_by_cause", $"Governed by {life.GovernedByWords}")
            : life.ReasonWords.Capitalised();
        return new Card(
            subject.NameOf(state),
            language.Say(index),
            language.Say(verdict),
            failsUnderGravity ? Outcome.NotVerified : life.Outcome,
            [language.Say(RiskOf(state)), language.Say(cause), .. Conditions.OnCard(language, state)]
        );
    }

    private static Words RiskOf(StateResult state)
    {
        RiskClass risk = state.RiskClass;
        if (risk.Grade.Length > 0)
        {
            return Words.Of("report.risk_class_is", $"Risk class {Figures.Risk(risk)}");
        }

        // The card gives the reason for having no index on its next line.
        return risk.ReasonWords == state.LifeSafety().ReasonWords
            ? Words.Of("report.no_risk_class", "No risk class")
            : Words.Of("report.no_risk_class_because", $"No risk class: {risk.ReasonWords}");
    }
}

using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>The verdict, for a client who reads no further.</summary>
internal static class FirstPage
{
    private const int WallsNamed = 4;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Wording words = subject.Words;
        yield return subject.Text(
            "The safety index ζE compares the earthquake that this building can take, without danger to life, with the one that a new building on the same site must take. At 1 or more it is as safe as the code asks of a new building."
        );
        if (!subject.HasLocal || !subject.HasGlobal)
        {
            yield return subject.Text(
                "This is a partial assessment: the building can be weaker than these indices say."
            );
        }

        yield return new Cards([.. subject.Result.States.Select(state => CardOf(subject, state))]);
        if (
            subject
                .Result.States.Where(state => state.RiskClass.Grade.Length > 0)
                .Select(state => (subject.NameOf(state), state.RiskClass.Grade))
                .ToList() is
            { Count: > 0 } classed
        )
        {
            yield return subject.Heading("Seismic risk class", 3);
            yield return new Figure("", [RiskScale.Of(classed, words)]);
        }

        yield return subject.Heading("What to strengthen first", 3);
        IEnumerable<string> items =
        [
            .. Conditions.StaticFailures(subject),
            .. Priorities(subject, subject.AsIs),
            .. subject.Result.States.Skip(1).Select(state => Achievement(words, state)),
            .. ConcreteChapter.Alerts(subject),
            .. Conditions.Open(subject),
        ];
        yield return new Bullets([.. items.Select(item => item.Replace("ζE = ", "ζE\u00A0=\u00A0"))]);
        yield return Caveat(subject);
    }

    public static Paragraph Caveat(Subject subject) =>
        new(
            subject.Words.Say(
                $"Warnings to read before relying on these results: {WarningList.Of(subject.Result).Count}. The results hold for the building as its file describes it, and only with the engineer's signed judgement."
            ),
            IsNote: true
        );

    public static Card CardOf(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        Safety life = state.LifeSafety();
        RiskClass risk = state.RiskClass;
        return new Card(
            subject.NameOf(state),
            life.HasZetaE ? $"ζE = {words.Zeta(life.ZetaE)}" : words.Say("No index"),
            state.FailsUnderGravity()
                ? words.Say("Fails under static loads")
                : words.Say($"Life safety: {words.Say(life.Outcome)}"),
            state.FailsUnderGravity() ? Outcome.NotVerified : life.Outcome,
            [
                risk.Grade.Length > 0 ? words.Say($"Risk class {words.Decimals(Figures.Risk(risk))}")
                : risk.Reason == life.Reason ? words.Say("No risk class")
                : words.Say($"No risk class: {words.Say(risk.Reason)}"),
                life.HasZetaE
                    ? words.Say($"Governed by {words.Say(life.GovernedBy)}")
                    : Wording.Capital(words.Say(life.Reason)),
                .. Conditions.OnCard(words, state),
            ]
        );
    }

    private static IEnumerable<string> Priorities(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        List<MechanismResult> failing =
        [
            .. Subject
                .WeakestFirst(state.Mechanisms)
                .Where(mechanism => mechanism.Outcome == Outcome.NotVerified)
                .DistinctBy(mechanism => mechanism.Wall),
        ];
        List<(double Zeta, string Advice)> items =
        [
            .. failing
                .Take(WallsNamed)
                .Select(mechanism =>
                    (
                        mechanism.Slv.ZetaE,
                        words.Say(
                            $"Wall {mechanism.Wall} can fall out of its plane by {words.Say(mechanism.Kind)} (ζE = {words.Zeta(mechanism.Slv.ZetaE)}): {Remedy(words, mechanism.Kind)}."
                        )
                    )
                ),
        ];
        if (failing.Count > WallsNamed)
        {
            MechanismResult next = failing[WallsNamed];
            items.Add(
                (
                    next.Slv.ZetaE,
                    words.Say(
                        $"Other walls that can fall out of their plane: {failing.Count - WallsNamed}, with ζE from {words.Zeta(next.Slv.ZetaE)}."
                    )
                )
            );
        }

        items.AddRange(
            state
                .Pushovers.Where(pushover =>
                    pushover.End is PushoverEnd.NoResistance
                    || pushover is { End: PushoverEnd.GravityCollapse, Bilinear: null }
                )
                .Select(pushover =>
                    (
                        0.0,
                        words.Say(
                            $"The building has no resistance {GlobalChapter.AxisOf(pushover, words)}: {words.Say(pushover.EndDetail)}"
                        )
                    )
                )
                .Distinct()
        );
        if (Subject.WeakestFirst(state.Pushovers).FirstOrDefault() is { Outcome: Outcome.NotVerified } weakest)
        {
            double zeta = weakest.LifeSafety().Safety.ZetaE;
            string walls = string.Join(", ", Subject.MostDamagedWalls(weakest, state.Frame).Take(WallsNamed));
            items.Add(
                (
                    zeta,
                    words.Say(
                        $"The building as a whole is too weak {GlobalChapter.AxisOf(weakest, words)} (ζE = {words.Zeta(zeta)})."
                    )
                        + (
                            weakest.LifeSafety().FirstFailure() is { Member: > 0 } first
                                ? " " + words.Say($"The first failure: {words.Say(first.Description)}.")
                                : ""
                        )
                        + (
                            walls.Length > 0
                                ? " " + words.Say($"Strengthen the most damaged walls in their own plane: {walls}.")
                                : ""
                        )
                )
            );
        }

        return items.Count > 0 || state.FailsUnderGravity()
            ? items.OrderBy(item => item.Zeta).Select(item => item.Advice)
            :
            [
                words.Say(
                    state.LifeSafety().Outcome == Outcome.Verified
                        ? "Nothing that was analysed falls short at life safety."
                        : "The analyses give no index, so they cannot say."
                ),
            ];
    }

    private static string Remedy(Wording words, MechanismKind kind) =>
        words.Say(
            kind switch
            {
                MechanismKind.VerticalBending => "hold it at each floor, or reinforce it vertically",
                MechanismKind.HorizontalBending => "tie it to the floor, or add a tie along it",
                MechanismKind.GableOverturning => "tie the gable to the roof",
                MechanismKind.CornerOverturning => "tie the corner along both of its walls",
                _ => "tie it to the floors and the cross walls",
            }
        );

    private static string Achievement(Wording words, StateResult state) =>
        state.LifeSafety() switch
        {
            _ when state.FailsUnderGravity() => words.Say(
                $"With {state.Name}, the building fails under its static loads."
            ),
            { Outcome: Outcome.Verified } => words.Say(
                $"With {state.Name}, nothing that was analysed falls short at life safety."
            ),
            { Outcome: Outcome.NotVerified } life => words.Say(
                $"With {state.Name}, the weakest point left is: {words.Say(life.GovernedBy)} (ζE = {words.Zeta(life.ZetaE)})."
            ),
            _ => words.Say($"With {state.Name}, the analyses give no index."),
        };
}

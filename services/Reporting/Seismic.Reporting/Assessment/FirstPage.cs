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
    private const int WallsNamed = 4;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Language language = subject.Language;
        yield return subject.Text(
            Words.Of(
                "report.safety_index_zeta_compares",
                "The safety index ζE compares the earthquake that this building can take, without danger to life, with the one that a new building on the same site must take. At 1 or more it is as safe as the code asks of a new building."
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
        if (
            subject
                .Result.States.Where(state => state.RiskClass.Grade.Length > 0)
                .Select(state => (subject.NameOf(state), state.RiskClass.Grade))
                .ToList() is
            { Count: > 0 } classed
        )
        {
            yield return subject.Heading(Words.Of("report.seismic_risk_class", "Seismic risk class"), 3);
            yield return new Figure("", [RiskScale.Of(classed, language)]);
        }

        yield return subject.Heading(Words.Of("report.what_strengthen_first", "What to strengthen first"), 3);
        IEnumerable<string> items =
        [
            .. Conditions.StaticFailures(subject),
            .. Priorities(subject, subject.AsIs),
            .. subject.Result.States.Skip(1).Select(state => Achievement(language, state)),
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
                $"Warnings to read before relying on these results: {WarningList.Of(subject.Result).Count}. The results hold for the building as its file describes it, and only with the engineer's signed judgement."
            ),
            IsNote: true
        );

    public static Card CardOf(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        Safety life = state.LifeSafety();
        RiskClass risk = state.RiskClass;
        return new Card(
            subject.NameOf(state),
            life.HasZetaE ? $"ζE = {language.Zeta(life.ZetaE)}" : language.Say("report.no_index", "No index"),
            state.FailsUnderGravity()
                ? language.Say("report.fails_under_static_loads", "Fails under static loads")
                : language.Say("report.life_safety", $"Life safety: {language.Say(life.Outcome)}"),
            state.FailsUnderGravity() ? Outcome.NotVerified : life.Outcome,
            [
                risk.Grade.Length > 0
                    ? language.Say("report.risk_class", $"Risk class {language.Decimals(Figures.Risk(risk))}")
                : risk.Reason == life.Reason ? language.Say("report.no_risk_class", "No risk class")
                : language.Say("report.no_risk_class_2", $"No risk class: {language.Say(risk.ReasonWords)}"),
                life.HasZetaE
                    ? language.Say("report.governed", $"Governed by {language.Say(life.GovernedByWords)}")
                    : Language.Capital(language.Say(life.ReasonWords)),
                .. Conditions.OnCard(language, state),
            ]
        );
    }

    private static IEnumerable<string> Priorities(Subject subject, StateResult state)
    {
        Language language = subject.Language;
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
                        language.Say(
                            "report.wall_can_fall_out",
                            $"Wall {mechanism.Wall} can fall out of its plane by {language.Say(mechanism.Kind)} (ζE = {language.Zeta(mechanism.Slv.ZetaE)}): {Remedy(language, mechanism.Kind)}."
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
                    language.Say(
                        "report.other_walls_can_fall",
                        $"Other walls that can fall out of their plane: {failing.Count - WallsNamed}, with ζE from {language.Zeta(next.Slv.ZetaE)}."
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
                        language.Say(
                            "report.building_no_resistance",
                            $"The building has no resistance {GlobalChapter.AxisOf(pushover, language)}: {language.Say(pushover.EndDetailWords)}"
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
                    language.Say(
                        "report.building_whole_too_weak",
                        $"The building as a whole is too weak {GlobalChapter.AxisOf(weakest, language)} (ζE = {language.Zeta(zeta)})."
                    )
                        + (
                            weakest.LifeSafety().FirstFailure() is { Member: > 0 } first
                                ? " "
                                    + language.Say(
                                        "report.first_failure",
                                        $"The first failure: {language.Say(first.DescriptionWords)}."
                                    )
                                : ""
                        )
                        + (
                            walls.Length > 0
                                ? " "
                                    + language.Say(
                                        "report.strengthen_most_damaged_walls",
                                        $"Strengthen the most damaged walls in their own plane: {walls}."
                                    )
                                : ""
                        )
                )
            );
        }

        return items.Count > 0 || state.FailsUnderGravity()
            ? items.OrderBy(item => item.Zeta).Select(item => item.Advice)
            :
            [
                language.Say(
                    state.LifeSafety().Outcome == Outcome.Verified
                        ? Words.Of(
                            "report.nothing_was_analysed_falls",
                            "Nothing that was analysed falls short at life safety."
                        )
                        : Words.Of("report.analyses_give_no_index", "The analyses give no index, so they cannot say.")
                ),
            ];
    }

    private static string Remedy(Language language, MechanismKind kind) =>
        language.Say(
            kind switch
            {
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
                _ => Words.Of("report.tie_floors_cross_walls", "tie it to the floors and the cross walls"),
            }
        );

    private static string Achievement(Language language, StateResult state) =>
        state.LifeSafety() switch
        {
            _ when state.FailsUnderGravity() => language.Say(
                "report.building_fails_under_static_loads",
                $"With {state.Name}, the building fails under its static loads."
            ),
            { Outcome: Outcome.Verified } => language.Say(
                "report.nothing_was_analysed_falls_short",
                $"With {state.Name}, nothing that was analysed falls short at life safety."
            ),
            { Outcome: Outcome.NotVerified } life => language.Say(
                "report.weakest_point_left_zeta",
                $"With {state.Name}, the weakest point left is: {language.Say(life.GovernedByWords)} (ζE = {language.Zeta(life.ZetaE)})."
            ),
            _ => language.Say("report.analyses_give_no_index_2", $"With {state.Name}, the analyses give no index."),
        };
}

using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>The warnings and the checks on the results, then the room for the engineer's judgement (NTC 10.2.1).</summary>
internal static class JudgementChapter
{
    private const int MostWarningsOfOneKind = 4;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Wording words = subject.Words;
        return
        [
            .. WarningChapter(subject),
            subject.Heading("Reasoned judgement of acceptability"),
            subject.Heading("Checks on the results", 2),
            subject.Text(
                subject.HasGlobal && subject.HasConcrete
                    ? "NTC 10.2.1 asks the engineer to compare the results with simple calculations. Reactions must balance the loads. The code's period is a rough estimate for a building with its infills: that of a bare, cracked frame is usually much longer."
                : subject.HasGlobal
                    ? "NTC 10.2.1 asks the engineer to compare the results with simple calculations. Reactions must balance the loads. The code's period is a rough estimate from the height alone. The sum of the pier strengths takes each lowest pier as fixed at both ends under its gravity load: weak spandrels keep the peak shear well below it."
                : "NTC 10.2.1 asks the engineer to compare the results with simple calculations. The mechanisms that govern are worked through above, to be repeated by hand."
            ),
            .. subject
                .Result.States.Where(state => state.SelfChecks.Count > 0)
                .Select(state =>
                    words.Table(
                        words.Say($"The results against simple calculations: {subject.NameOf(state)}"),
                        ["Comparison", "Computed", "Reference", "Unit", "Ratio", "Outcome"],
                        state.SelfChecks,
                        check =>
                            [
                                words.Say(check.Description),
                                words.Significant(check.Computed),
                                words.Significant(check.Reference),
                                check.Unit,
                                words.Number(check.Ratio, 3),
                                check.Outcome == Outcome.Unspecified
                                    ? words.Say("to be judged")
                                    : words.Verdict(check.Outcome),
                            ]
                    )
                ),
            subject.Heading("The engineer's judgement", 2),
            .. Signature(words),
        ];
    }

    public static Block[] WarningChapter(Subject subject)
    {
        List<List<string>> warnings = Warnings(subject);
        IEnumerable<string> Shortened(List<string> kind) =>
            kind.Count <= MostWarningsOfOneKind
                ? kind
                : [$"{kind[0]} {subject.Words.Say($"The annex has {kind.Count - 1} more of this kind.")}"];
        return
        [
            subject.Heading("Warnings"),
            warnings.Count > 0 ? new Bullets([.. warnings.SelectMany(Shortened)]) : subject.Text("None."),
        ];
    }

    public static Block[] Signature(Wording words) =>
        [
            new FillIn(
                words.Say(
                    "For the engineer: whether the model represents the building, how the results compare with simple calculations, what the warnings mean here, and why the results are acceptable."
                ),
                7
            ),
            new FillIn(words.Say("Place and date; the engineer's stamp and signature"), 4),
        ];

    public static Block[] Annex(Subject subject) =>
        Warnings(subject).Where(kind => kind.Count > MostWarningsOfOneKind).SelectMany(kind => kind.Skip(1)).ToList()
            is { Count: > 0 } rest
            ? [new Heading(subject.Words.Say("The other warnings"), IsAnnex: true), new Bullets(rest)]
            : [];

    // Kind by kind. Each names its states, unless it holds for all of them.
    public static List<List<string>> Warnings(Subject subject) =>
        [
            .. subject
                .Result.States.SelectMany(
                    state =>
                        subject
                            .Result.Warnings.Concat(state.Warnings)
                            .Concat(state.RiskClass?.Warnings ?? [])
                            .Distinct(),
                    (state, warning) => (State: subject.NameOf(state), Warning: warning)
                )
                .GroupBy(entry => entry.Warning, entry => entry.State)
                .GroupBy(
                    states => states.Key.Code,
                    states =>
                        (states.Count() == subject.Result.States.Count ? "" : $"{string.Join(", ", states)}: ")
                        + subject.Words.Say(states.Key.Message)
                )
                .Select(kind => kind.ToList()),
        ];
}

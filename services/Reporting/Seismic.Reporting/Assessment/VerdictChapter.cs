using OxyPlot;
using Seismic.Core;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class VerdictChapter
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        List<StateResult> classed = [.. subject.Result.States.Where(state => state.RiskClass.HasPamPercent)];
        return
        [
            subject.Heading("Safety and risk class"),
            subject.Heading("Safety at each limit state", 2),
            subject.Text(!subject.HasMasonry ? "ζE is the lowest of all the pushovers, ductile or brittle."
                : subject.HasNonLinearKinematics
                ? "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV, and those with a non-linear analysis at SLC too. The index at SLO holds only where they are prevented."
                : "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV only (Resisto, Table 4.1), so the indices at SLO and SLC hold only where they are prevented."),
            .. subject.Result.States.SelectMany(state => Safety(subject, state)),
            subject.Heading("Seismic risk class", 2),
            .. classed.Count > 0 ? Risk(subject, classed) : [],
            .. subject.Result.States.Where(state => !state.RiskClass.HasPamPercent).Select(state => new Paragraph(subject.Words.Say($"{subject.NameOf(state)} has no risk class: {subject.Words.Say(state.RiskClass.Reason)}"))),
        ];
    }

    private static IEnumerable<Block> Safety(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        yield return words.Table(
            words.Say($"Safety indices: {subject.NameOf(state)}"),
            ["Limit state", "PGA,D (g)", "PGA,C (g)", "TR,C (years)", "Local ζE", "Global ζE", "ζE", "Outcome", "Governed by"],
            state.Safety,
            safety =>
            [
                Names.Short(safety.LimitState),
                words.Number(safety.PgaDemandG, 3),
                words.Number(safety.HasZetaE ? safety.PgaCapacityG : null, 3),
                new Cell(safety.HasZetaE ? Figures.ReturnPeriod(safety.ReturnPeriodYears, safety.ReturnPeriodRange) : Figures.None, IsNumber: true),
                words.Index(safety.HasLocalZetaE ? safety.LocalZetaE : null),
                words.Index(safety.HasGlobalZetaE ? safety.GlobalZetaE : null),
                words.Index(safety.HasZetaE ? safety.ZetaE : null),
                words.Verdict(safety.Outcome),
                words.Say(safety.HasZetaE ? safety.GovernedBy : safety.Reason),
            ]);
        if (state.LifeSafety() is { HasLocalZetaEQ1: true, HasGlobalZetaE: true } life && life.LocalZetaEQ1 < life.GlobalZetaE)
        {
            yield return new Paragraph(
                words.Say($"A local mechanism starts at ζE = {words.Zeta(life.LocalZetaEQ1)} (q = 1), before the global capacity of {words.Zeta(life.GlobalZetaE)} is reached."), IsNote: true);
        }
    }

    private static Block[] Risk(Subject subject, List<StateResult> states)
    {
        Wording words = subject.Words;
        PlotModel plot = Plots.New(words, words.Say("Annual frequency λ (%)"), words.Say("Loss CR (% of the cost of rebuilding)"));
        foreach ((int index, StateResult state) in states.Index())
        {
            plot.AddLine(subject.NameOf(state), index, state.RiskClass.LossCurve.Select(point => (100 * point.AnnualFrequency, point.LossPercent)).Append((0, 100)));
        }

        return
        [
            subject.Text("By the conventional method of D.M. 65/2017, the class is the worse of two: that of the expected annual loss, PAM, and that of the life-safety index, IS-V."),
            words.Table(
                words.Say("Risk class"),
                ["State", "PAM (%)", "PAM class", "IS-V (%)", "IS-V class", "Risk class"],
                states,
                state => [subject.NameOf(state), words.Number(state.RiskClass.PamPercent, 2), Grade(state.RiskClass.PamGrade), words.Number(state.RiskClass.IsVPercent, 1), Grade(state.RiskClass.IsVGrade), Grade(state.RiskClass.Grade)]),
            new Figure(words.Say("Loss against the annual frequency of each limit state. PAM is the area under the curve."), [plot.ToPicture(0.75 * Page.Full, 210)]),
            words.Table(
                words.Say("Annual frequency λ of each limit state, in per cent, with its loss CR"),
                ["State", .. states[0].RiskClass.LossCurve.Select(point => $"{point.State} ({point.LossPercent:0}%)")],
                states,
                state => [subject.NameOf(state), .. state.RiskClass.LossCurve.Select(point => words.Significant(100 * point.AnnualFrequency))]),
            .. states.Where(state => state.RiskClass.Values.Count > 0).Select(state => Workings.Values(words, words.Say($"PAM and IS-V, worked through: {subject.NameOf(state)}"), state.RiskClass.Values)),
        ];
    }

    private static Cell Grade(string grade) => new(grade, IsNumber: true);
}

using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>The tables of the global analyses, laid out as Tables 6.6 to 6.15 of the Resisto guideline.</summary>
internal static class PushoverTables
{
    private const int MemberChecksShown = 10;

    public static IEnumerable<Table> Of(Wording words, StateResult state, string name, SiteHazard site)
    {
        List<PushoverResult> verified = [.. state.Pushovers.Where(pushover => pushover.Bilinear is not null)];
        Table[] tables =
        [
            words.Table(
                words.Say($"Parameters of the capacity curves: {name}"),
                [
                    "No.",
                    "Analysis",
                    "m* (t)",
                    "k* (kN/m)",
                    "T* (s)",
                    "Γ",
                    "dy (mm)",
                    "Fy (kN)",
                    "du (mm)",
                    "Fu (kN)",
                    "End",
                ],
                verified,
                pushover =>
                    [
                        $"{pushover.Number}",
                        words.Say(pushover.Description).Split(' ', pushover.Wall.Length == 0 ? 2 : 1)[^1],
                        words.Number(pushover.Bilinear.EquivalentMassT, 1),
                        words.Number(pushover.Bilinear.StiffnessKnM),
                        words.Number(pushover.Bilinear.PeriodS, 3),
                        words.Number(pushover.Bilinear.ParticipationFactor, 3),
                        words.Millimetres(pushover.Bilinear.YieldDisplacementM),
                        words.Number(pushover.Bilinear.YieldShearKn, 1),
                        words.Millimetres(pushover.UltimateDisplacementM),
                        words.Number(pushover.PeakBaseShearKn, 1),
                        words.Say(pushover.End),
                    ]
            ),
            words.Table(
                words.Say($"Pushovers with no result: {name}"),
                ["No.", "Analysis", "Reason"],
                state.Pushovers.Where(pushover => pushover.Bilinear is null),
                pushover => [$"{pushover.Number}", words.Say(pushover.Description), words.Say(pushover.EndDetail)]
            ),
            .. site.LimitStates.Select(demand =>
                words.Table(
                    words.Say($"Verifications at {Names.Short(demand.LimitState)}: {name}"),
                    [
                        "No.",
                        "dD (mm)",
                        "dC (mm)",
                        "q*",
                        "PGA,D (g)",
                        "PGA,C (g)",
                        "ζE",
                        "TR,D (years)",
                        "TR,C (years)",
                        "TR,C / TR,D",
                        "Outcome",
                    ],
                    verified.Select(pushover =>
                        (pushover.Number, Check: pushover.Checks.Single(check => check.LimitState == demand.LimitState))
                    ),
                    row =>
                        [
                            row.Check.Wall is { Governs: true } ? $"{row.Number} †" : $"{row.Number}",
                            words.Millimetres(row.Check.DemandM),
                            words.Millimetres(row.Check.CapacityM),
                            words.Number(row.Check.QStar, 2),
                            words.Number(row.Check.Safety.PgaDemandG, 3),
                            words.Number(row.Check.Safety.PgaCapacityG, 3),
                            words.Index(row.Check.Safety.ZetaE),
                            words.Number(demand.ReturnPeriodYears),
                            Bounded(words.Number(row.Check.Safety.ReturnPeriodYears), row.Check),
                            Bounded(words.Number(row.Check.ReturnPeriodRatio, 3), row.Check),
                            words.Verdict(row.Check.Safety.Outcome),
                        ]
                )
            ),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    /// <summary>The walls whose own check is lower than that at the control point.</summary>
    public static Block[] OfWalls(Wording words, StateResult state, string name)
    {
        var rows = state
            .Pushovers.SelectMany(
                pushover => pushover.Checks,
                (pushover, check) => (pushover.Number, check.LimitState, check.Wall)
            )
            .Where(row => row.Wall is { Governs: true })
            .OrderBy(row => row.LimitState)
            .ToList();
        if (rows.Count == 0)
        {
            return [];
        }

        return
        [
            new Paragraph(
                words.Say(
                    "The floors are not rigid, so each wall that moves further than its level is also verified "
                        + "with its own top as the control point. "
                        + "In the rows marked †, PGA,C and ζE are those of the wall below."
                )
            ),
            words.Table(
                words.Say($"Walls whose own demand governs: {name}"),
                ["No.", "Limit state", "Wall", "T* (s)", "Fy (kN)", "dD (mm)", "dC (mm)", "q*", "ζE"],
                rows,
                row =>
                    [
                        $"{row.Number}",
                        Names.Short(row.LimitState),
                        row.Wall.Wall,
                        words.Number(row.Wall.Bilinear.PeriodS, 3),
                        words.Number(row.Wall.Bilinear.YieldShearKn, 1),
                        words.Millimetres(row.Wall.DemandM),
                        words.Millimetres(row.Wall.CapacityM),
                        words.Number(row.Wall.QStar, 2),
                        words.Index(row.Wall.ZetaE),
                    ]
            ),
        ];
    }

    public static Block[] Linear(Wording words, LinearResult linear, Frame frame)
    {
        string title =
            words.Say(linear.Method == LinearMethod.Static ? "Linear static analysis" : "Linear modal analysis")
            + (linear.Wall.Length > 0 ? $": {linear.Wall}" : "");
        Dictionary<int, FrameMember> members = frame.Members.ToDictionary(member => member.Id);
        return
        [
            new Heading(title, 3),
            new Paragraph(
                words.Say(
                    $"With q = {linear.BehaviourFactor:0.00} and {linear.Combinations} combinations, the base shear is {linear.BaseShearXKn:0} kN in X and {linear.BaseShearYKn:0} kN in Y. This analysis does not enter the verdict."
                )
            ),
            words.Table(title, ["Limit state", "PGA,C (g)", "ζE", "Governed by"], linear.Safety, safety =>
                [
                    Names.Short(safety.Capacity.LimitState),
                    words.Number(safety.Capacity.PgaCapacityG, 3),
                    words.Index(safety.Capacity.ZetaE),
                    words.Say(safety.GovernedBy),
                ]
            ),
            words.Table(
                words.Say(
                    $"The worst checks on members; {linear.Members.Count(check => check.Outcome == Outcome.NotVerified)} of {linear.Members.Count} fail"
                ),
                ["Member", "Verification", "Combination", "N (kN)", "Demand", "Capacity", "Unit", "Outcome"],
                linear
                    .Members.OrderByDescending(check => check.Demand / Math.Max(check.Capacity, 1e-9))
                    .Take(MemberChecksShown),
                check =>
                    [
                        words.Say(Names.Of(members[check.Member])),
                        words.Say(check.Kind),
                        words.Decimals(check.Combination),
                        words.Number(check.AxialForceKn, 1),
                        words.Significant(check.Demand),
                        words.Significant(check.Capacity),
                        check.Unit,
                        words.Verdict(check.Outcome),
                    ]
            ),
        ];
    }

    private static Cell Bounded(Cell cell, DisplacementCheck check) =>
        cell with
        {
            Text = Figures.Bound(check.Safety.ReturnPeriodRange) + cell.Text,
        };
}

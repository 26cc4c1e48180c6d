using Seismic.Core.Messages;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Assessment;

/// <summary>The tables of the global analyses, laid out as Tables 6.6 to 6.15 of the Resisto guideline.</summary>
internal static class PushoverTables
{
    private const int MemberChecksShown = 10;

    public static IEnumerable<Table> Of(Language language, StateResult state, string name, SiteHazard site)
    {
        List<PushoverResult> verified = [.. state.Pushovers.Where(pushover => pushover.Bilinear is not null)];
        Table[] tables =
        [
            language.Table(
                language.Say("report.parameters_capacity_curves", $"Parameters of the capacity curves: {name}"),
                [
                    Words.Of("report.number_heading", "No."),
                    Words.Of("report.analysis", "Analysis"),
                    Words.Name("m* (t)"),
                    Words.Name("k* (kN/m)"),
                    Words.Name("T* (s)"),
                    Words.Name("Γ"),
                    Words.Name("dy (mm)"),
                    Words.Name("Fy (kN)"),
                    Words.Name("du (mm)"),
                    Words.Name("Fu (kN)"),
                    Words.Of("report.pushover_end", "End"),
                ],
                verified,
                pushover =>
                    [
                        $"{pushover.Number}",
                        ShortName(language, pushover),
                        language.Number(pushover.Bilinear.EquivalentMassT, 1),
                        language.Number(pushover.Bilinear.StiffnessKnM),
                        language.Number(pushover.Bilinear.PeriodS, 3),
                        language.Number(pushover.Bilinear.ParticipationFactor, 3),
                        language.Millimetres(pushover.Bilinear.YieldDisplacementM),
                        language.Number(pushover.Bilinear.YieldShearKn, 1),
                        language.Millimetres(pushover.UltimateDisplacementM),
                        language.Number(pushover.PeakBaseShearKn, 1),
                        language.Say(pushover.End),
                    ]
            ),
            language.Table(
                language.Say("report.pushovers_no_result", $"Pushovers with no result: {name}"),
                [
                    Words.Of("report.number_heading", "No."),
                    Words.Of("report.analysis", "Analysis"),
                    Words.Of("report.reason", "Reason"),
                ],
                state.Pushovers.Where(pushover => pushover.Bilinear is null),
                pushover =>
                    [
                        $"{pushover.Number}",
                        language.Say(pushover.DescriptionWords),
                        language.Say(pushover.EndDetailWords),
                    ]
            ),
            .. site.LimitStates.Select(demand =>
                language.Table(
                    language.Say(
                        "report.verifications_at",
                        $"Verifications at {Names.Short(demand.LimitState)}: {name}"
                    ),
                    [
                        Words.Of("report.number_heading", "No."),
                        Words.Name("dD (mm)"),
                        Words.Name("dC (mm)"),
                        Words.Name("q*"),
                        Words.Name("PGA,D (g)"),
                        Words.Name("PGA,C (g)"),
                        Words.Name("ζE"),
                        Words.Of("report.tr_d_years", "TR,D (years)"),
                        Words.Of("report.tr_c_years", "TR,C (years)"),
                        Words.Name("TR,C / TR,D"),
                        Words.Of("report.outcome", "Outcome"),
                    ],
                    verified.Select(pushover =>
                        (pushover.Number, Check: pushover.Checks.Single(check => check.LimitState == demand.LimitState))
                    ),
                    row =>
                        [
                            row.Check.Wall is { Governs: true } ? $"{row.Number} †" : $"{row.Number}",
                            language.Millimetres(row.Check.DemandM),
                            language.Millimetres(row.Check.CapacityM),
                            language.Number(row.Check.QStar, 2),
                            language.Number(row.Check.Safety.PgaDemandG, 3),
                            language.Number(row.Check.Safety.PgaCapacityG, 3),
                            language.Index(row.Check.Safety.ZetaE),
                            language.Number(demand.ReturnPeriodYears),
                            Bounded(language.Number(row.Check.Safety.ReturnPeriodYears), row.Check),
                            Bounded(language.Number(row.Check.ReturnPeriodRatio, 3), row.Check),
                            language.Verdict(row.Check.Safety.Outcome),
                        ]
                )
            ),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    /// <summary>The walls whose own check is lower than that at the control point.</summary>
    public static Block[] OfWalls(Language language, StateResult state, string name)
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
                language.Say(
                    "report.floors_not_rigid_each",
                    "The floors are not rigid, so each wall that moves further than its level is also "
                        + "verified with its own top as the control point. In the rows marked †, PGA,C and ζE are "
                        + "those of the wall below."
                )
            ),
            language.Table(
                language.Say("report.walls_whose_own_demand", $"Walls whose own demand governs: {name}"),
                [
                    Words.Of("report.number_heading", "No."),
                    Words.Of("report.limit_state", "Limit state"),
                    Words.Of("report.wall", "Wall"),
                    Words.Name("T* (s)"),
                    Words.Name("Fy (kN)"),
                    Words.Name("dD (mm)"),
                    Words.Name("dC (mm)"),
                    Words.Name("q*"),
                    Words.Name("ζE"),
                ],
                rows,
                row =>
                    [
                        $"{row.Number}",
                        Names.Short(row.LimitState),
                        row.Wall.Wall,
                        language.Number(row.Wall.Bilinear.PeriodS, 3),
                        language.Number(row.Wall.Bilinear.YieldShearKn, 1),
                        language.Millimetres(row.Wall.DemandM),
                        language.Millimetres(row.Wall.CapacityM),
                        language.Number(row.Wall.QStar, 2),
                        language.Index(row.Wall.ZetaE),
                    ]
            ),
        ];
    }

    public static Block[] Linear(Language language, LinearResult linear, Frame frame)
    {
        string title =
            language.Say(
                linear.Method == LinearMethod.Static
                    ? Words.Of("report.linear_static_analysis", "Linear static analysis")
                    : Words.Of("report.linear_modal_analysis", "Linear modal analysis")
            ) + (linear.Wall.Length > 0 ? $": {linear.Wall}" : "");
        Dictionary<int, FrameMember> members = frame.Members.ToDictionary(member => member.Id);
        return
        [
            new Heading(title, 3),
            new Paragraph(
                language.Say(
                    "report.q_combinations_base_shear",
                    $"With q = {linear.BehaviourFactor:0.00} and {linear.Combinations} combinations, the base "
                        + $"shear is {linear.BaseShearXKn:0} kN in X and {linear.BaseShearYKn:0} kN in Y. This "
                        + $"analysis does not enter the verdict."
                )
            ),
            language.Table(
                title,
                [
                    Words.Of("report.limit_state", "Limit state"),
                    Words.Name("PGA,C (g)"),
                    Words.Name("ζE"),
                    Words.Of("report.governed_by", "Governed by"),
                ],
                linear.Safety,
                safety =>
                    [
                        Names.Short(safety.Capacity.LimitState),
                        language.Number(safety.Capacity.PgaCapacityG, 3),
                        language.Index(safety.Capacity.ZetaE),
                        language.Say(safety.GovernedByWords),
                    ]
            ),
            language.Table(
                language.Say(
                    "report.worst_checks_members_fail",
                    $"The worst checks on members; "
                        + $"{linear.Members.Count(check => check.Outcome == Outcome.NotVerified)} of "
                        + $"{linear.Members.Count} fail"
                ),
                [
                    Words.Of("report.member", "Member"),
                    Words.Of("report.verification", "Verification"),
                    Words.Of("report.combination", "Combination"),
                    Words.Name("N (kN)"),
                    Words.Of("report.demand", "Demand"),
                    Words.Of("report.capacity", "Capacity"),
                    Words.Of("report.unit", "Unit"),
                    Words.Of("report.outcome", "Outcome"),
                ],
                linear
                    .Members.OrderByDescending(check => check.Demand / Math.Max(check.Capacity, 1e-9))
                    .Take(MemberChecksShown),
                check =>
                    [
                        language.Say(Names.Of(members[check.Member])),
                        language.Say(check.Kind),
                        check.Kind == MemberCheckKind.OutOfPlane
                            ? language.Say("report.across_the_wall", "across the wall")
                            : language.Decimals(check.Combination),
                        language.Number(check.AxialForceKn, 1),
                        language.Significant(check.Demand),
                        language.Significant(check.Capacity),
                        language.Unit(check.Unit),
                        language.Verdict(check.Outcome),
                    ]
            ),
        ];
    }

    // Every row is a pushover, so a narrow column leaves that word out, unless the name of a wall hangs on it.
    private static string ShortName(Language language, PushoverResult pushover)
    {
        string name = language.Say(pushover.DescriptionWords);
        string noun = language.Say("report.pushover", "pushover") + " ";
        return pushover.Wall.Length == 0 && name.StartsWith(noun, StringComparison.Ordinal)
            ? name[noun.Length..]
            : name;
    }

    private static Cell Bounded(Cell cell, DisplacementCheck check) =>
        cell with
        {
            Text = Figures.Bound(check.Safety.ReturnPeriodRange) + cell.Text,
        };
}

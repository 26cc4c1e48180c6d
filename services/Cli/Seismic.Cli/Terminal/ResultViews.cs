using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Spectre.Console;
using static Seismic.Cli.Terminal.Screen;

namespace Seismic.Cli.Terminal;

/// <summary>Results as tables at the terminal.</summary>
internal static class ResultViews
{
    public static void Show(this Screen screen, JobResult result)
    {
        switch (result)
        {
            case { Assessment: { } assessment }:
                screen.Show(assessment);
                break;
            case { Portfolio: { } portfolio }:
                screen.Show(portfolio);
                break;
            case { Design: { } design }:
                screen.Show(design.Assessment);
                screen.Show(design);
                break;
            default:
                screen.Show(result.Check);
                break;
        }
    }

    public static void Show(this Screen screen, SiteHazard site)
    {
        screen.Warnings(site.Warnings.Select(warning => warning.Message));
        screen.Line(SiteSummary.Of(site));
        screen.Table(
            ["TR (years)", "ag (g)", "F0", "Tc* (s)"],
            site.Hazard.Select(row =>
                new[] { Number(row.ReturnPeriodYears, 0), Number(row.AgG, 4), Number(row.F0), Number(row.TcStarS) }
            )
        );
        screen.Table(
            ["State", "TR (years)", "ag (g)", "F0", "Tc* (s)", "S", "PGA (g)", "TB (s)", "TC (s)", "TD (s)"],
            site.LimitStates.Select(state =>
                new[]
                {
                    Cell(Names.Short(state.LimitState)),
                    Number(state.ReturnPeriodYears, 0),
                    Number(state.AgG),
                    Number(state.F0),
                    Number(state.TcStarS),
                    Number(state.S),
                    Number(state.PgaG),
                    Number(state.TbS),
                    Number(state.TcS),
                    Number(state.TdS),
                }
            )
        );
        if (site.PgaCapacity is { } asked)
        {
            screen.Line(
                $"A PGA of {asked.PgaCapacityG} g has a return period of {Figures.ReturnPeriod(asked.ReturnPeriodYears, asked.ReturnPeriodRange)} years."
            );
        }
    }

    public static void ShowOrdinates(this Screen screen, LimitStateSpectrum state)
    {
        int columns = state.Ordinates[0].HasFloorG ? 6 : 5;
        string[] headers = ["T (s)", "Horizontal (g)", "Vertical (g)", "Displacement (mm)", "Design (g)", "Floor (g)"];
        screen.Line($"Spectra at {Names.Short(state.LimitState)}");
        screen.Table(
            headers[..columns],
            state.Ordinates.Select(at =>
                new[]
                {
                    Number(at.PeriodS),
                    Number(at.HorizontalG),
                    Number(at.VerticalG),
                    Number(at.DisplacementM * Units.MmPerM, 1),
                    Number(at.DesignG),
                    Number(at.FloorG),
                }[..columns]
            )
        );
    }

    public static void Show(this Screen screen, IEnumerable<Job> jobs) =>
        screen.Table(
            ["Job", "Kind", "Name", "State", "Progress", "Submitted (UTC)"],
            jobs.Select(job =>
                new[]
                {
                    Cell(job.Id),
                    Cell(Names.Plain(job.Kind)),
                    Cell(job.Name),
                    Cell(Names.Plain(job.State)),
                    Cell($"{100 * job.Progress:0}%"),
                    Cell($"{job.SubmittedAt.ToDateTime():yyyy-MM-dd HH:mm:ss}"),
                }
            )
        );

    private static Text Number(double value, int decimals = 3) => Cell(Figures.Fixed(value, decimals));

    private static void Show(this Screen screen, AssessmentResult result)
    {
        static Text Index(bool known, double zeta) => Cell(known ? Figures.Index(zeta) : Figures.None);
        Text[] Row(string title, Func<StateResult, Text> cell) => [Cell(title), .. result.States.Select(cell)];

        screen.Warnings(WarningList.Of(result));
        screen.Line(result.Name);
        if (result.States[0].Vaults.Count > 0)
        {
            screen.Table(
                ["Vault, as it is", "Walls", "Span (m)", "Weight (kN/m)", "Thrust (kN/m)", "Height (m)"],
                result
                    .States[0]
                    .Vaults.Select(vault =>
                        new[]
                        {
                            Cell(vault.Id),
                            Cell(string.Join(", ", vault.Walls)),
                            Number(vault.SpanM, 2),
                            Number(vault.VerticalKnM, 2),
                            Number(vault.ThrustKnM, 2),
                            Number(vault.HeightM, 2),
                        }
                    )
            );
        }

        if (result.States[0].P100 is not null)
        {
            screen.ShowP100(result.States);
            return;
        }

        screen.Table(
            ["", .. result.States.Select(state => state.Name)],
            [
                .. result.States[0].StaticCheck is { HasZetaV: true } ? new[] { Row("Static loads", StaticCell) } : [],
                .. result
                    .States[0]
                    .Safety.Select(
                        (first, index) =>
                            Row($"ζE at {Names.Short(first.LimitState)}", state =>
                                state.Safety[index] is var safety && safety.HasZetaE
                                    ? Cell(
                                        $"{Figures.Index(safety.ZetaE)} {Names.Plain(safety.Outcome)}",
                                        safety.Outcome
                                    )
                                    : Cell(Names.Plain(safety.Outcome))
                            )
                    ),
                Row("SLV, local alone", state =>
                    Index(state.LifeSafety().HasLocalZetaE, state.LifeSafety().LocalZetaE)
                ),
                Row("SLV, global alone", state =>
                    Index(state.LifeSafety().HasGlobalZetaE, state.LifeSafety().GlobalZetaE)
                ),
                .. result.States[0].Concrete is null
                    ? []
                    : new[]
                    {
                        Row("SLV, ductile", state =>
                            Index(state.LifeSafety().Ductile is not null, state.LifeSafety().Ductile?.Safety.ZetaE ?? 0)
                        ),
                        Row("SLV, brittle", state =>
                            Index(state.LifeSafety().Brittle is not null, state.LifeSafety().Brittle?.Safety.ZetaE ?? 0)
                        ),
                    },
                Row("SLV governed by", state =>
                    Cell(state.LifeSafety().HasZetaE ? state.LifeSafety().GovernedBy : state.LifeSafety().Reason)
                ),
                .. result.States.Any(state => OpenRestraints.Of(state).Any())
                    ? new[] { Row("Unchecked, must carry", Conditions) }
                    : [],
                Row("Risk class", state =>
                    Cell(
                        state.RiskClass.Grade.Length > 0
                            ? Figures.Risk(state.RiskClass)
                            : $"none: {state.RiskClass.Reason}"
                    )
                ),
                .. result
                    .States[^1]
                    .RetrofitChecks.Select(
                        (last, index) =>
                            Row(last.Clause, state =>
                                state.RetrofitChecks.ElementAtOrDefault(index) is { } check
                                    ? Cell($"{check.Description}: {Figures.Target(check)}", check.Outcome)
                                    : Cell("")
                            )
                    ),
                .. result
                    .States[0]
                    .Linear.Select(linear => linear.Method)
                    .Distinct()
                    .Select(method =>
                        Row($"SLV, linear {Names.Plain(method)}", state =>
                            Index(
                                true,
                                state
                                    .Linear.Where(linear => linear.Method == method)
                                    .SelectMany(linear => linear.Safety)
                                    .Where(safety => safety.Capacity.LimitState == LimitState.Slv)
                                    .Min(safety => safety.Capacity.ZetaE)
                            )
                        )
                    ),
            ]
        );
        List<Text[]> ties =
        [
            .. from state in result.States
            from mechanism in state.Mechanisms
            from needed in mechanism.Values.Where(value => value.Id == "tie_force_needed_kn")
            select new[]
            {
                Cell(state.Name),
                Cell(mechanism.Description),
                Number(needed.Value_, 1),
                Cell(
                    mechanism.Kind is MechanismKind.HorizontalBending or MechanismKind.CornerOverturning
                        ? "along the wall"
                        : "across the wall"
                ),
            },
        ];
        if (ties.Count > 0)
        {
            screen.Table(["State", "Below the target", "More tie force at each floor (kN)", "Ties run"], ties);
        }
    }

    private static Text StaticCell(StateResult state)
    {
        StaticResult check = state.StaticCheck;
        string index = $"ζV {Figures.ImposedLoadIndex(check.ZetaV)}";
        return Cell(
            check.Outcome switch
            {
                Outcome.Verified => $"verified, {index}",
                Outcome.NotVerified => $"NOT VERIFIED, {index}; {check.GovernedBy}",
                _ => $"not computed; {check.GovernedBy}: {check.Reason}",
            },
            check.Outcome
        );
    }

    private static Text Conditions(StateResult state) =>
        Cell(
            string.Join(
                "; ",
                OpenRestraints
                    .Of(state)
                    .Select(restraint =>
                        $"{Names.Plain(restraint.Kind)}: up to {Figures.Fixed(restraint.DemandKnM, 1)} kN/m"
                    )
            )
        );

    private static void ShowP100(this Screen screen, IReadOnlyList<StateResult> states)
    {
        static Text Indicator(P100Indicator? indicator) =>
            Cell(indicator is null ? Figures.None : $"{Figures.Indicator(indicator)} ({indicator.RiskClass})");
        static Text Failing(CalculationSheet sheet) =>
            Cell(
                $"{sheet.Verifications.Count(check => check.Outcome == Outcome.NotVerified)} of {sheet.Verifications.Count}"
            );
        Text[] Row(string title, Func<P100Result, Text> cell) =>
            [Cell(title), .. states.Select(state => cell(state.P100))];
        screen.Table(
            ["", .. states.Select(state => state.Name)],
            [
                Row("R1, layout", result => Indicator(result.R1)),
                Row("R2, damage", result => Indicator(result.R2)),
                Row("R3, strength (%)", result => Indicator(result.R3)),
                Row("R3 governed by", result => Cell(result.GovernedBy)),
                Row($"Risk class by {states[0].P100.Edition}", result =>
                    Cell(result.RiskClass.Length > 0 ? result.RiskClass : $"none: {result.Reason}")
                ),
                .. states[^1]
                    .RetrofitChecks.Select(
                        Text[] (last, index) =>
                            [
                                Cell(last.Description),
                                .. states.Select(state =>
                                    state.RetrofitChecks.ElementAtOrDefault(index) is { } check
                                        ? Cell(Figures.Target(check), check.Outcome)
                                        : Cell("")
                                ),
                            ]
                    ),
                Row("Layout rules not met", result => Failing(result.Layout)),
                Row("Walls that fail out of plane", result => Failing(result.OutOfPlane)),
            ]
        );
        screen.Line("Layout of the walls, as it is");
        screen.Show(states[0].P100.Layout.Verifications);
        screen.Show(states[0].P100.Layout.Conclusions);
    }

    private static void Show(this Screen screen, CalculationSheet sheet)
    {
        screen.Warnings(sheet.Warnings.Select(warning => warning.Message));
        screen.Line(sheet.Title);
        screen.Table(
            ["Symbol", "Value", "Unit", "Meaning", "Clause"],
            sheet.Values.Select(value =>
                new[]
                {
                    Cell(value.Symbol),
                    Cell(Figures.Significant(value.Value_)),
                    Cell(value.Unit),
                    Cell(value.Description),
                    Cell(value.Clause),
                }
            )
        );
        if (sheet.Verifications.Count > 0)
        {
            screen.Show(sheet.Verifications);
        }

        screen.Show(sheet.Conclusions);
    }

    private static void Show(this Screen screen, IEnumerable<Conclusion> conclusions)
    {
        foreach (Conclusion conclusion in conclusions)
        {
            screen.Line($"{conclusion.Description}: {conclusion.Text}");
        }
    }

    private static void Show(this Screen screen, IEnumerable<Verification> checks) =>
        screen.Table(
            ["Check", "Demand", "Capacity", "Unit", "Outcome"],
            checks.Select(check =>
                new[]
                {
                    Cell(check.Description),
                    Cell(check.HasDemand ? Figures.Significant(check.Demand) : Figures.None),
                    Cell(check.HasCapacity ? Figures.Significant(check.Capacity) : Figures.None),
                    Cell(check.Unit),
                    Cell(
                        Names.Plain(check.Outcome) + (check.Reason.Length > 0 ? $": {check.Reason}" : ""),
                        check.Outcome
                    ),
                }
            )
        );
}

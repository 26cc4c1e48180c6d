using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

internal static class AssessmentView
{
    public static void Show(this Screen screen, AssessmentResult result)
    {
        Language language = screen.Language;
        foreach (ListedWarning warning in WarningList.Of(result))
        {
            string text = warning.InLanguage(language, state => language.Say(result.NameOf(state)));
            screen.Warn(Words.Name(text));
        }

        StateResult asIs = result.States[0];
        screen.Line(Words.Name(result.Name));
        if (asIs.Vaults.Count > 0)
        {
            ShowVaults(screen, asIs);
        }

        if (asIs.P100 is not null)
        {
            screen.ShowP100(result);
            return;
        }

        Verdicts(result).ShowOn(screen);
        ShowTies(screen, result);
    }

    private static void ShowVaults(Screen screen, StateResult asIs) =>
        screen.Table(
            [
                Words.Of("terminal.vault", "Vault, as it is"),
                Words.Of("terminal.walls", "Walls"),
                Words.Of("terminal.vault_span", "Span (m)"),
                Words.Of("terminal.vault_weight", "Weight (kN/m)"),
                Words.Of("terminal.vault_thrust", "Thrust (kN/m)"),
                Words.Of("terminal.vault_height", "Height (m)"),
            ],
            asIs.Vaults,
            vault =>
                [
                    Name(vault.Id),
                    Name(string.Join(", ", vault.Walls)),
                    Number(vault.SpanM, 2),
                    Number(vault.VerticalKnM, 2),
                    Number(vault.ThrustKnM, 2),
                    Number(vault.HeightM, 2),
                ]
        );

    private static StatesTable Verdicts(AssessmentResult result)
    {
        StateResult asIs = result.States[0];
        var table = new StatesTable(result);
        if (asIs.StaticCheck is { HasZetaV: true })
        {
            table.AddRow(Words.Of("terminal.static_loads", "Static loads"), state =>
                new(StaticVerdict(state.StaticCheck), state.StaticCheck.Outcome)
            );
        }

        foreach ((int index, Safety safety) in asIs.Safety.Index())
        {
            table.AddRow(ZetaAt(safety.LimitState), state => Verdict(state.Safety[index]));
        }

        AddLifeSafety(table, hasConcrete: asIs.Concrete is not null);
        if (result.States.Any(state => OpenRestraints.Of(state).Any()))
        {
            table.AddRow(Words.Of("terminal.unchecked_restraints", "Unchecked, must carry"), state =>
                Words.Join("; ", OpenRestraints.Of(state).Select(Demand))
            );
        }

        table.AddRow(Words.Of("terminal.risk_class", "Risk class"), state => Risk(state.RiskClass));
        table.AddTargets(
            target => Words.Name(target.Clause),
            check => Words.Join(": ", check.DescriptionWords, Figures.Target(check))
        );
        foreach (LinearMethod method in asIs.Linear.Select(linear => linear.Method).Distinct())
        {
            table.AddRow(Words.Of("terminal.linear_index", $"SLV, linear {Words.Of(method)}"), state =>
                Zeta(LinearIndex(state, method))
            );
        }

        return table;
    }

    public static Words ZetaAt(LimitState state) => Words.Of("terminal.zeta_at", $"ζE at {Names.Short(state)}");

    private static void AddLifeSafety(StatesTable table, bool hasConcrete)
    {
        void AddRow(Words title, Func<Safety, TableCell> cell) =>
            table.AddRow(title, state => cell(state.LifeSafety()));

        AddRow(Words.Of("terminal.local_index", "SLV, local alone"), life =>
            Zeta(life.HasLocalZetaE ? life.LocalZetaE : null)
        );
        AddRow(Words.Of("terminal.global_index", "SLV, global alone"), life =>
            Zeta(life.HasGlobalZetaE ? life.GlobalZetaE : null)
        );
        if (hasConcrete)
        {
            AddRow(Words.Of("terminal.ductile_index", "SLV, ductile"), life => Zeta(life.Ductile?.Safety.ZetaE));
            AddRow(Words.Of("terminal.brittle_index", "SLV, brittle"), life => Zeta(life.Brittle?.Safety.ZetaE));
        }

        AddRow(Words.Of("terminal.governed_by", "SLV governed by"), life =>
            life.HasZetaE ? life.GovernedByWords : life.ReasonWords
        );
    }

    private static TableCell Verdict(Safety safety)
    {
        Words outcome = Words.Of(safety.Outcome);
        return safety.HasZetaE
            ? new TableCell(Words.Join(" ", Words.Number(Figures.Index(safety.ZetaE)), outcome), safety.Outcome)
            : outcome;
    }

    private static Words StaticVerdict(StaticResult check)
    {
        Numeral index = Figures.ImposedLoadIndex(check.ZetaV);
        return check.Outcome switch
        {
            Outcome.Verified => Words.Of("terminal.static_verified", $"verified, ζV {index}"),
            Outcome.NotVerified => Words.Of(
                "terminal.static_not_verified",
                $"NOT VERIFIED, ζV {index}; {check.GovernedByWords}"
            ),
            _ => Words.Of(
                "terminal.static_not_computed",
                $"not computed; {check.GovernedByWords}: {check.ReasonWords}"
            ),
        };
    }

    private static Words Demand(RestraintResult restraint) =>
        Words.Of(
            "terminal.restraint_demand",
            $"{Words.Of(restraint.Kind)}: up to {Figures.Fixed(restraint.DemandKnM, 1)} kN/m"
        );

    private static Words Risk(RiskClass risk) =>
        risk.Grade.Length > 0 ? Figures.Risk(risk) : ResultViews.NoneBecause(risk.ReasonWords);

    private static double LinearIndex(StateResult state, LinearMethod method) =>
        state
            .Linear.Where(linear => linear.Method == method)
            .SelectMany(linear => linear.Safety)
            .Where(safety => safety.Capacity.LimitState == LimitState.Slv)
            .Min(safety => safety.Capacity.ZetaE);

    private static void ShowTies(Screen screen, AssessmentResult result)
    {
        IEnumerable<TableCell[]> rows =
            from state in result.States
            from mechanism in state.Mechanisms
            from needed in mechanism.Values
            where needed.Id == "tie_force_needed_kn"
            select new TableCell[]
            {
                result.NameOf(state),
                mechanism.DescriptionWords,
                Number(needed.Value_, 1),
                TieDirection(mechanism.Kind),
            };

        if (rows.Any())
        {
            screen.Table(
                [
                    Words.Of("terminal.state", "State"),
                    Words.Of("terminal.below_target", "Below the target"),
                    Words.Of("terminal.tie_force_needed", "More tie force at each floor (kN)"),
                    Words.Of("terminal.tie_direction", "Ties run"),
                ],
                rows
            );
        }
    }

    private static Words TieDirection(MechanismKind kind) =>
        kind is MechanismKind.HorizontalBending or MechanismKind.CornerOverturning
            ? Words.Of("terminal.along_wall", "along the wall")
            : Words.Of("terminal.across_wall", "across the wall");
}

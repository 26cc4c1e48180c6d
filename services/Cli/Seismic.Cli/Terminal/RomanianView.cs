using Seismic.Core.Messages;

namespace Seismic.Cli.Terminal;

/// <summary>The indicators and the class of P100-3.</summary>
internal static class RomanianView
{
    public static void ShowP100(this Screen screen, AssessmentResult result)
    {
        P100Result asIs = result.States[0].P100;
        var table = new StatesTable(result);
        table.AddRow(Words.Of("terminal.r1", "R1, layout"), state => Indicator(state.P100.R1));
        table.AddRow(Words.Of("terminal.r2", "R2, damage"), state => Indicator(state.P100.R2));
        table.AddRow(Words.Of("terminal.r3", "R3, strength (%)"), state => Indicator(state.P100.R3));
        table.AddRow(Words.Of("terminal.r3_governed_by", "R3 governed by"), state => state.P100.GovernedByWords);
        table.AddRow(Words.Of("terminal.risk_class_by", $"Risk class by {asIs.Edition}"), state =>
            RiskClass(state.P100)
        );
        table.AddTargets(target => target.DescriptionWords, Figures.Target);
        table.AddRow(Words.Of("terminal.layout_rules_not_met", "Layout rules not met"), state =>
            Failing(state.P100.Layout)
        );
        table.AddRow(Words.Of("terminal.walls_failing_out_of_plane", "Walls that fail out of plane"), state =>
            Failing(state.P100.OutOfPlane)
        );
        table.ShowOn(screen);

        screen.Line(Words.Of("terminal.layout_as_is", "Layout of the walls, as it is"));
        screen.Show(asIs.Layout.Verifications);
        screen.Show(asIs.Layout.Conclusions);
    }

    private static Words Indicator(P100Indicator? indicator) =>
        Words.Number(indicator is null ? Figures.None : $"{Figures.Indicator(indicator)} ({indicator.RiskClass})");

    private static Words RiskClass(P100Result result) =>
        result.RiskClass.Length > 0 ? Words.Name(result.RiskClass) : ResultViews.NoneBecause(result.ReasonWords);

    private static Words Failing(CalculationSheet sheet)
    {
        int failing = sheet.Verifications.Count(check => check.Outcome == Outcome.NotVerified);
        return Words.Of("terminal.count_out_of", $"{failing} of {sheet.Verifications.Count}");
    }
}

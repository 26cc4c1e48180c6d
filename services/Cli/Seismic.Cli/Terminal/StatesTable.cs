using Seismic.Core.Messages;
using Seismic.Core.Summaries;

namespace Seismic.Cli.Terminal;

/// <summary>A table with a column for the building as it is, and one for each retrofit.</summary>
internal sealed class StatesTable(AssessmentResult result)
{
    private readonly List<TableCell[]> _rows = [];

    public void AddRow(Words title, Func<StateResult, TableCell> cell) =>
        _rows.Add([title, .. result.States.Select(cell)]);

    /// <summary>A row for each target of a retrofit. The building as it is has none.</summary>
    public void AddTargets(Func<Verification, Words> title, Func<Verification, Words> text)
    {
        foreach ((int index, Verification target) in result.States[^1].RetrofitChecks.Index())
        {
            AddRow(title(target), state =>
                state.RetrofitChecks.ElementAtOrDefault(index) is { } check
                    ? new TableCell(text(check), check.Outcome)
                    : TableCell.Empty
            );
        }
    }

    public void ShowOn(Screen screen) => screen.Table([Words.None, .. result.States.Select(result.NameOf)], _rows);
}

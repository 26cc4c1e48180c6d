using Seismic.Assessment.Design.Searching;
using Seismic.Core;
using Seismic.Core.Input;

namespace Seismic.Assessment.Design;

/// <summary>A design as far as its outcomes so far take it. It runs no analysis: it says which it needs next.</summary>
internal sealed class Designer
{
    public const string RetrofitName = "design";

    private readonly DesignFile _file;
    private readonly (Menu Menu, Goal Goal, Ledger Ledger, Jury Jury)? _search;

    /// <param name="notes">Null at first; then the last <see cref="Notes"/>, with the outcomes of the awaited round added.</param>
    /// <exception cref="InvalidInputException">The target has no meaning for this building.</exception>
    public Designer(DesignFile file, SiteHazard site, DesignNotes? notes)
    {
        _file = file;
        Notes =
            notes?.SoftwareVersion == Product.Version
                ? notes
                : new DesignNotes { SoftwareVersion = Product.Version, CostsEur = { Menu.CostsOf(file) } };
        if (Notes.Outcomes.Count == 0)
        {
            Awaited = new Round([new Trial()], [new Trial()]);
            return;
        }

        var menu = new Menu(file, Notes.CostsEur);
        var goal = Goal.Of(file, site, [.. Notes.Outcomes[0].Analyses, .. Notes.Outcomes[1].Analyses]);
        var ledger = new Ledger(menu, goal, Notes.Outcomes);
        var search = new DesignSearch(menu, ledger, goal, file.Places.Building);
        search.Run(file.Effort);
        _search = (menu, goal, ledger, search.Jury);
        Awaited = ledger.Awaited;
        Progress = Math.Min(1, ledger.Spent / (1.1 * file.Effort));
    }

    public DesignNotes Notes { get; }

    /// <summary>Null when the search has ended.</summary>
    public Round? Awaited { get; }

    /// <summary>From 0 to 1.</summary>
    public double Progress { get; }

    private (Menu Menu, Goal Goal, Ledger Ledger, Jury Jury) Ended =>
        Awaited is null && _search is { } search
            ? search
            : throw new InvalidOperationException("The search has not ended.");

    /// <summary>The building with the design, which a whole assessment must now confirm.</summary>
    public BuildingInput Retrofitted() => WithDesign(Shortlist().Chosen.Retrofit);

    /// <param name="assessment">Of <see cref="Retrofitted"/>.</param>
    public DesignResult Conclude(AssessmentResult assessment)
    {
        Shortlist shortlist = Shortlist();
        Goal goal = Ended.Goal;
        DesignAlternative chosen = shortlist.Chosen;
        List<BillItem> bill = _file.Prices.Bill(_file.Retrofitter.Apply(chosen.Retrofit?.Interventions ?? []));
        var result = new DesignResult
        {
            Name = _file.Building.Name,
            Goal = goal.Numbers,
            Reached = goal.IsMetBy(assessment.States[^1]),
            CostEur = chosen.CostEur,
            IllustrativePrices = Prices.AreIllustrative(bill),
            Works = { chosen.Works },
            Bill = { bill },
            Alternatives = { shortlist.Alternatives },
            Retrofitted = WithDesign(chosen.Retrofit),
            Assessment = assessment,
            Effort = Ended.Ledger.Effort,
        };
        result.Obstacles.Add(result.Reached ? [] : Obstacles.Of(assessment.States[^1], _file, goal));
        result.Warnings.Add(Caveats.Of(result, _file));
        return result;
    }

    private Shortlist Shortlist() => new(_file, Ended.Menu, Ended.Goal, Ended.Jury);

    private BuildingInput WithDesign(RetrofitInput? design) =>
        new(_file.AsIs) { Retrofits = { new[] { design }.OfType<RetrofitInput>() } };
}

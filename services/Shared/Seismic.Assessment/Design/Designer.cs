using Seismic.Assessment.Design.Searching;
using Seismic.Core;
using Seismic.Core.Input;

namespace Seismic.Assessment.Design;

/// <summary>
/// A design, taken on from its notes as far as the outcomes go. It runs no analysis: it says which it needs next.
/// </summary>
internal sealed class Designer
{
    // The first climb and the last round come on top of the effort.
    private const double UsualOverrun = 1.1;

    private readonly DesignFile _file;
    private readonly Func<Round, IReadOnlyList<TrialOutcome>>? _run;
    private readonly DesignSearch? _search;

    /// <param name="notes">
    /// Null at first; then the last <see cref="Notes"/>, with the outcomes of the awaited round added.
    /// </param>
    /// <param name="run">For a caller that can run each round at once, so that the search need not stop.</param>
    /// <exception cref="InvalidInputException">The target has no meaning for this building.</exception>
    public Designer(
        DesignFile file,
        SiteHazard site,
        DesignNotes? notes,
        Func<Round, IReadOnlyList<TrialOutcome>>? run = null
    )
    {
        _file = file;
        _run = run;
        Notes = notes is { Search: not null } && notes.SoftwareVersion == Product.Version ? notes : FirstNotes(file);
        try
        {
            _search = LoadSearch(site);
            _search.Run(file.Effort);
        }
        catch (RoundAwaitedException stop)
        {
            Awaited = stop.Round;
        }
    }

    public DesignNotes Notes { get; }

    /// <summary>Null when the search has ended.</summary>
    public Round? Awaited { get; }

    /// <summary>From 0 to 1.</summary>
    public double Progress => Math.Min(1, (_search?.Trials.Spent ?? 0) / (UsualOverrun * _file.Effort));

    /// <summary>How often the search has asked for results since its notes were read.</summary>
    public int Questions => _search?.Trials.Questions ?? 0;

    private DesignSearch Ended =>
        Awaited is null && _search is { } search
            ? search
            : throw new InvalidOperationException("The search has not ended.");

    /// <summary>The building with the design, which a whole assessment must now confirm.</summary>
    public BuildingInput Retrofitted() => WithDesign(new Shortlist(_file, Ended).Chosen.Retrofit);

    /// <param name="assessment">Of <see cref="Retrofitted"/>.</param>
    public DesignResult Conclude(AssessmentResult assessment)
    {
        var shortlist = new Shortlist(_file, Ended);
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
            Effort = Ended.Trials.Effort,
        };
        if (!result.Reached)
        {
            result.Obstacles.Add(new Obstacles(_file, goal).Of(assessment.States[^1]));
        }

        result.Warnings.Add(DesignWarnings.Of(result, _file));
        return result;
    }

    private static DesignNotes FirstNotes(DesignFile file) =>
        new()
        {
            SoftwareVersion = Product.Version,
            CostsEur = { file.Offer.Open.Select(choice => file.CostOf([choice])) },
            Search = new SearchState(),
        };

    private DesignSearch LoadSearch(SiteHazard site)
    {
        SearchState state = Notes.Search;
        if (state.Trials is null)
        {
            IReadOnlyList<TrialOutcome> asIs = OutcomesOf(Round.AsIs);
            state.Trials = new TrialRecords { AsIsMechanisms = asIs[0], AsIsPushovers = asIs[1] };
        }

        List<TrialAnalysis> analyses =
        [
            .. state.Trials.AsIsMechanisms.Analyses,
            .. state.Trials.AsIsPushovers.Analyses,
        ];
        Goal goal = new GoalReader(_file, site, analyses).Read();
        var choices = new ChoiceList(_file.Offer, _file.Places.Building, Notes.CostsEur);
        return new DesignSearch(state, choices, goal, _file.Places.Building, OutcomesOf);
    }

    // The outcomes in the notes answer the first round that the search asks for, which is the one at which it stopped.
    private IReadOnlyList<TrialOutcome> OutcomesOf(Round round)
    {
        if (Notes.Outcomes.Count == 0)
        {
            return _run?.Invoke(round) ?? throw new RoundAwaitedException(round);
        }

        if (Notes.Outcomes.Count != round.Count)
        {
            throw new InvalidOperationException(
                $"A round of {round.Count} trials has {Notes.Outcomes.Count} outcomes."
            );
        }

        List<TrialOutcome> outcomes = [.. Notes.Outcomes];
        Notes.Outcomes.Clear();
        return outcomes;
    }

    private BuildingInput WithDesign(RetrofitInput? design)
    {
        BuildingInput building = _file.AsIs.Clone();
        if (design is not null)
        {
            building.Retrofits.Add(design);
        }

        return building;
    }
}

using Seismic.Core.Input;
using Seismic.Core.Retrofits;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>What a brief requires, what it leaves to choose from, and what it rules out.</summary>
internal sealed record Offer(
    IReadOnlyList<Choice> Required,
    IReadOnlyList<Choice> Open,
    IReadOnlyList<Choice> Forbidden
)
{
    private const int MostEntries = 200,
        MostChoices = 20_000;

    private static readonly Lazy<DesignBrief> Defaults = new(() => Shipped.Read<DesignBrief>("offer.yaml"));

    /// <param name="retrofits">The building's own, which hold the values that only the engineer can give.</param>
    public static Offer Read(Fields brief, IEnumerable<RetrofitInput> retrofits, Places places, Retrofitter retrofitter)
    {
        var prohibitions = Prohibitions.Read(brief, places, MostEntries);
        List<Measure> offered = ReadMeasures(brief, "offer", places),
            demanded = ReadMeasures(brief, "require", places);
        CheckTogether(brief, "require", [.. demanded.Select(measure => measure.Size)], retrofitter);
        brief.Findings.ThrowIfAny();

        IEnumerable<Intervention> own = retrofits
            .SelectMany(retrofit => retrofit.Interventions)
            .Where(size => size.KindCase.NeedsEngineer())
            .Distinct();
        IEnumerable<Measure> others = Defaults
            .Value.Offer.Concat(own)
            .Where(size => offered.All(measure => measure.Kind != size.KindCase))
            .Select(size => new Measure(size));
        List<Choice> required = [.. demanded.SelectMany(places.For)],
            all = [.. offered.Concat(others).SelectMany(places.For).Take(MostChoices + 1)];
        if (all.Count > MostChoices)
        {
            throw InvalidInputException.At(
                Fields.Join(brief.Path, "offer"),
                Words.Of(
                    "design.pairs_intervention_place_over",
                    $"the pairs of an intervention and a place are over the limit of {MostChoices}: list the places of each kind."
                )
            );
        }

        foreach (Measure measure in offered)
        {
            CheckSomewhere(measure, all.Where(choice => choice.Measure == measure), retrofitter, brief.Findings);
        }

        foreach (Choice clash in required.Where(prohibitions.Forbid).DistinctBy(choice => choice.Measure))
        {
            brief.Findings.Problem(
                clash.Measure.Path,
                Words.Of("design.required_forbid_rules_out", "is required, and `forbid` rules out some of it.")
            );
        }

        HashSet<(Kind, Place)> taken = [.. required.Select(choice => choice.Slot)];
        ILookup<bool, Choice> forbidden = all.Where(choice => !taken.Contains(choice.Slot))
            .ToLookup(prohibitions.Forbid);
        return new Offer(required, [.. forbidden[false]], [.. forbidden[true]]);
    }

    private static List<Measure> ReadMeasures(Fields brief, string key, Places places)
    {
        List<Measure> measures = [];
        foreach ((Intervention size, Fields fields) in brief.Each<Intervention>(key, 0, MostEntries))
        {
            if (size.KindCase == Kind.None)
            {
                fields.Problem("", Words.Of("design.needs_one", $"needs one of {string.Join(", ", Kinds.Keys)}."));
                continue;
            }

            Fields body = fields.Child(size.KindCase.Key());
            body.Storeys(size.List<int>("storeys"), places.Building.StoreyCount);
            if (key == "offer" && size.KindCase.ListKey() is { } list)
            {
                Prohibitions.CheckNames(
                    body,
                    list,
                    size.List<string>(list),
                    list == "walls" ? places.Building.Walls.Select(wall => wall.Id) : places.Members,
                    list[..^1]
                );
            }

            measures.Add(new Measure(size, fields.Path, isRequired: key == "require"));
        }

        return measures;
    }

    private static void CheckTogether(
        Fields brief,
        string key,
        List<Intervention> interventions,
        Retrofitter retrofitter
    )
    {
        foreach (Problem problem in brief.Findings.Problems.Count == 0 ? ProblemsOf(interventions, retrofitter) : [])
        {
            brief.Findings.Problem(
                Moved(problem.Path, "interventions", Fields.Join(brief.Path, key)),
                problem.MessageWords
            );
        }
    }

    // A place that cannot take a measure is passed over. When none can, the fault is the measure's.
    private static void CheckSomewhere(
        Measure measure,
        IEnumerable<Choice> choices,
        Retrofitter retrofitter,
        Findings findings
    )
    {
        IEnumerable<List<Problem>> tries = choices.Select(choice =>
            ProblemsOf(RetrofitWriter.Write([choice]), retrofitter)
        );
        if (tries.All(problems => problems.Count > 0))
        {
            foreach (
                Problem problem in tries.FirstOrDefault()
                    ??
                    [
                        new Problem
                        {
                            MessageWords = Words.Of("design.no_place_building", "has no place in this building."),
                        },
                    ]
            )
            {
                findings.Problem(Moved(problem.Path, "interventions[0]", measure.Path), problem.MessageWords);
            }
        }
    }

    private static List<Problem> ProblemsOf(List<Intervention> interventions, Retrofitter retrofitter)
    {
        var findings = new Findings();
        retrofitter.Apply(interventions, findings);
        return findings.Problems;
    }

    private static string Moved(string path, string from, string to) =>
        to + (path.StartsWith(from, StringComparison.Ordinal) ? path[from.Length..] : "");
}

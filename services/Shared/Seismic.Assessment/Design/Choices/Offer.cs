using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Choices;

/// <summary>What a brief requires, what it leaves to choose from, and what it rules out.</summary>
internal sealed record Offer(
    IReadOnlyList<Choice> Required,
    IReadOnlyList<Choice> Open,
    IReadOnlyList<Choice> Forbidden
)
{
    private const int MostEntries = 200;
    private const int MostChoices = 20_000;

    /// <param name="defaultSizes">Offered too, but for the kinds that the brief offers itself.</param>
    public static Offer Read(
        Fields brief,
        IEnumerable<Intervention> defaultSizes,
        BuildingPlaces places,
        Retrofitter retrofitter
    )
    {
        var prohibitions = Prohibitions.Read(brief, places, MostEntries);
        List<Measure> offered = ReadMeasures(brief, "offer", places, isRequired: false);
        List<Measure> demanded = ReadMeasures(brief, "require", places, isRequired: true);
        brief.Findings.ThrowIfAny();
        CheckTogether(brief, demanded, retrofitter);
        brief.Findings.ThrowIfAny();

        IEnumerable<Measure> others = defaultSizes
            .Where(size => offered.All(measure => measure.Kind.Case != size.KindCase))
            .Select(size => new Measure(size));
        List<Choice> required = [.. demanded.SelectMany(measure => measure.ChoicesIn(places))];
        List<Choice> all =
        [
            .. offered.Concat(others).SelectMany(measure => measure.ChoicesIn(places)).Take(MostChoices + 1),
        ];
        if (all.Count > MostChoices)
        {
            throw InvalidInputException.At(
                Fields.Join(brief.Path, "offer"),
                Words.Of(
                    "design.too_many_choices",
                    $"the pairs of an intervention and a place are over the limit of {MostChoices}: list the "
                        + $"places of each kind."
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
                Words.Of("design.required_and_forbidden", "is required, and `forbid` rules out some of it.")
            );
        }

        var taken = required.Select(choice => choice.Slot).ToHashSet();
        IEnumerable<Choice> free = all.Where(choice => !taken.Contains(choice.Slot));
        ILookup<bool, Choice> forbidden = free.ToLookup(prohibitions.Forbid);
        return new Offer(required, [.. forbidden[false]], [.. forbidden[true]]);
    }

    private static List<Measure> ReadMeasures(Fields brief, string key, BuildingPlaces places, bool isRequired)
    {
        List<Measure> measures = [];
        foreach ((Intervention size, Fields fields) in brief.Each<Intervention>(key, 0, MostEntries))
        {
            if (size.KindCase == Intervention.KindOneofCase.None)
            {
                string keys = string.Join(", ", RetrofitKinds.Keys);
                fields.Problem("", Words.Of("design.kind_missing", $"needs one of {keys}."));
                continue;
            }

            var measure = new Measure(size, fields.Path, isRequired);
            Placement placement = measure.Kind.Placement;
            Fields body = fields.Child(measure.Kind.Key);
            body.Storeys(Placement.ListedStoreys(size), places.Building.StoreyCount);

            // The names of required works are checked when they are applied.
            if (!isRequired && placement.List is { } list)
            {
                IEnumerable<string> known = list == PlaceList.Walls ? places.WallIds : places.MemberIds;
                ListedNames.Check(body, list.Key, placement.Ids(size), known, list.One);
            }

            measures.Add(measure);
        }

        return measures;
    }

    private static void CheckTogether(Fields brief, List<Measure> demanded, Retrofitter retrofitter)
    {
        string path = Fields.Join(brief.Path, "require");
        foreach (Problem problem in ProblemsOf([.. demanded.Select(measure => measure.Size)], retrofitter))
        {
            brief.Findings.Problem(Moved(problem.Path, "interventions", path), problem.MessageWords);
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
        if (tries.Any(problems => problems.Count == 0))
        {
            return;
        }

        if (tries.FirstOrDefault() is not { } ofFirstPlace)
        {
            findings.Problem(measure.Path, Words.Of("design.no_place", "has no place in this building."));
            return;
        }

        foreach (Problem problem in ofFirstPlace)
        {
            findings.Problem(Moved(problem.Path, "interventions[0]", measure.Path), problem.MessageWords);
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

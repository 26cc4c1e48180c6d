using Seismic.Assessment.Design.Choices;
using Seismic.Core.Buildings;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Searching;

/// <summary>What to add to a scheme that falls short: each measure on the weakest place, and on ever more places round it.</summary>
internal sealed class Remedies(Menu menu, Building building)
{
    // Of the weakest analysis, the places that are tried one by one.
    private const int PlacesAlone = 3;

    private readonly Culprits _culprits = new(building);
    private readonly Dictionary<(WeakPlace Place, bool IsMechanism), int[]> _acting = [];
    private readonly Dictionary<Place, BeamSpan> _bays = (building.Skeleton?.Spans ?? [])
        .DistinctBy(Places.BayOf)
        .ToDictionary(Places.BayOf);

    /// <param name="failing">The weakest first.</param>
    public IEnumerable<IEnumerable<int>> For(Scheme scheme, IReadOnlyList<TrialAnalysis> failing)
    {
        TrialAnalysis weakest = failing.Count > 0 ? failing[0] : new TrialAnalysis();
        bool isMechanism = weakest.Pushover == 0;
        List<int> ActingOn(IEnumerable<WeakPlace> places) =>
            [.. places.SelectMany(place => Acting(place, isMechanism)).Distinct()];
        List<int> near = ActingOn(weakest.Places.Take(PlacesAlone)),
            all = ActingOn(failing.SelectMany(analysis => analysis.Places));
        int storey = weakest.Places.FirstOrDefault()?.Storey ?? 1;
        foreach (Scheme measure in Felt(isMechanism))
        {
            if (menu[measure.Choices[0]].Kind == Kind.Braces)
            {
                foreach (IEnumerable<int> bracing in Bracings(scheme, measure, storey))
                {
                    yield return bracing;
                }

                continue;
            }

            List<int> close = near.FindAll(measure.Has);
            List<int> weak = all.FindAll(measure.Has);
            IEnumerable<int>[] bundles =
            [
                .. close.Chunk(1),
                .. close.GroupBy(choice => menu[choice].Place.Wall),
                .. close.GroupBy(choice => menu[choice].Place.Storey),
                close,
                weak.Where(choice => menu[choice].Place.Reaches(storey)),
                weak,
                measure.Choices.Where(choice => menu[choice].Place.Reaches(storey)),
                measure.Choices,
            ];
            foreach (IEnumerable<int> bundle in bundles)
            {
                yield return bundle;
            }
        }
    }

    /// <summary>For when no one measure helps alone: every pair everywhere, and then all of them.</summary>
    public IEnumerable<IEnumerable<int>> LastResorts(bool isMechanism)
    {
        List<Scheme> measures = [.. Felt(isMechanism)];
        return measures
            .SelectMany((one, index) => measures.Skip(index + 1).Select(other => one.Choices.Concat(other.Choices)))
            .Append(measures.SelectMany(measure => measure.Choices));
    }

    private IEnumerable<Scheme> Felt(bool isMechanism) =>
        menu.Measures.Where(measure =>
            (isMechanism ? menu.ForMechanisms(measure) : menu.ForFrame(measure)).Choices.Count > 0
        );

    private int[] Acting(WeakPlace place, bool isMechanism) =>
        _acting.TryGetValue((place, isMechanism), out int[]? known)
            ? known
            : _acting[(place, isMechanism)] = [
                .. menu.All.Where(choice => _culprits.ActsOn(menu[choice], place, isMechanism)),
            ];

    // One more bay in each facade of a direction, so that the building does not twist, from the ground up to the weak storey or to the top.
    private IEnumerable<IEnumerable<int>> Bracings(Scheme scheme, Scheme braces, int storey)
    {
        BeamSpan? SpanOf(int choice) => _bays.GetValueOrDefault(menu[choice].Place);
        foreach (int top in new[] { storey, building.StoreyCount })
        {
            List<int> open =
            [
                .. braces.Choices.Where(choice => !scheme.Has(choice) && menu[choice].Place.Storey <= top),
            ];
            List<int> NextBays(IEnumerable<int> alike) =>
                [
                    .. from choice in alike.GroupBy(choice => menu[choice].IsInside).OrderBy(side => side.Key).First()
                    group choice by SpanOf(choice)?.Id into line
                    let bays = line.GroupBy(choice => menu[choice].Place with { Storey = 0 }).ToList()
                    from choice in bays.Index()
                        .MinBy(bay => (bay.Item.Count(), Math.Abs(2 * bay.Index + 1 - bays.Count)))
                        .Item
                    select choice,
                ];
            List<List<int>> directions =
            [
                .. open.GroupBy(choice =>
                        SpanOf(choice)?.Axis.Direction is { } along && Math.Abs(along.X) >= Math.Abs(along.Y)
                    )
                    .Select(NextBays),
            ];
            foreach (IEnumerable<int> bracing in directions.Append([.. directions.SelectMany(direction => direction)]))
            {
                yield return bracing;
            }
        }
    }
}

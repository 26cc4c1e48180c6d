using Seismic.Core.Buildings;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// What to add to a scheme that falls short: each measure on the weakest place, and on ever more places round it.
/// </summary>
internal sealed class Additions(ChoiceList choices, Building building)
{
    // Of the weakest analysis, the places that are tried one by one.
    private const int PlacesAlone = 3;

    private readonly ChoiceEffects _effects = new(building);
    private readonly Dictionary<(WeakPlace Place, bool IsMechanism), int[]> _acting = [];
    private readonly Dictionary<Place, BeamSpan> _bays = (building.Skeleton?.Spans ?? [])
        .DistinctBy(BuildingPlaces.BayOf)
        .ToDictionary(BuildingPlaces.BayOf);

    /// <param name="failing">The weakest first.</param>
    public IEnumerable<IEnumerable<int>> For(Scheme scheme, IReadOnlyList<TrialAnalysis> failing)
    {
        TrialAnalysis weakest = failing.Count > 0 ? failing[0] : new TrialAnalysis();
        bool isMechanism = weakest.Pushover == 0;
        List<int> ActingOn(IEnumerable<WeakPlace> places) =>
            [.. places.SelectMany(place => Acting(place, isMechanism)).Distinct()];
        List<int> onWeakest = ActingOn(weakest.Places.Take(PlacesAlone));
        List<int> onFailing = ActingOn(failing.SelectMany(analysis => analysis.Places));
        int storey = weakest.Places.FirstOrDefault()?.Storey ?? 1;
        return MeasuresThatChange(isMechanism)
            .SelectMany(measure =>
                choices[measure.Choices[0]].Kind.OnFrame == FrameEffect.Bracing
                    ? Bracings(scheme, measure, storey)
                    : Widening(measure, onWeakest.FindAll(measure.Has), onFailing.FindAll(measure.Has), storey)
            );
    }

    /// <summary>For when no one measure helps alone: every pair everywhere, and then all of them.</summary>
    public IEnumerable<IEnumerable<int>> Combinations(bool isMechanism)
    {
        List<Scheme> measures = [.. MeasuresThatChange(isMechanism)];
        return measures
            .SelectMany((one, index) => measures.Skip(index + 1).Select(other => one.Choices.Concat(other.Choices)))
            .Append(measures.SelectMany(measure => measure.Choices));
    }

    private IEnumerable<Scheme> MeasuresThatChange(bool isMechanism)
    {
        Func<Scheme, Scheme> partOf = isMechanism ? choices.ForMechanisms : choices.ForFrame;
        return choices.Measures.Where(measure => partOf(measure).Choices.Count > 0);
    }

    private int[] Acting(WeakPlace place, bool isMechanism)
    {
        if (!_acting.TryGetValue((place, isMechanism), out int[]? acting))
        {
            acting = [.. choices.All.Where(choice => _effects.ActsOn(choices[choice], place, isMechanism))];
            _acting[(place, isMechanism)] = acting;
        }

        return acting;
    }

    private IEnumerable<IEnumerable<int>> Widening(
        Scheme measure,
        List<int> onWeakest,
        List<int> onFailing,
        int storey
    ) =>
        [
            .. onWeakest.Chunk(1),
            .. onWeakest.GroupBy(choice => choices[choice].Place.Wall),
            .. onWeakest.GroupBy(choice => choices[choice].Place.Storey),
            onWeakest,
            onFailing.Where(choice => choices[choice].Place.Reaches(storey)),
            onFailing,
            measure.Choices.Where(choice => choices[choice].Place.Reaches(storey)),
            measure.Choices,
        ];

    // One more bay in each facade of a direction, so that the building does not twist, from the ground up to the weak
    // storey or to the top.
    private IEnumerable<IEnumerable<int>> Bracings(Scheme scheme, Scheme braces, int storey)
    {
        foreach (int top in new[] { storey, building.StoreyCount })
        {
            IEnumerable<int> open = braces.Choices.Where(choice =>
                !scheme.Has(choice) && choices[choice].Place.Storey <= top
            );
            List<List<int>> directions = [.. open.GroupBy(RunsAlongX).Select(NextBays)];
            foreach (List<int> direction in directions)
            {
                yield return direction;
            }

            yield return directions.SelectMany(direction => direction);
        }
    }

    // In each line of beams, and in the facades while any is open: the bay with the fewest open storeys, and then the
    // most central.
    private List<int> NextBays(IEnumerable<int> ofOneDirection)
    {
        IEnumerable<int> outermost = ofOneDirection
            .GroupBy(choice => choices[choice].IsInside)
            .OrderBy(side => side.Key)
            .First();
        List<int> next = [];
        foreach (IEnumerable<int> line in outermost.GroupBy(choice => SpanOf(choice)?.Id))
        {
            List<IEnumerable<int>> bays = [.. line.GroupBy(choice => choices[choice].Place with { Storey = 0 })];
            int OffCentre(int index) => Math.Abs(2 * index + 1 - bays.Count);
            next.AddRange(bays.Index().MinBy(bay => (bay.Item.Count(), OffCentre(bay.Index))).Item);
        }

        return next;
    }

    private bool RunsAlongX(int choice) =>
        SpanOf(choice)?.Axis.Direction is { } along && Math.Abs(along.X) >= Math.Abs(along.Y);

    private BeamSpan? SpanOf(int choice) => _bays.GetValueOrDefault(choices[choice].Place);
}

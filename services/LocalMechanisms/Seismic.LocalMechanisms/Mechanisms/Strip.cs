using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// The unbroken band of masonry at a floor, between two cross walls, with all whose inertia it carries.
/// </summary>
/// <param name="WeightPerMetre">Of the band, kN/m.</param>
/// <param name="Loads">Floors, vaults and roof within the band, and the gable on it.</param>
/// <param name="PierLoads">The piers that stand on it with all that they carry: position and kN.</param>
internal sealed record Strip(
    Interval Span,
    Interval Heights,
    double Thickness,
    double WeightPerMetre,
    IReadOnlyList<LineLoad> Loads,
    IReadOnlyList<(double Position, double Force)> PierLoads
)
{
    // A longer pier bears on the band along its length, not at one point, m.
    private const double LongestPointLoad = 2;
    private const double GablePiece = 0.25;

    /// <param name="restrained">
    /// A storey above whose top is held by its own arch. Floors and ring beams count anyway.
    /// </param>
    public static Strip At(Facade facade, Tier tier, Interval span, Tier? restrained = null)
    {
        Tier? above = facade.Above(tier);
        IEnumerable<Interval> OpeningsOf(Tier storey) =>
            storey.Openings.Where(opening => opening.Span.Overlaps(span)).Select(opening => opening.Heights);

        // In a blind storey no opening bounds the band: it takes half of the storey.
        double bottom = OpeningsOf(tier).Select(opening => opening.End).DefaultIfEmpty(tier.Heights.Middle).Max();
        double top = above is null
            ? tier.Heights.End
            : OpeningsOf(above).Select(opening => opening.Start).DefaultIfEmpty(above.Heights.Middle).Min();
        var heights = new Interval(bottom, top);
        Tier[] tiers = above is not null && heights.Overlaps(above.Heights) ? [tier, above] : [tier];
        List<LineLoad> loads =
        [
            .. tiers.SelectMany(storey =>
                storey.Loads.Where(load => heights.Contains(load.Height ?? storey.Heights.End))
            ),
        ];
        List<(double Position, double Force)> piers = [];
        if (above is not null)
        {
            Tier? next = facade
                .From(above)
                .FirstOrDefault(upper => upper.Hold.Exists || upper.Storey == restrained?.Storey);
            piers.AddRange(PiersOn(facade, above, span, heights.End, next));
        }
        else if (facade.Gable is { } gable)
        {
            loads.AddRange(
                span.Divide(GablePiece)
                    .Select(piece => new LineLoad(tier.Storey, piece, facade.GableOver(piece).Weight / piece.Length))
            );
            piers.Add((gable.Apex, facade.RidgeSwayingOver(span)));
        }

        return new Strip(
            span,
            heights,
            tiers.Min(storey => storey.Thickness),
            tiers.Sum(storey => storey.Masonry(span, heights).Weight) / span.Length,
            loads,
            piers
        );
    }

    /// <param name="next">
    /// The next storey whose top is held. What bears on that top, or stands on it, goes to its restraint.
    /// </param>
    private static IEnumerable<(double Position, double Force)> PiersOn(
        Facade facade,
        Tier above,
        Interval span,
        double top,
        Tier? next
    )
    {
        var overhead = new Interval(top, (next ?? facade.Top).Heights.End);
        var loaded = new Interval(
            top + Interval.Tolerance,
            next is null ? double.PositiveInfinity : overhead.End - Interval.Tolerance
        );
        double ridge = facade.RidgeSwayingOver(span);
        List<Interval> solids =
        [
            .. span.Without(above.Openings.Select(opening => opening.Span))
                .SelectMany(pier => pier.Divide(LongestPointLoad)),
        ];
        solids = solids.Count > 0 ? solids : [span];
        for (int index = 0; index < solids.Count; index++)
        {
            var tributary = new Interval(
                index == 0 ? span.Start : (solids[index - 1].End + solids[index].Start) / 2,
                index == solids.Count - 1 ? span.End : (solids[index].End + solids[index + 1].Start) / 2
            );
            double Borne(Tier tier) =>
                tier
                    .Loads.Where(load => loaded.Contains(load.Height ?? tier.Heights.End, 0))
                    .Sum(load =>
                        (load.Vertical + facade.Swaying(load.Elsewhere)) * load.Span.Intersect(tributary).Length
                    );
            double storeys = facade.From(above).Sum(tier => tier.Masonry(tributary, overhead).Weight + Borne(tier));
            double gable = facade.GableOver(tributary).Weight + ridge * tributary.Length / span.Length;
            yield return (solids[index].Middle, next is null ? storeys + gable : storeys);
        }
    }
}

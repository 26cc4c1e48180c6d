using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Core.Members;

namespace Seismic.Core.Buildings;

/// <summary>A weight, kN, at a distance along a span.</summary>
/// <param name="IsMass">False for an infill, whose mass is shared between two floors.</param>
internal readonly record struct SpanLoad(double At, double Weight, bool IsMass);

/// <summary>
/// What the spans and the concrete walls carry, in the seismic combination or in the fundamental one (NTC 2.5.3).
/// </summary>
internal sealed class SkeletonLoads
{
    // A spread load becomes point loads this far apart, m.
    private const double Piece = 0.125;

    private readonly Skeleton _skeleton;
    private readonly Dictionary<BeamSpan, (Interval Clear, List<SpanLoad> Loads)> _spans = new(
        ReferenceEqualityComparer.Instance
    );

    public SkeletonLoads(Skeleton skeleton, bool isUltimate)
    {
        _skeleton = skeleton;
        IsUltimate = isUltimate;
        UnitWeight = ConcreteBeam.UnitWeight * (isUltimate ? LoadFactors.Structural : 1);
        foreach (BeamSpan span in skeleton.Spans)
        {
            Interval clear = skeleton.Clear(span);
            _spans[span] = (clear, []);
            Spread(span, clear, UnitWeight * span.Section.Area * clear.Length, isMass: true);
        }

        foreach (Infill infill in skeleton.Infills)
        {
            List<(BeamSpan Span, Interval Loaded)> under = [.. skeleton.Under(infill)];
            double factor = isUltimate ? LoadFactors.NonStructural : 1;
            double perMetre = factor * infill.LineLoad * infill.Length / under.Sum(part => part.Loaded.Length);
            under.ForEach(part => Spread(part.Span, part.Loaded, perMetre * part.Loaded.Length, isMass: false));
        }
    }

    public bool IsUltimate { get; }

    /// <summary>Of concrete, with its factor, kN/m³.</summary>
    public double UnitWeight { get; }

    /// <summary>From the floors that bear straight on a concrete wall.</summary>
    public List<(Column Wall, Vec2 At, double Weight)> OnWalls { get; } = [];

    /// <summary>Those over a column are among them, outside the clear span.</summary>
    public (Interval Clear, List<SpanLoad> Loads) On(BeamSpan span) => _spans[span];

    public IEnumerable<FloorLoads.Support> Supports(int storey) =>
        [
            .. _skeleton
                .Spans.Where(span => span.Storey == storey)
                .Select(span => new FloorLoads.Support(
                    span.Axis,
                    new Interval(0, span.Length),
                    span.Section.Width / 2 + WallPlan.Snap,
                    (stretch, reaction) => Spread(span, stretch, reaction.Weight, isMass: true)
                )),
            .. from wall in _skeleton.Columns
            where wall.Storey == storey && wall.Section.IsWall
            let axis = new Axis(wall.At, wall.Along)
            select new FloorLoads.Support(
                axis,
                new Interval(-wall.Section.Depth / 2, wall.Section.Depth / 2),
                wall.Section.Width / 2 + WallPlan.Snap,
                (stretch, reaction) => OnWalls.Add((wall, axis.At(stretch.Middle), reaction.Weight))
            ),
        ];

    /// <summary>The simply supported reactions of the ends that rest on masonry.</summary>
    public IEnumerable<(BeamSpan Span, Vec2 At, double Weight)> OnMasonry() =>
        from span in _skeleton.Spans
        from atEnd in (bool[])[false, true]
        where (atEnd ? span.End : span.Start) is null
        select (span, span.Axis.At(atEnd ? span.Length : 0), On(span).Loads.Sum(load => Share(span, load, atEnd)));

    /// <summary>What one end of a simply supported span takes of a load, kN.</summary>
    public double Share(BeamSpan span, SpanLoad load, bool atEnd)
    {
        Interval clear = On(span).Clear;
        double toEnd = (clear.Clamp(load.At) - clear.Start) / clear.Length;
        return load.Weight * (atEnd ? toEnd : 1 - toEnd);
    }

    private void Spread(BeamSpan span, Interval stretch, double weight, bool isMass)
    {
        Interval[] pieces = [.. stretch.Divide(Piece)];
        On(span).Loads.AddRange(pieces.Select(piece => new SpanLoad(piece.Middle, weight / pieces.Length, isMass)));
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>The part of one storey of a wall above a crack that rises from one end.</summary>
/// <param name="Area">Less the openings, m².</param>
/// <param name="Distance">Of its centroid from that end, m.</param>
/// <param name="Height">Of its centroid from the ground, m.</param>
internal readonly record struct Wedge(double Area, double Distance, double Height)
{
    private const double SliceHeight = 0.02;

    /// <param name=ForceNames.Wall>From the end where the crack starts, in the distances of the openings.</param>
    /// <param name="crackAt">The length that the crack has cut off at a height.</param>
    public static Wedge Of(
        Interval wall,
        Interval heights,
        IReadOnlyList<Opening> openings,
        Func<double, double> crackAt
    )
    {
        double area = 0;
        double alongMoment = 0;
        double upMoment = 0;
        IEnumerable<double> cuts = openings.SelectMany(opening => new[] { opening.Heights.Start, opening.Heights.End });
        IEnumerable<Interval> bands = Interval.Pieces([.. cuts, heights.Start, heights.End]);
        foreach (Interval slice in bands.SelectMany(band => band.Divide(SliceHeight)))
        {
            Interval cut = wall with { End = Math.Min(wall.End, wall.Start + crackAt(slice.Middle)) };
            IEnumerable<Opening> holes = openings.Where(opening => opening.Heights.Contains(slice.Middle, 0));
            foreach (Interval solid in cut.Without(holes.Select(opening => opening.Span)))
            {
                double piece = solid.Length * slice.Length;
                area += piece;
                alongMoment += piece * (solid.Middle - wall.Start);
                upMoment += piece * slice.Middle;
            }
        }

        return area > 0 ? new Wedge(area, alongMoment / area, upMoment / area) : default;
    }
}

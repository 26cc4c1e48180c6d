using Seismic.Core.Geometry;
using static Seismic.Codes.Resisto.ResistoDimensions;

namespace Seismic.Core.Resisto;

/// <summary>
/// Where the steel and the anchors are on one wall. Heights from the ground and offsets along the wall, m.
/// </summary>
/// <param name="Uprights">How many run unbroken from base to top.</param>
/// <param name="ConnectionHeights">The levels joined round the corners.</param>
/// <param name="ContinuousHeights">Those of them that no opening interrupts.</param>
internal sealed record ResistoLayout(
    int Uprights,
    IReadOnlyList<double> ConnectionHeights,
    IReadOnlyList<double> ContinuousHeights,
    IReadOnlyList<double> AnchorHeights,
    IReadOnlyList<double> AnchorOffsets,
    int GableUprights
)
{
    /// <summary>
    /// The distance between the outermost anchor lines on a pier, i of (126); zero when no module fits.
    /// </summary>
    public static double UprightSpacing(double pierLength) =>
        pierLength - 2 * CornerClearance < NarrowestModule ? 0 : pierLength - 2 * (CornerClearance + AnchorInset);

    /// <summary>Rows of modules between a steel kerb at each floor, and columns of them between the openings.</summary>
    /// <param name="levels">The wall's base, then the top of each of its storeys.</param>
    /// <param name="openings">Along the wall, and in height from the ground.</param>
    public static ResistoLayout Around(
        double length,
        IReadOnlyList<double> levels,
        IReadOnlyList<(Interval Span, Interval Heights)> openings,
        bool hasGable
    )
    {
        List<double> connections = [];
        List<double> anchorHeights = [];
        List<Interval> interrupted = [];
        double bottom = levels[0] + BaseClearance;
        foreach (double floor in levels.Skip(1))
        {
            double kerb = floor - KerbBelowFloor;
            var field = new Interval(bottom, kerb - KerbDepth / 2);
            foreach (Interval row in field.Length < NarrowestModule ? [] : field.Divide(ModuleHeight))
            {
                connections.AddRange([row.Start + BoltInset, row.Middle, row.End - BoltInset]);
                anchorHeights.AddRange([row.Start + AnchorInset, row.Middle, row.End - AnchorInset]);
            }

            connections.Add(kerb);
            anchorHeights.Add(kerb);
            interrupted.AddRange(
                openings
                    .Where(opening => opening.Heights.Overlaps(field))
                    .Select(opening => Unclad(opening.Heights, field))
            );
            bottom = kerb + KerbDepth / 2;
        }

        var clad = new Interval(CornerClearance, length - CornerClearance);
        List<Interval> bays = Interval.Union(
            openings.Select(opening => new Interval(
                opening.Span.Start - OpeningClearance,
                opening.Span.End + OpeningClearance
            ))
        );
        List<Interval> pierModules =
        [
            .. clad.Without(bays)
                .Where(pier => pier.Length >= NarrowestModule)
                .SelectMany(pier => pier.Divide(WidestModule)),
        ];
        IEnumerable<Interval> bayModules = bays.Select(clad.Intersect)
            .Where(bay => bay.Length >= NarrowestModule)
            .SelectMany(bay => bay.Divide(ModuleHeight + 2 * OpeningClearance));
        return new ResistoLayout(
            2 * pierModules.Count,
            connections,
            [.. connections.Where(height => !interrupted.Any(band => band.Contains(height)))],
            anchorHeights,
            [.. pierModules.Concat(bayModules).SelectMany(AnchorsAcross).Order()],
            hasGable ? 2 * pierModules.Count : 0
        );
    }

    // A gap too low for a module, over a head or under a sill, stays bare.
    private static Interval Unclad(Interval opening, Interval field)
    {
        double below = opening.Start - OpeningClearance;
        double above = opening.End + OpeningClearance;
        return new Interval(
            below - field.Start < SmallestModule ? Math.Min(field.Start, opening.Start) : below,
            field.End - above < SmallestModule ? Math.Max(field.End, opening.End) : above
        );
    }

    private static double[] AnchorsAcross(Interval module) =>
        module.Length > WidestModule + Interval.Tolerance
            ? [module.Start + AnchorInset, module.Middle, module.End - AnchorInset]
            : [module.Start + AnchorInset, module.End - AnchorInset];
}

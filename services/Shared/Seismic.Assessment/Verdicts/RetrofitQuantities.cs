using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Resisto;

namespace Seismic.Assessment.Verdicts;

/// <summary>What a retrofit takes, wall by wall, from the layout that was analysed.</summary>
internal static class RetrofitQuantities
{
    public static IEnumerable<Quantity> Of(Building building) =>
        building
            .Walls.SelectMany(wall => wall.Resisto is { } cladding ? OfResisto(building, wall, cladding.Layout) : [])
            .Concat(building.Works.Quantities);

    private static Quantity[] OfResisto(Building building, Wall wall, ResistoLayout layout)
    {
        double height = building.Levels[wall.ToStorey] - building.Levels[wall.FromStorey - 1];
        List<Opening> openings = [.. wall.Storeys.SelectMany(storey => storey.Openings)];
        List<Interval> Gaps(double level) =>
            [.. openings.Where(opening => opening.Heights.Contains(level, 0)).Select(opening => opening.Span)];
        Quantity Item(string id, string description, double amount, string unit) =>
            new()
            {
                Id = $"resisto/{id}",
                DescriptionWords = description,
                Wall = wall.Id,
                Amount = amount,
                Unit = unit,
            };
        return
        [
            Item(
                "area_m2",
                Words.Of("verdict.resisto_wall_area_net", "Resisto: wall area, net of openings"),
                wall.Length * height
                    - wall.Storeys.Sum(storey => storey.OpeningArea)
                    + (wall.Gable?.Over(wall.Span).Area ?? 0),
                "m²"
            ),
            Item(
                "uprights_m",
                Words.Of("verdict.resisto_unbroken_uprights", "Resisto: unbroken uprights"),
                layout.Uprights * height,
                "m"
            ),
            Item(
                "levels",
                Words.Of("verdict.resisto_levels_joined_round", "Resisto: levels joined round the corners"),
                layout.ConnectionHeights.Count,
                ""
            ),
            Item(
                "anchors",
                Words.Of("verdict.resisto_anchors_below_any", "Resisto: anchors, below any gable"),
                layout
                    .AnchorHeights.Select(Gaps)
                    .Sum(gaps => layout.AnchorOffsets.Count(offset => !gaps.Any(gap => gap.Contains(offset, 0)))),
                ""
            ),
        ];
    }
}

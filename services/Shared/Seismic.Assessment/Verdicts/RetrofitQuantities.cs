using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Resisto;

namespace Seismic.Assessment.Verdicts;

/// <summary>What a retrofit takes, wall by wall, from the layout that was analysed.</summary>
internal static class RetrofitQuantities
{
    private static readonly Words Area = Words.Of("retrofit.resisto_area", "Resisto: wall area, net of openings");
    private static readonly Words Uprights = Words.Of("retrofit.resisto_uprights", "Resisto: unbroken uprights");
    private static readonly Words Levels = Words.Of(
        "retrofit.resisto_levels",
        "Resisto: levels joined round the corners"
    );
    private static readonly Words Anchors = Words.Of("retrofit.resisto_anchors", "Resisto: anchors, below any gable");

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
        int AnchorsAt(double level)
        {
            List<Interval> gaps = Gaps(level);
            return layout.AnchorOffsets.Count(offset => !gaps.Any(gap => gap.Contains(offset, 0)));
        }

        Quantity Item(string id, Words description, double amount, string unit) =>
            new()
            {
                Id = $"resisto/{id}",
                DescriptionWords = description,
                Wall = wall.Id,
                Amount = amount,
                Unit = unit,
            };

        double gableArea = wall.Gable?.Over(wall.Span).Area ?? 0;
        double area = wall.Length * height - wall.Storeys.Sum(storey => storey.OpeningArea) + gableArea;
        return
        [
            Item("area_m2", Area, area, "m²"),
            Item("uprights_m", Uprights, layout.Uprights * height, "m"),
            Item("levels", Levels, layout.ConnectionHeights.Count, ""),
            Item("anchors", Anchors, layout.AnchorHeights.Sum(AnchorsAt), ""),
        ];
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>The plan of each storey, with x to the right and y up.</summary>
internal static class Plans
{
    public static Figure OfStoreys(Building building, Language language) =>
        new(
            language.Say(
                "report.plans_caption",
                "Plans, with x to the right and y up. An arrow gives the span of a floor, with its load in "
                    + "the seismic combination."
            ),
            [
                .. Pictures(building, language, [.. Enumerable.Range(1, building.StoreyCount)], _ => false),
                Key.Of([
                    (Paints.CutWall, language.Say("report.wall_legend", "wall")),
                    (Paints.Opening, language.Say("report.opening", "opening")),
                    (Paints.Floor, language.Say("report.floor", "floor")),
                    .. building.Beams.Count > 0
                        ? [(Paints.Concrete, language.Say("report.beam", "beam"))]
                        : Array.Empty<(Paint, string)>(),
                ]),
            ]
        );

    /// <summary>The fewest storeys that show every wall which a retrofit strengthens.</summary>
    public static Figure OfRetrofit(Building building, Language language, string name, IReadOnlySet<string> walls) =>
        new(
            language.Say("report.walls_strengthens", $"The walls that {name} strengthens"),
            [
                .. Pictures(
                    building,
                    language,
                    [
                        .. building
                            .Walls.Where(wall => walls.Contains(wall.Id))
                            .Select(wall => wall.FromStorey)
                            .Distinct()
                            .Order(),
                    ],
                    wall => walls.Contains(wall.Id)
                ),
                Key.Of([
                    (Paints.Strengthened, language.Say("report.strengthened", "strengthened")),
                    (Paints.CutWall, language.Say("report.unchanged", "unchanged")),
                ]),
            ]
        );

    private static IEnumerable<Picture> Pictures(
        Building building,
        Language language,
        int[] storeys,
        Func<Wall, bool> isStrengthened
    )
    {
        const int MostWallsInHalfPage = 12;
        static double Extent(IEnumerable<double> values) => values.Max() - values.Min();
        List<Vec2> ends = [.. building.Walls.SelectMany(wall => new[] { wall.Axis.Origin, wall.Axis.At(wall.Length) })];

        // Three plans of a long building fit on a page.
        bool isLong = Extent(ends.Select(end => end.X)) > 2 * Extent(ends.Select(end => end.Y));
        (double width, double tallest) =
            building.Walls.Count > MostWallsInHalfPage ? (Page.Full, isLong ? 230 : 325) : (Page.Half, 250);
        List<Sketch> sketches = [.. storeys.Select(storey => Of(building, storey, language, isStrengthened))];
        double scale = sketches.Select(sketch => sketch.ScaleFor(width, tallest)).DefaultIfEmpty().Min();
        return sketches.Zip(storeys, (sketch, storey) =>
            sketch.ToPicture(language.Say("report.storey_number", $"Storey {storey}"), width, scale, language)
        );
    }

    // Along a wall, and never upside down. On the page, angles run clockwise.
    public static double ReadingAngle(Vec2 direction) => (Math.Round(-direction.AngleDegrees) + 450) % 180 - 90;

    public static Vec2[] Band(Axis axis, Interval span, double width)
    {
        Vec2 half = axis.Direction.Left * (width / 2);
        return
        [
            axis.At(span.Start) - half,
            axis.At(span.End) - half,
            axis.At(span.End) + half,
            axis.At(span.Start) + half,
        ];
    }

    /// <summary>Across a wall, away from the middle of the walls of its storey.</summary>
    public static Vec2 Outwards(Wall wall, List<Wall> walls) =>
        wall.Axis.Direction.Left * (walls.Sum(other => wall.Axis.Aside(other.Axis.At(other.Length / 2))) > 0 ? -1 : 1);

    /// <summary>
    /// A wall runs on to the far face of one that it meets, and stops short where it meets none, so that a gap shows.
    /// </summary>
    public static void AddWall(Sketch sketch, Building building, Wall wall, int storey, Paint paint)
    {
        double Overrun(double along) =>
            building
                .Plan.Touching(storey, wall.Axis.At(along))
                .Where(other => other.Line.Axis.Obliquity(wall.Axis) > 0.5)
                .Select(other => other.Panel.Thickness / 2)
                .DefaultIfEmpty()
                .Max();
        sketch.Polygon(
            Band(wall.Axis, new Interval(-Overrun(0), wall.Length + Overrun(wall.Length)), wall[storey].Thickness),
            paint
        );
        foreach (Opening opening in wall[storey].Openings)
        {
            sketch.Polygon(Band(wall.Axis, opening.Span, wall[storey].Thickness), Paints.Opening);
        }
    }

    private static Sketch Of(Building building, int storey, Language language, Func<Wall, bool> isStrengthened)
    {
        var sketch = new Sketch { Margin = new Vec2(18, 14) };
        List<Wall> walls = [.. building.Walls.Where(wall => wall.Has(storey))];
        foreach (Floor floor in building.FloorsAt(storey))
        {
            sketch.Polygon(floor.Corners, Paints.Floor);
        }

        foreach (Beam beam in building.Beams.Where(beam => beam.Storey == storey))
        {
            sketch.Polygon(Band(beam.Axis, new Interval(0, beam.Length), beam.Width), Paints.Concrete);
        }

        foreach (Wall wall in walls)
        {
            AddWall(sketch, building, wall, storey, isStrengthened(wall) ? Paints.Strengthened : Paints.CutWall);

            // A name stands beside the longest stretch that no other wall crosses.
            IEnumerable<double> crossings = building
                .Plan.Lines.First(line => line.Walls.Contains(wall))
                .Crossings(storey)
                .Select(crossing => wall.Span.Clamp(wall.Axis.Along(crossing.Point)));
            double along = Interval
                .Pieces([0, .. crossings, wall.Length])
                .MaxBy(piece => Math.Round(piece.Length, 2))
                .Middle;
            Vec2 outwards = Outwards(wall, walls);
            sketch.Label(
                wall.Axis.At(along) + outwards * (wall[storey].Thickness / 2),
                wall.Id,
                outwards,
                Palette.Ink,
                angle: ReadingAngle(wall.Axis.Direction)
            );
        }

        foreach (Floor floor in building.FloorsAt(storey))
        {
            AddSpan(sketch, floor, walls, language);
        }

        return sketch;
    }

    private static void AddSpan(Sketch sketch, Floor floor, List<Wall> walls, Language language)
    {
        const int Samples = 12;
        double Room(Vec2 point) =>
            walls
                .Select(wall => wall.Axis.DistanceTo(wall.Span, point))
                .Append(floor.Outline.Boundary.Distance(new NetTopologySuite.Geometries.Point(point.X, point.Y)))
                .Min();
        NetTopologySuite.Geometries.Envelope box = floor.Outline.EnvelopeInternal;
        Vec2 inside = Vec2.From(floor.Outline.InteriorPoint.Coordinate);
        Vec2 at = (
            from column in Enumerable.Range(1, Samples - 1)
            from row in Enumerable.Range(1, Samples - 1)
            select new Vec2(box.MinX + box.Width * column / Samples, box.MinY + box.Height * row / Samples)
        )
            .Where(floor.Contains)
            .Append(inside)
            .MaxBy(point => (Math.Round(Room(point), 2), -(point - inside).Length));
        Vec2 half = floor.Span * (0.55 * Room(at));
        sketch.Arrow(at, at + half, Palette.Blue, 0.6);
        sketch.Arrow(at, at - half, Palette.Blue, 0.6);
        sketch.Label(
            at,
            language.Decimals($"{floor.Load:0.00} kN/m²"),
            floor.Span.Left * -1,
            Palette.Blue,
            backing: Paints.Floor.Fill
        );
    }
}

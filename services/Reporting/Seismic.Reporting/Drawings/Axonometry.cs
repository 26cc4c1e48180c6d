using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Reporting.Drawings;

/// <summary>Views in three dimensions, from above the corner where x is highest and y lowest.</summary>
internal static class Axonometry
{
    private const double Pitch = 0.5;

    private static readonly Vec2 Right = Vec2.FromAngle(30);
    private static readonly Vec2 Away = Right.Left;

    /// <summary>The walls by their centre planes. The top floor is left out, to show those inside.</summary>
    public static Figure OfBuilding(Building building, Language language)
    {
        var sketch = new Sketch { Margin = new Vec2(20, 14) };
        for (int storey = 1; storey <= building.StoreyCount; storey++)
        {
            foreach (Piece piece in FarthestFirst([.. building.Plan.Lines.SelectMany(line => PiecesOf(line, storey))]))
            {
                Add(sketch, piece, building.Heights(storey));
            }

            foreach (Floor floor in storey < building.StoreyCount ? building.FloorsAt(storey) : [])
            {
                sketch.Polygon(
                    [.. floor.Corners.Select(corner => Project(corner, building.Levels[storey]))],
                    Paints.Floor with
                    {
                        Stroke = Palette.Muted,
                    }
                );
            }
        }

        List<Vec2> ends = [.. building.Walls.SelectMany(wall => new[] { wall.Axis.Origin, wall.Axis.At(wall.Length) })];
        AddAxes(sketch, ends);
        return new Figure(
            language.Say(
                "report.building_three_dimensions_without",
                "The building in three dimensions, without its top floor"
            ),
            [sketch.ToPicture("", Page.Full, sketch.ScaleFor(Page.Full, 290), null)]
        );
    }

    /// <summary>The outline of each level, at rest and moved as one body by a mode.</summary>
    public static Picture OfMode(Frame frame, Mode mode, string title, double width)
    {
        const double Movement = 0.13;
        HashSet<int> own =
        [
            .. frame
                .Members.Where(member =>
                    mode.Wall.Length == 0 || $"+{mode.Wall}+".Contains($"+{member.Wall}+", StringComparison.Ordinal)
                )
                .SelectMany(member => new[] { member.NodeI, member.NodeJ }),
        ];
        var levels = frame
            .Nodes.Where(node => own.Contains(node.Id))
            .GroupBy(node => node.Level)
            .OrderBy(level => level.Key)
            .Select(level =>
                (
                    Z: level.Average(node => node.PositionM.Z),
                    Outline: Hull(level.Select(node => Vec2.From(node.PositionM))),
                    Motion: mode.Shape.FirstOrDefault(motion => motion.Level == level.Key)
                )
            )
            .ToList();
        static Vec2 Shift(LevelMotion? motion, Vec2 point) =>
            motion?.CentreM is null
                ? default
                : new Vec2(motion.X, motion.Y) + (point - Vec2.From(motion.CentreM)).Left * motion.Rotation;
        List<Vec2> corners = [.. levels.SelectMany(level => level.Outline)];
        double size = Math.Max(levels[^1].Z - levels[0].Z, corners.Max(corner => (corner - corners[0]).Length));
        double factor =
            Movement
            * size
            / Math.Max(1e-12, levels.Max(level => level.Outline.Max(corner => Shift(level.Motion, corner).Length)));
        var sketch = new Sketch { Margin = new Vec2(10, 10) };
        foreach ((double scale, Paint paint) in new[] { (0, Paints.Guide), (factor, Paint.Line(Palette.Blue, 0.9)) })
        {
            Vec2 Moved(int level, Vec2 point) =>
                Project(point + Shift(levels[level].Motion, point) * scale, levels[level].Z);
            foreach ((int index, var level) in levels.Index())
            {
                sketch.Polygon([.. level.Outline.Select(corner => Moved(index, corner))], paint);
                foreach (Vec2 corner in index > 0 ? level.Outline : [])
                {
                    sketch.Line([Moved(index - 1, corner), Moved(index, corner)], paint with { Width = 0.4 });
                }
            }
        }

        AddAxes(sketch, corners);
        return sketch.ToPicture(title, width, sketch.ScaleFor(width, 190), null);
    }

    private static Vec2 Project(Vec2 point, double height) =>
        new(point.Dot(Right), point.Dot(Away) * Math.Sin(Pitch) + height * Math.Cos(Pitch));

    private static Vec2[] Hull(IEnumerable<Vec2> points) =>
        [
            .. new ConvexHull([.. points.Select(point => point.ToCoordinate())], GeometryFactory.Default)
                .GetConvexHull()
                .Coordinates.Select(Vec2.From)
                .Distinct(),
        ];

    private static void AddAxes(Sketch sketch, List<Vec2> corners)
    {
        Vec2 low = new(corners.Min(corner => corner.X), corners.Min(corner => corner.Y));
        Vec2 high = new(corners.Max(corner => corner.X), corners.Max(corner => corner.Y));
        double length = 0.16 * (high - low).Length;
        Vec2 origin = low - new Vec2(0, 1.6 * length);
        foreach ((string name, Vec2 direction) in new[] { ("x", new Vec2(1, 0)), ("y", new Vec2(0, 1)) })
        {
            sketch.Arrow(Project(origin, 0), Project(origin + direction * length, 0), Palette.Muted, 0.6);
            sketch.Label(Project(origin + direction * length, 0), name, Project(direction, 0), Palette.Muted);
        }
    }

    // Cut where other walls meet them, pieces never cross, so one of two is always wholly in front.
    private static IEnumerable<Piece> PiecesOf(WallLine line, int storey) =>
        line.Panels(storey)
            .SelectMany(
                panel =>
                    Interval.Pieces([
                        panel.Span.Start,
                        .. line.Crossings(storey).Select(crossing => panel.Span.Clamp(crossing.Position)),
                        panel.Span.End,
                    ]),
                (panel, span) => new Piece(line.Axis, panel, span)
            );

    private static List<Piece> FarthestFirst(List<Piece> pieces)
    {
        List<Piece> ordered = [];
        bool[] seen = new bool[pieces.Count];
        void Visit(int index)
        {
            seen[index] = true;
            for (int other = 0; other < pieces.Count; other++)
            {
                Interval shared = pieces[index].Across.Intersect(pieces[other].Across);
                if (
                    !seen[other]
                    && shared.Length > WallPlan.Snap
                    && pieces[other].DepthAt(shared.Middle) > pieces[index].DepthAt(shared.Middle)
                )
                {
                    Visit(other);
                }
            }

            ordered.Add(pieces[index]);
        }

        IEnumerable<int> byDepth = Enumerable
            .Range(0, pieces.Count)
            .OrderByDescending(index => pieces[index].Axis.At(pieces[index].Span.Middle).Dot(Away));
        foreach (int index in byDepth)
        {
            if (!seen[index])
            {
                Visit(index);
            }
        }

        return ordered;
    }

    private static void Add(Sketch sketch, Piece piece, Interval heights)
    {
        Vec2[] OnWall(IEnumerable<Vec2> points) =>
            [.. points.Select(point => Project(piece.Axis.At(point.X), point.Y))];
        Gable? gable =
            piece.Panel.Storey == piece.Panel.Wall.ToStorey
                ? piece.Panel.Wall.Gable?.Along(piece.Axis, piece.Panel.Wall.Axis)
                : null;
        Vec2[] top =
        [
            .. new[] { piece.Span.End, piece.Span.Clamp(gable?.Apex ?? piece.Span.End), piece.Span.Start }
                .Distinct()
                .Select(along => new Vec2(along, heights.End + (gable?.HeightAt(along) ?? 0))),
        ];
        var paint = new Paint(
            Palette.Rgb(0xC9B79A).Tint(0.35 + 0.55 * Math.Abs(piece.Axis.Direction.Y)),
            Palette.Muted,
            0.3
        );
        sketch.Polygon(
            OnWall([new(piece.Span.Start, heights.Start), new(piece.Span.End, heights.Start), .. top]),
            paint
        );
        foreach (Opening opening in piece.Panel.Openings.Where(opening => opening.Span.Overlaps(piece.Span)))
        {
            sketch.Polygon(
                OnWall(Shapes.Rectangle(opening.Span.Intersect(piece.Span), opening.Heights)),
                new Paint(Palette.Accent.Tint(0.7), null)
            );
        }

        sketch.Line(OnWall(top), Paint.Line(Palette.Muted, 1));
    }

    private sealed record Piece(Axis Axis, Panel Panel, Interval Span)
    {
        /// <summary>What it covers from left to right in the view.</summary>
        public Interval Across { get; } =
            Interval.Between(Axis.At(Span.Start).Dot(Right), Axis.At(Span.End).Dot(Right));

        public double DepthAt(double across) =>
            Axis.At((across - Axis.Origin.Dot(Right)) / Axis.Direction.Dot(Right)).Dot(Away);
    }
}

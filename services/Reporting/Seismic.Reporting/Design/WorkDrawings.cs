using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Design;

/// <summary>Plans and elevations of what goes where. Each kind of work has a letter, a colour and a dash.</summary>
internal sealed class WorkDrawings(Building building, IReadOnlyList<DesignWork> works, Language language)
{
    private const double LongestInHalfPage = 14;

    private static readonly double[]?[] Dashes = [null, [5, 2], [1.5, 1.5], [6, 1.5, 1.5, 1.5]];

    private readonly List<string> _kinds = [.. works.Select(work => work.Kind).Distinct()];

    public string MarkOf(string kind) => $"{(char)('A' + _kinds.IndexOf(kind))}";

    public IEnumerable<Figure> Figures()
    {
        Picture KeyOf(IEnumerable<DesignWork> shown) =>
            Key.Of(
                shown
                    .Select(work => work.Kind)
                    .Distinct()
                    .Select(kind => (PaintOf(kind), $"{MarkOf(kind)}  {language.Kinds([kind])}"))
            );
        int[] storeys = [.. works.SelectMany(work => work.Storeys).Distinct().Order()];
        yield return new Figure(
            language.Say(
                "report_design.plans_caption_of_works",
                "Plans of the storeys that have works, with x to the right and y up. Floors, beams and "
                    + "joints are those at the top of the storey."
            ),
            [
                .. AtOneScale([
                    .. storeys.Select(storey =>
                        (Plan(storey), language.Say("report.storey_number", $"Storey {storey}"))
                    ),
                ]),
                KeyOf(works),
            ]
        );
        if (
            Elevation.AllOf(building).FindAll(elevation => works.Any(work => elevation.Holds(work.Wall))) is
            { Count: > 0 } elevations
        )
        {
            yield return new Figure(
                language.Say(
                    "report_design.elevations_walls_works_levels",
                    "Elevations of the walls that have works, with the levels in metres"
                ),
                [
                    .. AtOneScale([
                        .. elevations.Select(elevation =>
                            (elevation.WithMarks(MarkPanel, language), elevation.Line.Name)
                        ),
                    ]),
                    KeyOf(works.Where(work => work.Wall.Length > 0)),
                ]
            );
        }
    }

    private IEnumerable<Picture> AtOneScale(List<(Sketch Sketch, string Title)> drawings)
    {
        const double Tallest = 270;
        double ScaleFor(double width) => drawings.Min(drawing => drawing.Sketch.ScaleFor(width, Tallest));
        double width = ScaleFor(Page.Half) * LongestInHalfPage < Page.Half ? Page.Full : Page.Half;
        return drawings.Select(drawing => drawing.Sketch.ToPicture(drawing.Title, width, ScaleFor(width), language));
    }

    private Paint PaintOf(string kind) =>
        Paint.Line(Palette.Series(_kinds.IndexOf(kind)), 1.8, Dashes[_kinds.IndexOf(kind) % Dashes.Length]);

    private List<string> KindsAt(int storey, Func<DesignWork, bool> isThere) =>
        [.. works.Where(work => work.Storeys.Contains(storey) && isThere(work)).Select(work => work.Kind).Distinct()];

    private string Named(string id, List<string> kinds) =>
        kinds.Count == 0 ? id : $"{id}: {string.Join(", ", kinds.Select(MarkOf))}";

    private Sketch Plan(int storey)
    {
        var sketch = new Sketch { Margin = new Vec2(30, 24) };
        List<string> onFloor = KindsAt(storey, work => DesignWorks.PlaceOf(work) is null);
        foreach (Floor floor in building.FloorsAt(storey))
        {
            sketch.Polygon(floor.Corners, Paints.Floor);
            foreach ((int order, string kind) in onFloor.Index())
            {
                if (
                    floor.Outline.Buffer(-0.45 - 0.25 * order).GetGeometryN(0) is NetTopologySuite.Geometries.Polygon
                    {
                        IsEmpty: false
                    } inset
                )
                {
                    sketch.Line([.. inset.Shell.Coordinates.Select(Vec2.From)], PaintOf(kind));
                }
            }

            if (onFloor.Count > 0)
            {
                sketch.Label(
                    Vec2.From(floor.Outline.InteriorPoint.Coordinate),
                    Named(language.Say("report.floor", "floor"), onFloor),
                    new Vec2(0, -1),
                    Palette.Ink,
                    gap: 16
                );
            }
        }

        AddWalls(sketch, storey);
        if (building.Skeleton is { } frames)
        {
            AddFrames(sketch, frames, storey);
        }

        return sketch;
    }

    // The works of a wall run beside it, on the side away from the middle of the building.
    private void AddWalls(Sketch sketch, int storey)
    {
        const double Spacing = 0.22;
        List<Wall> walls = [.. building.Walls.Where(wall => wall.Has(storey))];
        foreach (Wall wall in walls)
        {
            Plans.AddWall(sketch, building, wall, storey, Paints.CutWall);
        }

        foreach (Wall wall in walls)
        {
            List<string> kinds = KindsAt(storey, work => work.Wall == wall.Id);
            Vec2 outwards = Plans.Outwards(wall, walls);
            Vec2 Aside(int steps) => outwards * (wall[storey].Thickness / 2 + Spacing * steps);
            foreach ((int order, string kind) in kinds.Index())
            {
                sketch.Line(
                    [wall.Axis.Origin + Aside(order + 1), wall.Axis.At(wall.Length) + Aside(order + 1)],
                    PaintOf(kind)
                );
            }

            sketch.Label(
                wall.Axis.At(wall.Length / 2) + Aside(kinds.Count),
                Named(wall.Id, kinds),
                outwards,
                Palette.Ink,
                angle: Plans.ReadingAngle(wall.Axis.Direction),
                gap: 3
            );
        }
    }

    private void AddFrames(Sketch sketch, Skeleton frames, int storey)
    {
        const double Spacing = 0.35;
        List<string> Of(string member, PlaceList list) =>
            KindsAt(storey, work =>
                work.Members.SequenceEqual([member]) && RetrofitKinds.Find(work.Kind)?.Placement.List == list
            );
        void AddAlong(Axis axis, double length, string kind, int side)
        {
            Vec2 aside = axis.Direction.Left * (Spacing * side);
            sketch.Line([axis.At(0.12 * length) + aside, axis.At(0.88 * length) + aside], PaintOf(kind));
            sketch.Label(axis.At(length / 2) + aside, MarkOf(kind), axis.Direction.Left * side, Palette.Ink);
        }

        foreach (BeamSpan span in frames.Spans.Where(span => span.Storey == storey))
        {
            sketch.Polygon(Plans.Band(span.Axis, new Interval(0, span.Length), span.Section.Width), Paints.Concrete);
            Of(span.Id, PlaceList.Beams).ForEach(kind => AddAlong(span.Axis, span.Length, kind, 1));
        }

        foreach (Infill infill in frames.Infills.Where(infill => infill.Storey == storey))
        {
            Of(infill.Id, PlaceList.Infills).ForEach(kind => AddAlong(infill.Axis, infill.Length, kind, -3));
        }

        foreach (DesignWork braces in works.Where(work => work.Members.Count == 2 && work.Storeys.Contains(storey)))
        {
            Vec2[] ends = [.. braces.Members.Select(column => frames.Find(column, storey)?.At ?? default)];
            AddAlong(Axis.Through(ends[0], ends[1]), (ends[1] - ends[0]).Length, braces.Kind, -1);
        }

        foreach (Column column in frames.Columns.Where(column => column.Storey == storey))
        {
            List<string> kinds = Of(column.Id, PlaceList.Columns);
            sketch.Polygon(column.Outline(), Paints.CutWall);
            foreach ((int order, string kind) in kinds.Index())
            {
                sketch.Dot(column.At, 8 + 2.5 * order, PaintOf(kind) with { Width = 1.4 });
            }

            sketch.Label(
                column.At,
                Named(column.Id, kinds),
                new Vec2(1, 1),
                Palette.Ink,
                gap: kinds.Count == 0 ? 6 : 12 + 2.5 * kinds.Count
            );
        }
    }

    // Ties and ring beams lie along the top of their storey, and any other work frames the panel that it covers.
    private void MarkPanel(Sketch sketch, Panel panel)
    {
        const double Spacing = 0.14;
        List<string> kinds = KindsAt(panel.Storey, work => work.Wall == panel.Wall.Id);
        Interval heights = building.Heights(panel.Storey);
        foreach ((int order, string kind) in kinds.Index())
        {
            double inset = Spacing * (order + 1);
            if (RetrofitKinds.Find(kind)?.Placement.LiesAlongTop == true)
            {
                sketch.Line(
                    [new(panel.Span.Start, heights.End - inset), new(panel.Span.End, heights.End - inset)],
                    PaintOf(kind)
                );
            }
            else
            {
                sketch.Rectangle(
                    new Interval(panel.Span.Start + inset, panel.Span.End - inset),
                    new Interval(heights.Start + inset, heights.End - inset),
                    PaintOf(kind) with
                    {
                        Width = 1.2,
                    }
                );
            }
        }

        if (kinds.Count > 0)
        {
            sketch.Label(
                new Vec2(panel.Span.Middle, heights.Middle),
                string.Join(", ", kinds.Select(MarkOf)),
                default,
                Palette.Ink,
                backing: Palette.White
            );
        }
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>A line of walls seen face on, with distances running to the right as they do along its main wall.</summary>
internal sealed class Elevation(Building building, WallLine line)
{
    private readonly HashSet<string> _walls = [.. line.Walls.Select(wall => wall.Id)];

    public WallLine Line => line;

    public double Length => line.Walls.Select(line.SpanOf).Aggregate((a, b) => a.Hull(b)).Length;

    public static List<Elevation> AllOf(Building building) =>
        [.. building.Plan.Lines.Select(line => new Elevation(building, line))];

    /// <summary>Every wall at one scale, with the frame if there is one.</summary>
    /// <param name="gravity">Adds each pier's axial force; null for none.</param>
    public static Figure WithFrames(Building building, Frame? frame, GravityResult? gravity, Language language)
    {
        const double LongestInHalfPage = 16;
        List<Elevation> elevations = AllOf(building);
        double width = elevations.Max(elevation => elevation.Length) > LongestInHalfPage ? Page.Full : Page.Half;
        List<Sketch> sketches =
        [
            .. elevations.Select(elevation => elevation.WithFrame(frame ?? new Frame(), gravity, language)),
        ];
        double scale = sketches.Min(sketch => sketch.ScaleFor(width, 330));

        // A slightly smaller scale is worth it if two walls then share a row.
        scale = sketches
            .Select(sketch => sketch.ScaleFor(Page.Half, 330))
            .Where(half => half > 0.85 * scale)
            .Append(scale)
            .Min();
        (Paint, string)[] Entry(bool shown, Paint paint, Words meaning) =>
            shown ? [(paint, language.Say(meaning))] : [];
        IEnumerable<WallStorey> storeys = building.Walls.SelectMany(wall => wall.Storeys);
        Words caption = (frame, gravity) switch
        {
            (null, _) => Words.Of("report.elevations_levels_metres", "Elevations, with the levels in metres"),
            (_, null) => Words.Of(
                "report.elevations_with_frame",
                "Elevations with the equivalent frame. Members carry their numbers."
            ),
            _ => Words.Of(
                "report.elevations_with_axial_forces",
                "Elevations with the equivalent frame. Members carry their numbers and, where there is room, "
                    + "piers their axial force at rest in kN."
            ),
        };
        return new Figure(
            language.Say(caption),
            [
                .. sketches.Zip(elevations, (sketch, elevation) =>
                    sketch.ToPicture(
                        elevation.Line.Name,
                        sketch.ScaleFor(Page.Half, 330) >= scale ? Page.Half : width,
                        scale,
                        language
                    )
                ),
                Key.Of([
                    .. Entry(frame is not null, Paints.Pier, Words.Of(MemberKind.Pier)),
                    .. Entry(frame is not null, Paints.Spandrel, Words.Of(MemberKind.Spandrel)),
                    .. Entry(
                        true,
                        Paints.Masonry,
                        frame is null ? Words.Of(ShapeRole.Masonry) : Words.Of("report.rigid_node", "rigid node")
                    ),
                    .. Entry(
                        storeys.Any(storey => storey.RingBeam is not null),
                        Paints.Concrete,
                        Words.Of("report.ring_beam", "ring beam")
                    ),
                    .. Entry(storeys.Any(storey => storey.Tie > 0), Paints.Tie, Words.Of("report.tie", "tie")),
                ]),
            ]
        );
    }

    public bool Holds(string wall) => _walls.Contains(wall);

    /// <summary>The part that a mechanism moves.</summary>
    public Sketch WithMechanism(MechanismResult mechanism, Language language)
    {
        Sketch sketch = Masonry(new Vec2(26, 8));
        Wall wall = line.Walls.First(each => each.Id == mechanism.Wall);
        Interval span = line.Axis.Project(wall.Axis, new Interval(mechanism.StartM, mechanism.EndM));
        double top = Math.Min(mechanism.TopM, building.Levels[mechanism.ToStorey]);
        if (mechanism.Kind == MechanismKind.CornerOverturning)
        {
            Interval whole = line.SpanOf(wall);
            double edge = span.Start - whole.Start < whole.End - span.End ? span.Start : span.End;
            sketch.Polygon([new(edge, mechanism.BaseM), new(span.End, top), new(span.Start, top)], Paints.Moving);
        }
        else if (top > mechanism.BaseM)
        {
            sketch.Rectangle(span, new Interval(mechanism.BaseM, top), Paints.Moving);
        }

        if (mechanism.TopM > top + Interval.Tolerance)
        {
            IEnumerable<Wall> below = line.Walls.Where(each =>
                each.ToStorey == mechanism.ToStorey && line.SpanOf(each).Overlaps(span)
            );
            foreach (Vec2[] gable in below.SelectMany(GableOf))
            {
                sketch.Polygon(gable, Paints.Moving);
            }
        }

        AddOpenings(sketch);
        double along = line.Axis.Along(wall.Axis.At(mechanism.HingeM));
        double height = mechanism.BaseM + (mechanism.Kind == MechanismKind.VerticalBending ? mechanism.HingeM : 0);
        sketch.Line(
            mechanism is { Kind: MechanismKind.HorizontalBending, HasHingeM: true }
                ? [new(along, mechanism.BaseM), new(along, top)]
                : [new(span.Start, height), new(span.End, height)],
            Paint.Line(Palette.Bad, 1.3, [4, 2])
        );
        AddLevels(sketch, language);
        return sketch;
    }

    /// <param name="mark">Draws over one storey of one wall.</param>
    public Sketch WithMarks(Action<Sketch, Panel> mark, Language language)
    {
        Sketch sketch = Masonry(new Vec2(26, 8));
        AddOpenings(sketch);
        foreach (Panel panel in Panels())
        {
            mark(sketch, panel);
        }

        AddLevels(sketch, language);
        return sketch;
    }

    public Sketch WithDamage(Frame frame, Func<FrameMember, MemberState> stateOf)
    {
        Sketch sketch = Masonry(new Vec2(4, 2), Paints.Floor);
        AddOpenings(sketch);
        foreach (FrameMember member in frame.Members.Where(member => Holds(member.Wall)))
        {
            (Interval x, Interval y) = Outline(member);
            sketch.Rectangle(x, y, Paints.Of(stateOf(member)));
        }

        return sketch;
    }

    private Sketch WithFrame(Frame frame, GravityResult? gravity, Language language)
    {
        Sketch sketch = Masonry(new Vec2(26, 6));
        AddOpenings(sketch);
        Dictionary<int, FrameNode> nodes = frame.Nodes.ToDictionary(node => node.Id);
        List<(int Index, FrameMember Item)> members =
        [
            .. frame.Members.Index().Where(member => Holds(member.Item.Wall)),
        ];
        foreach ((int index, FrameMember member) in members.OrderBy(member => member.Item.Kind))
        {
            (Interval x, Interval y) = Outline(member);
            sketch.Rectangle(
                x,
                y,
                member.Kind switch
                {
                    MemberKind.Pier => Paints.Pier,
                    MemberKind.Spandrel => Paints.Spandrel,
                    _ => Paints.Concrete,
                }
            );
            if (member.Kind != MemberKind.Beam)
            {
                List<string> label = [$"{member.Id}"];
                if (gravity is not null && member.Kind == MemberKind.Pier)
                {
                    label.Add($"N {language.Fixed(gravity.AxialForcesKn[index], 0)}");
                }

                sketch.LabelWithin(x, y, [.. label]);
            }
        }

        foreach ((_, FrameMember member) in members)
        {
            sketch.Line([At(member.StartM), At(nodes[member.NodeI].PositionM)], Paints.Link);
            sketch.Line([At(member.EndM), At(nodes[member.NodeJ].PositionM)], Paints.Link);
        }

        foreach (int node in members.SelectMany(member => new[] { member.Item.NodeI, member.Item.NodeJ }).Distinct())
        {
            sketch.Dot(At(nodes[node].PositionM), 1.1, Paints.Node);
        }

        foreach (Panel panel in Panels().Where(panel => panel.Section.Tie > 0))
        {
            sketch.Line(
                [
                    new(panel.Span.Start, building.Levels[panel.Storey]),
                    new(panel.Span.End, building.Levels[panel.Storey]),
                ],
                Paints.Tie
            );
        }

        AddLevels(sketch, language);
        return sketch;
    }

    private IEnumerable<Panel> Panels() => Enumerable.Range(1, building.StoreyCount).SelectMany(line.Panels);

    private Vec2 At(SpacePoint point) => new(line.Axis.Along(Vec2.From(point)), point.Z);

    private (Interval X, Interval Y) Outline(FrameMember member)
    {
        Vec2 start = At(member.StartM);
        Vec2 end = At(member.EndM);
        Interval depth = new Interval(-member.DepthM / 2, member.DepthM / 2);
        return member.Kind == MemberKind.Pier
            ? (depth.Shift(start.X), Interval.Between(start.Y, end.Y))
            : (Interval.Between(start.X, end.X), depth.Shift(start.Y));
    }

    private IEnumerable<Vec2[]> GableOf(Wall wall) =>
        wall.Gable?.Along(line.Axis, wall.Axis) is { } gable && building.Levels[wall.ToStorey] is var eaves
            ?
            [
                [new(gable.Base.Start, eaves), new(gable.Base.End, eaves), new(gable.Apex, eaves + gable.Height)],
            ]
            : [];

    private Sketch Masonry(Vec2 margin, Paint? paint = null)
    {
        var sketch = new Sketch { Margin = margin };
        foreach (Panel panel in Panels())
        {
            sketch.Rectangle(panel.Span, building.Heights(panel.Storey), paint ?? Paints.Masonry);
            if (panel.Section.RingBeam is { } beam)
            {
                sketch.Rectangle(
                    panel.Span,
                    new Interval(-beam.Depth, 0).Shift(building.Levels[panel.Storey]),
                    Paints.Concrete
                );
            }
        }

        foreach (Vec2[] gable in line.Walls.SelectMany(GableOf))
        {
            sketch.Polygon(gable, paint ?? Paints.Masonry);
        }

        foreach (Panel panel in line.Panels(1))
        {
            sketch.Line([new(panel.Span.Start, 0), new(panel.Span.End, 0)], Paints.Ground);
        }

        return sketch;
    }

    private void AddOpenings(Sketch sketch)
    {
        foreach (Opening opening in Panels().SelectMany(panel => panel.Openings))
        {
            sketch.Rectangle(opening.Span, opening.Heights, Paints.Opening);
        }
    }

    private void AddLevels(Sketch sketch, Language language)
    {
        double left = line.Walls.Min(wall => line.SpanOf(wall).Start);
        int lowest = line.Walls.Min(wall => wall.FromStorey) - 1;
        int highest = line.Walls.Max(wall => wall.ToStorey);
        for (int level = lowest; level <= highest; level++)
        {
            sketch.Label(
                new Vec2(left, building.Levels[level]),
                language.Fixed(building.Levels[level], 2),
                new Vec2(-1, 0),
                Palette.Muted,
                gap: 3
            );
        }
    }
}

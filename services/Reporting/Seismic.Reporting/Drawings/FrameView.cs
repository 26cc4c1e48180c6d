using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>The members of a concrete building that bend in one vertical plane.</summary>
internal sealed record FrameView(Axis Plane, List<FrameMember> Members)
{
    // Members this close to a plane are drawn in it, m.
    private const double InPlane = 0.4;

    private static readonly Paint Hinge = new(Palette.Rgb(0xF5D547), Palette.Ink, 0.6);
    private static readonly Paint Failed = new(Palette.Bad, Palette.Bad, 0.4);
    private static readonly Paint Tube = Paint.Line(Palette.Muted, 0.7);
    private static readonly Paint Yielded = Paint.Line(Palette.Red, 1.5);
    private static readonly Paint Buckled = Paint.Line(Palette.Blue, 1, [2.5, 1.5]);

    public static List<FrameView> AllOf(Frame frame)
    {
        List<FrameView> views = [];
        IEnumerable<FrameMember> beamsFirst = frame
            .Members.Where(member => member.Name.Length > 0)
            .OrderBy(member => member.Kind != MemberKind.Beam);
        foreach (FrameMember member in beamsFirst)
        {
            // From −45° to 135°, so that a plane is always seen from the same side.
            var own = new Axis(Vec2.From(member.StartM), Vec2.FromAngle((member.PlaneAngleDeg + 405) % 180 - 45));
            FrameView? view = views.Find(known =>
                known.Plane.Obliquity(own) < 0.1 && Math.Abs(known.Plane.Aside(own.Origin)) < InPlane
            );
            if (view is null)
            {
                view = new FrameView(own, []);
                views.Add(view);
            }

            view.Members.Add(member);
        }

        return views;
    }

    public static Picture KeyOf(Language language, bool hasBraces) =>
        Key.Of([
            (Hinge, language.Say("report.plastic_hinge", "plastic hinge")),
            (Failed, language.Say("report.first_fail", "first to fail")),
            .. hasBraces
                ?
                [
                    (Yielded, language.Say("report.brace_yielded", "brace yielded")),
                    (Buckled, language.Say("report.brace_buckled", "brace buckled")),
                ]
                : Array.Empty<(Paint, string)>(),
        ]);

    public static Figure Plans(Building building, Skeleton skeleton, Language language)
    {
        Picture Plan(int storey)
        {
            var sketch = new Sketch();
            building.FloorsAt(storey).ToList().ForEach(floor => sketch.Polygon(floor.Corners, Paints.Floor));
            foreach (Wall wall in building.Walls.Where(wall => wall.Has(storey)))
            {
                sketch.Polygon(Drawings.Plans.Band(wall.Axis, wall.Span, wall[storey].Thickness), Paints.Masonry);
            }

            foreach (BeamSpan span in skeleton.Spans.Where(span => span.Storey == storey))
            {
                sketch.Polygon(
                    Drawings.Plans.Band(span.Axis, new Interval(0, span.Length), span.Section.Width),
                    Paints.Concrete
                );
            }

            foreach (Column column in skeleton.Columns.Where(column => column.Storey == storey))
            {
                sketch.Polygon(column.Outline(), Paints.CutWall);
                sketch.Label(column.At, column.Id, new Vec2(1, 1), Palette.Ink, gap: 4);
            }

            return sketch.ToPicture(
                language.Say("report.storey_number", $"Storey {storey}"),
                Page.Half,
                sketch.ScaleFor(Page.Half, 250),
                language
            );
        }

        return new Figure(
            language.Say("report.columns_beams_each_storey", "The columns and beams of each storey"),
            [.. Enumerable.Range(1, building.StoreyCount).Select(Plan)]
        );
    }

    /// <param name="first">The first failure, if it is to be marked.</param>
    public Picture Draw(Frame frame, ILookup<int, HingeKind> hinges, FirstFailure? first, Language language)
    {
        var sketch = new Sketch();
        Dictionary<int, FrameNode> nodes = frame.Nodes.ToDictionary(node => node.Id);
        Vec2 At(SpacePoint point) => new(Plane.Along(Vec2.From(point)), point.Z);
        bool atJoint = first?.Kind is FailureKind.JointTension or FailureKind.JointCompression;
        foreach (FrameMember member in Members.OrderBy(member => member.Kind != MemberKind.Brace))
        {
            var axis = Axis.Through(At(nodes[member.NodeI].PositionM), At(nodes[member.NodeJ].PositionM));
            Vec2 end = At(nodes[member.NodeJ].PositionM);
            bool fails = member.Id == first?.Member && !atJoint;
            if (member.Kind == MemberKind.Brace)
            {
                sketch.Line([axis.Origin, end], fails ? Failed with { Width = 3 } : PaintOfBrace(hinges[member.Id]));
            }
            else
            {
                Interval extent =
                    member.Kind == MemberKind.Beam
                        ? new(axis.Along(At(member.StartM)), axis.Along(At(member.EndM)))
                        : new(0, axis.Along(end));
                sketch.Polygon(Drawings.Plans.Band(axis, extent, member.DepthM), fails ? Failed : Paints.Concrete);
            }
        }

        foreach (FrameMember member in Members)
        {
            Vec2 inwards = (At(member.EndM) - At(member.StartM)).Unit * 0.3;
            foreach (HingeKind kind in hinges[member.Id].Where(kind => kind is HingeKind.AtStart or HingeKind.AtEnd))
            {
                sketch.Dot(
                    kind == HingeKind.AtStart ? At(member.StartM) + inwards : At(member.EndM) - inwards,
                    2.6,
                    Hinge
                );
            }

            if (atJoint && member.Id == first?.Member)
            {
                sketch.Dot(At(nodes[member.NodeJ].PositionM), 4, Failed);
            }
        }

        string[] columns =
        [
            .. Members
                .Where(member => member.Kind is MemberKind.Column or MemberKind.ConcreteWall)
                .OrderBy(member => At(member.StartM).X)
                .Select(member => member.Name)
                .Distinct(),
        ];
        return sketch.ToPicture(
            columns.Length == 0 ? Members[0].Name : string.Join(" – ", new[] { columns[0], columns[^1] }.Distinct()),
            Page.Half,
            sketch.ScaleFor(Page.Half, 170),
            language
        );
    }

    private static Paint PaintOfBrace(IEnumerable<HingeKind> hinges)
    {
        if (hinges.Contains(HingeKind.BraceYielded))
        {
            return Yielded;
        }

        return hinges.Any() ? Buckled : Tube;
    }
}

using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Drawings;

/// <summary>
/// A mechanism with its bodies, hinges and forces. Arrows show where forces act, not how large they are.
/// </summary>
internal static class MechanismDrawing
{
    // The movement shown and the length of an arrow, as shares of the mechanism's size.
    private const double Movement = 0.07;
    private const double ArrowLength = 0.14;
    private static readonly Words SectionCaption = Words.Of(
        "mechanism.section_caption",
        "Section, with the outside on the left"
    );

    public static Drawing Of(Mechanism mechanism, double hinge, IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces) =>
        mechanism switch
        {
            HorizontalBending bending => new Drawing
            {
                CaptionWords = Words.Of("mechanism.plan_outside_below", "Plan, with the outside below"),
                Shapes = { Plan(bending, hinge, forces) },
            },
            CornerOverturning corner => OfCorner(corner, forces),
            SimpleOverturning or GableOverturning or VerticalBending => new Drawing
            {
                CaptionWords = SectionCaption,
                Shapes = { Section(mechanism, hinge), SectionForces(forces, ArrowLength * mechanism.Heights.Length) },
            },
            _ => throw new ArgumentOutOfRangeException(nameof(mechanism), mechanism.Kind, "It has no drawing."),
        };

    /// <summary>One body on the ground or on a wall, from the outlines of its blocks in section.</summary>
    public static Drawing OfBlocks(
        IReadOnlyList<Vec2[]> blocks,
        Vec2 hinge,
        IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces
    )
    {
        double size = blocks.Max(block => block.Max(corner => corner.Y));
        double depth = blocks.Max(block => block.Max(corner => corner.X));
        return new Drawing
        {
            CaptionWords = SectionCaption,
            Shapes =
            {
                Shapes.Polyline(ShapeRole.Ground, [new(-size / 5, 0), new(depth + size / 5, 0)]),
                Bodies([.. blocks.Select(block => (block, Turned(block, hinge, Movement)))], [hinge]),
                SectionForces(forces, ArrowLength * size),
            },
        };
    }

    private static Drawing OfCorner(CornerOverturning corner, IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces)
    {
        double height = corner.Heights.Length;
        double depth = corner.Storeys[0].Corner.Depth;
        Vec2[] wedge = [default, new(depth, 0), new(corner.Reach, height), new(0, height)];
        Drawing drawing = OfBlocks([wedge], corner.LinkageAt(0).Base, forces);
        drawing.CaptionWords = Words.Of("mechanism.section_along_bisector", "Section along the bisector");
        if (corner.Heights.Start > 0)
        {
            drawing.Shapes.Remove(drawing.Shapes.First(shape => shape.Role == ShapeRole.Ground));
        }

        return drawing;
    }

    private static Vec2[] Turned(IEnumerable<Vec2> body, Vec2 pivot, double angle, Vec2 shift = default) =>
        [.. body.Select(point => pivot + shift + (point - pivot).Turned(angle))];

    // The origin is the hinge at the base, and x runs inwards.
    private static IEnumerable<Shape> Section(Mechanism mechanism, double hinge)
    {
        Facade facade = mechanism.Facade;
        double size = mechanism.Heights.Length;
        Vec2[] Masonry(Interval heights) => Outline(mechanism, heights);
        Interval[] stubs =
        [
            new(mechanism.Heights.Start - size / 8, mechanism.Heights.Start),
            new(mechanism.Heights.End, mechanism.Heights.End + size / 8),
        ];
        foreach (Vec2[] stub in stubs.Select(Masonry).Where(stub => stub.Length > 0))
        {
            yield return Shapes.Polygon(ShapeRole.Masonry, stub);
        }

        if (mechanism.Heights.Start == 0)
        {
            yield return Shapes.Polyline(
                ShapeRole.Ground,
                [new(-size / 5, 0), new(mechanism.From.Thickness + size / 5, 0)]
            );
        }

        List<(Vec2[] Body, Vec2[] Moved)> bodies = [];
        Linkage linkage = mechanism.LinkageAt(hinge);
        List<Vec2> hinges = [linkage.Base];
        if (mechanism is VerticalBending bending && linkage.Upper is var (middle, head))
        {
            double sway = Movement * Math.Min(size, 3 * Math.Min(hinge, size - hinge));
            Vec2[] lower = Masonry(new Interval(0, hinge).Shift(bending.Heights.Start));
            Vec2[] upper = Masonry(new Interval(bending.Heights.Start + hinge, bending.Heights.End));
            bodies.Add((lower, Turned(lower, default, sway / hinge)));
            Vec2 carried = Turned([middle], default, sway / hinge)[0] - middle;
            bodies.Add((upper, Turned(upper, middle, -sway / (size - hinge), carried)));
            hinges.AddRange([middle, head]);
        }
        else
        {
            if (mechanism is CompoundOverturning compound)
            {
                double face = mechanism.From.Thickness;
                double top = facade.Top.Heights.End - mechanism.Heights.Start;
                Vec2[] wedge = [new(face, 0), new(face + top * compound.Slope, top), new(face, top)];
                bodies.Add((wedge, Turned(wedge, default, Movement)));
            }

            Vec2[] wall = Masonry(mechanism.Heights);
            bodies.Add((wall, Turned(wall, default, Movement)));
        }

        foreach (Shape shape in Bodies(bodies, hinges))
        {
            yield return shape;
        }
    }

    // Of the facade between two heights: up its inner face, and down its outer one.
    private static Vec2[] Outline(Mechanism mechanism, Interval heights)
    {
        Facade facade = mechanism.Facade;
        Interval Across(Tier tier, double thickness) =>
            new Interval(0, thickness).Shift(tier.Setback - mechanism.From.Setback);
        List<(Interval Across, Interval Heights)> blocks =
        [
            .. facade.Tiers.Select(tier => (Across(tier, tier.Thickness), tier.Heights)),
        ];
        if (facade.Gable is { } gable)
        {
            blocks.Add(
                (Across(facade.Top, gable.Thickness), new Interval(0, gable.Height).Shift(facade.Top.Heights.End))
            );
        }

        List<Vec2[]> rectangles =
        [
            .. from block in blocks
            where block.Heights.Overlaps(heights)
            select Shapes.Rectangle(block.Across, block.Heights.Intersect(heights).Shift(-mechanism.Heights.Start)),
        ];
        IEnumerable<Vec2> inner = rectangles.SelectMany(corners => corners[1..3]);
        IEnumerable<Vec2> outer = Enumerable
            .Reverse(rectangles)
            .SelectMany(corners => new[] { corners[3], corners[0] });
        return [.. inner, .. outer];
    }

    private static IEnumerable<Shape> Bodies(List<(Vec2[] Body, Vec2[] Moved)> bodies, IEnumerable<Vec2> hinges) =>
        [
            .. bodies.Select(body => Shapes.Polygon(ShapeRole.MovingBody, body.Body)),
            .. bodies.Select(body => Shapes.Polygon(ShapeRole.Displaced, body.Moved)),
            .. hinges.Select(at => Shapes.Point(ShapeRole.Hinge, at)),
        ];

    private static IEnumerable<Shape> SectionForces(IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces, double length) =>
        forces.SelectMany(force => ForceArrows.InSection(force.Term, force.Place, length));

    // x runs along the wall as the user drew it, and y inwards from the outer face.
    private static IEnumerable<Shape> Plan(
        HorizontalBending bending,
        double hinge,
        IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces
    )
    {
        var span = Interval.Between(bending.ToUser(bending.Span.Start), bending.ToUser(bending.Span.End));
        double thickness = bending.Strip.Thickness;
        double length = ArrowLength * span.Length;
        Vec2 start = new(span.Start, 0);
        Vec2 middle = new(bending.ToUser(hinge), thickness);
        Vec2 end = new(span.End, 0);
        double left = middle.X - start.X;
        double right = end.X - middle.X;
        double sway = Movement * Math.Min(span.Length, 3 * Math.Min(left, right)) / 2;
        Vec2[] first = Shapes.Rectangle(new(start.X, middle.X), new(0, thickness));
        Vec2[] second = Shapes.Rectangle(new(middle.X, end.X), new(0, thickness));
        Interval[] crossWalls = [new(start.X - thickness, start.X), new(end.X, end.X + thickness)];
        Shape CrossWall(Interval wall) =>
            Shapes.Polygon(ShapeRole.Masonry, Shapes.Rectangle(wall, new(0, thickness + length)));
        Vec2 OnStrip(Vec2 place) => new(bending.ToUser(place.X), thickness / 2);
        return
        [
            .. crossWalls.Select(CrossWall),
            .. Bodies(
                [(first, Turned(first, start, -sway / left)), (second, Turned(second, end, sway / right))],
                [start, middle, end]
            ),
            .. forces.SelectMany(force => ForceArrows.InPlan(force.Term, OnStrip(force.Place), span, length)),
        ];
    }
}

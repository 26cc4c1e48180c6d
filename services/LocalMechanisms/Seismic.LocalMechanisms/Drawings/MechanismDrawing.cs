using Seismic.Core.Geometry;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Drawings;

/// <summary>A mechanism with its bodies, hinges and forces. Arrows show where forces act, not how large they are.</summary>
internal static class MechanismDrawing
{
    // The movement shown and the length of an arrow, as shares of the mechanism's size.
    private const double Movement = 0.07,
        ArrowLength = 0.14;
    private const string SectionCaption = "Section, with the outside on the left";

    public static Drawing Of(Mechanism mechanism, double hinge, IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces) =>
        mechanism is HorizontalBending bending
            ? new Drawing
            {
                CaptionWords = Words.Of("mechanism.plan_outside_below", "Plan, with the outside below"),
                Shapes = { Plan(bending, hinge, forces) },
            }
        : mechanism is CornerOverturning corner ? OfCorner(corner, forces)
        : new Drawing
        {
            CaptionWords = SectionCaption,
            Shapes = { Section(mechanism, hinge), SectionForces(forces, ArrowLength * mechanism.Heights.Length) },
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
        Vec2[] Masonry(Interval heights)
        {
            List<(double Face, double Thickness, Interval Heights)> blocks =
            [
                .. facade.Tiers.Select(tier => (tier.Setback - mechanism.From.Setback, tier.Thickness, tier.Heights)),
            ];
            blocks.AddRange(
                facade.Gable is { } gable
                    ?
                    [
                        (
                            facade.Top.Setback - mechanism.From.Setback,
                            gable.Thickness,
                            new Interval(0, gable.Height).Shift(facade.Top.Heights.End)
                        ),
                    ]
                    : []
            );
            List<Vec2[]> cut =
            [
                .. blocks
                    .Where(block => block.Heights.Overlaps(heights))
                    .Select(block =>
                        Shapes.Rectangle(
                            new Interval(0, block.Thickness).Shift(block.Face),
                            block.Heights.Intersect(heights).Shift(-mechanism.Heights.Start)
                        )
                    ),
            ];
            return
            [
                .. cut.SelectMany(corners => corners[1..3]),
                .. cut.AsEnumerable().Reverse().SelectMany(corners => new[] { corners[3], corners[0] }),
            ];
        }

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
            bodies.Add(
                (
                    upper,
                    Turned(upper, middle, -sway / (size - hinge), Turned([middle], default, sway / hinge)[0] - middle)
                )
            );
            hinges.AddRange([middle, head]);
        }
        else
        {
            double face = mechanism.From.Thickness,
                top = facade.Top.Heights.End - mechanism.Heights.Start;
            List<Vec2[]> parts = mechanism is CompoundOverturning compound
                ?
                [
                    [new(face, 0), new(face + top * compound.Slope, top), new(face, top)],
                ]
                : [];
            bodies.AddRange(
                parts.Append(Masonry(mechanism.Heights)).Select(part => (part, Turned(part, default, Movement)))
            );
        }

        foreach (Shape shape in Bodies(bodies, hinges))
        {
            yield return shape;
        }
    }

    private static IEnumerable<Shape> Bodies(List<(Vec2[] Body, Vec2[] Moved)> bodies, IEnumerable<Vec2> hinges) =>
        [
            .. bodies.Select(body => Shapes.Polygon(ShapeRole.MovingBody, body.Body)),
            .. bodies.Select(body => Shapes.Polygon(ShapeRole.Displaced, body.Moved)),
            .. hinges.Select(at => Shapes.Point(ShapeRole.Hinge, at)),
        ];

    private static IEnumerable<Shape> SectionForces(IReadOnlyList<(WorkTerm Term, Vec2 Place)> forces, double length) =>
        forces.SelectMany(force =>
            force switch
            {
                ({ Kind: WorkTermKind.Weight } term, Vec2 at) =>
                [
                    Shapes.Arrow(ShapeRole.Weight, at, at - new Vec2(0, 0.6 * length), term.Symbol),
                    .. term.DisplacementM > Interval.Tolerance
                        ?
                        [
                            Shapes.Arrow(
                                ShapeRole.SeismicForce,
                                at,
                                at - new Vec2(1.4 * length, 0),
                                Words.Of("mechanism.mechanism_drawing_parts", $"α {term.Symbol}")
                            ),
                        ]
                        : Array.Empty<Shape>(),
                ],
                ({ Kind: WorkTermKind.Thrust } term, Vec2 at) =>
                [
                    Shapes.Arrow(ShapeRole.Thrust, at, at - new Vec2(0.7 * length, 0), term.Symbol),
                ],

                // The uprights pull along the outer face, across the hinge.
                (WorkTerm term, Vec2 at) when term.Label.StartsWith("Resisto uprights", StringComparison.Ordinal) =>
                [
                    Shapes.Arrow(ShapeRole.Restraint, at, at - new Vec2(0, 0.6 * length), term.Symbol),
                ],
                (WorkTerm term, Vec2 at) => new[]
                {
                    Shapes.Arrow(ShapeRole.Restraint, at, at + new Vec2(1.4 * length, 0), term.Symbol),
                },
            }
        );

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
        return
        [
            .. new[] { new Interval(start.X - thickness, start.X), new Interval(end.X, end.X + thickness) }.Select(
                wall => Shapes.Polygon(ShapeRole.Masonry, Shapes.Rectangle(wall, new(0, thickness + length)))
            ),
            .. Bodies(
                [(first, Turned(first, start, -sway / left)), (second, Turned(second, end, sway / right))],
                [start, middle, end]
            ),
            .. forces.SelectMany(force =>
                (force.Term, new Vec2(bending.ToUser(force.Place.X), thickness / 2)) switch
                {
                    ({ Kind: WorkTermKind.Weight } term, Vec2 at) =>
                    [
                        Shapes.Arrow(
                            ShapeRole.SeismicForce,
                            at,
                            at - new Vec2(0, length),
                            Words.Of("mechanism.mechanism_drawing_parts", $"α {term.Symbol}")
                        ),
                    ],
                    ({ Kind: WorkTermKind.Thrust } term, Vec2 at) =>
                    [
                        Shapes.Arrow(ShapeRole.Thrust, at + new Vec2(0, length), at, term.Symbol),
                    ],
                    ({ Label: VirtualWork.OpposingThrust } term, Vec2 at) =>
                    [
                        Shapes.Arrow(ShapeRole.Restraint, at - new Vec2(0, length), at, term.Symbol),
                    ],
                    (WorkTerm term, _) => new[]
                    {
                        Shapes.Arrow(ShapeRole.Restraint, start - new Vec2(length, 0), start, term.Symbol),
                        Shapes.Arrow(ShapeRole.Restraint, end + new Vec2(length, 0), end, term.Symbol),
                    },
                }
            ),
        ];
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>A beam-column joint in one plane of the column under it. Members are indices into the frame's.</summary>
/// <param name="Above">The column above in the same plane; −1 at the roof.</param>
/// <param name="Beams">Each with the cosine between its plane and the joint's, over its lever arm, 1/m.</param>
/// <param name="Area">m².</param>
/// <param name="Confinement">kPa.</param>
internal sealed record FrameJoint(
    int Below,
    int Above,
    (int Member, BeamPart Part, bool AtEnd, double ChordForce)[] Beams,
    double Area,
    double Confinement,
    double Fc
)
{
    // A beam nearer than this cosine to square with the plane is left out of it.
    private const double LeastAlignment = 0.1;

    /// <summary>The joint's other plane, when a beam is askew and so shares its force between the two.</summary>
    private FrameJoint? Across { get; init; }

    /// <summary>Those that are not fully confined.</summary>
    public static IEnumerable<FrameJoint> AllOf(FrameModel model) =>
        InEachPlane(model)
            .GroupBy(joint => model.Frame.Members[joint.Below].NodeJ)
            .SelectMany(planes =>
                planes.ToArray() is [var deep, var wide]
                && deep.Beams.Select(beam => beam.Member).Intersect(wide.Beams.Select(beam => beam.Member)).Any()
                    ? [deep with { Across = wide }, wide with { Across = deep }]
                    : planes.ToArray()
            );

    public JointStress Stress(FrameModel model, ReadOnlySpan<MemberResponse> responses)
    {
        double axial = Above < 0 ? 0 : ColumnPart.Planes * responses[Above].Forces.Axial;
        double shear = double.Hypot(ShearStress(model, responses), Across?.ShearStress(model, responses) ?? 0);
        return new JointStress(axial / Area, shear, Confinement, Fc);
    }

    private static IEnumerable<FrameJoint> InEachPlane(FrameModel model)
    {
        IList<FrameMember> members = model.Frame.Members;
        ILookup<int, int> starting = Enumerable.Range(0, members.Count).ToLookup(member => members[member].NodeI);
        ILookup<int, int> ending = Enumerable.Range(0, members.Count).ToLookup(member => members[member].NodeJ);
        for (int below = 0; below < members.Count; below++)
        {
            if (model.Laws[below].Part is not ColumnPart { Column: { AsBuilt.IsWall: false } column })
            {
                continue;
            }

            int node = members[below].NodeJ;
            Vec2 plane = model.Geometry[below].Plane;
            (int Member, BeamPart Part, bool AtEnd)[] beams =
            [
                .. starting[node]
                    .Concat(ending[node])
                    .SelectMany(member =>
                        model.Laws[member].Part is BeamPart part
                            ? new[] { (member, part, members[member].NodeJ == node) }
                            : []
                    ),
            ];
            var inPlane = beams
                .Where(beam => Math.Abs(beam.Part.Span.Axis.Direction.Dot(plane)) > LeastAlignment)
                .ToArray();
            if (
                inPlane.Length == 0
                || IsConfined(
                    column,
                    [
                        .. beams.Select(beam =>
                            (beam.Part.Span.Axis.Direction * (beam.AtEnd ? -1 : 1), beam.Part.Span.Section)
                        ),
                    ]
                )
            )
            {
                continue;
            }

            // NTC 7.4.4.3.1.
            ConcreteSection section =
                Math.Abs(plane.Dot(column.Along)) > 0.5 ? column.AsBuilt : column.AsBuilt.Turned();
            double web = inPlane.Min(beam => beam.Part.Span.Section.Width),
                width = Math.Min(Math.Max(section.Width, web), Math.Min(section.Width, web) + section.Depth / 2);
            yield return new FrameJoint(
                below,
                starting[node]
                    .FirstOrDefault(
                        member =>
                            model.Laws[member].Part is ColumnPart && model.Geometry[member].Plane.Dot(plane) > 0.99,
                        -1
                    ),
                [
                    .. inPlane.Select(beam =>
                        (
                            beam.Member,
                            beam.Part,
                            beam.AtEnd,
                            beam.Part.Span.Axis.Direction.Dot(plane) / beam.Part.Span.Section.LeverArm
                        )
                    ),
                ],
                width * section.LeverArm,
                column.Plate?.Confinement(width) ?? 0,
                section.Material.Brittle.Fc
            );
        }
    }

    // NTC 7.4.4.3: a beam on each face, over three quarters of its width, and opposite beams that overlap by three quarters of their depth.
    private static bool IsConfined(Column column, (Vec2 Outwards, ConcreteSection Section)[] beams) =>
        new[]
        {
            (Axis: column.Along, Face: column.AsBuilt.Width),
            (Axis: column.Along.Left, Face: column.AsBuilt.Depth),
        }.All(pair =>
        {
            double Depth(int sense) =>
                beams
                    .Where(beam =>
                        sense * beam.Outwards.Dot(pair.Axis) > 0.95 && beam.Section.Width >= 0.75 * pair.Face - 1e-9
                    )
                    .Select(beam => beam.Section.Depth)
                    .DefaultIfEmpty()
                    .Max();
            return Depth(1) > 0 && Math.Min(Depth(1), Depth(-1)) >= 0.75 * Math.Max(Depth(1), Depth(-1));
        });

    private double ShearStress(FrameModel model, ReadOnlySpan<MemberResponse> responses)
    {
        // The column's moments turn the other way from the beams', so adding its shear takes it off theirs.
        double shear = Above < 0 ? 0 : model.Laws[Above].ShearOf(responses[Above].Forces);
        foreach ((int member, BeamPart part, bool atEnd, double chordForce) in Beams)
        {
            shear += chordForce * part.Moment(responses[member].Forces, atEnd);
        }

        return shear / Area;
    }
}

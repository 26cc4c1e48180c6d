using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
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

    // Cosines: of a beam that meets a face squarely, and of two columns in the same plane.
    private const double Square = 0.95;
    private const double SamePlane = 0.99;

    /// <summary>The joint's other plane, when a beam is askew and so shares its force between the two.</summary>
    private FrameJoint? Across { get; init; }

    /// <summary>Those that are not fully confined.</summary>
    public static IEnumerable<FrameJoint> AllOf(FrameModel model) =>
        InEachPlane(model)
            .GroupBy(joint => model.Frame.Members[joint.Below].NodeJ)
            .SelectMany(planes => Paired([.. planes]));

    public JointStress Stress(FrameModel model, ReadOnlySpan<MemberResponse> responses)
    {
        double axial = Above < 0 ? 0 : ColumnPart.Planes * responses[Above].Forces.Axial;
        double shear = double.Hypot(ShearStress(model, responses), Across?.ShearStress(model, responses) ?? 0);
        return new JointStress(axial / Area, shear, Confinement, Fc);
    }

    private static FrameJoint[] Paired(FrameJoint[] planes)
    {
        static IEnumerable<int> BeamsOf(FrameJoint joint) => joint.Beams.Select(beam => beam.Member);
        if (planes is [var deep, var wide] && BeamsOf(deep).Intersect(BeamsOf(wide)).Any())
        {
            return [deep with { Across = wide }, wide with { Across = deep }];
        }

        return planes;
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
            List<BeamEnd> beams = [];
            foreach (int member in starting[node].Concat(ending[node]))
            {
                if (model.Laws[member].Part is BeamPart part)
                {
                    beams.Add(new BeamEnd(member, part, AtEnd: members[member].NodeJ == node));
                }
            }

            Vec2 plane = model.Geometry[below].Plane;
            List<BeamEnd> inPlane = beams.FindAll(beam => Math.Abs(beam.Direction.Dot(plane)) > LeastAlignment);
            if (inPlane.Count > 0 && !IsConfined(column, beams))
            {
                bool Continues(int member) =>
                    model.Laws[member].Part is ColumnPart && model.Geometry[member].Plane.Dot(plane) > SamePlane;
                yield return InPlane(
                    column,
                    plane,
                    below,
                    above: starting[node].FirstOrDefault(Continues, -1),
                    inPlane
                );
            }
        }
    }

    private static FrameJoint InPlane(Column column, Vec2 plane, int below, int above, List<BeamEnd> beams)
    {
        bool alongDepth = Math.Abs(plane.Dot(column.Along)) > 0.5;
        ConcreteSection section = alongDepth ? column.AsBuilt : column.AsBuilt.Turned();
        double width = JointGeometry.EffectiveWidth(
            section.Width,
            section.Depth,
            beams.Min(beam => beam.Section.Width)
        );
        double ChordForce(BeamEnd beam) => beam.Direction.Dot(plane) / beam.Section.LeverArm;
        return new FrameJoint(
            below,
            above,
            [.. beams.Select(beam => (beam.Member, beam.Part, beam.AtEnd, ChordForce(beam)))],
            Area: width * section.LeverArm,
            Confinement: column.Plate?.Confinement(width) ?? 0,
            section.Material.Brittle.Fc
        );
    }

    private static bool IsConfined(Column column, List<BeamEnd> beams)
    {
        double DepthOn(Vec2 outwards, double face) =>
            beams
                .Where(beam =>
                    beam.Outwards.Dot(outwards) > Square && JointGeometry.CoversFace(beam.Section.Width, face)
                )
                .Select(beam => beam.Section.Depth)
                .DefaultIfEmpty()
                .Max();
        bool IsConfinedAlong(Vec2 axis, double face) =>
            JointGeometry.Overlap(DepthOn(axis, face), DepthOn(axis * -1, face));
        return IsConfinedAlong(column.Along, column.AsBuilt.Width)
            && IsConfinedAlong(column.Along.Left, column.AsBuilt.Depth);
    }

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

    private readonly record struct BeamEnd(int Member, BeamPart Part, bool AtEnd)
    {
        public ConcreteSection Section => Part.Span.Section;

        public Vec2 Direction => Part.Span.Axis.Direction;

        /// <summary>Away from the joint.</summary>
        public Vec2 Outwards => Direction * (AtEnd ? -1 : 1);
    }
}

using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Meshing;

/// <summary>
/// Adds the concrete frames to a building's frame: a node at each joint, rigid up to the faces of its members.
/// </summary>
internal sealed class SkeletonMesh(Building building, Skeleton skeleton, SkeletonLoads loads, FrameDraft draft)
{
    private readonly Dictionary<(string Column, int Level), FrameNode> _joints = [];
    private readonly Dictionary<ConcreteSection, (SectionLaw Upright, SectionLaw Other)> _columnLaws = [];
    private readonly Dictionary<ConcreteSection, (SectionLaw Upright, SectionLaw Other)> _beamLaws = [];

    /// <summary>
    /// What moves with a level, besides its masonry: each weight, kN, with the length that it is spread over.
    /// </summary>
    public IEnumerable<(Vec2 At, double Weight, double Length)> Masses(int level)
    {
        bool Adjoins(int storey) => storey == level || storey == level + 1;
        foreach (Column column in skeleton.Columns.Where(column => Adjoins(column.Storey)))
        {
            yield return (column.At, WeightOf(column) / 2, column.Section.Depth);
        }

        foreach (var load in loads.OnWalls.Where(load => load.Wall.Storey == level))
        {
            yield return (load.At, load.Weight, 0);
        }

        foreach (Infill infill in skeleton.Infills.Where(infill => Adjoins(infill.Storey)))
        {
            yield return (infill.Axis.At(infill.Length / 2), infill.LineLoad * infill.Length / 2, infill.Length);
        }

        foreach (BeamSpan span in skeleton.Spans.Where(span => span.Storey == level))
        {
            foreach (SpanLoad load in loads.On(span).Loads.Where(load => load.IsMass))
            {
                // What an end puts on masonry is in that wall's mass already.
                double onStart = span.Start is null ? 0 : loads.Share(span, load, atEnd: false);
                double onEnd = span.End is null ? 0 : loads.Share(span, load, atEnd: true);
                yield return (span.Axis.At(load.At), onStart + onEnd, 0);
            }
        }
    }

    /// <param name="floors">The master node of each level, from level 1.</param>
    /// <param name="seat">Makes a pin on the masonry under a point of a span.</param>
    public void Build(IReadOnlyList<FrameNode> floors, Func<BeamSpan, Vec2, FrameNode> seat)
    {
        foreach (Column column in skeleton.Columns.OrderBy(column => column.Storey))
        {
            AddColumn(column, floors[column.Storey - 1]);
        }

        foreach (BeamSpan span in skeleton.Spans)
        {
            AddSpan(span, seat);
        }

        loads.OnWalls.ForEach(load => draft.AddWeight(_joints[(load.Wall.Id, load.Wall.Storey)], load.At, load.Weight));

        // Braces are added to a building that already stands, so the static check gives them no load.
        foreach (Brace brace in loads.IsUltimate ? [] : skeleton.Braces)
        {
            AddBrace(brace);
        }

        if (skeleton.HasPDelta && !loads.IsUltimate)
        {
            AddSecondOrder([_joints[(skeleton.Columns[0].Id, 0)], .. floors]);
        }
    }

    // A column's section in its two planes, or a beam's bent each way.
    private (SectionLaw Upright, SectionLaw Other) Laws(
        Dictionary<ConcreteSection, (SectionLaw, SectionLaw)> known,
        ConcreteSection section,
        Func<ConcreteSection> other
    )
    {
        if (!known.TryGetValue(section, out (SectionLaw, SectionLaw) laws))
        {
            laws = (new SectionLaw(section, skeleton.DuctilityCap), new SectionLaw(other(), skeleton.DuctilityCap));
            known[section] = laws;
        }

        return laws;
    }

    private double WeightOf(Column column) =>
        loads.UnitWeight * column.Section.Area * building.Heights(column.Storey).Length;

    private FrameMember Member(
        MemberKind kind,
        string name,
        int storey,
        ConcreteSection section,
        Vec2 plane,
        SpacePoint start,
        SpacePoint end
    )
    {
        double modulus = building.Settings.CrackedStiffness * section.Material.Modulus / Units.KpaPerMpa;
        return new FrameMember
        {
            Kind = kind,
            Name = name,
            Storey = storey,
            StartM = start,
            EndM = end,
            PlaneAngleDeg = plane.AngleDegrees,
            DepthM = section.Depth,
            ThicknessM = section.Width,
            EMpa = modulus,
            GMpa = modulus / ConcreteBeam.ElasticOverShearModulus,
            AxiallyFree = kind == MemberKind.Beam,
        };
    }

    private void Add(FrameMember member, FrameNode start, FrameNode end, ConcretePart part)
    {
        draft.AddMember(member, start, end);
        draft.Parts[member.Id] = part;
    }

    private void AddColumn(Column column, FrameNode floor)
    {
        if (column.Storey == 1)
        {
            _joints[(column.Id, 0)] = draft.AddSupport(column.At);
        }

        FrameNode foot = _joints[(column.Id, column.Storey - 1)];
        FrameNode head = draft.AddNode(column.At, column.Storey);
        _joints[(column.Id, column.Storey)] = head;
        head.Diaphragm = floor.Id;
        draft.AddWeight(foot, column.At, WeightOf(column) / 2);
        draft.AddWeight(head, column.At, WeightOf(column) / 2);

        // A beam is too slight to make a wall rigid over its depth.
        double Rigid(int level)
        {
            IEnumerable<BeamSpan> spans = column.Section.IsWall ? [] : skeleton.SpansOn(column with { Storey = level });
            return spans.Select(span => span.Section.Depth / 2).DefaultIfEmpty().Max();
        }

        double from = foot.PositionM.Z + Rigid(column.Storey - 1);
        double to = head.PositionM.Z - Rigid(column.Storey);
        MemberKind kind = column.Section.IsWall ? MemberKind.ConcreteWall : MemberKind.Column;
        (SectionLaw deep, SectionLaw wide) = Laws(_columnLaws, column.Section, column.Section.Turned);
        foreach ((SectionLaw law, Vec2 plane) in new[] { (deep, column.Along), (wide, column.Along.Left) })
        {
            FrameMember member = Member(
                kind,
                column.Id,
                column.Storey,
                law.Section,
                plane,
                column.At.AtHeight(from),
                column.At.AtHeight(to)
            );
            Add(member, foot, head, new ColumnPart(column, law, building.Settings.CrackedStiffness));
        }
    }

    private void AddSpan(BeamSpan span, Func<BeamSpan, Vec2, FrameNode> seat)
    {
        (Interval clear, List<SpanLoad> carried) = loads.On(span);
        double height = building.Levels[span.Storey];
        FrameNode Support(string? column, bool atEnd)
        {
            if (column is null)
            {
                return seat(span, span.Axis.At(atEnd ? span.Length : 0));
            }

            // A load between the faces comes down at the face, and one over the column where it is.
            double weight = carried.Sum(load => loads.Share(span, load, atEnd));
            double Position(SpanLoad load) => atEnd ? Math.Max(load.At, clear.End) : Math.Min(load.At, clear.Start);
            double moment = carried.Sum(load => loads.Share(span, load, atEnd) * Position(load));
            draft.AddWeight(_joints[(column, span.Storey)], span.Axis.At(moment / weight), weight);
            return _joints[(column, span.Storey)];
        }

        (SectionLaw sagging, SectionLaw hogging) = Laws(_beamLaws, span.Section, span.Section.Flipped);
        SpacePoint start = span.Axis.At(clear.Start).AtHeight(height);
        SpacePoint end = span.Axis.At(clear.End).AtHeight(height);
        FrameMember member = Member(
            MemberKind.Beam,
            span.Name,
            span.Storey,
            span.Section,
            span.Axis.Direction,
            start,
            end
        );
        var onClearSpan = carried
            .Where(load => clear.Contains(load.At, 0))
            .Select(load => (load.At - clear.Start, load.Weight));
        var part = new BeamPart(span, sagging, hogging, clear.Length, onClearSpan);
        Add(member, Support(span.Start, atEnd: false), Support(span.End, atEnd: true), part);
    }

    private void AddBrace(Brace brace)
    {
        FrameNode foot = _joints[(brace.Foot, brace.Storey - 1)];
        FrameNode head = _joints[(brace.Head, brace.Storey)];
        var member = new FrameMember
        {
            Kind = MemberKind.Brace,
            Name = $"{brace.Foot}–{brace.Head}",
            Storey = brace.Storey,
            StartM = foot.PositionM,
            EndM = head.PositionM,
            PlaneAngleDeg = (Vec2.From(head.PositionM) - Vec2.From(foot.PositionM)).AngleDegrees,
            DepthM = brace.Diameter,
            ThicknessM = brace.Thickness,
            EMpa = Brace.Modulus / Units.KpaPerMpa,
            AxiallyFree = true,
        };
        Add(member, foot, head, new BracePart(brace));
    }

    // Between rigid floors, the weight P over a storey of height h is a spring of −P / h on its drift, however the
    // columns share it. Each direction takes two, set apart by the weights' radius of gyration, which gives the same
    // effect in torsion.
    private void AddSecondOrder(IReadOnlyList<FrameNode> levels)
    {
        Dictionary<int, int> levelOf = draft.Frame.Nodes.ToDictionary(node => node.Id, node => node.Level);
        for (int storey = 1; storey < levels.Count; storey++)
        {
            List<FrameLoad> above = [.. draft.Frame.GravityLoads.Where(load => levelOf[load.Node] >= storey)];
            double weight = above.Sum(load => load.WeightKn);
            Vec2 centre = above.Aggregate(default(Vec2), (sum, load) =>
                sum + Vec2.From(load.PositionM) * (load.WeightKn / weight)
            );
            foreach (Vec2 direction in (Vec2[])[new(1, 0), new(0, 1)])
            {
                double Arm(FrameLoad load) => direction.Cross(Vec2.From(load.PositionM) - centre);
                double radius = Math.Sqrt(above.Sum(load => load.WeightKn * Math.Pow(Arm(load), 2)) / weight);
                draft.Frame.SecondOrderLinks.Add(
                    new[] { radius, -radius }.Select(offset => new FrameLink
                    {
                        NodeI = levels[storey - 1].Id,
                        NodeJ = levels[storey].Id,
                        PositionM = (centre + direction.Left * offset).AtHeight(building.Levels[storey]),
                        Direction = direction.AtHeight(0),
                        StiffnessKnM = -weight / building.Heights(storey).Length / 2,
                    })
                );
            }
        }
    }
}

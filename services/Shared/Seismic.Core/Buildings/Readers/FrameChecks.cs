using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Checks a frame that the engineer has edited, before the solver sees it.</summary>
internal sealed class FrameChecks
{
    private const int MostMembraneCorners = 500;

    // Of the deformable part of a member, and its distance from the member's plane, m.
    private const double ShortestMember = 0.01;
    private const double FurthestFromPlane = 0.01;

    private static readonly Bounds Stiffness = new(1e-3, 1e15);
    private static readonly Bounds Drift = new(1e-4, 0.1);
    private static readonly Bounds Strength = new(0, 1e7);

    private readonly Dictionary<int, FrameNode> _nodes = [];
    private readonly int _storeys;

    private FrameChecks(int storeys) => _storeys = storeys;

    /// <summary>The `frame` of a building or retrofit, if it has one.</summary>
    public static Frame? Read(Fields parent, Frame? frame, int storeys)
    {
        if (frame is not null)
        {
            new FrameChecks(storeys).Check(parent.Child("frame"), frame);
        }

        return frame;
    }

    private void Check(Fields fields, Frame frame)
    {
        if (frame.Members.Count > InputLimits.Members || frame.Nodes.Count > 2 * InputLimits.Members)
        {
            fields.Problem(
                "",
                Words.Of("building.frame_over_limit", $"the frame is over the limit of {InputLimits.Members} members.")
            );
            return;
        }

        fields.Require("members");
        fields.Require("masses");
        fields.Require("gravity_loads");
        CheckNodes(fields);
        HashSet<int> ids = [];
        foreach ((FrameMember member, Fields item) in fields.Each<FrameMember>("members"))
        {
            if (!ids.Add(member.Id))
            {
                item.Problem("id", Words.Of("building.member_repeated", $"member {member.Id} is given twice."));
            }

            CheckMember(member, item);
        }

        if (fields.Has("second_order_links"))
        {
            fields.Problem(
                "second_order_links",
                Words.Of(
                    "building.second_order_links_refused",
                    "belong to the frame of a concrete building, which a file cannot give."
                )
            );
        }

        foreach ((FrameLink link, Fields item) in fields.Each<FrameLink>("links"))
        {
            CheckEnds(item, link.NodeI, link.NodeJ);
            CheckPoint(item, "position_m");
            item.Number("stiffness_kn_m", Stiffness);
            if (CheckPoint(item, "direction") && Vec2.From(link.Direction).Length + Math.Abs(link.Direction.Z) < 1e-6)
            {
                item.Problem("direction", Words.Of("building.direction_without_length", "has no length."));
            }
        }

        foreach ((FrameMembrane membrane, Fields item) in fields.Each<FrameMembrane>("membranes"))
        {
            CheckMembrane(membrane, item);
        }

        foreach ((FrameMass mass, Fields item) in fields.Each<FrameMass>("masses"))
        {
            CheckNode(item, "node", mass.Node);
            item.Point("position_m");
            item.Number("mass_t", new Bounds(1e-9, 1e6));
            item.Number("inertia_t_m2", new Bounds(0, 1e12));
        }

        foreach ((FrameLoad load, Fields item) in fields.Each<FrameLoad>("gravity_loads"))
        {
            CheckNode(item, "node", load.Node);
            item.Point("position_m");
            item.Number("weight_kn", new Bounds(-1e7, 1e7));
        }
    }

    private void CheckNodes(Fields frame)
    {
        foreach ((FrameNode node, Fields item) in frame.Each<FrameNode>("nodes"))
        {
            CheckPoint(item, "position_m");
            item.Count("level", 0, _storeys);
            item.Choices<Freedom>("fixed");
            if (!_nodes.TryAdd(node.Id, node))
            {
                item.Problem("id", Words.Of("building.node_repeated", $"node {node.Id} is given twice."));
            }
        }

        foreach ((FrameNode node, Fields item) in frame.Each<FrameNode>("nodes"))
        {
            if (
                node.HasDiaphragm
                && CheckNode(item, "diaphragm", node.Diaphragm)
                && _nodes[node.Diaphragm].HasDiaphragm
            )
            {
                item.Problem(
                    "diaphragm",
                    Words.Of(
                        "building.diaphragm_node_follows_another",
                        $"node {node.Diaphragm} follows a diaphragm itself."
                    )
                );
            }
        }
    }

    private void CheckMember(FrameMember member, Fields item)
    {
        MemberKind kind = item.RequiredChoice<MemberKind>("kind");
        if (kind is not (MemberKind.Unspecified or MemberKind.Pier or MemberKind.Spandrel or MemberKind.Beam))
        {
            item.Problem(
                "kind",
                Words.Of(
                    "building.member_kind_refused",
                    "a frame in a file takes piers, spandrels and beams; concrete frames go under `concrete`."
                )
            );
        }

        item.Text("wall");
        item.Count("storey", 1, _storeys);
        CheckEnds(item, member.NodeI, member.NodeJ);
        item.Number("depth_m", new Bounds(0.01, 500));
        item.Number("thickness_m", new Bounds(0.01, 3));
        item.Number("e_mpa", new Bounds(10, 300_000));
        item.Number("g_mpa", new Bounds(1, 150_000));
        item.OptionalNumber("flexure_drift_limit", Drift);
        item.OptionalNumber("shear_drift_limit", Drift);
        item.OptionalNumber("damage_drift_limit", Drift);
        item.Number("residual_shear_ratio", Bounds.Share);
        item.Number("unit_weight_kn_m3", new Bounds(0, 100));
        item.Number("rest_axial_force_kn", Strength);
        item.Number("rest_eccentricity_m", new Bounds(-250, 250));
        if (member.RestAxialForceKn > 0 && (member.Kind != MemberKind.Pier || member.AxiallyFree))
        {
            item.Problem(
                "rest_axial_force_kn",
                Words.Of("building.rest_force_only_for_pier", "applies only to a pier that is not axially_free.")
            );
        }

        CheckDeformablePart(member, item);
        CheckStrength(member, item);
    }

    private static void CheckDeformablePart(FrameMember member, Fields item)
    {
        double angle = item.Number("plane_angle_deg", Bounds.Angle);
        bool hasStart = CheckPoint(item, "start_m");
        bool hasEnd = CheckPoint(item, "end_m");
        if (!hasStart || !hasEnd)
        {
            return;
        }

        Vec2 inPlan = Vec2.From(member.EndM) - Vec2.From(member.StartM);
        double rise = Math.Abs(member.EndM.Z - member.StartM.Z);
        double outOfPlane = Math.Abs(inPlan.Cross(Vec2.FromAngle(angle)));
        if (inPlan.Length + rise < ShortestMember || outOfPlane > FurthestFromPlane)
        {
            item.Problem(
                "end_m",
                Words.Of(
                    "building.deformable_part",
                    $"the deformable part must be at least {ShortestMember} m long, and lie in the member's plane."
                )
            );
        }
    }

    private static void CheckStrength(FrameMember member, Fields item)
    {
        if (member.FixedStrength is not null)
        {
            item.Child("fixed_strength").Number("moment_knm", Strength);
            item.Child("fixed_strength").Number("shear_kn", Strength);
        }
        else if (item.Require("masonry"))
        {
            Fields masonry = item.Child("masonry");
            masonry.Number("fd_mpa", new Bounds(0.05, 100));
            masonry.Number("tau0d_mpa", new Bounds(0.001, 2));
            masonry.Number("fv0d_mpa", new Bounds(0, 2));
            masonry.OptionalNumber("fbd_mpa", new Bounds(0.1, 250));
            masonry.Number("interlocking", new Bounds(0.2, 10));
            masonry.Number("added_moment_knm", Strength);
            masonry.Number("added_shear_kn", Strength);
            masonry.OptionalNumber("supported_share", new Bounds(0.01, 1));
            masonry.Require("criteria");
            masonry.Choices<ShearCriterion>("criteria");
        }
    }

    private void CheckMembrane(FrameMembrane membrane, Fields item)
    {
        item.Number("span_angle_deg", Bounds.Angle);
        item.Number("span_stiffness_kn_m", Stiffness);
        item.Number("cross_stiffness_kn_m", Stiffness);
        item.Number("shear_stiffness_kn_m", Stiffness);
        if (membrane.Nodes.All(id => CheckNode(item, "nodes", id) && _nodes[id].PositionM is not null))
        {
            Vec2[] corners = [.. membrane.Nodes.Select(id => Vec2.From(_nodes[id].PositionM))];
            double twiceArea = corners
                .Select(
                    (corner, index) => (corner - corners[0]).Cross(corners[(index + 1) % corners.Length] - corners[0])
                )
                .Sum();
            if (corners.Length > MostMembraneCorners || Math.Abs(twiceArea) < 1e-4)
            {
                item.Problem(
                    "nodes",
                    Words.Of(
                        "building.membrane_without_area",
                        $"must enclose an area, with at most {MostMembraneCorners} corners."
                    )
                );
            }
        }
    }

    private void CheckEnds(Fields item, int nodeI, int nodeJ)
    {
        bool hasI = CheckNode(item, "node_i", nodeI);
        bool hasJ = CheckNode(item, "node_j", nodeJ);
        if (hasI && hasJ && nodeI == nodeJ)
        {
            item.Problem("node_j", Words.Of("building.same_node_at_both_ends", "is the same node as node_i."));
        }
    }

    private bool CheckNode(Fields item, string field, int id)
    {
        if (!_nodes.ContainsKey(id))
        {
            item.Problem(field, Words.Of("building.no_such_node", $"there is no node {id}."));
        }

        return _nodes.ContainsKey(id);
    }

    private static bool CheckPoint(Fields item, string field)
    {
        if (!item.Require(field))
        {
            return false;
        }

        Fields point = item.Child(field);
        Vec2 inPlan = point.AsPoint();
        double height = point.Number("z", Bounds.Coordinate);
        return inPlan.IsFinite && double.IsFinite(height);
    }
}

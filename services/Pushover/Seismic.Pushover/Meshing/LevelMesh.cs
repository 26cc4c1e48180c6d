using NetTopologySuite.Geometries;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Pushover.Meshing;

/// <summary>
/// Joins the walls of one level in plan, by rigid floors and membranes, and places the level's masses.
/// </summary>
internal sealed class LevelMesh
{
    // Stiff enough to be rigid beside any wall or floor, kN/m.
    private const double JointStiffness = 2e8;

    // A point this close to a rigid floor is on it, m.
    private const double OnFloor = 0.5;

    // The sine of 10°: walls at a slighter angle do not hold each other across their planes.
    private const double LeastObliquity = 0.17;

    private readonly Building _building;
    private readonly FrameDraft _draft;
    private readonly int _level;
    private readonly IReadOnlyList<WallRun> _runs;
    private readonly List<(List<Floor> Floors, FrameNode Master)> _rigid = [];
    private readonly Dictionary<WallRun, FrameNode> _masters = new(ReferenceEqualityComparer.Instance);
    private readonly List<FrameNode> _points = [];
    private readonly LumpedMasses _masses = new();

    public LevelMesh(Building building, int level, IReadOnlyList<WallRun> runs, FrameDraft draft)
    {
        _building = building;
        _level = level;
        _runs = runs;
        _draft = draft;
    }

    /// <summary>The master of the one rigid floor that a level with concrete frames has.</summary>
    public FrameNode RigidFloor => _rigid.Single().Master;

    /// <summary>The walls share their floors.</summary>
    /// <param name="ofFrames">The weights that the concrete frames bring to the level's mass.</param>
    public void BuildJoined(IEnumerable<(Vec2 At, double Weight, double Length)> ofFrames)
    {
        IReadOnlyList<Floor> floors = _building.FloorsAt(_level);
        AddRigidFloors([.. floors.Where(floor => floor.Diaphragm == Diaphragm.Rigid)]);
        foreach (WallRun run in _runs)
        {
            Slave(run);
        }

        if (floors.Any(floor => floor.Diaphragm == Diaphragm.Flexible))
        {
            foreach ((Floor floor, Vec2[] corners) in FloorCells.Find(_building.Plan, _level, floors, _runs))
            {
                AddMembrane(floor, corners);
            }
        }

        // Where two walls meet, each holds the other across its plane, floor or no floor.
        foreach (Crossing crossing in _runs.Where(LeavesRigidFloors).SelectMany(CrossWalls))
        {
            PointAt(crossing.Point);
        }

        _points.ForEach(Attach);
        foreach (WallRun run in _runs)
        {
            PlaceMasses(run);
        }

        foreach ((Vec2 at, double weight, double length) in ofFrames)
        {
            _masses.Add(RigidFloor, at, weight, length);
        }

        WriteMasses();
    }

    /// <summary>
    /// Each wall stands alone, with its own mass and its share of that of the walls which it holds across their planes.
    /// </summary>
    public void BuildApart()
    {
        foreach (WallRun run in _runs)
        {
            Slave(run);
        }

        foreach (WallRun run in _runs)
        {
            List<(double, WallRun)> crossRuns = CrossRuns(run);
            foreach ((Weight weight, _) in run.Weights)
            {
                AddMassAtMiddle(run, weight.Force);
                foreach ((WallRun cross, double share) in LeverRule.Shares(crossRuns, weight.Position))
                {
                    double sine = run.Line.Axis.Obliquity(cross.Line.Axis);
                    AddMassAtMiddle(cross, weight.Force * share * Math.Pow(sine, 2));
                }
            }
        }

        WriteMasses();
    }

    private static List<Crossing> CrossWalls(WallRun run) =>
        [
            .. run
                .Line.Crossings(run.Level)
                .Where(crossing =>
                    run.Span.Contains(crossing.Position, crossing.OtherPanel.Reach)
                    && run.Line.Axis.Obliquity(crossing.Other.Axis) >= LeastObliquity
                ),
        ];

    private List<(double Position, WallRun Run)> CrossRuns(WallRun run)
    {
        List<(double, WallRun)> found = [];
        foreach (Crossing crossing in CrossWalls(run))
        {
            bool Meets(WallRun other) =>
                other.Line == crossing.Other && other.Span.Contains(crossing.OtherPosition, OnFloor);
            if (_runs.FirstOrDefault(Meets) is { } cross)
            {
                found.Add((crossing.Position, cross));
            }
        }

        return found;
    }

    private bool LeavesRigidFloors(WallRun run) =>
        run.Weights.Any(part => RigidFloorAt(run.Line.Axis.At(part.Weight.Position)) is null);

    private void AddRigidFloors(List<Floor> floors)
    {
        foreach (List<Floor> body in Floor.Bodies(floors))
        {
            Vec2 moment = body.Aggregate(default(Vec2), (sum, floor) =>
                sum + Vec2.From(floor.Outline.Centroid.Coordinate) * floor.Outline.Area
            );
            Vec2 centre = moment * (1 / body.Sum(floor => floor.Outline.Area));
            _rigid.Add((body, _draft.AddNode(centre, _level)));
        }
    }

    private FrameNode? RigidFloorAt(Vec2 point)
    {
        bool Carries(Floor floor) =>
            floor.Contains(point) || floor.Outline.IsWithinDistance(new Point(point.ToCoordinate()), OnFloor);
        return _rigid.FirstOrDefault(body => body.Floors.Any(Carries)).Master;
    }

    // A run follows the rigid floor that it touches over the greatest length, and is linked to the others.
    private void Slave(WallRun run)
    {
        IReadOnlyList<FloorContact> contacts = _rigid.Count == 0 ? [] : _building.Contacts(run.Line, _level);
        double ContactLength(List<Floor> body) =>
            contacts
                .Where(contact => contact.Floors.Any(body.Contains))
                .Sum(contact => contact.Span.Intersect(run.Span).Length);
        List<FrameNode> touching =
        [
            .. from body in _rigid
            let length = ContactLength(body.Floors)
            where length > 0
            orderby length descending
            select body.Master,
        ];
        Vec2 middle = run.Line.Axis.At(run.Span.Middle);
        FrameNode master = touching.FirstOrDefault() ?? _draft.AddNode(middle, _level, Freedom.Rz);
        _masters[run] = master;
        foreach ((_, FrameNode node) in run.Nodes)
        {
            node.Diaphragm = master.Id;
        }

        foreach (FrameNode other in touching.Skip(1))
        {
            _draft.AddLink(master, other, middle, run.Line.Axis.Direction, JointStiffness);
        }
    }

    private FrameNode PointAt(Vec2 position)
    {
        FrameNode? point = _points.Find(known =>
            (Vec2.From(known.PositionM) - position).Length <= 2 * FloorCells.OnWall
        );
        if (point is null)
        {
            point = _draft.AddNode(position, _level, Freedom.Rz);
            _points.Add(point);
        }

        return point;
    }

    private void AddMembrane(Floor floor, Vec2[] corners)
    {
        List<int> nodes = [.. corners.Select(corner => PointAt(corner).Id).Distinct()];
        if (nodes.Count < 3)
        {
            return;
        }

        _draft.Frame.Membranes.Add(
            new FrameMembrane
            {
                Nodes = { nodes },
                SpanAngleDeg = floor.Span.AngleDegrees,
                SpanStiffnessKnM = floor.Stiffness.AlongSpan,
                CrossStiffnessKnM = floor.Stiffness.AcrossSpan,
                ShearStiffnessKnM = floor.Stiffness.Shear,
            }
        );
    }

    private static bool IsOn(WallRun run, FrameNode point) =>
        run.Line.Axis.DistanceTo(FloorCells.Reach(run), Vec2.From(point.PositionM)) <= 3 * FloorCells.OnWall;

    private void Attach(FrameNode point)
    {
        var position = Vec2.From(point.PositionM);
        List<WallRun> walls = [.. _runs.Where(run => IsOn(run, point))];
        if (RigidFloorAt(position) is { } rigid && walls.Any(run => ReferenceEquals(_masters[run], rigid)))
        {
            point.Fixed.Clear();
            point.Diaphragm = rigid.Id;
            walls.RemoveAll(run => ReferenceEquals(_masters[run], rigid));
        }

        foreach (WallRun run in walls)
        {
            Axis axis = run.Line.Axis;
            _draft.AddLink(_masters[run], point, axis.At(axis.Along(position)), axis.Direction, JointStiffness);
        }
    }

    private void PlaceMasses(WallRun run)
    {
        Axis axis = run.Line.Axis;
        List<(double, FrameNode)> held =
        [
            .. _points
                .Where(point => IsOn(run, point))
                .Select(point => (axis.Along(Vec2.From(point.PositionM)), point)),
        ];
        foreach ((Weight weight, double length) in run.Weights)
        {
            Vec2 position = axis.At(weight.Position);
            FrameNode master = _masters[run];
            bool onRigidFloor =
                !master.Fixed.Contains(Freedom.Rz)
                && (held.Count == 0 || ReferenceEquals(RigidFloorAt(position), master));
            if (onRigidFloor || held.Count == 0)
            {
                _masses.Add(master, position, weight.Force, onRigidFloor ? length : 0);
            }
            else
            {
                foreach ((FrameNode point, double share) in LeverRule.Shares(held, weight.Position))
                {
                    _masses.Add(point, Vec2.From(point.PositionM), weight.Force * share);
                }
            }
        }

        if (held.Count == 0 && _masters[run].Fixed.Contains(Freedom.Rz))
        {
            _draft.Warn(
                "wall-not-held",
                Words.Of(
                    "frame.wall_not_held",
                    "Where no floor or cross wall holds the top of a wall, its mass there acts only in its own plane"
                ),
                Words.Of("frame.place_of_storey", $"wall '{run.Line.Name}', storey {_level}")
            );
        }
    }

    private void AddMassAtMiddle(WallRun run, double weight) =>
        _masses.Add(_masters[run], run.Line.Axis.At(run.Span.Middle), weight);

    private void WriteMasses() => _draft.Frame.Masses.Add(_masses.ByNode());
}

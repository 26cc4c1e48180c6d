using NetTopologySuite.Geometries;
using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>Joins the walls of one level in plan, by rigid floors and membranes, and places the level's masses.</summary>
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
    private readonly Dictionary<FrameNode, List<(Vec2 Position, double Mass, double Length)>> _masses = new(
        ReferenceEqualityComparer.Instance
    );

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

        foreach (
            (Floor floor, Vec2[] corners) in floors.Any(floor => floor.Diaphragm == Diaphragm.Flexible)
                ? FloorCells.Find(_building.Plan, _level, floors, _runs)
                : []
        )
        {
            AddMembrane(floor, corners);
        }

        // Where two walls meet, each holds the other across its plane, floor or no floor.
        foreach (
            WallRun run in _runs.Where(run =>
                run.Weights.Any(part => RigidFloorAt(run.Line.Axis.At(part.Weight.Position)) is null)
            )
        )
        {
            CrossWalls(run).ForEach(crossing => PointAt(crossing.Point));
        }

        _points.ForEach(Attach);
        foreach (WallRun run in _runs)
        {
            PlaceMasses(run);
        }

        foreach ((Vec2 at, double weight, double length) in ofFrames)
        {
            AddMass(RigidFloor, at, weight, length);
        }

        WriteMasses();
    }

    /// <summary>Each wall stands alone, with its own mass and its share of that of the walls which it holds across their planes.</summary>
    public void BuildApart()
    {
        foreach (WallRun run in _runs)
        {
            Slave(run);
        }

        foreach (WallRun run in _runs)
        {
            List<(double, WallRun)> holders =
            [
                .. CrossWalls(run)
                    .SelectMany(
                        crossing =>
                            _runs
                                .Where(other =>
                                    other.Line == crossing.Other && other.Span.Contains(crossing.OtherPosition, OnFloor)
                                )
                                .Take(1),
                        (crossing, other) => (crossing.Position, other)
                    ),
            ];
            foreach ((Weight weight, _) in run.Weights)
            {
                AddMass(_masters[run], run.Line.Axis.At(run.Span.Middle), weight.Force);
                foreach ((WallRun holder, double share) in Lever(holders, weight.Position))
                {
                    AddMass(
                        _masters[holder],
                        holder.Line.Axis.At(holder.Span.Middle),
                        weight.Force * share * Math.Pow(run.Line.Axis.Obliquity(holder.Line.Axis), 2)
                    );
                }
            }
        }

        WriteMasses();
    }

    // The shares of a load that go to the supports on either side of it; all to the last one past the end.
    private static IEnumerable<(T Support, double Share)> Lever<T>(
        List<(double Position, T Support)> supports,
        double position
    )
    {
        if (supports.Count == 0)
        {
            return [];
        }

        double before = supports
            .Select(support => support.Position)
            .Where(at => at <= position)
            .DefaultIfEmpty(supports.Min(support => support.Position))
            .Max();
        double after = supports
            .Select(support => support.Position)
            .Where(at => at >= position)
            .DefaultIfEmpty(before)
            .Min();
        double onAfter = after - before > Interval.Tolerance ? (position - before) / (after - before) : 0.5;
        return new[] { (At: before, Share: 1 - onAfter), (At: after, Share: onAfter) }.SelectMany(side =>
        {
            List<T> here =
            [
                .. supports
                    .Where(support => Math.Abs(support.Position - side.At) <= Interval.Tolerance)
                    .Select(support => support.Support),
            ];
            return here.Select(support => (support, side.Share / here.Count));
        });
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

    private void AddRigidFloors(List<Floor> floors)
    {
        foreach (List<Floor> body in Floor.Bodies(floors))
        {
            Vec2 centre =
                body.Aggregate(default(Vec2), (sum, floor) =>
                    sum + Vec2.From(floor.Outline.Centroid.Coordinate) * floor.Outline.Area
                ) * (1 / body.Sum(floor => floor.Outline.Area));
            _rigid.Add((body, _draft.AddNode(centre, _level)));
        }
    }

    private FrameNode? RigidFloorAt(Vec2 point) =>
        _rigid
            .FirstOrDefault(body =>
                body.Floors.Any(floor =>
                    floor.Contains(point) || floor.Outline.IsWithinDistance(new Point(point.ToCoordinate()), OnFloor)
                )
            )
            .Master;

    private void Slave(WallRun run)
    {
        IReadOnlyList<FloorContact> contacts = _rigid.Count == 0 ? [] : _building.Contacts(run.Line, _level);
        List<FrameNode> touching =
        [
            .. _rigid
                .Select(body =>
                    (
                        body.Master,
                        Length: contacts
                            .Where(contact => contact.Floors.Any(body.Floors.Contains))
                            .Sum(contact => contact.Span.Intersect(run.Span).Length)
                    )
                )
                .Where(body => body.Length > 0)
                .OrderByDescending(body => body.Length)
                .Select(body => body.Master),
        ];
        Vec2 middle = run.Line.Axis.At(run.Span.Middle);
        FrameNode master = _masters[run] = touching.FirstOrDefault() ?? _draft.AddNode(middle, _level, Freedom.Rz);
        foreach ((_, FrameNode node) in run.Nodes)
        {
            node.Diaphragm = master.Id;
        }

        touching
            .Skip(1)
            .ToList()
            .ForEach(other => _draft.AddLink(master, other, middle, run.Line.Axis.Direction, JointStiffness));
    }

    private FrameNode PointAt(Vec2 position)
    {
        FrameNode? point = _points.Find(known =>
            (Vec2.From(known.PositionM) - position).Length <= 2 * FloorCells.OnWall
        );
        if (point is null)
        {
            _points.Add(point = _draft.AddNode(position, _level, Freedom.Rz));
        }

        return point;
    }

    private void AddMembrane(Floor floor, Vec2[] corners)
    {
        List<int> nodes = [.. corners.Select(corner => PointAt(corner).Id).Distinct()];
        _draft.Frame.Membranes.Add(
            nodes.Count < 3
                ? []
                : (FrameMembrane[])
                    [
                        new()
                        {
                            Nodes = { nodes },
                            SpanAngleDeg = floor.Span.AngleDegrees,
                            SpanStiffnessKnM = floor.Stiffness.AlongSpan,
                            CrossStiffnessKnM = floor.Stiffness.AcrossSpan,
                            ShearStiffnessKnM = floor.Stiffness.Shear,
                        },
                    ]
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
            _draft.AddLink(
                _masters[run],
                point,
                run.Line.Axis.At(run.Line.Axis.Along(position)),
                run.Line.Axis.Direction,
                JointStiffness
            );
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
                AddMass(master, position, weight.Force, onRigidFloor ? length : 0);
            }
            else
            {
                Lever(held, weight.Position)
                    .ToList()
                    .ForEach(share =>
                        AddMass(share.Support, Vec2.From(share.Support.PositionM), weight.Force * share.Share)
                    );
            }
        }

        if (held.Count == 0 && _masters[run].Fixed.Contains(Freedom.Rz))
        {
            _draft.Warn(
                "wall-not-held",
                Words.Of(
                    "frame.no_floor_cross_wall",
                    $"No floor or cross wall holds wall '{run.Line.Name}' at the top of storey {_level}: its mass there acts only in its own plane."
                )
            );
        }
    }

    private void AddMass(FrameNode node, Vec2 position, double weight, double length = 0)
    {
        if (weight > 0)
        {
            _masses.TryAdd(node, []);
            _masses[node].Add((position, weight / Units.Gravity, length));
        }
    }

    private void WriteMasses()
    {
        foreach (
            (FrameNode node, List<(Vec2 Position, double Mass, double Length)> parts) in _masses.OrderBy(entry =>
                entry.Key.Id
            )
        )
        {
            double mass = parts.Sum(part => part.Mass);
            Vec2 centre =
                parts[0].Position
                + parts.Aggregate(default(Vec2), (sum, part) => sum + (part.Position - parts[0].Position) * part.Mass)
                    * (1 / mass);
            double inertia = node.Fixed.Contains(Freedom.Rz)
                ? 0
                : parts.Sum(part =>
                    part.Mass * (Math.Pow((part.Position - centre).Length, 2) + part.Length * part.Length / 12)
                );
            _draft.Frame.Masses.Add(
                mass < 1e-9
                    ? []
                    : (FrameMass[])
                        [
                            new()
                            {
                                Node = node.Id,
                                PositionM = centre.ToPlanPoint(),
                                MassT = mass,
                                InertiaTM2 = inertia,
                            },
                        ]
            );
        }
    }
}

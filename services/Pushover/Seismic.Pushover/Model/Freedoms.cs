using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Pushover.Model;

/// <summary>
/// Decides which motions of each node are unknowns. Walls that work only in their plane leave most nodes with motions
/// that nothing stiffens; those are left out. A node on a diaphragm takes its motion in plan from its master.
/// </summary>
internal sealed class Freedoms
{
    private const double Negligible = 1e-7;

    private readonly IList<FrameNode> _nodes;
    private readonly Dictionary<int, int> _indexOfId;
    private readonly Vec3[] _positions;

    // Orthonormal directions in (ux, uy, rz), and in (rx, ry).
    private readonly List<Vec3>[] _inPlan;
    private readonly List<Vec3>[] _tilts;
    private readonly bool[] _rises;
    private readonly int[] _firstUnknown;
    private int[] _equationOf = [];

    public Freedoms(IList<FrameNode> nodes)
    {
        _nodes = nodes;
        _indexOfId = nodes.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        _positions = [.. nodes.Select(node => Vec3.From(node.PositionM))];
        _inPlan = [.. nodes.Select(_ => new List<Vec3>(3))];
        _tilts = [.. nodes.Select(_ => new List<Vec3>(2))];
        _rises = new bool[nodes.Count];
        _firstUnknown = new int[nodes.Count + 1];
    }

    /// <summary>The number of unknowns, once they are closed.</summary>
    public int Count => _firstUnknown[^1];

    public FrameNode Node(int id) => _nodes[_indexOfId[id]];

    /// <summary>The movement along a direction of a point that is rigidly joined to a node.</summary>
    public NodeTerm Movement(int id, Vec3 point, Vec3 direction) =>
        new(_indexOfId[id], direction, (point - _positions[_indexOfId[id]]).Cross(direction));

    public NodeTerm Turn(int id, Vec3 axis) => new(_indexOfId[id], default, axis);

    /// <summary>Makes unknowns of the translations, and of the turn in plan, that a stiffness works on.</summary>
    public void Stiffen(NodeTerm[] nodeTerms)
    {
        foreach (NodeTerm nodeTerm in Resolve(nodeTerms))
        {
            IList<Freedom> held = _nodes[nodeTerm.Node].Fixed;
            double Free(Freedom freedom, double value) => held.Contains(freedom) ? 0 : value;
            Extend(
                _inPlan[nodeTerm.Node],
                new Vec3(
                    Free(Freedom.Ux, nodeTerm.Translation.X),
                    Free(Freedom.Uy, nodeTerm.Translation.Y),
                    Free(Freedom.Rz, nodeTerm.Rotation.Z)
                )
            );
            _rises[nodeTerm.Node] |= Math.Abs(Free(Freedom.Uz, nodeTerm.Translation.Z)) > Negligible;
        }
    }

    /// <summary>
    /// Makes an unknown of a node's rotation about a horizontal axis. Only bending does so: an offset alone must not
    /// free one.
    /// </summary>
    public void StiffenTilt(int id, Vec2 axis)
    {
        IList<Freedom> held = Node(id).Fixed;
        Extend(
            _tilts[_indexOfId[id]],
            new Vec3(held.Contains(Freedom.Rx) ? 0 : axis.X, held.Contains(Freedom.Ry) ? 0 : axis.Y, 0)
        );
    }

    /// <summary>
    /// Ends the stiffening. A full set of directions is replaced by the global axes, which keeps the sums short.
    /// </summary>
    public void Close()
    {
        for (int node = 0; node < _nodes.Count; node++)
        {
            _inPlan[node] = _inPlan[node].Count == 3 ? [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)] : _inPlan[node];
            _tilts[node] = _tilts[node].Count == 2 ? [new(1, 0, 0), new(0, 1, 0)] : _tilts[node];
            _firstUnknown[node + 1] =
                _firstUnknown[node] + _inPlan[node].Count + (_rises[node] ? 1 : 0) + _tilts[node].Count;
        }
    }

    /// <summary>The unknowns that these displacements involve.</summary>
    public int[] Unknowns(IEnumerable<NodeTerm[]> displacements) =>
        [.. displacements.SelectMany(Terms).Select(term => term.Unknown).Distinct()];

    public void Number(int[] equationOfUnknown) => _equationOf = equationOfUnknown;

    public GeneralisedDisplacement Displacement(params NodeTerm[] nodeTerms)
    {
        List<(int Unknown, double Factor)> terms = Terms(nodeTerms);
        return new GeneralisedDisplacement(
            [.. terms.Select(term => _equationOf[term.Unknown])],
            [.. terms.Select(term => term.Factor)]
        );
    }

    /// <summary>The unknowns when the whole frame slides by one metre in plan.</summary>
    public double[] Slide(Vec2 direction)
    {
        double[] motion = new double[Count];
        for (int node = 0; node < _nodes.Count; node++)
        {
            foreach ((int unknown, Vec3 basis) in _inPlan[node].Index())
            {
                motion[_equationOf[_firstUnknown[node] + unknown]] = basis.Plan.Dot(direction);
            }
        }

        return motion;
    }

    /// <summary>Says, as an engineer would, that an equation has no stiffness.</summary>
    public Words DescribeUnrestrained(int equation)
    {
        int number = Array.IndexOf(_equationOf, equation);
        int index = Array.FindLastIndex(_firstUnknown, first => first <= number);
        FrameNode node = _nodes[index];
        Words point = _positions[index].Plan.InWords;
        Words motion = MotionOf(index, number - _firstUnknown[index]);
        return Words.Of(
            "frame.node_unrestrained",
            $"nothing stops node {node.Id} of level {node.Level}, at {point}, from {motion}."
        );
    }

    private Words MotionOf(int node, int unknown)
    {
        if (unknown >= _inPlan[node].Count)
        {
            bool vertical = unknown == _inPlan[node].Count && _rises[node];
            return vertical ? Words.Of("frame.sinking", "sinking") : Words.Of("frame.tilting", "tilting");
        }

        return _inPlan[node][unknown] switch
        {
            { Z: > 0.9 or < -0.9 } => Words.Of("frame.turning_in_plan", "turning in plan"),
            { X: > 0.99 or < -0.99 } => Words.Of("frame.moving_along_x", "moving along x"),
            { Y: > 0.99 or < -0.99 } => Words.Of("frame.moving_along_y", "moving along y"),
            _ => Words.Of("frame.moving_in_plan", "moving in plan"),
        };
    }

    private static void Extend(List<Vec3> basis, Vec3 direction)
    {
        // Gram-Schmidt, twice over, since one round leaves too much rounding.
        Vec3 rest = direction;
        for (int pass = 0; pass < 2 * basis.Count; pass++)
        {
            rest -= basis[pass % basis.Count] * rest.Dot(basis[pass % basis.Count]);
        }

        if (rest.Length > Negligible * Math.Max(1, direction.Length))
        {
            basis.Add(rest.Unit);
        }
    }

    // Passes the motion in plan of each slaved node to its master, and adds up what falls on one node.
    private List<NodeTerm> Resolve(NodeTerm[] nodeTerms)
    {
        List<NodeTerm> resolved = new(2 * nodeTerms.Length);
        void Add(NodeTerm next)
        {
            int at = resolved.FindIndex(known => known.Node == next.Node);
            if (at < 0)
            {
                resolved.Add(next);
            }
            else
            {
                resolved[at] = new NodeTerm(
                    next.Node,
                    resolved[at].Translation + next.Translation,
                    resolved[at].Rotation + next.Rotation
                );
            }
        }

        foreach (NodeTerm nodeTerm in nodeTerms)
        {
            if (!_nodes[nodeTerm.Node].HasDiaphragm)
            {
                Add(nodeTerm);
                continue;
            }

            int master = _indexOfId[_nodes[nodeTerm.Node].Diaphragm];
            Vec2 sideways = nodeTerm.Translation.Plan;
            Add(new NodeTerm(nodeTerm.Node, Vec3.Up * nodeTerm.Translation.Z, nodeTerm.Rotation with { Z = 0 }));
            double torque = (_positions[nodeTerm.Node] - _positions[master]).Plan.Cross(sideways);
            Add(new NodeTerm(master, Vec3.From(sideways), Vec3.Up * (nodeTerm.Rotation.Z + torque)));
        }

        return resolved;
    }

    private List<(int Unknown, double Factor)> Terms(NodeTerm[] nodeTerms)
    {
        const double Zero = 1e-13;
        List<(int Unknown, double Factor)> terms = [];
        foreach ((int node, Vec3 translation, Vec3 rotation) in Resolve(nodeTerms))
        {
            int unknown = _firstUnknown[node];
            foreach (Vec3 basis in _inPlan[node])
            {
                terms.Add((unknown++, basis.Dot(translation with { Z = rotation.Z })));
            }

            if (_rises[node])
            {
                terms.Add((unknown++, translation.Z));
            }

            foreach (Vec3 basis in _tilts[node])
            {
                terms.Add((unknown++, basis.Dot(rotation)));
            }
        }

        terms.RemoveAll(term => Math.Abs(term.Factor) < Zero);
        return terms;
    }
}

using System.Runtime.CompilerServices;
using Seismic.Core.Geometry;
using Seismic.Pushover.Sparse;

namespace Seismic.Pushover.Model;

/// <summary>One of a member's equations, with its share in each basic deformation.</summary>
internal readonly record struct MemberTerm(int Equation, double Shortening, double Sway, double Bow);

/// <summary>A lumped mass, t and t·m², with its displacements in plan.</summary>
/// <param name="Height">Above the frame's base, m.</param>
internal sealed record MassPoint(
    int Level,
    Vec2 Position,
    double Height,
    double Mass,
    double Inertia,
    GeneralisedDisplacement X,
    GeneralisedDisplacement Y,
    GeneralisedDisplacement Turn
)
{
    public double Along(Vec2 direction, ReadOnlySpan<double> motion) =>
        direction.X * X.Read(motion) + direction.Y * Y.Read(motion);

    public void Push(Span<double> forces, Vec2 force)
    {
        X.Load(forces, force.X);
        Y.Load(forces, force.Y);
    }
}

/// <summary>What a pushover adds to a linear frame's piers.</summary>
/// <param name="LiftOff">They take no tension.</param>
/// <param name="PDelta">The weights lean on them.</param>
internal readonly record struct PierRules(bool LiftOff, bool PDelta);

/// <summary>
/// A frame turned into equations. It never changes, so the analyses of a building share it across threads.
/// </summary>
internal sealed class FrameModel
{
    private readonly MemberTerm[] _terms;
    private readonly int[] _firstTerm;
    private readonly (GeneralisedDisplacement Drift, Vec2 Force)[] _pDeltaOnGround;

    /// <param name="parts">The members of the concrete frames, by their ids.</param>
    public FrameModel(Frame frame, IReadOnlyDictionary<int, ConcretePart>? parts = null, PierRules piers = default)
    {
        Frame = frame;
        Freedoms = new Freedoms(frame.Nodes);
        ConcretePart? PartOf(FrameMember member) => parts?.GetValueOrDefault(member.Id);
        Geometry = [.. frame.Members.Select(member => new MemberGeometry(member, Freedoms, PartOf(member)))];
        Spring[][] members =
        [
            .. Geometry.Select(geometry => new[] { geometry.Shortening, geometry.Sway, geometry.Bow }),
        ];
        List<PDeltaSpring> pDeltaSprings = piers.PDelta ? PierPDelta.Of(frame, Freedoms) : [];
        Spring[][] pDeltaBlocks = [.. PierPDelta.InBlocks(pDeltaSprings, Freedoms)];
        SecondOrderBlocks = (frame.Links.Count, frame.SecondOrderLinks.Count + pDeltaBlocks.Length);
        Spring[][] elastic =
        [
            .. frame.Links.Concat(frame.SecondOrderLinks).Select(link => ElasticBlock.Springs(link, Freedoms)),
            .. pDeltaBlocks,
            .. frame.Membranes.Select(membrane => ElasticBlock.Springs(membrane, Freedoms)),
            .. frame.OutOfPlaneStiffness ? Geometry.Select(geometry => geometry.OutOfPlane) : [],
        ];
        Tree = NumberUnknowns([.. members, .. elastic]);

        MemberTerm[][] terms = [.. members.Select(TermsOf)];
        _terms = [.. terms.SelectMany(own => own)];
        _firstTerm = new int[terms.Length + 1];
        foreach ((int index, MemberTerm[] own) in terms.Index())
        {
            _firstTerm[index + 1] = _firstTerm[index] + own.Length;
        }

        MemberLaw LawOf(FrameMember member, int index)
        {
            Spring[] springs = members[index];
            return new MemberLaw(
                member,
                Geometry[index].Length,
                axial: springs[0].Stiffness,
                sway: springs[1].Stiffness,
                bow: springs[2].Stiffness
            )
            {
                Part = PartOf(member),
                LiftsOff = piers.LiftOff && member.Kind == MemberKind.Pier && !member.AxiallyFree,
            };
        }

        Laws = [.. frame.Members.Select(LawOf)];
        Blocks =
        [
            .. elastic.Select(springs =>
                ElasticBlock.Of([.. springs.Where(spring => spring.Stiffness != 0)], Freedoms)
            ),
        ];
        Tree.Place([
            .. terms.Select(own => own.Select(term => term.Equation).ToArray()),
            .. Blocks.Select(block => block.Equations),
        ]);

        double ground = frame.Nodes.Min(node => node.PositionM.Z);
        Height = frame.Nodes.Max(node => node.PositionM.Z) - ground;
        Masses = [.. frame.Masses.Select(mass => MassOf(mass, ground))];
        (Gravity, Weight) = GravityForces();
        Unbalanced = LessForcesAtRest(Gravity);
        _pDeltaOnGround =
        [
            .. frame.SecondOrderLinks.Where(link => Freedoms.Node(link.NodeI).Level == 0).Select(OnTheGround),
            .. pDeltaSprings.Where(pDelta => Footing(pDelta.Pier) != 0).Select(OnTheGround),
        ];
    }

    public Frame Frame { get; }

    public Freedoms Freedoms { get; }

    /// <summary>Its elements are the members, then the elastic blocks.</summary>
    public FrontTree Tree { get; }

    public MemberGeometry[] Geometry { get; }

    public MemberLaw[] Laws { get; }

    public ElasticBlock[] Blocks { get; }

    /// <summary>Where the springs of P-delta stand among the blocks.</summary>
    public (int First, int Count) SecondOrderBlocks { get; }

    public MassPoint[] Masses { get; }

    /// <summary>The nodal forces of the weights.</summary>
    public double[] Gravity { get; }

    /// <summary>What the forces at rest in the piers leave of them, to deform the frame.</summary>
    public double[] Unbalanced { get; }

    /// <summary>kN.</summary>
    public double Weight { get; }

    /// <summary>m.</summary>
    public double Height { get; }

    public int Equations => Tree.EquationCount;

    public int MemberCount => Laws.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<MemberTerm> Terms(int member) =>
        _terms.AsSpan(_firstTerm[member], _firstTerm[member + 1] - _firstTerm[member]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Basic Deformation(int member, ReadOnlySpan<double> motion)
    {
        double shortening = 0;
        double sway = 0;
        double bow = 0;
        foreach (ref readonly MemberTerm term in Terms(member))
        {
            double value = motion[term.Equation];
            shortening += term.Shortening * value;
            sway += term.Sway * value;
            bow += term.Bow * value;
        }

        return new Basic(shortening, sway, bow);
    }

    /// <summary>The shear that P-delta adds to the lowest storey, kN.</summary>
    public Vec2 SecondOrderShear(ReadOnlySpan<double> motion)
    {
        Vec2 shear = default;
        foreach ((GeneralisedDisplacement drift, Vec2 force) in _pDeltaOnGround)
        {
            shear += force * drift.Read(motion);
        }

        return shear;
    }

    /// <summary>The unknowns when the whole frame slides by one metre.</summary>
    public double[] Slide(Vec2 direction) => Freedoms.Slide(direction);

    /// <summary>1 for a member that starts on the ground, −1 for one that ends there, otherwise 0.</summary>
    public double Footing(FrameMember member)
    {
        int Grounded(int node) => Freedoms.Node(node).Fixed.Contains(Freedom.Uz) ? 1 : 0;
        return Grounded(member.NodeI) - Grounded(member.NodeJ);
    }

    private (double[] Forces, double Weight) GravityForces()
    {
        double[] forces = new double[Equations];
        double weight = 0;
        bool IsOffTheGround(FrameLoad load) => !Freedoms.Node(load.Node).Fixed.Contains(Freedom.Uz);
        foreach (FrameLoad load in Frame.GravityLoads.Where(IsOffTheGround))
        {
            NodeTerm downwards = Freedoms.Movement(load.Node, Vec3.From(Vec2.From(load.PositionM)), -Vec3.Up);
            Freedoms.Displacement(downwards).Load(forces, load.WeightKn);
            weight += load.WeightKn;
        }

        for (int member = 0; member < MemberCount; member++)
        {
            if (Laws[member].Part is BeamPart { FixedEnd: var held })
            {
                foreach (MemberTerm term in Terms(member))
                {
                    forces[term.Equation] -= term.Sway * held.Sway + term.Bow * held.Bow;
                }
            }
        }

        return (forces, weight);
    }

    private double[] LessForcesAtRest(double[] gravity)
    {
        double[] forces = [.. gravity];
        for (int member = 0; member < MemberCount; member++)
        {
            Basic atRest = Laws[member].Elastic(Laws[member].Rest);
            foreach (MemberTerm term in Terms(member))
            {
                forces[term.Equation] -= term.Shortening * atRest.Axial + term.Bow * atRest.Bow;
            }
        }

        return forces;
    }

    private (GeneralisedDisplacement Drift, Vec2 Force) OnTheGround(FrameLink link)
    {
        Spring spring = ElasticBlock.Springs(link, Freedoms)[0];
        return (Freedoms.Displacement(spring.NodeTerms), Vec2.From(link.Direction) * -link.StiffnessKnM);
    }

    private (GeneralisedDisplacement Drift, Vec2 Force) OnTheGround(PDeltaSpring pDelta)
    {
        double stiffness = -pDelta.Spring.Stiffness * Footing(pDelta.Pier);
        return (Freedoms.Displacement(pDelta.Spring.NodeTerms), Vec2.FromAngle(pDelta.Pier.PlaneAngleDeg) * stiffness);
    }

    private FrontTree NumberUnknowns(Spring[][] elements)
    {
        static IEnumerable<NodeTerm[]> Working(Spring[] springs) =>
            springs.Where(spring => spring.Stiffness != 0).Select(spring => spring.NodeTerms);
        foreach (NodeTerm[] nodeTerms in elements.SelectMany(Working))
        {
            Freedoms.Stiffen(nodeTerms);
        }

        foreach ((FrameMember member, MemberGeometry geometry) in Frame.Members.Zip(Geometry))
        {
            Vec2[] bendsAbout = Frame.OutOfPlaneStiffness
                ? [geometry.Normal.Plan, geometry.Plane]
                : [geometry.Normal.Plan];
            foreach (Vec2 axis in bendsAbout)
            {
                Freedoms.StiffenTilt(member.NodeI, axis);
                Freedoms.StiffenTilt(member.NodeJ, axis);
            }
        }

        Freedoms.Close();
        var tree = new FrontTree(Freedoms.Count, elements.Select(springs => Freedoms.Unknowns(Working(springs))));
        Freedoms.Number(tree.EquationOf);
        return tree;
    }

    private MemberTerm[] TermsOf(Spring[] springs)
    {
        GeneralisedDisplacement[] displacements =
        [
            .. springs.Select(spring =>
                spring.Stiffness > 0 ? Freedoms.Displacement(spring.NodeTerms) : Freedoms.Displacement()
            ),
        ];
        MemberTerm TermOf(int equation) =>
            new(
                equation,
                displacements[0].FactorOf(equation),
                displacements[1].FactorOf(equation),
                displacements[2].FactorOf(equation)
            );
        IEnumerable<int> equations = displacements
            .SelectMany(displacement => displacement.Equations)
            .Distinct()
            .Order();
        return [.. equations.Select(TermOf)];
    }

    private MassPoint MassOf(FrameMass mass, double ground)
    {
        FrameNode node = Freedoms.Node(mass.Node);
        var point = Vec3.From(Vec2.From(mass.PositionM), node.PositionM.Z);
        return new MassPoint(
            node.Level,
            point.Plan,
            point.Z - ground,
            mass.MassT,
            mass.InertiaTM2,
            Freedoms.Displacement(Freedoms.Movement(mass.Node, point, new Vec3(1, 0, 0))),
            Freedoms.Displacement(Freedoms.Movement(mass.Node, point, new Vec3(0, 1, 0))),
            Freedoms.Displacement(Freedoms.Turn(mass.Node, Vec3.Up))
        );
    }
}

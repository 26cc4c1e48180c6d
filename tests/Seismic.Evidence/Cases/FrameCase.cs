using System.Text.Json.Nodes;
using Seismic.Core.Geometry;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Sparse;

namespace Seismic.Evidence.Cases;

/// <summary>How a reference pushover treats the piers' strengths.</summary>
internal static class Variant
{
    /// <summary>Fixed at the gravity axial force, with no drift limit.</summary>
    public const string Frozen = "frozen";

    /// <summary>Following the axial force, with no drift limit.</summary>
    public const string Updated = "updated";

    /// <summary>Following the axial force, and lost at the drift limit.</summary>
    public const string UpdatedDrop = "updated_drop";
}

/// <summary>A frame that OpenSees and a second, independent solver have analysed.</summary>
internal sealed class FrameCase(string name)
{
    private static readonly Vec3[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    public static IEnumerable<string> Names =>
        Directory
            .GetFiles(Repository.PathOf("tests", "cases", "frames"), "*.json")
            .Select(Path.GetFileNameWithoutExtension)
            .Order(StringComparer.Ordinal);

    public JsonNode Data { get; } = Json.Load("frames", $"{name}.json");

    public IEnumerable<(string Push, string Variant)> Runs =>
        Data.Items("pushover")
            .SelectMany(push => push.Items("variants").Select(variant => (push.Text("name"), (string)variant)));

    /// <summary>Null when OpenSees has no result for this run.</summary>
    public JsonNode? OpenSees(string push, string variant) => Data["openSees"]["pushover"][push]?[variant];

    public JsonNode? SecondSolver(string push, string variant) => Data["secondSolver"][push]?[variant];

    public Frame Frame(string variant)
    {
        JsonNode source = Data["frame"];
        var frame = new Frame { OutOfPlaneStiffness = (bool)Data["outOfPlane"] };
        frame.Nodes.Add(
            source
                .Items("nodes")
                .Concat(source.Items("diaphragms"))
                .Select(node => new FrameNode
                {
                    Id = node.Whole("id"),
                    Level = node.Whole("level"),
                    PositionM = Point(node.Numbers("xyz")),
                    Fixed = { Held(node) },
                })
        );
        Dictionary<int, FrameNode> nodes = frame.Nodes.ToDictionary(node => node.Id);
        foreach (JsonNode support in source.Items("supports"))
        {
            nodes[support.Whole("node")].Fixed.Add(Held(support));
        }

        foreach (JsonNode floor in source.Items("diaphragms"))
        {
            Array.ForEach(floor.Numbers("nodes"), id => nodes[(int)id].Diaphragm = floor.Whole("id"));
            frame.Masses.Add(
                new FrameMass
                {
                    Node = floor.Whole("id"),
                    PositionM = Vec2.From(nodes[floor.Whole("id")].PositionM).ToPlanPoint(),
                    MassT = floor.Number("mass"),
                    InertiaTM2 = floor.Number("inertiaZ"),
                }
            );
        }

        foreach (JsonNode gravity in source.Items("gravity"))
        {
            // A weight with moments about its node is a weight that stands off the node.
            double[] load = gravity.Numbers("load");
            Vec2 position =
                Vec2.From(nodes[gravity.Whole("node")].PositionM) + new Vec2(-load[4], load[3]) * (1 / load[2]);
            frame.GravityLoads.Add(
                new FrameLoad
                {
                    Node = gravity.Whole("node"),
                    PositionM = position.ToPlanPoint(),
                    WeightKn = -load[2],
                }
            );
        }

        frame.Members.Add(
            source.Items("elements").Select(element => Member(element, nodes, variant == Variant.UpdatedDrop))
        );
        return variant == Variant.Frozen ? Freeze(frame) : frame;
    }

    public static double[] Forces(FrameModel model, JsonNode loading)
    {
        double[] forces = new double[model.Equations];
        foreach (JsonNode nodal in loading.Items("loads"))
        {
            foreach ((int freedom, double force) in nodal.Numbers("load").Index())
            {
                Motion(model, nodal.Whole("node"), freedom).Load(forces, force);
            }
        }

        return forces;
    }

    /// <param name="freedom">From 0: ux, uy, uz, rx, ry, rz.</param>
    public static GeneralisedDisplacement Motion(FrameModel model, int node, int freedom) =>
        model.Freedoms.Displacement(
            freedom < 3
                ? model.Freedoms.Movement(node, Vec3.From(model.Freedoms.Node(node).PositionM), Axes[freedom])
                : model.Freedoms.Turn(node, Axes[freedom - 3])
        );

    public JsonNode Push(string push) => Data.Items("pushover").Single(each => each.Text("name") == push);

    public PushRun Run(string push, string variant) =>
        Run(new GravityState(new FrameModel(Frame(variant))), push, variant);

    /// <summary>
    /// With the reference's step unless given another, as far as its target or, when piers fail, to 80% of the peak.
    /// </summary>
    public PushRun Run(
        GravityState start,
        string push,
        string variant,
        ILinearSystem? system = null,
        double? step = null
    )
    {
        JsonNode loading = Push(push);
        int freedom = loading.Whole("controlDof") - 1;
        double[] control = new double[start.Model.Equations];
        Motion(start.Model, loading.Whole("controlNode"), freedom).Load(control, 1);
        var limits = new PushLimits(
            step ?? loading.Number("target") / loading.Number("steps"),
            loading.Number("target"),
            variant == Variant.UpdatedDrop ? 0.8 : 0,
            false
        );
        return new PushRun(
            start,
            new PushLoad(Axes[freedom].Plan, Forces(start.Model, loading), control),
            limits,
            system
        ).Run(CancellationToken.None);
    }

    public static CapacityCurve CurveOf(JsonNode reference) =>
        new()
        {
            DisplacementM = { reference.Items("curve").Select(point => (double)point[0]) },
            BaseShearKn = { reference.Items("curve").Select(point => (double)point[1]) },
        };

    public static double ShearAt(CapacityCurve curve, double displacement)
    {
        int after = Enumerable
            .Range(1, curve.DisplacementM.Count - 1)
            .FirstOrDefault(point => curve.DisplacementM[point] >= displacement, curve.DisplacementM.Count - 1);
        double from = curve.DisplacementM[after - 1];
        double to = curve.DisplacementM[after];
        return double.Lerp(
            curve.BaseShearKn[after - 1],
            curve.BaseShearKn[after],
            to > from ? (displacement - from) / (to - from) : 1
        );
    }

    /// <summary>The highest shear up to a displacement: a run may end a step past its target.</summary>
    public static double PeakWithin(CapacityCurve curve, double displacement) =>
        Math.Max(
            curve.DisplacementM[^1] > displacement ? ShearAt(curve, displacement) : 0,
            curve.BaseShearKn.Where((_, point) => curve.DisplacementM[point] <= displacement).Max()
        );

    public static double PeakAt(CapacityCurve curve, IEnumerable<double> displacements) =>
        displacements
            .Where(displacement => displacement <= curve.DisplacementM[^1])
            .Max(displacement => ShearAt(curve, displacement));

    private static SpacePoint Point(double[] xyz) =>
        new()
        {
            X = xyz[0],
            Y = xyz[1],
            Z = xyz[2],
        };

    private static IEnumerable<Freedom> Held(JsonNode node) =>
        node.Numbers("fixed").Index().Where(flag => flag.Item == 1).Select(flag => (Freedom)(flag.Index + 1));

    private static Frame Freeze(Frame frame)
    {
        var gravity = new GravityState(new FrameModel(frame));
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        foreach ((int index, FrameMember member) in frame.Members.Index())
        {
            MemberLaw law = gravity.Model.Laws[index];
            law.Limits(gravity.Structure.Responses[index].Forces.Axial, limits);
            member.FixedStrength = new FixedStrength
            {
                MomentKnm = limits[0].Intercept,
                ShearKn = 2 * limits[1].Intercept / law.Length,
            };
        }

        return frame;
    }

    private FrameMember Member(JsonNode element, Dictionary<int, FrameNode> nodes, bool fails)
    {
        JsonNode material = Data["materials"][element.Text("material")];
        SpacePoint End(string node, string offset) =>
            nodes[element.Whole(node)].PositionM is var at && element.Numbers(offset) is var by
                ? Point([at.X + by[0], at.Y + by[1], at.Z + by[2]])
                : null;
        double[] normal = element.Numbers("normal");
        var member = new FrameMember
        {
            Id = element.Whole("id"),
            Kind = Enum.Parse<MemberKind>(element.Text("kind"), ignoreCase: true),
            Wall = element.Text("wall"),
            Storey = element.Whole("storey"),
            NodeI = element.Whole("i"),
            NodeJ = element.Whole("j"),
            StartM = End("i", "offsetI"),
            EndM = End("j", "offsetJ"),
            PlaneAngleDeg = new Vec2(normal[0], normal[1]).Left.AngleDegrees,
            DepthM = element["section"].Number("depth"),
            ThicknessM = element["section"].Number("thickness"),
            EMpa = material.Number("E") / 1000,
            GMpa = material.Number("G") / 1000,
        };
        if (member.Kind != MemberKind.Pier)
        {
            member.FixedStrength = new FixedStrength
            {
                MomentKnm = element.Number("Mu"),
                ShearKn = element.Number("Vu"),
            };
            return member;
        }

        member.Masonry = new PierMasonry
        {
            FdMpa = material.Number("fd") / 1000,
            Tau0DMpa = material.Number("tau0d") / 1000,
            Interlocking = 1,
            Criteria = { ShearCriterion.DiagonalIrregular },
        };
        if (fails)
        {
            member.FlexureDriftLimit = Data["driftLimits"].Number("flexure");
            member.ShearDriftLimit = Data["driftLimits"].Number("shear");
        }

        return member;
    }
}

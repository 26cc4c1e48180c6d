using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Concrete;

/// <summary>An anti-overturning mesh. What it leaves null is the bare leaf's.</summary>
/// <param name="Moment">kNm/m.</param>
/// <param name="Connectors">kN/m.</param>
/// <param name="Fd">kPa.</param>
internal sealed record PanelMesh(
    double Moment,
    double Connectors,
    double Fd,
    bool BothFaces,
    double? Thickness,
    double? Weight,
    double? Period
)
{
    public static PanelMesh Read(Fields mesh) =>
        new(
            mesh.Number("moment_knm_m", new Bounds(0.01, 100)),
            mesh.Number("connector_capacity_kn_m", new Bounds(0.01, 200)),
            mesh.Number("fd_mpa", Bounds.CompressiveStrength) * Units.KpaPerMpa,
            mesh.Has("both_faces"),
            mesh.OptionalNumber("thickness_m", InfillPanel.Thicknesses),
            mesh.OptionalNumber("weight_kn_m2", InfillPanel.Weights),
            mesh.OptionalNumber("period_s", InfillPanel.Periods)
        );
}

/// <summary>One metre's length of a leaf, out of its plane.</summary>
/// <param name="Weight">kN/m².</param>
internal sealed record InfillPanel(
    double Height,
    double Thickness,
    double Weight,
    double? Period,
    PanelMesh? Mesh = null
)
{
    /// <summary>qa of a wall, Table C7.2.I.</summary>
    public const double BehaviourFactor = FrameShaking.WallBehaviourFactor;

    public static readonly Bounds Thicknesses = new(0.04, 0.8),
        Weights = new(0.1, 15),
        Periods = new(0.005, 4);

    /// <summary>Whether it is bare or meshed, as the sheets say it.</summary>
    public Words State =>
        Mesh is null ? Words.Of("concrete.leaf_bare", "bare") : Words.Of("concrete.leaf_meshed", "with the mesh");

    public static InfillPanel Read(Fields leaf) =>
        new(
            leaf.Number("height_m", new Bounds(0.3, 12)),
            leaf.Number("thickness_m", Thicknesses),
            leaf.Number("weight_kn_m2", Weights),
            leaf.OptionalNumber("period_s", Periods)
        );

    public InfillPanel With(PanelMesh mesh) =>
        new(Height, mesh.Thickness ?? Thickness, mesh.Weight ?? Weight, mesh.Period, mesh);

    /// <summary>
    /// A bare leaf overturns about its foot. A meshed one spans between its connectors, half fixed at each.
    /// </summary>
    public (Value[] Values, Verification[] Checks) Verify(FrameShaking shaking, double behaviourFactor)
    {
        double acceleration = shaking.Acceleration(Period);
        double weight = Weight * Height;
        double force = NonStructuralPart.Force(acceleration, weight, behaviourFactor);
        string suffix = Mesh is null ? "" : "_mesh";
        Value[] values =
        [
            Results.Value(
                $"sa{suffix}_g",
                "Sa",
                acceleration,
                "g",
                Words.Of("concrete.acceleration_leaf", $"Acceleration of the leaf ({State})"),
                FrameShaking.Source
            ),
            Results
                .Value(
                    $"force{suffix}_kn_m",
                    "Fa",
                    force,
                    "kN/m",
                    Words.Of("concrete.seismic_force_leaf", $"Seismic force on the leaf ({State})"),
                    NonStructuralPart.ForceSource,
                    "Sa w h / qa"
                )
                .With($"{acceleration} · {Weight} · {Height} / {behaviourFactor}"),
        ];
        return (values, Mesh is null ? [Overturning(force, weight)] : Spanning(Mesh, force, weight));
    }

    private static Verification Check(string id, Words description, double demand, double capacity, string unit) =>
        Results.Verification(id, description, demand, capacity, unit, NonStructuralPart.StabilitySource);

    private Verification Overturning(double force, double weight) =>
        Check(
            "overturning",
            Words.Of("concrete.overturning_bare_leaf", "Overturning of the bare leaf"),
            force * Height / 2,
            weight * Thickness / 2,
            "kNm/m"
        );

    private Verification[] Spanning(PanelMesh mesh, double force, double weight)
    {
        double moment = force * Height / 16;
        double unreinforced = PierStrength.OutOfPlaneMomentPerMetre(Thickness, mesh.Fd, load: weight / 2);
        double inward = mesh.BothFaces ? mesh.Moment : unreinforced;
        return
        [
            Check(
                "bending_outward",
                Words.Of("concrete.bending_towards_mesh", "Bending towards the mesh"),
                moment,
                mesh.Moment,
                "kNm/m"
            ),
            Check(
                "bending_inward",
                Words.Of("concrete.bending_other_way", "Bending the other way"),
                moment,
                inward,
                "kNm/m"
            ),
            Check(
                "connectors",
                Words.Of("concrete.shear_connectors", "Shear on the connectors"),
                force / 2,
                mesh.Connectors,
                "kN/m"
            ),
        ];
    }
}

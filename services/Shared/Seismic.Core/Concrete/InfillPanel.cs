using Seismic.Codes;
using Seismic.Core.Input;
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
    public const double BehaviourFactor = 2;

    public static readonly Bounds Thicknesses = new(0.04, 0.8),
        Weights = new(0.1, 15),
        Periods = new(0.005, 4);

    private const string Clause = "NTC 7.3.6.2";

    public static InfillPanel Read(Fields leaf) =>
        new(
            leaf.Number("height_m", new Bounds(0.3, 12)),
            leaf.Number("thickness_m", Thicknesses),
            leaf.Number("weight_kn_m2", Weights),
            leaf.OptionalNumber("period_s", Periods)
        );

    public InfillPanel With(PanelMesh mesh) =>
        new(Height, mesh.Thickness ?? Thickness, mesh.Weight ?? Weight, mesh.Period, mesh);

    /// <summary>A bare leaf overturns about its foot. A meshed one spans between its connectors, half fixed at each.</summary>
    public (Value[] Values, Verification[] Checks) Verify(FrameShaking shaking, double behaviourFactor)
    {
        double acceleration = shaking.Acceleration(Period);
        double weight = Weight * Height;
        double force = acceleration * weight / behaviourFactor;
        (string suffix, string state) = Mesh is null ? ("", "bare") : ("_mesh", "with the mesh");
        Value[] values =
        [
            Results.Value(
                $"sa{suffix}_g",
                "Sa",
                acceleration,
                "g",
                Words.Of("concrete.acceleration_leaf", $"Acceleration of the leaf ({state})"),
                "[C7.2.11]"
            ),
            Results
                .Value(
                    $"force{suffix}_kn_m",
                    "Fa",
                    force,
                    "kN/m",
                    Words.Of("concrete.seismic_force_leaf", $"Seismic force on the leaf ({state})"),
                    "NTC [7.2.1]",
                    "Sa w h / qa"
                )
                .With($"{acceleration} · {Weight} · {Height} / {behaviourFactor}"),
        ];
        if (Mesh is not { } mesh)
        {
            return (
                values,
                [
                    Results.Verification(
                        "overturning",
                        Words.Of("concrete.overturning_bare_leaf", "Overturning of the bare leaf"),
                        force * Height / 2,
                        weight * Thickness / 2,
                        "kNm/m",
                        Clause
                    ),
                ]
            );
        }

        double moment = force * Height / 16,
            load = weight / 2;
        double unreinforced = Math.Max(0, load * Thickness / 2 * (1 - load / Thickness / (0.85 * mesh.Fd)));
        return (
            values,
            [
                Results.Verification(
                    "bending_outward",
                    Words.Of("concrete.bending_towards_mesh", "Bending towards the mesh"),
                    moment,
                    mesh.Moment,
                    "kNm/m",
                    Clause
                ),
                Results.Verification(
                    "bending_inward",
                    Words.Of("concrete.bending_other_way", "Bending the other way"),
                    moment,
                    mesh.BothFaces ? mesh.Moment : unreinforced,
                    "kNm/m",
                    Clause
                ),
                Results.Verification(
                    "connectors",
                    Words.Of("concrete.shear_connectors", "Shear on the connectors"),
                    force / 2,
                    mesh.Connectors,
                    "kN/m",
                    Clause
                ),
            ]
        );
    }
}

using Seismic.Core.Messages;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>
/// What the forces of a mechanism are called. Each is made once, since a hinge search names them thousands of times.
/// </summary>
internal static class ForceNames
{
    public static readonly Words Wall = Words.Of("mechanism.force_name_wall", "wall");
    public static readonly Words Floor = Words.Of("mechanism.force_name_floor", "floor");
    public static readonly Words Roof = Words.Of("mechanism.force_name_roof", "roof");
    public static readonly Words Gable = Words.Of("mechanism.force_name_gable", "gable");
    public static readonly Words Wedge = Words.Of("mechanism.force_name_wedge", "wedge");
    public static readonly Words Strip = Words.Of("mechanism.force_name_strip", "strip");
    public static readonly Words Thrust = Words.Of("mechanism.force_name_thrust", "thrust");
    public static readonly Words Ties = Words.Of("mechanism.force_name_ties", "ties");
    public static readonly Words Friction = Words.Of("mechanism.force_name_friction", "friction");
    public static readonly Words OpposingThrust = Words.Of("mechanism.force_name_opposing_thrust", "opposing thrust");
    public static readonly Words BorneElsewhere = Words.Of(
        "mechanism.force_name_borne_elsewhere",
        "weight borne elsewhere"
    );
    public static readonly Words ResistoCorners = Words.Of("mechanism.force_name_resisto_corners", "Resisto corners");
    public static readonly Words ResistoUprights = Words.Of(
        "mechanism.force_name_resisto_uprights",
        "Resisto uprights"
    );
    public static readonly Words ResistoUprightsMoment = Words.Of(
        "mechanism.force_name_resisto_uprights_moment",
        "Resisto uprights (moment, kNm)"
    );
    public static readonly Words VaultOrLoad = Words.Of("mechanism.force_name_vault_or_load", "vault or load");
    public static readonly Words FloorOnWedge = Words.Of("mechanism.force_name_floor_on_wedge", "floor on wedge");
    public static readonly Words RidgeBeam = Words.Of("mechanism.force_name_ridge_beam", "ridge beam");
    public static readonly Words RoofThrust = Words.Of("mechanism.force_name_roof_thrust", "roof thrust");
    public static readonly Words RoofAnchors = Words.Of("mechanism.force_name_roof_anchors", "roof anchors");
    public static readonly Words ConfinedArch = Words.Of("mechanism.force_name_confined_arch", "confined arch");
    public static readonly Words BracingWall = Words.Of("mechanism.force_name_bracing_wall", "bracing wall");
    public static readonly Words PierAbove = Words.Of("mechanism.force_name_pier_above", "pier above");
    public static readonly Words LowerBody = Words.Of("mechanism.force_name_lower_body", "lower body");
    public static readonly Words UpperBody = Words.Of("mechanism.force_name_upper_body", "upper body");
    public static readonly Words StoreysAbove = Words.Of("mechanism.force_name_storeys_above", "storeys above");
    public static readonly Words RingBeam = Words.Of("mechanism.force_name_ring_beam", "ring beam");
    public static readonly Words TiedFloor = Words.Of("mechanism.force_name_tied_floor", "tied floor");
}

using Seismic.Codes;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Checks;

/// <summary>An `rc_joint` check once it has been read. kN, m and kPa.</summary>
internal sealed record JointFile(
    double Area,
    double Axial,
    double Shear,
    double MeanFc,
    double ConfidenceFactor,
    PlateSteel? Plate,
    double Width
)
{
    public static JointFile? Read(RcJointCheck input, Fields joint) =>
        joint.IfSound(
            new JointFile(
                joint.Number("area_m2", new Bounds(0.01, 5)),
                joint.Number("axial_load_kn", Bounds.SignedForce),
                Math.Abs(joint.Number("shear_kn", Bounds.SignedForce)),
                joint.Number("fc_mpa", ConcreteMaterial.FcBounds) * Units.KpaPerMpa,
                joint.Number("confidence_factor", Bounds.ConfidenceFactor),
                input.Plate is null ? null : PlateSteel.Read(joint.Child("plate")),
                input.Plate is null ? 0 : joint.Number("width_m", new Bounds(0.1, 3))
            )
        );
}

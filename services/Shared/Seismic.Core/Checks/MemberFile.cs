using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <summary>An `rc_member` check once it has been read. kN and m.</summary>
/// <param name="Section">With its retrofit, and with its compressed face on top.</param>
internal sealed record MemberFile(
    ConcreteSection Section,
    double ShearSpan,
    double Axial,
    double? Moment,
    double? Shear,
    double? Rotation,
    double? YieldCurvature,
    double DuctilityCap
)
{
    public static MemberFile? Read(RcMemberCheck input, Fields member)
    {
        RcMemberKind kind = member.RequiredChoice<RcMemberKind>("kind");
        var section = ConcreteSection.Read(member.Child("section"), StrengthsFile.Read(input, member));
        member.RefuseBoth("steel_jacket", "concrete_jacket");
        foreach (
            string key in (
                (string[])(kind == RcMemberKind.Beam ? ["steel_jacket", "concrete_jacket"] : ["fibre_wrap"])
            ).Where(member.Has)
        )
        {
            member.Problem(
                key,
                Words.Of(
                    "check.work_unsuited_to_member",
                    "does not suit this kind of member: jackets are for columns and walls, fibre wraps for beams."
                )
            );
        }

        SteelCage? cage = input.SteelJacket is null ? null : SteelCage.Read(member.Child("steel_jacket"));
        ConcreteCasing? casing = input.ConcreteJacket is null
            ? null
            : ConcreteCasing.Read(member.Child("concrete_jacket"));
        FibreSheets? fibres = input.FibreWrap is null ? null : FibreSheets.Read(member.Child("fibre_wrap"));
        double span = member.Number("shear_span_m", new Bounds(0.1, 60));
        double axial = member.Number("axial_load_kn", Bounds.SignedForce);
        double? moment = member.OptionalNumber("moment_knm", Bounds.Force);
        double? shear = member.OptionalNumber("shear_kn", Bounds.Force);
        double? rotation = member.OptionalNumber("chord_rotation", new Bounds(0, 0.2));
        double? curvature = member.OptionalNumber("yield_curvature", new Bounds(1e-4, 0.1));
        double cap = ShearCapacity.ReadCap(member);
        if (section is null)
        {
            return null;
        }

        section = section with { IsWall = kind == RcMemberKind.Wall, Cage = cage, Fibres = fibres };
        section = casing?.Around(section) ?? section;
        return member.IfSound(
            new MemberFile(
                input.Hogging ? section.Flipped() : section,
                span,
                axial,
                moment,
                shear,
                rotation,
                curvature,
                cap
            )
        );
    }
}

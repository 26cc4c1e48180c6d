using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Spectra;

namespace Seismic.Core.Checks;

/// <summary>An `rc_joint` check once it has been read. kN, m and kPa.</summary>
internal sealed record JointFile(double Area, double Axial, double Shear, double MeanFc, double ConfidenceFactor, PlateSteel? Plate, double Width)
{
    public static JointFile? Read(RcJointCheck input, Fields joint) => joint.IfSound(new JointFile(
        joint.Number("area_m2", new Bounds(0.01, 5)), joint.Number("axial_load_kn", Bounds.SignedForce), Math.Abs(joint.Number("shear_kn", Bounds.SignedForce)),
        joint.Number("fc_mpa", ConcreteMaterial.FcBounds) * Units.KpaPerMpa, joint.Number("confidence_factor", Bounds.ConfidenceFactor),
        input.Plate is null ? null : PlateSteel.Read(joint.Child("plate")), input.Plate is null ? 0 : joint.Number("width_m", new Bounds(0.1, 3))));
}

internal static class StrengthsFile
{
    public static ConcreteMaterial? Read(Google.Protobuf.IMessage _, Fields check) =>
        check.IfSound(ConcreteMaterial.Read(check.Child("material"), check.Number("confidence_factor", Bounds.ConfidenceFactor)));
}

/// <summary>An `rc_member` check once it has been read. kN and m.</summary>
/// <param name="Section">With its retrofit, and with its compressed face on top.</param>
internal sealed record MemberFile(ConcreteSection Section, double ShearSpan, double Axial, double? Moment, double? Shear, double? Rotation, double? YieldCurvature, double DuctilityCap)
{
    public static MemberFile? Read(RcMemberCheck input, Fields member)
    {
        RcMemberKind kind = member.RequiredChoice<RcMemberKind>("kind");
        var section = ConcreteSection.Read(member.Child("section"), StrengthsFile.Read(input, member));
        member.RefuseBoth("steel_jacket", "concrete_jacket");
        foreach (string key in ((string[])(kind == RcMemberKind.Beam ? ["steel_jacket", "concrete_jacket"] : ["fibre_wrap"])).Where(member.Has))
        {
            member.Problem(key, "does not suit this kind of member: jackets are for columns and walls, fibre wraps for beams.");
        }

        SteelCage? cage = input.SteelJacket is null ? null : SteelCage.Read(member.Child("steel_jacket"));
        ConcreteCasing? casing = input.ConcreteJacket is null ? null : ConcreteCasing.Read(member.Child("concrete_jacket"));
        FibreSheets? fibres = input.FibreWrap is null ? null : FibreSheets.Read(member.Child("fibre_wrap"));
        (double span, double axial) = (member.Number("shear_span_m", new Bounds(0.1, 60)), member.Number("axial_load_kn", Bounds.SignedForce));
        (double? moment, double? shear) = (member.OptionalNumber("moment_knm", Bounds.Force), member.OptionalNumber("shear_kn", Bounds.Force));
        (double? rotation, double? curvature) = (member.OptionalNumber("chord_rotation", new Bounds(0, 0.2)), member.OptionalNumber("yield_curvature", new Bounds(1e-4, 0.1)));
        double cap = ShearCapacity.ReadCap(member);
        if (section is null)
        {
            return null;
        }

        section = section with { IsWall = kind == RcMemberKind.Wall, Cage = cage, Fibres = fibres };
        section = casing?.Around(section) ?? section;
        return member.IfSound(new MemberFile(input.Hogging ? section.Flipped() : section, span, axial, moment, shear, rotation, curvature, cap));
    }
}

/// <summary>The ground motion at SLV of a check that takes either a site or its two factors.</summary>
/// <param name="Ag">On rock, g; null when the site gives it.</param>
internal sealed record GroundMotion(double? Ag, double S)
{
    public static GroundMotion Read(Fields check)
    {
        if (!check.Has("site"))
        {
            return new GroundMotion(check.Number("ag_g", new Bounds(0.001, 1)), check.Number("s", new Bounds(0.8, 4)));
        }

        check.RefuseBoth("site", "ag_g");
        check.RefuseBoth("site", "s");
        SiteRequest.ReadFrom(check);
        return new GroundMotion(null, 1);
    }

    /// <returns>ag S, g.</returns>
    public double Put(CalculationSheet sheet, SiteHazard? site)
    {
        Spectrum? demand = Ag is null && site is not null ? SeismicSite.From(site).Demand(LimitState.Slv) : null;
        (double ag, double s) = (demand?.Ag ?? Ag ?? throw new ArgumentNullException(nameof(site)), demand?.S ?? S);
        return sheet.Put("pga_g", "PGA", ag * s, "g", "Peak ground acceleration at SLV", "NTC 3.2.3.2", "ag S", $"{ag} · {s}");
    }
}

/// <summary>An `infill` check once it has been read. Metres and seconds.</summary>
internal sealed record InfillFile(GroundMotion Ground, double BuildingHeight, double BuildingPeriod, double Z, double BehaviourFactor, InfillPanel Leaf, PanelMesh? Mesh)
{
    public static InfillFile? Read(InfillCheck input, Fields infill)
    {
        double height = infill.Number("building_height_m", new Bounds(2, 300));
        return infill.IfSound(new InfillFile(
            GroundMotion.Read(infill), height, infill.Option("building_period_s", new Bounds(0.02, 6), FrameShaking.EstimatePeriod(height)),
            infill.Number("z_m", new Bounds(0, double.IsNaN(height) ? 300 : height)), infill.Option("behaviour_factor", new Bounds(1, 2), InfillPanel.BehaviourFactor),
            InfillPanel.Read(infill.Child("leaf")), input.Mesh is null ? null : PanelMesh.Read(infill.Child("mesh"))));
    }
}

/// <summary>A `seismic_gap` check once it has been read. The height is in metres, the rest in millimetres.</summary>
internal sealed record GapFile(GroundMotion Ground, double Height, double Gap, double? First, double? Second)
{
    private static readonly Bounds Millimetres = new(0, 3000);

    public static GapFile? Read(SeismicGapCheck _, Fields gap) => gap.IfSound(new GapFile(
        GroundMotion.Read(gap), gap.Number("height_m", new Bounds(1, 200)), gap.Number("gap_mm", Millimetres),
        gap.OptionalNumber("first_displacement_mm", Millimetres), gap.OptionalNumber("second_displacement_mm", Millimetres)));
}

/// <summary>A `slab_deflection` check once it has been read: m, mm and kN/m².</summary>
internal sealed record SlabFile(double Span, double Measured, double TestLoad, double ServiceLoad)
{
    private static readonly Bounds Loads = new(0.1, 50);

    public static SlabFile? Read(SlabDeflectionCheck _, Fields slab)
    {
        double test = slab.Number("test_load_kn_m2", Loads);
        return slab.IfSound(new SlabFile(slab.Number("span_m", new Bounds(0.5, 30)), slab.Number("measured_mm", new Bounds(0, 500)), test, slab.Option("service_load_kn_m2", Loads, test)));
    }
}

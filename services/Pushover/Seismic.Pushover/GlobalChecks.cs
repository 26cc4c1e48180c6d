using Seismic.Core.Checks;
using Seismic.Core.Sites;
using Seismic.Pushover.Checks;
using Seismic.Pushover.Verification;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Pushover;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class GlobalChecks
{
    public static CalculationSheet Run(RunCheck command) =>
        command.Check.CalculationCase switch
        {
            Calculation.PlasteredPier => PlasteredPier.Check(
                CheckFile.ReadPart(command.Check.PlasteredPier, "plastered_pier", PlasteredPierFile.Read)
            ),
            Calculation.Piers => PierTable.Check(CheckFile.ReadPart(command.Check.Piers, "piers", PierTableFile.Read)),
            Calculation.RcJoint => ConcreteSheets.OfJoint(
                CheckFile.ReadPart(command.Check.RcJoint, "rc_joint", JointFile.Read)
            ),
            Calculation.RcMember => MemberSheet.Write(
                CheckFile.ReadPart(command.Check.RcMember, "rc_member", MemberFile.Read)
            ),
            Calculation.RcStrengths => ConcreteSheets.OfStrengths(
                CheckFile.ReadPart(command.Check.RcStrengths, "rc_strengths", StrengthsFile.Read)
            ),
            Calculation.Infill => ConcreteSheets.OfInfill(
                CheckFile.ReadPart(command.Check.Infill, "infill", InfillFile.Read),
                command.Site
            ),
            Calculation.SeismicGap => ConcreteSheets.OfGap(
                CheckFile.ReadPart(command.Check.SeismicGap, "seismic_gap", GapFile.Read),
                command.Site
            ),
            Calculation.SlabDeflection => ConcreteSheets.OfSlab(
                CheckFile.ReadPart(command.Check.SlabDeflection, "slab_deflection", SlabFile.Read)
            ),
            _ => CurveCheck.Run(
                CheckFile.ReadPart(command.Check.CapacityCurve, "capacity_curve", CurveFile.Read),
                SeismicSite.From(command.Site)
            ),
        };
}

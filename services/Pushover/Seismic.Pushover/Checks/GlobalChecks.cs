using Seismic.Core.Checks;

namespace Seismic.Pushover.Checks;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class GlobalChecks
{
    public static CheckTable Table { get; } =
        new()
        {
            { CheckKinds.CapacityCurve, (file, context) => CurveCheck.Run(file, context.Site) },
            { CheckKinds.Piers, PierTable.Check },
            { CheckKinds.PlasteredPier, PlasteredPier.Check },
            { CheckKinds.RcJoint, ConcreteSheets.OfJoint },
            { CheckKinds.RcMember, MemberSheet.Write },
            { CheckKinds.RcStrengths, ConcreteSheets.OfStrengths },
            { CheckKinds.Infill, (file, context) => ConcreteSheets.OfInfill(file, context.Hazard) },
            { CheckKinds.SeismicGap, (file, context) => ConcreteSheets.OfGap(file, context.Hazard) },
            { CheckKinds.SlabDeflection, ConcreteSheets.OfSlab },
        };
}

using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Concrete;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Verification;

/// <summary>
/// Turns the first failures of a pushover into ζE at each limit state, ductile and brittle apart (C8.7.2).
/// </summary>
internal static class ConcreteVerification
{
    /// <param name="limitQStar">For a building that has masonry too.</param>
    public static void Verify(
        PushoverResult result,
        PushCase push,
        FailureMonitor monitor,
        SeismicSite site,
        bool limitQStar
    )
    {
        FirstFailure? collapse = monitor.Ductile(LimitState.Slc);
        double furthest = collapse?.DisplacementM ?? double.PositiveInfinity;
        Bilinear system = BilinearFit.Fit(
            result.Curve,
            push.Participation,
            push.EquivalentMass,
            BilinearRule.Concrete,
            furthest
        );
        double ultimate = system.UltimateDisplacementM;
        result.Bilinear = system;
        result.UltimateDisplacementM = ultimate;

        FirstFailure EndOfCurve(double share) =>
            new()
            {
                Kind = FailureKind.EndOfCurve,
                DescriptionWords = Words.Of("concrete_frame.end_of_curve", "the end of the curve"),
                DisplacementM = share * ultimate,
            };

        // From SLC down: no state comes later than the one above it. A curve that ends before any member does leaves
        // SLV at three quarters of it.
        FirstFailure ductile = collapse?.DisplacementM <= ultimate ? collapse : EndOfCurve(1);
        foreach (LimitState state in SeismicSite.LimitStates.Reverse())
        {
            if (state == LimitState.Slv && ductile.Kind == FailureKind.EndOfCurve)
            {
                ductile = EndOfCurve(ChordRotation.LifeSafetyShare);
            }

            if (monitor.Ductile(state) is { } own && own.DisplacementM < ductile.DisplacementM)
            {
                ductile = own;
            }

            DisplacementCheck check = N2.Check(system, site, state, ductile.DisplacementM, limitQStar);
            var asDuctile = new FirstFailure(ductile) { Safety = check.Safety };
            if (monitor.Brittle is { } brittle && brittle.DisplacementM <= ultimate)
            {
                DisplacementCheck other = N2.Check(system, site, state, brittle.DisplacementM, limitQStar);
                check = other.CapacityM < check.CapacityM ? other : check;
                check.Brittle = new FirstFailure(brittle) { Safety = other.Safety };
            }

            check.Ductile = asDuctile;
            result.Checks.Insert(0, check);
        }

        result.Values.Add([
            .. N2Record.OfBilinear(result, BilinearRule.Concrete),
            .. N2Record.OfLifeSafety(result, site),
        ]);
        result.Values.Add(
            Results.Value(
                "biaxial_usage",
                "ρM",
                monitor.BiaxialUsage,
                "",
                Words.Of("concrete_frame.biaxial_usage", "Biaxial moment over strength in the worst column, up to SLV"),
                Ntc.Equation("4.1.19")
            )
        );
    }
}

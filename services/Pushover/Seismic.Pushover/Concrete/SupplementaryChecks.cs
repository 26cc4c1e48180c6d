using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Concrete;

/// <summary>
/// The checks of a concrete building that stand beside its pushovers, and the warnings that they raise.
/// </summary>
internal static class SupplementaryChecks
{
    public static ConcreteResults Run(
        Building building,
        Skeleton skeleton,
        GravityState gravity,
        ModalAnalysis modal,
        SeismicSite site
    )
    {
        Spectrum spectrum = site.Demand(LimitState.Slv);
        return new ConcreteResults
        {
            StaticChecks = { StaticCheck.Run(building) },
            Regularity = { new Regularity(building, gravity, modal).Checks(spectrum) },
            Infills = { skeleton.Infills.SelectMany(infill => Verify(infill, building, modal, spectrum.Pga)) },
        };
    }

    public static IEnumerable<Warning> Warnings(ConcreteResults results, Skeleton skeleton)
    {
        int members = results.StaticChecks.Count(check => check.Outcome == Outcome.NotVerified);
        if (members > 0)
        {
            yield return Results.Warning(
                "static-check-fails",
                Words.Of(
                    "concrete_frame.static_checks_fail",
                    $"Checks of concrete members that fail under the static loads: {members}. ζE does not "
                        + $"show this, and NTC 8.3 asks for action on it."
                )
            );
        }

        int infills = results.Infills.Count(check => check.Outcome == Outcome.NotVerified);
        if (infills > 0)
        {
            yield return Results.Warning(
                "infills-fail",
                Words.Of(
                    "concrete_frame.infills_fail",
                    $"Checks of infills that fail out of their plane at SLV: {infills}. ζE does not include them."
                )
            );
        }

        if (skeleton.Braces.Count > 0)
        {
            yield return Results.Warning(
                "brace-connections",
                Words.Of(
                    "concrete_frame.brace_connections",
                    "The connections of the braces, their forces within the joints and the foundations under "
                        + "them are not verified."
                )
            );
        }
    }

    // The bare frame's period is too long for a building with infills, so the code's estimate is tried too, and the
    // worse is kept.
    private static IEnumerable<V1.Verification> Verify(
        Infill infill,
        Building building,
        ModalAnalysis modal,
        double pga
    )
    {
        double height = (building.Levels[infill.Storey - 1] + infill.Panel.Height / 2) / building.Height;
        double ofBareFrame = modal.Fundamental(infill.Axis.Direction.Left).Period;
        double[] periods = [ofBareFrame, FrameShaking.EstimatePeriod(building.Height)];
        FrameShaking shaking = periods
            .Select(period => new FrameShaking(pga, period, height))
            .MaxBy(each => each.Acceleration(infill.Panel.Period));
        return infill
            .Panel.Verify(shaking, InfillPanel.BehaviourFactor)
            .Checks.Select(check => new V1.Verification(check)
            {
                Id = $"{infill.Id}/{infill.Storey}/{check.Id}",
                DescriptionWords = Words.Of(
                    "concrete_frame.check_of_infill",
                    $"{check.DescriptionWords}: infill {infill.Id} (storey {infill.Storey})"
                ),
            });
    }
}

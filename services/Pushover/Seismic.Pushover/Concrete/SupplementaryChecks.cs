using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Pushover.Concrete;

/// <summary>The checks of a concrete building that stand beside its pushovers, and the warnings that they raise.</summary>
internal static class SupplementaryChecks
{
    public static void AddTo(
        GlobalResults results,
        Building building,
        Skeleton skeleton,
        StructureAnalysis structure,
        SeismicSite site
    )
    {
        results.Concrete = new ConcreteResults
        {
            StaticChecks = { StaticCheck.Run(building) },
            Regularity = { Regularity.Of(building, structure, site.Demand(LimitState.Slv)) },
            Infills =
            {
                skeleton.Infills.SelectMany(infill =>
                    Verify(infill, building, structure, site.Demand(LimitState.Slv).Pga)
                ),
            },
        };
        void WarnOf(IEnumerable<V1.Verification> checks, string code, Func<int, string> message)
        {
            if (checks.Count(check => check.Outcome == Outcome.NotVerified) is > 0 and int failed)
            {
                results.Warnings.Add(Results.Warning(code, message(failed)));
            }
        }

        WarnOf(results.Concrete.StaticChecks, "static-check-fails", failed =>
            Words.Of(
                "concrete_frame.checks_concrete_members_fail",
                $"Checks of concrete members that fail under the static loads: {failed}. ζE does not show this, and NTC 8.3 asks for action on it."
            )
        );
        WarnOf(results.Concrete.Infills, "infills-fail", failed =>
            Words.Of(
                "concrete_frame.checks_infills_fail_out",
                $"Checks of infills that fail out of their plane at SLV: {failed}. ζE does not include them."
            )
        );
        if (skeleton.Braces.Count > 0)
        {
            results.Warnings.Add(
                Results.Warning(
                    "brace-connections",
                    Words.Of(
                        "concrete_frame.connections_braces_their_forces",
                        "The connections of the braces, their forces within the joints and the foundations under them are not verified."
                    )
                )
            );
        }
    }

    // The bare frame's period is too long for a building with infills, so the code's estimate is tried too, and the worse is kept.
    private static IEnumerable<V1.Verification> Verify(
        Infill infill,
        Building building,
        StructureAnalysis structure,
        double pga
    )
    {
        double height = (building.Levels[infill.Storey - 1] + infill.Panel.Height / 2) / building.Height;
        FrameShaking shaking = new[]
        {
            structure.Modal.Fundamental(infill.Axis.Direction.Left).Period,
            FrameShaking.EstimatePeriod(building.Height),
        }
            .Select(period => new FrameShaking(pga, period, height))
            .MaxBy(each => each.Acceleration(infill.Panel.Period));
        return infill
            .Panel.Verify(shaking, InfillPanel.BehaviourFactor)
            .Checks.Select(check => new V1.Verification(check)
            {
                Id = $"{infill.Id}/{infill.Storey}/{check.Id}",
                DescriptionWords = Words.Of(
                    "concrete_frame.infill_storey",
                    $"{check.DescriptionWords}: infill {infill.Id} (storey {infill.Storey})"
                ),
            });
    }
}

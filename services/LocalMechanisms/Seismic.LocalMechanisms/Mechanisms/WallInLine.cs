using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>The wall that continues in line past the end of a strip, and takes its thrust in its own plane.</summary>
internal static class WallInLine
{
    /// <summary>
    /// The thrust at which its weakest storey gives way, kN. Each pier is a cantilever up to the strip.
    /// </summary>
    /// <param name="beyond">The stretch of the line past that end.</param>
    /// <param name="height">Of the thrust, from the ground.</param>
    public static double Thrust(Facade facade, Tier at, Interval beyond, double height) =>
        facade
            .Tiers.Where(tier => tier.Storey <= at.Storey && tier.Heights.Start < height)
            .Select(tier =>
                tier.PiersInLine.Sum(pier => Strength(pier, beyond, height - tier.Heights.Start, facade.Settings))
            )
            .DefaultIfEmpty(0)
            .Min();

    private static double Strength(PierLoads loads, Interval beyond, double arm, LocalSettings settings)
    {
        Panel panel = loads.Pier.Panel;
        double length = loads.Pier.Span.Intersect(beyond).Length;

        // Less than this is the wall's own end inside a corner.
        if (length < Math.Max(Pier.Narrowest, panel.Thickness) + WallPlan.Snap)
        {
            return 0;
        }

        var section = new PanelSection(length, panel.Thickness, arm);
        MasonryStrength masonry = panel.Section.Masonry.Design(settings.ConfidenceFactor * CheckedMasonry.Seismic);
        double axial = loads.AtMidHeight * length / loads.Pier.Span.Length;
        double rocking = PierStrength.Moment(section, masonry, axial).Value / arm;
        double cracking = PierStrength.DiagonalIrregular(section, masonry, axial).Value;

        // NTC [7.8.3], with no cohesion.
        double sliding = PierStrength.SlidingFriction * axial;
        return Math.Min(Math.Min(rocking, cracking), sliding);
    }
}

using Seismic.Codes.Dolce1991;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>The deformable part of a pier; the rest of its storey is rigid.</summary>
internal static class PierHeights
{
    private const double Shortest = 0.2;

    public static Interval Of(Pier pier, Interval storey, PierHeightRule rule)
    {
        Interval clear = rule == PierHeightRule.Dolce ? BetweenCracks(pier, storey) : BetweenOpenings(pier, storey);
        double height = Math.Max(Shortest, clear.Length);
        if (rule == PierHeightRule.Dolce)
        {
            height = EffectivePierHeight.Of(height, pier.Span.Length, storey.Length);
        }

        height = Math.Min(height, storey.Length);
        double foot = Math.Max(storey.Start, Math.Min(clear.Middle - height / 2, storey.End - height));
        return new Interval(foot, foot + height);
    }

    private static Interval BetweenOpenings(Pier pier, Interval storey)
    {
        Interval a = pier.Before ?? pier.After ?? storey;
        Interval b = pier.After ?? pier.Before ?? storey;
        return new Interval((a.Start + b.Start) / 2, (a.End + b.End) / 2);
    }

    // Between the midpoints of the lines that join the corners of the two openings. A wall end counts as an opening as
    // high as the storey.
    private static Interval BetweenCracks(Pier pier, Interval storey)
    {
        Interval a = pier.Before ?? storey;
        Interval b = pier.After ?? storey;
        double rise = pier.Span.Length * EffectivePierHeight.CrackSlope / 2;
        return new Interval(
            Math.Max((a.Start + b.Start) / 2, Math.Max(a.Start, b.Start) - rise),
            Math.Min((a.End + b.End) / 2, Math.Min(a.End, b.End) + rise)
        );
    }
}

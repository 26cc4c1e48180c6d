using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>
/// Finds walls that stop just short of another, which is more often a slip in the drawing than a joint.
/// </summary>
internal static class WallGaps
{
    // A wider gap could be a doorway, m.
    private const double WidestGap = 0.5;

    public static void Warn(Building building, Findings findings)
    {
        IEnumerable<Gap> gaps =
            from line in building.Plan.Lines
            from panel in Enumerable.Range(1, building.StoreyCount).SelectMany(line.Panels)
            from end in new[] { panel.Span.Start, panel.Span.End }
            from gap in GapsAt(building.Plan, line, panel, end)
            orderby gap.PastItsEnd
            select gap;
        List<Gap> distinct = [.. gaps.DistinctBy(gap => gap.Pair)];
        if (distinct.Count > 0)
        {
            findings.Warn("walls-nearly-meet", Describe(distinct));
        }
    }

    private static Words Describe(List<Gap> gaps)
    {
        if (gaps is [Gap only])
        {
            return Words.Of(
                "building.wall_stops_short",
                $"Wall '{only.Wall}' stops {only.Width:0.##} m short of wall '{only.Other}', at "
                    + $"{only.End.InWords}. They are taken as apart, so neither holds the other. If they meet, draw "
                    + $"one up to the other."
            );
        }

        IEnumerable<Words> each = gaps.Select(gap =>
            Words.Of(
                "building.wall_gap",
                $"'{gap.Wall}' {gap.Width:0.##} m short of '{gap.Other}' at {gap.End.InWords}"
            )
        );
        return Words.Of(
            "building.walls_stop_short",
            $"Some walls stop just short of another: {Listing.Of(each, "; ")}. They are taken as apart, so "
                + $"neither holds the other. If they meet, draw one up to the other."
        );
    }

    private static IEnumerable<Gap> GapsAt(WallPlan plan, WallLine line, Panel panel, double end)
    {
        Vec2 point = line.Axis.At(end);
        IReadOnlyList<Crossing> crossings = line.Crossings(panel.Storey);
        bool isJoined =
            plan.Touching(panel.Storey, point).Any(near => !ReferenceEquals(near.Panel, panel))
            || crossings.Any(crossing => Math.Abs(crossing.Position - end) <= crossing.OtherPanel.Reach);
        if (isJoined)
        {
            yield break;
        }

        var area = new Envelope(point.ToCoordinate());
        area.ExpandBy(WidestGap);
        foreach ((WallLine other, Panel near) in plan.Near(panel.Storey, area))
        {
            bool isInLine = line.Axis.Obliquity(other.Axis) < WallPlan.LeastSquareness;
            double width = other.Axis.DistanceTo(near.Span, point) - (isInLine ? 0 : near.Thickness / 2);
            if (width <= WidestGap && other != line && crossings.All(crossing => crossing.Other != other))
            {
                double pastItsEnd = near.Span.DistanceTo(other.Axis.Along(point));
                yield return new Gap(panel.Wall.Id, near.Wall.Id, point, width, pastItsEnd);
            }
        }
    }

    /// <param name="PastItsEnd">How far the other wall would have to grow for this one to reach it, m.</param>
    private sealed record Gap(string Wall, string Other, Vec2 End, double Width, double PastItsEnd)
    {
        /// <summary>The two walls, whichever of them stops short.</summary>
        public (string, string) Pair => string.CompareOrdinal(Wall, Other) <= 0 ? (Wall, Other) : (Other, Wall);
    }
}

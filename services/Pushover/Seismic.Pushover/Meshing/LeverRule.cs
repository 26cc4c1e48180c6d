using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

internal static class LeverRule
{
    /// <summary>
    /// The shares of a load that go to the supports on either side of it; all to the last one past the end.
    /// </summary>
    public static List<(T Support, double Share)> Shares<T>(
        List<(double Position, T Support)> supports,
        double position
    )
    {
        if (supports.Count == 0)
        {
            return [];
        }

        double[] positions = [.. supports.Select(support => support.Position)];
        double before = positions.Where(at => at <= position).DefaultIfEmpty(positions.Min()).Max();
        double after = positions.Where(at => at >= position).DefaultIfEmpty(before).Min();
        double onAfter = after - before > Interval.Tolerance ? (position - before) / (after - before) : 0.5;
        IEnumerable<(T, double)> Among(double at, double share)
        {
            var here = supports.FindAll(support => Math.Abs(support.Position - at) <= Interval.Tolerance);
            return here.Select(support => (support.Support, share / here.Count));
        }

        return [.. Among(before, 1 - onAfter), .. Among(after, onAfter)];
    }
}

using Seismic.Core.Messages;
using Seismic.Core.Retrofits;

namespace Seismic.Core.Summaries;

/// <summary>How the works of a design are named, in the report and at the terminal alike.</summary>
internal static class DesignWorks
{
    public static string StateOf(DesignObstacle obstacle) =>
        obstacle.LimitState == LimitState.Unspecified ? Figures.None : Names.Short(obstacle.LimitState);

    /// <param name="kind">An intervention's key. One from a newer server is printed as it is.</param>
    public static Words Name(string kind) => RetrofitKinds.Find(kind)?.Name ?? Words.Name(kind);

    /// <summary>Its wall or members; null for one on the floors.</summary>
    public static string? PlaceOf(DesignWork work)
    {
        if (work.Wall.Length > 0)
        {
            return work.Wall;
        }

        return work.Members.Count > 0 ? string.Join("–", work.Members) : null;
    }
}

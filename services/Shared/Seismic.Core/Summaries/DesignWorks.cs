using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

/// <summary>How the works of a design are named, in the report and at the terminal alike.</summary>
internal static class DesignWorks
{
    public static string StateOf(DesignObstacle obstacle) =>
        obstacle.LimitState == LimitState.Unspecified ? Figures.None : Names.Short(obstacle.LimitState);

    /// <param name="kind">An intervention's key.</param>
    public static string Name(string kind) => kind == "resisto" ? "Resisto" : kind.Replace('_', ' ');

    /// <summary>Its wall or members; null for one on the floors.</summary>
    public static string? PlaceOf(DesignWork work) =>
        work.Wall.Length > 0 ? work.Wall
        : work.Members.Count > 0 ? string.Join("–", work.Members)
        : null;
}

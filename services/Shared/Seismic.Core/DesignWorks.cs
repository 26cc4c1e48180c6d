namespace Seismic.Core;

/// <summary>How the works of a design are named, in the report and at the terminal alike.</summary>
internal static class DesignWorks
{
    /// <param name="kind">An intervention's key.</param>
    public static string Name(string kind) => kind == "resisto" ? "Resisto" : kind.Replace('_', ' ');

    /// <summary>Its wall or members; empty for a floor.</summary>
    public static string PlaceOf(DesignWork work) => work.Wall + string.Join("–", work.Members);
}

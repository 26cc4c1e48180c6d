namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// The trials that a search is waiting for. Their outcomes come back in this order, the mechanisms first.
/// </summary>
internal sealed record Round(IReadOnlyList<Trial> Mechanisms, IReadOnlyList<Trial> Pushovers)
{
    /// <summary>The first of any search: every analysis of the building as it is.</summary>
    public static Round AsIs => new([new Trial()], [new Trial()]);

    public int Count => Mechanisms.Count + Pushovers.Count;
}

/// <summary>
/// Stops a search at a question whose trials have yet to be run. Every part of the search keeps its place in the
/// <see cref="SearchState"/> and changes it only after an answer, so that same question is the first when it goes on.
/// </summary>
internal sealed class RoundAwaitedException(Round round) : Exception("The search waits for the outcomes of a round.")
{
    public Round Round => round;
}

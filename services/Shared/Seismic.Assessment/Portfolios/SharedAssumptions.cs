using Seismic.Core.Messages;

namespace Seismic.Assessment.Portfolios;

/// <summary>
/// One copy of each assumption, for the rows that wait to be ranked. An inventory's rows repeat a few, each with a
/// phrase that is larger than its text.
/// </summary>
internal sealed class SharedAssumptions
{
    // An assumption that names a figure of its own row is smaller among that row's bytes than here.
    private const int MostKept = 10_000;

    private readonly HashSet<Words> _kept = [];

    /// <summary>Takes a row's assumptions out of it. It takes none if they cannot all be kept.</summary>
    public Words[] TakeFrom(ScreenedRow row)
    {
        WordsList assumptions = row.AssumptionWords;
        var shared = new Words[assumptions.Count];
        for (int index = 0; index < shared.Length; index++)
        {
            if (Keep(assumptions[index]) is not { } kept)
            {
                return [];
            }

            shared[index] = kept;
        }

        assumptions.Clear();
        return shared;
    }

    private Words? Keep(Words assumption)
    {
        if (_kept.TryGetValue(assumption, out Words? kept))
        {
            return kept;
        }

        if (_kept.Count == MostKept)
        {
            return null;
        }

        _kept.Add(assumption);
        return assumption;
    }
}

using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Assessment.Design.Choices;

/// <summary>
/// Checks the names in a brief's lists. A misspelt one would otherwise forbid or offer nothing, in silence.
/// </summary>
internal static class ListedNames
{
    /// <param name="noun">Completes "there is no".</param>
    public static void Check(Fields item, string key, IList<string> given, IEnumerable<string> known, Words noun)
    {
        HashSet<string> names = [.. known];
        var unknown = given.Index().Where(entry => !names.Contains(entry.Item.Trim()));
        foreach ((int index, string name) in unknown.TakeWhile(_ => !item.Findings.IsFull))
        {
            string shown = Spelling.Shorten(name);
            string? nearest = Spelling.Nearest(name, names.Take(InputLimits.ProblemsListed));
            Words problem = nearest is null
                ? Words.Of("design.name_unknown", $"there is no {noun} '{shown}'.")
                : Words.Of("design.name_misspelt", $"there is no {noun} '{shown}'; the nearest is '{nearest}'.");
            item.Problem($"{key}[{index}]", problem);
        }
    }
}

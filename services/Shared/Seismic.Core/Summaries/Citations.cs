using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

internal static class Citations
{
    /// <summary>A clause reads the same in every language, except that version 0.1.0 wrote "Table C8.5.I".</summary>
    public static string Cite(this Language language, string clause) =>
        language == Language.English ? clause : clause.Replace("Table ", "Tab. ", StringComparison.Ordinal);
}

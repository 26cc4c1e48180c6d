using System.Globalization;
using Seismic.Core.Messages;
using Seismic.Core.Summaries;

namespace Seismic.Reporting.Design;

internal static class DesignWording
{
    /// <summary>
    /// Whole euros, with the thousands set apart by a space, which no language reads as a decimal mark.
    /// </summary>
    public static string Euros(double amount) =>
        "€\u00A0" + amount.ToString("#,0", CultureInfo.InvariantCulture).Replace(',', '\u00A0');

    /// <param name="kinds">Keys of interventions.</param>
    public static string Kinds(this Language language, IEnumerable<string> kinds) =>
        string.Join(", ", kinds.Distinct().Select(kind => language.Say(DesignWorks.Name(kind))));
}

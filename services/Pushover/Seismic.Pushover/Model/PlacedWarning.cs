using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Model;

/// <summary>One place at which a warning holds.</summary>
/// <param name="Statement">A sentence with no full stop, the same for every place.</param>
internal sealed record PlacedWarning(string Code, Words Statement, Words Place)
{
    /// <summary>Each statement once, with the list of its places.</summary>
    public static IEnumerable<Warning> Listed(IEnumerable<PlacedWarning> warnings)
    {
        foreach (var same in warnings.Distinct().GroupBy(warning => (warning.Code, warning.Statement)))
        {
            Words places = Listing.Of(same.Select(warning => warning.Place), "; ");
            yield return Results.Warning(
                same.Key.Code,
                Words.Of("frame.warning_with_places", $"{same.Key.Statement}: {places}.")
            );
        }
    }
}

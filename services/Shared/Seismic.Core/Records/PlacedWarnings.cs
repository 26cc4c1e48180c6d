using Seismic.Core.Messages;

namespace Seismic.Core.Records;

/// <summary>Warnings that hold at many places, which different analyses, and so different workers, may find.</summary>
internal static class PlacedWarnings
{
    /// <param name="statement">A sentence with no full stop, the same for every place.</param>
    public static Warning At(string code, Words statement, Words place) =>
        new()
        {
            Code = code,
            MessageWords = statement,
            PlaceWords = place,
        };

    /// <summary>Each statement once, with the list of its places. A warning with no place stays as it is.</summary>
    public static IEnumerable<Warning> Listed(IEnumerable<Warning> warnings)
    {
        foreach (var same in warnings.GroupBy(warning => (warning.Code, Statement: warning.MessageWords)))
        {
            Words places = Listing.Of(same.Select(warning => warning.PlaceWords), "; ");
            yield return places.IsEmpty
                ? same.First()
                : Results.Warning(
                    same.Key.Code,
                    Words.Of("general.warning_with_places", $"{same.Key.Statement}: {places}.")
                );
        }
    }
}

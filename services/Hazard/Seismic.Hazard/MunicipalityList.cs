using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Hazard;

internal sealed class MunicipalityList(IReadOnlyList<Municipality> municipalities)
{
    private readonly ILookup<string, Municipality> _byKey = municipalities
        .SelectMany(municipality => Keys(municipality).Distinct(), (municipality, key) => (municipality, key))
        .ToLookup(entry => entry.key, entry => entry.municipality);

    public static string Label(Municipality municipality) =>
        municipality.Province.Length == 0 ? municipality.Name : $"{municipality.Name} ({municipality.Province})";

    /// <param name="text">A name, a name with its province, or an ISTAT code.</param>
    /// <exception cref="InvalidInputException">No municipality matches, or several do.</exception>
    public Municipality Find(string text, string path)
    {
        List<Municipality> matches = [.. _byKey[text.All(char.IsAsciiDigit) ? text.TrimStart('0') : Key(text)]];
        // Paterno and Paternò differ only by the accent.
        List<Municipality> exact =
        [
            .. matches.Where(match => match.Name.Equals(text, StringComparison.OrdinalIgnoreCase)),
        ];
        return (exact.Count == 1 && text.Any(letter => !char.IsAscii(letter)) ? exact : matches) switch
        {
            [Municipality only] => only,
            [] => throw InvalidInputException.At(
                path,
                Words.Of(
                    "hazard.unknown_municipality",
                    $"there is no municipality '{text}'; the nearest name is "
                        + $"'{Spelling.Nearest(text, municipalities.Select(known => known.Name))}'."
                )
            ),
            _ => throw InvalidInputException.At(
                path,
                Words.Of(
                    "hazard.ambiguous_municipality",
                    $"'{text}' names {matches.Count} municipalities; write one of "
                        + $"{string.Join(", ", matches.Select(match => $"'{Label(match)}'"))}."
                )
            ),
        };
    }

    // The province stays apart from the name, so that "Castro (LE)" cannot be read as a place called Castrole.
    private static string Key(string text) => string.Join('|', text.Split('(', ',').Select(Spelling.Fold));

    private static IEnumerable<string> Keys(Municipality municipality) =>
        [
            municipality.IstatCode.TrimStart('0'),
            .. municipality
                .Name.Split('/')
                .Append(municipality.Name)
                .SelectMany(name => new[] { Key(name), Key($"{name} ({municipality.Province})") }),
        ];
}

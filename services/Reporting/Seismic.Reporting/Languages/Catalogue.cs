using System.Text.RegularExpressions;

namespace Seismic.Reporting.Languages;

/// <summary>
/// The translations into one language, from every file Languages/*.CODE.txt. Each line is `English => translation`.
/// The report's own sentences have holes {0}, {1}. Text that an engine made is matched against lines with typed holes:
/// {name} stays as it is, {number} takes the decimal mark, and {text} is translated in turn. Add a digit to tell two of a type apart.
/// </summary>
internal sealed partial class Catalogue
{
    private const string Separator = " => ";

    private readonly Dictionary<string, string> _exact = [];

    private Catalogue(string code)
    {
        List<Template> templates = [];
        foreach (
            string file in Resources.Files.Names.Where(name => name.EndsWith($".{code}.txt", StringComparison.Ordinal))
        )
        {
            foreach (
                string line in Resources
                    .Files.Text(file)
                    .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Where(line => line[0] != '#')
            )
            {
                if (
                    line.Split(Separator) is not [string english, string translation]
                    || !HolesOf(english).SequenceEqual(HolesOf(translation))
                )
                {
                    throw new InvalidOperationException(
                        $"{file}: '{line}' needs one '{Separator}' with the same holes on both sides."
                    );
                }

                // Literal text and holes alternate.
                string[] parts = Hole().Split(english);
                if (parts.Length > 1 && !char.IsAsciiDigit(parts[1][0]))
                {
                    templates.Add(new Template(parts, translation));
                }
                else
                {
                    _exact.TryAdd(english, translation);
                }
            }
        }

        Templates =
        [
            .. templates.OrderByDescending(template =>
                template.Parts.Where((_, index) => index % 2 == 0).Sum(literal => literal.Length)
            ),
        ];
    }

    public static Catalogue Italian => Loaded.Italian;

    /// <summary>Those with the most literal text first.</summary>
    public IReadOnlyList<Template> Templates { get; }

    public static string Fill(string translation, Func<string, string> hole) =>
        Hole().Replace(translation, match => hole(match.Groups[1].Value));

    public string? Find(string english) => _exact.GetValueOrDefault(english);

    private static IEnumerable<string> HolesOf(string text) =>
        Hole().Matches(text).Select(match => match.Value).Distinct().Order(StringComparer.Ordinal);

    [GeneratedRegex(@"\{(\d+|(?:name|number|text)\d*)\}")]
    private static partial Regex Hole();

    // Read on first use, so that an English report never pays for it.
    private static class Loaded
    {
        public static readonly Catalogue Italian = new("it");
    }
}

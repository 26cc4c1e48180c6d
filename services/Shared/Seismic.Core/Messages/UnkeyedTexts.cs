using System.Text.RegularExpressions;

namespace Seismic.Core.Messages;

/// <summary>
/// Italian for the results that version 0.1.0 stored, whose texts have no keys. They are recognised by that version's
/// English, which can no longer change: each line in the folder Release010 is `English => Italian`. Nothing that a
/// later version says comes this way.
/// </summary>
internal static partial class UnkeyedTexts
{
    private static readonly List<(string English, string Italian)> Lines =
    [
        .. Catalogue
            .FilesIn("Release010")
            .SelectMany(Catalogue.Lines)
            .Select(line => line.Split(" => "))
            .Select(sides => (sides[0], sides[1])),
    ];

    private static readonly Dictionary<string, string> Whole = Lines
        .Where(line => !UnkeyedTemplate.HasHoles(line.English))
        .DistinctBy(line => line.English)
        .ToDictionary();

    private static readonly List<UnkeyedTemplate> Templates =
    [
        .. Lines
            .Where(line => UnkeyedTemplate.HasHoles(line.English))
            .Select(line => new UnkeyedTemplate(line.English, line.Italian))
            .OrderByDescending(template => template.LiteralLength),
    ];

    /// <param name="decimals">Gives a number its decimal comma.</param>
    /// <returns>Null for a text that the release never wrote.</returns>
    public static string? InItalian(string english, Func<string, string> decimals)
    {
        // Templates try the same pieces of a text many times over.
        Dictionary<string, string?> tried = [];
        return Translate(english);

        string? Translate(string text)
        {
            if (!tried.TryGetValue(text, out string? italian))
            {
                italian = Whole.GetValueOrDefault(text)
                    ?? Templates
                        .Select(template => template.Apply(text, Fill))
                        .FirstOrDefault(filled => filled is not null)
                    ?? (EnglishWord().IsMatch(text) ? null : text);
                tried[text] = italian;
            }

            return italian;
        }

        string? Fill(string hole, string text) =>
            hole.TrimEnd("0123456789".ToCharArray()) switch
            {
                "name" => text,
                "text" when text.Length > 0 => Translate(text),
                _ => OneNumber().IsMatch(text) ? decimals(text) : null,
            };
    }

    [GeneratedRegex(@"^[-+−<>]?\d+(\.\d+)?([eE][-+]?\d+)?$")]
    private static partial Regex OneNumber();

    // Symbols, units and references to clauses have no such word, and are the same in every language.
    [GeneratedRegex(
        @"\b(?!(?:min|max|rad|Resisto|Circolare|Allegato|Tabella)\b)"
            + @"(?:[A-Za-z][a-z]{2,}|at|of|in|to|or|[Nn]o|is|on|by|as|if)\b"
    )]
    private static partial Regex EnglishWord();
}

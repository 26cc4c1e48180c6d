using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Messages;

namespace Seismic.Reporting.Languages;

/// <summary>Puts the text and the numbers of one document into its language. A user's own text never goes through it.</summary>
internal sealed partial class Wording(ReportLanguage language)
{
    private readonly Catalogue? _catalogue = language == ReportLanguage.It ? Catalogue.Italian : null;
    private readonly Dictionary<string, string?> _translated = [];
    private readonly HashSet<string> _untranslated = [];

    /// <summary>The tag of BCP 47.</summary>
    public string Tag => _catalogue is null ? "en-GB" : "it-IT";

    /// <summary>The English text that no catalogue held, and that stayed as it was.</summary>
    public IReadOnlySet<string> Untranslated => _untranslated;

    public CultureInfo Culture =>
        new("") { NumberFormat = { NumberDecimalSeparator = _catalogue is null ? "." : "," } };

    public static string Capital(string text) =>
        text.Length > 0 && char.IsAsciiLetterLower(text[0]) ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    /// <summary>Fixed English text, or text that an engine made.</summary>
    public string Say(string english) => Translate(english) ?? Missing(english);

    /// <summary>A sentence with holes. A number takes the decimal mark, and a string goes in as it is.</summary>
    public string Say(Sentence sentence)
    {
        string wording = _catalogue is null
            ? sentence.English
            : _catalogue.Find(sentence.English) ?? Missing(sentence.English);
        return Catalogue.Fill(wording, hole => sentence.Holes[int.Parse(hole, CultureInfo.InvariantCulture)] switch
            {
                (string number, true) => Decimals(number),
                (string text, _) => text,
            });
    }

    public string Say<T>(T value)
        where T : struct, Enum => Say(Names.Words(value));

    /// <summary>Numbers or a formula, with the language's decimal mark. Not for a clause, whose points stay.</summary>
    public string Decimals(string numbers) =>
        _catalogue is null ? numbers : _catalogue.Find(numbers) ?? DecimalPoint().Replace(numbers, ",");

    public string Fixed(double value, int decimals) => Decimals(Figures.Fixed(value, decimals));

    public string Zeta(double index) => Decimals(Figures.Index(index));

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"^[-+−<>]?\d+(\.\d+)?([eE][-+]?\d+)?$")]
    private static partial Regex OneNumber();

    // Symbols, units and references to clauses have no such word, and are the same in every language.
    [GeneratedRegex(
        @"\b(?!(?:min|max|rad|Resisto|Circolare|Allegato|Tabella)\b)(?:[A-Za-z][a-z]{2,}|at|of|in|to|or|[Nn]o|is|on|by|as|if)\b"
    )]
    private static partial Regex Word();

    private string Missing(string english)
    {
        if (Word().IsMatch(english))
        {
            _untranslated.Add(english);
        }

        return english;
    }

    private string? Translate(string english)
    {
        if (_catalogue is null)
        {
            return english;
        }

        if (!_translated.TryGetValue(english, out string? translation))
        {
            translation = _translated[english] = _catalogue.Find(english)
                ?? _catalogue
                    .Templates.Select(template => template.Apply(english, Fill))
                    .FirstOrDefault(filled => filled is not null)
                ?? (Word().IsMatch(english) ? null : english);
        }

        return translation;
    }

    private string? Fill(string hole, string text) =>
        hole.StartsWith("name", StringComparison.Ordinal) ? text
        : hole.StartsWith("text", StringComparison.Ordinal) && text.Length > 0 ? Translate(text)
        : OneNumber().IsMatch(text) ? Decimals(text)
        : null;
}

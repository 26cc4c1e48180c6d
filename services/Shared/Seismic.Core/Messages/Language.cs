using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Seismic.Core.Messages;

/// <summary>Puts words and numbers into one language. A user's own text never changes in it.</summary>
internal sealed partial class Language
{
    private readonly Lazy<Catalogue>? _catalogue;
    private readonly string _decimalMark;

    private Language(string tag, string decimalMark, Lazy<Catalogue>? catalogue)
    {
        Tag = tag;
        _decimalMark = decimalMark;
        _catalogue = catalogue;
    }

    public static Language English { get; } = new("en-GB", ".", catalogue: null);

    public static Language Italian { get; } = new("it-IT", ",", new Lazy<Catalogue>(() => Catalogue.Load("Italian")));

    /// <summary>The tag of BCP 47.</summary>
    public string Tag { get; }

    public CultureInfo Culture => new("") { NumberFormat = { NumberDecimalSeparator = _decimalMark } };

    public static Language Of(ReportLanguage language) =>
        language switch
        {
            ReportLanguage.Unspecified or ReportLanguage.En => English,
            ReportLanguage.It => Italian,
            _ => throw new ArgumentOutOfRangeException(nameof(language), language, "No such language."),
        };

    public static string Capital(string text) =>
        text.Length > 0 && char.IsAsciiLetterLower(text[0]) ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    /// <summary>A message with a key that this version does not know, as from a newer server, stays English.</summary>
    public string Say(Words words) =>
        _catalogue is null || words.IsEmpty ? words.English : Render(words.AsArgument()) ?? words.English;

    /// <inheritdoc cref="Words.Of(string, string)"/>
    public string Say(string key, string english) => Say(Words.Of(key, english));

    /// <inheritdoc cref="Words.Of(string, Sentence)"/>
    [OverloadResolutionPriority(1)]
    public string Say(string key, Sentence sentence) => Say(Words.Of(key, sentence));

    /// <inheritdoc cref="Words.Of{T}(T)"/>
    public string Say<T>(T choice)
        where T : struct, Enum => Say(Words.Of(choice));

    /// <summary>
    /// A unit's symbol is the same in every language. The few that are words have a key: `unit.years`.
    /// </summary>
    public string Unit(string unit) => _catalogue?.Value.Wordings.GetValueOrDefault($"unit.{unit}") ?? unit;

    /// <summary>Numbers or a formula, with the language's decimal mark. Not for a clause, whose points stay.</summary>
    public string Decimals(string numbers) =>
        _catalogue is null ? numbers : DecimalPoint().Replace(numbers, _decimalMark);

    public string Fixed(double value, int decimals) => Decimals(Figures.Fixed(value, decimals));

    public string Zeta(double index) => Decimals(Figures.Index(index));

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    private string? Render(PhraseArgument argument) =>
        argument.KindCase switch
        {
            PhraseArgument.KindOneofCase.Name => argument.Name,
            PhraseArgument.KindOneofCase.Number => Decimals(argument.Number),
            PhraseArgument.KindOneofCase.Phrase => Render(argument.Phrase),
            _ => null,
        };

    private string? Render(Phrase phrase)
    {
        List<string> arguments = [.. phrase.Arguments.Select(Render).OfType<string>()];
        if (arguments.Count < phrase.Arguments.Count)
        {
            return null;
        }

        return (phrase.Key, arguments) switch
        {
            (PhraseKeys.Verbatim, [string text]) => text,
            (PhraseKeys.Capital, [string text]) => Capital(text),
            (PhraseKeys.Join, [string separator, .. var parts]) => string.Join(separator, parts),
            (PhraseKeys.Unkeyed, [string english]) => UnkeyedTexts.InItalian(english, Decimals),
            _ => FromCatalogue(phrase.Key, arguments),
        };
    }

    private string? FromCatalogue(string key, List<string> arguments)
    {
        string? wording = _catalogue?.Value.Wordings.GetValueOrDefault(key);
        if (wording is null || Catalogue.Holes(wording).Any(hole => hole >= arguments.Count))
        {
            return null;
        }

        return Catalogue.Fill(wording, arguments);
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Seismic.Core.Messages;

/// <summary>An interpolated string, kept both as finished English and as the arguments in its holes.</summary>
[InterpolatedStringHandler]
internal readonly struct Sentence(int literalLength, int formattedCount)
{
    private readonly StringBuilder _english = new(literalLength);
    private readonly List<PhraseArgument> _arguments = new(formattedCount);

    public string English => _english.ToString();

    public IReadOnlyList<PhraseArgument> Arguments => _arguments;

    public void AppendLiteral(string text) => _english.Append(text);

    /// <summary>A name, which no language changes. Words of our own go in as <see cref="Words"/>.</summary>
    public void AppendFormatted(string? name) => Add(name ?? "", new PhraseArgument { Name = name ?? "" });

    public void AppendFormatted(Words words) => Add(words.English, words.AsArgument());

    public void AppendFormatted(Numeral number) => Add(number.Digits, new PhraseArgument { Number = number.Digits });

    public void AppendFormatted(double? number, string? format = null) =>
        AppendFormatted(new Numeral(number?.ToString(format, CultureInfo.InvariantCulture) ?? ""));

    private void Add(string english, PhraseArgument argument)
    {
        _english.Append(english);
        _arguments.Add(argument);
    }
}

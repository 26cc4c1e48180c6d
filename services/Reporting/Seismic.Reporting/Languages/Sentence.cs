using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Seismic.Reporting.Languages;

/// <summary>An interpolated string kept as its English wording, with holes {0}, {1}, and what goes in them.</summary>
[InterpolatedStringHandler]
internal readonly struct Sentence(int literalLength, int formattedCount)
{
    private readonly StringBuilder _english = new(literalLength);
    private readonly List<(string Text, bool IsNumber)> _holes = new(formattedCount);

    public string English => _english.ToString();

    public IReadOnlyList<(string Text, bool IsNumber)> Holes => _holes;

    public void AppendLiteral(string text) => _english.Append(text);

    /// <summary>A name, or text that is in the report's language already.</summary>
    public void AppendFormatted(string text) => Add(text, isNumber: false);

    public void AppendFormatted(double number, string format = "0.###") =>
        Add(number.ToString(format, CultureInfo.InvariantCulture), isNumber: true);

    private void Add(string text, bool isNumber)
    {
        _english.Append('{').Append(_holes.Count).Append('}');
        _holes.Add((text, isNumber));
    }
}

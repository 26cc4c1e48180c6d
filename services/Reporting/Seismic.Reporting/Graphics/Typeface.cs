using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using Seismic.Reporting.Embedded;

namespace Seismic.Reporting.Graphics;

/// <summary>
/// The one font of every format. It is built in, so no layout depends on what the machine has installed.
/// </summary>
internal static class Typeface
{
    public const string Family = "DejaVu Sans Condensed";

    /// <summary>From the middle of a line of text down to its baseline, in ems.</summary>
    public const double MiddleToBaseline = 0.35;

    private static readonly byte[][] Files =
    [
        Resources.Files.Bytes("DejaVuSansCondensed.ttf"),
        Resources.Files.Bytes("DejaVuSansCondensed-Bold.ttf"),
    ];
    private static readonly float[][] Advances = [new float[char.MaxValue + 1], new float[char.MaxValue + 1]];
    private static readonly Dictionary<(double Size, bool Bold), XFont> Fonts = [];

    static Typeface() => GlobalFontSettings.FontResolver = new Resolver();

    /// <summary>PDFsharp keeps its fonts in shared state: hold this while using it.</summary>
    public static Lock PdfSharpLock { get; } = new();

    public static byte[] File(bool bold) => Files[bold ? 1 : 0];

    public static XFont Font(double size, bool bold)
    {
        lock (PdfSharpLock)
        {
            if (!Fonts.TryGetValue((size, bold), out XFont? font))
            {
                XFontStyleEx style = bold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
                font = new XFont(Family, size, style, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));
                Fonts[(size, bold)] = font;
            }

            return font;
        }
    }

    /// <summary>One line that XML can hold: control characters become spaces.</summary>
    public static string Clean(string text) =>
        text.All(letter => letter is >= ' ' and < '\u007F' or >= '\u00A0' and < '\uD800')
            ? text
            : string.Concat(
                text.EnumerateRunes()
                    .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
            );

    public static double Width(ReadOnlySpan<char> text, double size, bool bold = false)
    {
        float[] advances = Advances[bold ? 1 : 0];
        double ems = 0;
        foreach (char letter in text)
        {
            if (advances[letter] == 0)
            {
                advances[letter] = Measure(letter, bold);
            }

            ems += advances[letter];
        }

        return ems * size;
    }

    /// <summary>Breaks at spaces, and inside a word only when it is longer than the line.</summary>
    public static List<string> Wrap(string text, double width, double size, bool bold = false)
    {
        List<string> lines = [];
        ReadOnlySpan<char> rest = Clean(text);
        do
        {
            int end = Fitting(rest, width, size, bold);
            if (end < rest.Length && rest[..(end + 1)].LastIndexOf(' ') is > 0 and int space)
            {
                end = space;
            }

            lines.Add(rest[..end].ToString());
            rest = rest[end..].TrimStart(' ');
        } while (rest.Length > 0);
        return lines;
    }

    /// <summary>Ends in an ellipsis if it is too long.</summary>
    public static string Shorten(string text, double width, double size, bool bold = false) =>
        Width(text, size, bold) <= width ? Clean(text) : Clean(text[..Fitting(text, width - size, size, bold)]) + "…";

    private static int Fitting(ReadOnlySpan<char> text, double width, double size, bool bold)
    {
        int count = 0;
        for (double used = 0; count < text.Length; count++)
        {
            used += Width(text.Slice(count, 1), size, bold);
            if (used > width && count > 0 && !char.IsLowSurrogate(text[count]))
            {
                break;
            }
        }

        return count;
    }

    private static float Measure(char letter, bool bold)
    {
        const double Size = 100;
        lock (PdfSharpLock)
        {
            using var context = XGraphics.CreateMeasureContext(
                new XSize(Size, Size),
                XGraphicsUnit.Point,
                XPageDirection.Downwards
            );
            return (float)
                Math.Max(1e-6, context.MeasureString(Clean(letter.ToString()), Font(Size, bold)).Width / Size);
        }
    }

    private sealed class Resolver : IFontResolver
    {
        private const string Bold = "bold";

        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? Bold : "regular");

        public byte[] GetFont(string faceName) => File(faceName == Bold);
    }
}

using System.Runtime.InteropServices;
using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Docx;

/// <summary>
/// A picture as an enhanced metafile ([MS-EMF]): the vector format that every version of Word and LibreOffice shows
/// with no raster copy.
/// </summary>
internal sealed class Metafile
{
    // One unit is a twentieth of a point.
    private const int UnitsPerPoint = 20;
    private const int UnitsPerInch = 72 * UnitsPerPoint;
    private const int NullBrush = unchecked((int)0x80000005);
    private const int NullPen = unchecked((int)0x80000008);
    private const int Transparent = 1;
    private const int OnBaseline = 24;

    private readonly List<int> _words = [];
    private readonly Dictionary<object, int> _handles = [];
    private readonly Dictionary<Kind, int> _selected = [];
    private int _records;

    private enum Kind
    {
        Header = 1,
        End = 14,
        BackgroundMode = 18,
        TextAlignment = 22,
        TextColour = 24,
        Select = 37,
        Pen = 38,
        Brush = 39,
        Ellipse = 42,
        Font = 82,
        Text = 84,
        Polygon = 86,
        Polyline = 87,
    }

    public static byte[] Of(Picture picture)
    {
        var body = new Metafile();
        body.Add(Kind.BackgroundMode, [Transparent]);
        body.Add(Kind.TextAlignment, [OnBaseline]);
        foreach (Mark mark in picture.Marks)
        {
            body.Draw(mark);
        }

        body.Add(Kind.End, [0, 16, 20]);
        const int HeaderWords = 22;
        const int Signature = 0x464D4520;
        const int Version = 0x10000;
        static int Hundredths(double points) => (int)Math.Round(points / 72 * 2540);
        int[] file =
        [
            (int)Kind.Header,
            4 * HeaderWords,
            0,
            0,
            Unit(picture.Width),
            Unit(picture.Height),
            0,
            0,
            Hundredths(picture.Width),
            Hundredths(picture.Height),
            Signature,
            Version,
            4 * (HeaderWords + body._words.Count),
            body._records + 1,
            body._handles.Count + 1,
            0,
            0,
            0,
            // The reference device: ten inches square, in units and in millimetres.
            10 * UnitsPerInch,
            10 * UnitsPerInch,
            254,
            254,
            .. body._words,
        ];
        return MemoryMarshal.AsBytes(file.AsSpan()).ToArray();
    }

    private static int Unit(double points) => (int)Math.Round(points * UnitsPerPoint);

    private static int Bgr(OxyColor colour) => colour.R | (colour.G << 8) | (colour.B << 16);

    private static int[] Utf16(string text, int length) =>
        MemoryMarshal.Cast<char, int>(text.PadRight(length + length % 2, '\0')).ToArray();

    // Readers differ in how they draw a styled pen, so dashes are drawn one by one.
    private static IEnumerable<Vec2[]> Dashes(IReadOnlyList<Vec2> points, double[] pattern)
    {
        int phase = 0;
        double left = pattern[0];
        List<Vec2> dash = [points[0]];
        foreach (Vec2 point in points.Skip(1))
        {
            while ((point - dash[^1]).Length > left)
            {
                Vec2 cut = dash[^1] + (point - dash[^1]).Unit * left;
                if (phase++ % 2 == 0)
                {
                    yield return [.. dash, cut];
                }

                dash = [cut];
                left = pattern[phase % pattern.Length];
            }

            left -= (point - dash[^1]).Length;
            dash.Add(point);
        }

        if (phase % 2 == 0)
        {
            yield return [.. dash];
        }
    }

    private void Draw(Mark mark)
    {
        switch (mark)
        {
            case Trace { Paint.Dashes: { } pattern, Points.Count: > 1 } dashed:
                if (dashed.Paint.Fill is not null)
                {
                    Draw(dashed with { Paint = new Paint(dashed.Paint.Fill, null) });
                }

                Use(dashed.Paint);
                IReadOnlyList<Vec2> path = dashed.IsClosed ? [.. dashed.Points, dashed.Points[0]] : dashed.Points;
                foreach (Vec2[] dash in Dashes(path, pattern))
                {
                    AddPoints(Kind.Polyline, dash);
                }

                break;
            case Trace { Points.Count: > 1, Paint: not { Fill: null, Stroke: null } } trace:
                Use(trace.Paint);
                AddPoints(trace.IsClosed ? Kind.Polygon : Kind.Polyline, trace.Points);
                break;
            case Disc(Vec2 centre, double radius, Paint paint):
                Use(paint);
                Add(
                    Kind.Ellipse,
                    [Unit(centre.X - radius), Unit(centre.Y - radius), Unit(centre.X + radius), Unit(centre.Y + radius)]
                );
                break;
            case Lettering { Text.Length: > 0 } text:
                Write(text);
                break;
        }
    }

    private void Write(Lettering text)
    {
        const int DefaultCharacterSet = 1 << 24;
        const int FaceLength = 32;
        const int ExtensionWords = 57;
        const int TextOffset = 76;
        const int CompatibleMode = 1;
        int tenths = (int)Math.Round(-10 * text.Angle);
        int scale = BitConverter.SingleToInt32Bits(2540f / UnitsPerInch);
        Select(
            Kind.Font,
            Handle(Kind.Font, (text.Size, text.IsBold, tenths), () =>
                [
                    -Unit(text.Size),
                    0,
                    tenths,
                    tenths,
                    text.IsBold ? 700 : 400,
                    DefaultCharacterSet,
                    0,
                    .. Utf16(Typeface.Family, FaceLength),
                    .. new int[ExtensionWords],
                ]
            )
        );
        Add(Kind.TextColour, [Bgr(text.Colour)]);
        int[] letters = Utf16(text.Text, text.Text.Length);
        Add(
            Kind.Text,
            [
                0,
                0,
                -1,
                -1,
                CompatibleMode,
                scale,
                scale,
                Unit(text.Start.X),
                Unit(text.Start.Y),
                text.Text.Length,
                TextOffset,
                0,
                0,
                0,
                -1,
                -1,
                TextOffset + 4 * letters.Length,
                .. letters,
                .. text.Text.Select(letter => Unit(Typeface.Width([letter], text.Size, text.IsBold))),
            ]
        );
    }

    private void Use(Paint paint)
    {
        Select(
            Kind.Pen,
            paint.Stroke is { } stroke
                ? Handle(Kind.Pen, (stroke, paint.Width), () => [0, Unit(paint.Width), 0, Bgr(stroke)])
                : NullPen
        );
        Select(Kind.Brush, paint.Fill is { } fill ? Handle(Kind.Brush, fill, () => [0, Bgr(fill), 0]) : NullBrush);
    }

    private int Handle(Kind kind, object key, Func<int[]> describe)
    {
        if (_handles.TryAdd(key, _handles.Count + 1))
        {
            Add(kind, [_handles[key], .. describe()]);
        }

        return _handles[key];
    }

    private void Select(Kind kind, int handle)
    {
        if (_selected.GetValueOrDefault(kind) != handle)
        {
            _selected[kind] = handle;
            Add(Kind.Select, [handle]);
        }
    }

    private void AddPoints(Kind kind, IReadOnlyList<Vec2> points) =>
        Add(
            kind,
            [
                Unit(points.Min(point => point.X)),
                Unit(points.Min(point => point.Y)),
                Unit(points.Max(point => point.X)),
                Unit(points.Max(point => point.Y)),
                points.Count,
                .. points.Select(point => (Unit(point.X) & 0xFFFF) | (Unit(point.Y) << 16)),
            ]
        );

    private void Add(Kind kind, int[] fields)
    {
        _words.AddRange([(int)kind, 4 * (2 + fields.Length), .. fields]);
        _records++;
    }
}

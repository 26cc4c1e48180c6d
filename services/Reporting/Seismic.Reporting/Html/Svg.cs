using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Html;

internal static class Svg
{
    public static XElement Of(Picture picture, string label) =>
        Element(
            "svg",
            [
                ("viewBox", $"0 0 {Short(picture.Width)} {Short(picture.Height)}"),
                ("style", $"width: {Short(100 * picture.Width / Page.Full)}%"),
                ("role", "img"),
                ("aria-label", label),
            ],
            picture.Marks.Select(ElementOf)
        );

    private static XElement ElementOf(Mark mark) =>
        mark switch
        {
            Trace trace => Element(
                trace.IsClosed ? "polygon" : "polyline",
                [
                    ("points", string.Join(' ', trace.Points.Select(point => $"{Short(point.X)},{Short(point.Y)}"))),
                    .. Painted(trace.Paint),
                ]
            ),
            Disc disc => Element(
                "circle",
                [
                    ("cx", Short(disc.Centre.X)),
                    ("cy", Short(disc.Centre.Y)),
                    ("r", Short(disc.Radius)),
                    .. Painted(disc.Paint),
                ]
            ),
            Lettering text => Element(
                "text",
                [
                    ("transform", Placement(text)),
                    ("font-size", Short(text.Size)),
                    ("font-weight", text.IsBold ? "bold" : null),
                    ("fill", Colour(text.Colour)),
                ],
                text.Text
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(mark)),
        };

    private static string Placement(Lettering text)
    {
        string move = $"translate({Short(text.Start.X)} {Short(text.Start.Y)})";
        return text.Angle == 0 ? move : $"{move} rotate({Short(text.Angle)})";
    }

    private static (string, string?)[] Painted(Paint paint) =>
        [
            ("fill", Colour(paint.Fill) ?? "none"),
            ("stroke", Colour(paint.Stroke)),
            ("stroke-width", paint.Stroke is null ? null : Short(paint.Width)),
            ("stroke-dasharray", paint.Dashes is null ? null : string.Join(' ', paint.Dashes.Select(Short))),
        ];

    private static XElement Element(string name, (string Name, string? Value)[] attributes, object? content = null) =>
        new(
            name,
            attributes.Select(attribute =>
                attribute.Value is null ? null : new XAttribute(attribute.Name, attribute.Value)
            ),
            content
        );

    private static string? Colour(OxyColor? colour) => colour is { } known ? $"#{known.Hex()}" : null;

    private static string Short(double number) => Math.Round(number, 2).ToString(CultureInfo.InvariantCulture);
}

using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Seismic.Core;
using Seismic.Core.Geometry;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Pdf;

/// <summary>Writes a document as A4 pages, with its font embedded and its pictures as vectors.</summary>
internal static class PdfWriter
{
    private const double MarginSize = 7.5;

    public static byte[] Write(Document document)
    {
        var outline = new Outline(document);
        List<List<(Slice Slice, double Top)>> pages = Slice.Paginate(Typesetter.Set(document, outline));
        Dictionary<string, int> pageOf = pages
            .Index()
            .SelectMany(
                page => page.Item.Select(placed => placed.Slice.Opens).OfType<Heading>(),
                (page, heading) => (heading.Anchor, page.Index + 1)
            )
            .ToDictionary();
        lock (Typeface.PdfSharpLock)
        {
            using var pdf = new PdfDocument
            {
                Language = document.Language.Tag,
                Info = { Title = Typeface.Clean(document.Title), Creator = Product.Software.Name },
            };
            pdf.Options.CompressContentStreams = true;
            PdfOutline? chapter = null;
            foreach ((int index, List<(Slice Slice, double Top)> slices) in pages.Index())
            {
                PdfPage page = pdf.AddPage();
                page.Width = XUnit.FromPoint(Page.Width);
                page.Height = XUnit.FromPoint(Page.Height);
                using var graphics = XGraphics.FromPdfPage(page);
                foreach ((Slice slice, double top) in slices)
                {
                    var corner = new Vec2(Page.Margin, Page.TopMargin + top);
                    Draw(graphics, slice.Marks, corner);
                    if (slice.PointsTo is { } target)
                    {
                        int targetPage = pageOf[target.Anchor];
                        Lettering number = RightAligned(
                            $"{targetPage}",
                            Typesetter.BodySize,
                            Palette.Ink,
                            target.Level == 1
                        );
                        Draw(graphics, [number], corner);
                        var area = new XRect(
                            corner.X,
                            Page.Height - corner.Y - slice.Height,
                            Page.TextWidth,
                            slice.Height
                        );
                        page.AddDocumentLink(new PdfRectangle(area), targetPage);
                    }

                    if (slice.Opens is { } heading)
                    {
                        PdfOutlineCollection siblings =
                            heading.Level == 1 || chapter is null ? pdf.Outlines : chapter.Outlines;
                        PdfOutline bookmark = siblings.Add(Typeface.Clean(heading.Label), page);
                        chapter = heading.Level == 1 ? bookmark : chapter;
                    }
                }

                DrawMargins(graphics, document, index + 1, pages.Count);
            }

            using var content = new MemoryStream();
            pdf.Save(content);
            return content.ToArray();
        }
    }

    private static Lettering RightAligned(string text, double size, OxyColor colour, bool bold) =>
        Typesetter.Line(text, Page.TextWidth - Typeface.Width(text, size, bold), 0, size, colour, bold);

    private static void DrawMargins(XGraphics graphics, Document document, int page, int pages)
    {
        static Lettering Note(string text, double width) =>
            Typesetter.Line(Typeface.Shorten(text, width, MarginSize), 0, 0, MarginSize, Palette.Muted);
        if (page > 1)
        {
            Draw(
                graphics,
                [Note(document.Title, Page.TextWidth), Typesetter.Rule(12, Palette.Rule, 0.4)],
                new Vec2(Page.Margin, 34)
            );
        }

        Draw(
            graphics,
            [
                Typesetter.Rule(-2, Palette.Rule, 0.4),
                Note(document.Footer, Page.TextWidth - 80),
                RightAligned(
                    document.Language.Say("report.page", $"Page {page} of {pages}"),
                    MarginSize,
                    Palette.Muted,
                    bold: false
                ),
            ],
            new Vec2(Page.Margin, Page.Height - 44)
        );
    }

    private static void Draw(XGraphics graphics, IReadOnlyList<Mark> marks, Vec2 corner)
    {
        XPoint At(Vec2 point) => new(Math.Round(corner.X + point.X, 2), Math.Round(corner.Y + point.Y, 2));
        foreach (Mark mark in marks)
        {
            switch (mark)
            {
                case Inset inset:
                    Draw(graphics, inset.Picture.Marks, corner + inset.Corner);
                    break;
                case Trace { IsClosed: true, Points.Count: > 1 } polygon:
                    graphics.DrawPolygon(
                        PenOf(polygon.Paint),
                        BrushOf(polygon.Paint.Fill),
                        [.. polygon.Points.Select(At)],
                        XFillMode.Alternate
                    );
                    break;
                case Trace { Points.Count: > 1 } line when PenOf(line.Paint) is { } pen:
                    graphics.DrawLines(pen, [.. line.Points.Select(At)]);
                    break;
                case Disc disc:
                    graphics.DrawEllipse(
                        PenOf(disc.Paint),
                        BrushOf(disc.Paint.Fill),
                        new XRect(
                            At(disc.Centre - new Vec2(disc.Radius, disc.Radius)),
                            new XSize(2 * disc.Radius, 2 * disc.Radius)
                        )
                    );
                    break;
                case Lettering { Text.Length: > 0 } text:
                    Write(graphics, text, At(text.Start));
                    break;
            }
        }
    }

    private static void Write(XGraphics graphics, Lettering text, XPoint start)
    {
        XGraphicsState? upright = text.Angle == 0 ? null : graphics.Save();
        if (upright is not null)
        {
            graphics.RotateAtTransform(text.Angle, start);
        }

        graphics.DrawString(
            text.Text,
            Typeface.Font(text.Size, text.IsBold),
            new XSolidBrush(ColourOf(text.Colour)),
            start
        );
        if (upright is not null)
        {
            graphics.Restore(upright);
        }
    }

    private static XColor ColourOf(OxyColor colour) => XColor.FromArgb(colour.R, colour.G, colour.B);

    private static XSolidBrush? BrushOf(OxyColor? colour) =>
        colour is { } known ? new XSolidBrush(ColourOf(known)) : null;

    private static XPen? PenOf(Paint paint)
    {
        XPen? pen = paint.Stroke is { } colour
            ? new XPen(ColourOf(colour), paint.Width) { LineJoin = XLineJoin.Round }
            : null;
        if (pen is not null && paint.Dashes is not null)
        {
            pen.DashPattern = [.. paint.Dashes.Select(dash => dash / paint.Width)];
        }

        return pen;
    }
}

using System.Xml.Linq;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Embedded;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Html;

/// <summary>
/// Writes a document as one page that loads nothing else. It is built as a tree, so text can never become markup.
/// </summary>
internal static class HtmlWriter
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

    public static string Write(Document document)
    {
        var outline = new Outline(document);

        XElement body = Tag(
            "body",
            Tag("header", Tag("h1", Text(document.Title)), Tag("p", Text(document.Subtitle))),
            Tag("main", outline.Blocks.Select(block => new object[] { ElementOf(block, outline), "\n" })),
            Tag("footer", Text(document.Footer))
        );
        return $"""
            <!DOCTYPE html>
            <html lang="{document.Language.Tag}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            {Tag("title", Text(document.Title))}
            <style>
            {Resources.Files.Text("report.css")}{FontFace(bold: false)}{FontFace(bold: true)}</style>
            </head>
            {body.ToString(SaveOptions.DisableFormatting)}
            </html>

            """;
    }

    private static XElement ElementOf(Block block, Outline outline) =>
        block switch
        {
            Heading heading => HeadingOf(heading),
            Paragraph paragraph => Tag("p", Class(paragraph.IsNote ? "note" : null), Text(paragraph.Text)),
            Bullets bullets => Tag("ul", bullets.Items.Select(item => Tag("li", Text(item)))),
            Cards cards => Tag("div", Class("cards"), cards.Items.Select(CardOf)),
            Table table => TableOf(table),
            Figure figure => FigureOf(figure),
            Contents => Tag("nav", Tag("p", Text(outline.Title)), outline.Entries.Select(LinkTo)),
            FillIn blank => BlankOf(blank),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static string FontFace(bool bold)
    {
        string weight = bold ? "bold" : "normal";
        string font = Convert.ToBase64String(Typeface.File(bold));
        return $"@font-face {{ font-family: Report; font-weight: {weight}; src: url(data:font/ttf;base64,{font}); }}\n";
    }

    // The empty string gives every element an end tag, which HTML needs.
    private static XElement Tag(string name, params object?[] content) => new(name, content, "");

    private static string Text(string text) => Typeface.Clean(text);

    private static object[] Numbered(Heading heading) =>
        heading.Number.Length > 0 ? [Tag("span", heading.Number), " ", Text(heading.Text)] : [Text(heading.Text)];

    private static XAttribute? Class(params string?[] names) =>
        string.Join(' ', names.OfType<string>()) is { Length: > 0 } joined ? new XAttribute("class", joined) : null;

    private static string? ClassOf(Outcome outcome) =>
        outcome == Outcome.Unspecified ? null : Names.Plain(outcome).Replace(' ', '-');

    private static XElement CardOf(Card card) =>
        Tag(
            "section",
            Class("card", ClassOf(card.Outcome)),
            Tag("p", Class("title"), Text(card.Title)),
            Tag("p", Class("figure"), Text(card.Figure)),
            Tag("p", Class("verdict"), Text(card.Verdict)),
            card.Lines.Select(line => Tag("p", Text(line)))
        );

    private static XElement HeadingOf(Heading heading)
    {
        XAttribute? anchor = heading.Number.Length > 0 ? new XAttribute("id", heading.Anchor) : null;
        return Tag($"h{heading.Level + 1}", anchor, Numbered(heading));
    }

    private static XElement LinkTo(Heading heading) =>
        Tag("a", Class($"level{heading.Level}"), new XAttribute("href", $"#{heading.Anchor}"), Numbered(heading));

    private static XElement BlankOf(FillIn blank) =>
        Tag(
            "div",
            Class("fill-in"),
            new XAttribute("style", $"min-height: {2 * blank.Lines + 2}em"),
            Text(blank.Prompt)
        );

    private static XElement FigureOf(Figure figure)
    {
        XElement RowOf(List<Picture> row) => Tag("div", row.Select(picture => Svg.Of(picture, Text(figure.Caption))));

        XElement? caption = figure.Caption.Length > 0 ? Tag("figcaption", Text(figure.Label)) : null;
        return Tag("figure", figure.Rows().Select(RowOf), caption);
    }

    private static XElement TableOf(Table table)
    {
        XElement? caption = table.Caption.Length > 0 ? Tag("caption", Text(table.Label)) : null;
        XElement? head = table.Headers.Count > 0 ? Tag("thead", Tag("tr", table.HeaderCells.Select(HeaderOf))) : null;
        XElement body = Tag("tbody", table.Rows.Select(row => Tag("tr", row.Select(CellOf))));
        return Tag("div", Class("scroll"), Tag("table", caption, head, body));
    }

    private static XElement HeaderOf(Cell cell) =>
        Tag("th", new XAttribute("scope", "col"), Class(cell.IsNumber ? "number" : null), Text(cell.Text));

    private static XElement CellOf(Cell cell)
    {
        XElement? detail = cell.Detail.Length > 0 ? Tag("div", Text(cell.Detail)) : null;
        return Tag("td", Class(cell.IsNumber ? "number" : null, ClassOf(cell.Outcome)), Text(cell.Text), detail);
    }
}

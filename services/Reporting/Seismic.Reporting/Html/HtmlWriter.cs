using System.Xml.Linq;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Embedded;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Html;

/// <summary>Writes a document as one page that loads nothing else. It is built as a tree, so text can never become markup.</summary>
internal static class HtmlWriter
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

    public static string Write(Document document)
    {
        var outline = new Outline(document);
        XElement Render(Block block) =>
            block switch
            {
                Heading heading => Tag(
                    $"h{heading.Level + 1}",
                    heading.Number.Length > 0 ? new XAttribute("id", heading.Anchor) : null,
                    Numbered(heading)
                ),
                Paragraph paragraph => Tag("p", Class(paragraph.IsNote ? "note" : null), Text(paragraph.Text)),
                Bullets bullets => Tag("ul", bullets.Items.Select(item => Tag("li", Text(item)))),
                Cards cards => Tag("div", Class("cards"), cards.Items.Select(CardOf)),
                Table table => TableOf(table),
                Figure figure => Tag(
                    "figure",
                    figure
                        .Rows()
                        .Select(row => Tag("div", row.Select(picture => Svg.Of(picture, Text(figure.Caption))))),
                    figure.Caption.Length > 0 ? Tag("figcaption", Text(figure.Label)) : null
                ),
                Contents => Tag(
                    "nav",
                    Tag("p", Text(outline.Title)),
                    outline.Entries.Select(entry =>
                        Tag(
                            "a",
                            Class($"level{entry.Level}"),
                            new XAttribute("href", $"#{entry.Anchor}"),
                            Numbered(entry)
                        )
                    )
                ),
                FillIn blank => Tag(
                    "div",
                    Class("fill-in"),
                    new XAttribute("style", $"min-height: {2 * blank.Lines + 2}em"),
                    Text(blank.Prompt)
                ),
                _ => throw new ArgumentOutOfRangeException(nameof(block)),
            };

        XElement body = Tag(
            "body",
            Tag("header", Tag("h1", Text(document.Title)), Tag("p", Text(document.Subtitle))),
            Tag("main", outline.Blocks.Select(block => new object[] { Render(block), "\n" })),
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

    private static string FontFace(bool bold) =>
        $"@font-face {{ font-family: Report; font-weight: {(bold ? "bold" : "normal")}; src: url(data:font/ttf;base64,{Convert.ToBase64String(Typeface.File(bold))}); }}\n";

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

    private static XElement TableOf(Table table) =>
        Tag(
            "div",
            Class("scroll"),
            Tag(
                "table",
                table.Caption.Length > 0 ? Tag("caption", Text(table.Label)) : null,
                table.Headers.Count == 0
                    ? null
                    : Tag(
                        "thead",
                        Tag(
                            "tr",
                            table.Headers.Select(
                                (header, column) =>
                                    Tag(
                                        "th",
                                        new XAttribute("scope", "col"),
                                        Class(table.IsNumeric(column) ? "number" : null),
                                        Text(header)
                                    )
                            )
                        )
                    ),
                Tag(
                    "tbody",
                    table.Rows.Select(row =>
                        Tag(
                            "tr",
                            row.Select(cell =>
                                Tag(
                                    "td",
                                    Class(cell.IsNumber ? "number" : null, ClassOf(cell.Outcome)),
                                    Text(cell.Text),
                                    cell.Detail.Length > 0 ? Tag("div", Text(cell.Detail)) : null
                                )
                            )
                        )
                    )
                )
            )
        );
}

using System.Xml.Linq;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using static Seismic.Reporting.Docx.WordXml;

namespace Seismic.Reporting.Docx;

/// <summary>
/// The blocks of a document as Word's paragraphs and tables. Their look is in styles.xml, so that an engineer can
/// restyle them.
/// </summary>
/// <param name="store">Puts a picture in the package, and returns its relation.</param>
internal sealed class DocxBody(Outline outline, Func<Picture, string> store)
{
    private const int AnnexNumbering = 2;

    private int _lastId;

    public IEnumerable<XElement> Write() => outline.Blocks.SelectMany(ElementsOf);

    private IEnumerable<XElement> ElementsOf(Block block, int index) =>
        block switch
        {
            Heading heading =>
            [
                Of(heading, startsPage: heading is { Level: 1, IsAnnex: true } || outline.FollowsContents(index)),
            ],
            Paragraph paragraph => [Of(paragraph, keeps: outline.LeadsIn(index))],
            Bullets bullets => bullets.Items.Select(item => Para("ListBullet", Run(item))),
            Cards cards => [Of(cards), Para("AfterTable", null)],
            Table table => [Above(table), Of(table), Para("AfterTable", null)],
            Figure figure => Of(figure),
            Contents => TableOfContents(),
            FillIn blank => [Of(blank), Para("AfterTable", null)],
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static XElement Of(Paragraph paragraph, bool keeps) =>
        Para(paragraph.IsNote ? "Note" : "BodyText", Run(paragraph.Text), keeps ? W("keepNext") : null);

    private static XElement Above(Table table) =>
        table.Caption.Length > 0 ? Caption("Caption", table, "Table") : Para("AfterTable", null, W("keepNext"));

    /// <param name="sequence">The name of Word's counter, which no reader sees.</param>
    private static XElement Caption(string style, Captioned block, string sequence) =>
        Para(
            style,
            new object[]
            {
                Run($"{block.Name.Noun} "),
                Field($"SEQ {sequence} \\* ARABIC", $"{block.Name.Number}"),
                Run($". {block.Caption}"),
            }
        );

    private static XElement Grid(
        string style,
        IReadOnlyList<double> widths,
        bool hasHeader,
        IEnumerable<XElement> rows
    ) =>
        W(
            "tbl",
            W(
                "tblPr",
                Val("tblStyle", style),
                W("tblW", A("w", Twips(Page.TextWidth)), A("type", "dxa")),
                W("tblLayout", A("type", "fixed")),
                Val("tblLook", hasHeader ? "0620" : "0600")
            ),
            W("tblGrid", widths.Select(width => W("gridCol", A("w", Twips(width))))),
            rows
        );

    private static XElement Box(double width, IEnumerable<XElement> paragraphs, params XElement?[] format) =>
        W("tc", W("tcPr", W("tcW", A("w", Twips(width)), A("type", "dxa")), format), paragraphs);

    private static XElement Edge(string side, int eighths, string colour) =>
        W(side, A("val", "single"), A("sz", eighths), A("color", colour));

    private static XElement Shaded() => W("shd", A("val", "clear"), A("fill", Palette.Shade.Hex()));

    private static XElement? Coloured(Outcome outcome) =>
        outcome is Outcome.Verified or Outcome.NotVerified ? Val("rStyle", outcome) : null;

    private static XElement Of(Table table)
    {
        var layout = TableLayout.Of(table);
        List<XElement> rows = [];
        if (table.Headers.Count > 0)
        {
            rows.Add(Row(table.HeaderCells, layout, isHeader: true, keeps: true));
        }

        foreach ((IReadOnlyList<Cell> cells, bool keeps) in table.Rows.Zip(table.KeepsWithNext(table.Rows.Count)))
        {
            rows.Add(Row(cells, layout, isHeader: false, keeps));
        }

        return Grid("ReportTable", layout.Widths, table.Headers.Count > 0, rows);
    }

    private static XElement Row(IEnumerable<Cell> cells, TableLayout layout, bool isHeader, bool keeps)
    {
        XElement Line(string text, Cell cell, double indent)
        {
            XElement? size = layout.FontSize < TableLayout.UsualFontSize ? Val("sz", 2 * layout.FontSize) : null;
            XElement?[] format =
            [
                keeps ? W("keepNext") : null,
                indent > 0 ? W("ind", A("left", Twips(indent))) : null,
                cell.IsNumber ? Val("jc", "right") : null,
            ];
            return Para(isHeader ? "TableHeader" : "TableText", Run(text, Coloured(cell.Outcome), size), format);
        }

        XElement BoxOf(Cell cell, int column)
        {
            IEnumerable<XElement> lines = cell.Paragraphs.Select(text => Line(text, cell, layout.Indents[column]));
            return Box(layout.Widths[column], lines, isHeader ? [Shaded(), Val("vAlign", "bottom")] : []);
        }

        return W("tr", W("trPr", W("cantSplit"), isHeader ? W("tblHeader") : null), cells.Select(BoxOf));
    }

    private static XElement Of(Cards cards)
    {
        double width = Page.TextWidth / cards.PerRow;
        XElement CardOf(Card card) =>
            Box(
                width,
                [
                    Para("CardTitle", Run(card.Title)),
                    Para("CardFigure", Run(card.Figure)),
                    Para("CardText", Run(card.Verdict, Coloured(card.Outcome), W("b"))),
                    .. card.Lines.Select(line => Para("CardText", Run(line))),
                ],
                W("tcBorders", Edge("top", 24, Palette.Of(card.Outcome, Palette.Muted).Hex())),
                Shaded()
            );
        return Grid(
            "Cards",
            [.. Enumerable.Repeat(width, cards.PerRow)],
            hasHeader: false,
            cards.Items.Chunk(cards.PerRow).Select(row => W("tr", W("trPr", W("cantSplit")), row.Select(CardOf)))
        );
    }

    private static XElement Of(FillIn blank) =>
        Grid(
            "FillIn",
            [Page.TextWidth],
            hasHeader: false,
            [
                W(
                    "tr",
                    W("trPr", Val("trHeight", Twips(19 * (blank.Lines + 1))), W("cantSplit")),
                    Box(Page.TextWidth, [Para("Note", Run(blank.Prompt)), Para("BodyText", null)])
                ),
            ]
        );

    private XElement Of(Heading heading, bool startsPage)
    {
        int id = ++_lastId;
        return Para(
            $"Heading{heading.Level}",
            heading.Number.Length == 0
                ? Run(heading.Text)
                : new[]
                {
                    W("bookmarkStart", A("id", id), A("name", heading.Anchor)),
                    Run(heading.Text),
                    W("bookmarkEnd", A("id", id)),
                },
            startsPage ? W("pageBreakBefore") : null,
            heading.IsAnnex ? W("numPr", Val("ilvl", heading.Level - 1), Val("numId", AnnexNumbering)) : null
        );
    }

    private IEnumerable<XElement> Of(Figure figure)
    {
        List<List<Picture>> rows = figure.Rows();
        return
        [
            .. rows.Select(
                (row, index) =>
                    Para(
                        "Figure",
                        row.Select(picture => Image(picture, store(picture), ++_lastId, figure.Caption)),
                        figure.KeepsWithNext(rows, index) ? W("keepNext") : null
                    )
            ),
            .. figure.Caption.Length > 0 ? [Caption("FigureCaption", figure, "Figure")] : Array.Empty<XElement>(),
        ];
    }

    // Only the word processor knows the pages: it fills them in when it updates the fields.
    private IEnumerable<XElement> TableOfContents()
    {
        List<Heading> entries = [.. outline.Entries];
        return entries
            .Select(
                (entry, index) =>
                    Para(
                        $"TOC{entry.Level}",
                        new object?[]
                        {
                            index == 0 ? FieldStart("TOC \\o \"1-2\" \\h \\z") : null,
                            W(
                                "hyperlink",
                                A("anchor", entry.Anchor),
                                Run($"{entry.Number}  {entry.Text}"),
                                Tab(),
                                Field($"PAGEREF {entry.Anchor} \\h", "")
                            ),
                            index == entries.Count - 1 ? FieldMark("end") : null,
                        }
                    )
            )
            .Prepend(Para("TOCHeading", Run(outline.Title)));
    }
}

using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Tests.Reports;

internal static class Printed
{
    public static IEnumerable<Picture> Pictures(Document document) =>
        document.Blocks.OfType<Figure>().SelectMany(figure => figure.Pictures);

    /// <summary>Every piece of text in a document, that of its pictures included.</summary>
    public static IEnumerable<string> Texts(Document document) =>
        [
            document.Title,
            document.Subtitle,
            document.Footer,
            .. Pictures(document).SelectMany(picture => picture.Marks).OfType<Lettering>().Select(label => label.Text),
            .. document.Blocks.SelectMany<Block, string>(block =>
                block switch
                {
                    Heading heading => [heading.Text],
                    Paragraph paragraph => [paragraph.Text],
                    Bullets bullets => bullets.Items,
                    Cards cards => cards.Items.SelectMany(card =>
                        card.Lines.Concat([card.Title, card.Figure, card.Verdict])
                    ),
                    Table table =>
                    [
                        table.Caption,
                        .. table.Headers,
                        .. table.Rows.SelectMany(row => row).SelectMany(cell => cell.Paragraphs),
                    ],
                    Figure figure => [figure.Caption],
                    FillIn blank => [blank.Prompt],
                    _ => [],
                }
            ),
        ];
}

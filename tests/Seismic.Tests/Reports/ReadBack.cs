using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using UglyToad.PdfPig;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Seismic.Tests.Reports;

/// <summary>
/// The rows and lines of a report, as a reader of each format finds them, with single spaces between words and cells.
/// </summary>
internal static class ReadBack
{
    public static List<string> Lines(string name, byte[] content) =>
        Path.GetExtension(name) switch
        {
            ".html" =>
            [
                .. Html(content)
                    .Descendants()
                    .Where(element => element.Name.LocalName is "tr" or "p" or "li" or "h1" or "h3" or "text")
                    .Select(element => Spaced(element.DescendantNodes().OfType<XText>().Select(text => text.Value))),
            ],
            ".pdf" => [.. Pages(content).SelectMany(page => page)],
            _ => Docx(content),
        };

    public static XElement Html(byte[] content)
    {
        string page = Encoding.UTF8.GetString(content);
        return XElement.Parse(
            page[
                page.IndexOf("<body>", StringComparison.Ordinal)..page.LastIndexOf("</html>", StringComparison.Ordinal)
            ]
        );
    }

    public static List<List<string>> Pages(byte[] content)
    {
        using var pdf = PdfDocument.Open(content);
        return
        [
            .. pdf.GetPages()
                .Select(page =>
                    page.Letters.GroupBy(letter => Math.Round(letter.StartBaseLine.Y, 1))
                        .OrderByDescending(line => line.Key)
                        .Select(line =>
                            Spaced([
                                string.Concat(
                                    line.Select(
                                        (letter, index) =>
                                            (
                                                index > 0
                                                && Math.Abs(
                                                    letter.StartBaseLine.X - line.ElementAt(index - 1).EndBaseLine.X
                                                ) > 1
                                                    ? " "
                                                    : ""
                                            ) + letter.Value
                                    )
                                ),
                            ])
                        )
                        .ToList()
                ),
        ];
    }

    private static List<string> Docx(byte[] content)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(content), isEditable: false);
        static string TextOf(Word.Paragraph paragraph) =>
            string.Concat(paragraph.Descendants<Word.Text>().Select(text => text.Text));
        Word.Body body = package.MainDocumentPart.Document.Body;
        return
        [
            .. body.Descendants<Word.TableRow>()
                .Select(row => Spaced(row.Descendants<Word.Paragraph>().Select(TextOf))),
            .. body.Descendants<Word.Paragraph>().Select(paragraph => Spaced([TextOf(paragraph)])),
        ];
    }

    private static string Spaced(IEnumerable<string> parts) =>
        string.Join(' ', parts.SelectMany(part => part.Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries)));
}

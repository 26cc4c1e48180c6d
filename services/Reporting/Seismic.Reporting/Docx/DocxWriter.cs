using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Seismic.Core;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Embedded;
using Seismic.Reporting.Graphics;
using static Seismic.Reporting.Docx.WordXml;

namespace Seismic.Reporting.Docx;

/// <summary>
/// Writes a document for editing in Word: real styles, numbering, tables and fields, with the font embedded.
/// </summary>
internal static class DocxWriter
{
    private const string FontKey = "5E15A1C0-7B2D-4C3A-9F10-3D8E6A4B2C71";

    private const double MarginSize = 7.5;

    public static byte[] Write(Document document)
    {
        using var content = new MemoryStream();
        using (
            var package = WordprocessingDocument.Create(content, WordprocessingDocumentType.Document, autoSave: false)
        )
        {
            package.PackageProperties.Title = Typeface.Clean(document.Title);
            package.PackageProperties.Creator = Product.Software.Name;
            MainDocumentPart main = package.AddMainDocumentPart();
            Fill(main, Body(main, document));
            Fill(main.AddNewPart<StyleDefinitionsPart>(), Styles(document.Language));
            Fill(main.AddNewPart<NumberingDefinitionsPart>(), Numbering(document.Language));
            Fill(main.AddNewPart<DocumentSettingsPart>(), Settings(document));
            EmbedFont(main.AddNewPart<FontTablePart>());
        }

        return content.ToArray();
    }

    private static XElement Body(MainDocumentPart main, Document document)
    {
        string Store(Picture picture) =>
            main.GetIdOfPart(Fill(main.AddImagePart(ImagePartType.Emf), Metafile.Of(picture)));

        XElement title = Para("Title", Run(document.Title));
        XElement subtitle = Para("Subtitle", Run(document.Subtitle));
        IEnumerable<XElement> blocks = new DocxBody(new Outline(document), Store).Write();
        return Root("document", W("body", title, subtitle, blocks, Section(main, document)));
    }

    private static XElement Styles(Language language) =>
        XElement.Parse(Resources.Files.Text("styles.xml").Replace("{language}", language.Tag));

    private static XElement Numbering(Language language) =>
        XElement.Parse(Resources.Files.Text("numbering.xml").Replace("{annex}", language.Say("report.annex", "Annex")));

    private static XElement Settings(Document document)
    {
        const int Word2013 = 15;
        XElement mode = W(
            "compatSetting",
            A("name", "compatibilityMode"),
            A("uri", "http://schemas.microsoft.com/office/word"),
            A("val", Word2013)
        );
        XElement? updateFields = document.Blocks.OfType<Contents>().Any() ? Val("updateFields", "true") : null;
        return Root("settings", W("embedTrueTypeFonts"), updateFields, W("compat", mode));
    }

    private static XElement Section(MainDocumentPart main, Document document)
    {
        const double EdgeToHeader = 34;
        XElement Reference(string name, string type, OpenXmlPart part) =>
            W(name, A("type", type), new XAttribute(Relations + "id", main.GetIdOfPart(part)));

        (string Side, double Points)[] margins =
        [
            ("top", Page.TopMargin),
            ("right", Page.Margin),
            ("bottom", Page.BottomMargin),
            ("left", Page.Margin),
            ("header", EdgeToHeader),
            ("footer", EdgeToHeader),
            ("gutter", 0),
        ];
        return W(
            "sectPr",
            Reference("headerReference", "default", Fill(main.AddNewPart<HeaderPart>(), Header(document))),
            Reference("footerReference", "default", Fill(main.AddNewPart<FooterPart>(), Footer(document))),
            Reference("footerReference", "first", Fill(main.AddNewPart<FooterPart>(), Footer(document))),
            W("pgSz", A("w", Twips(Page.Width)), A("h", Twips(Page.Height))),
            W("pgMar", margins.Select(margin => A(margin.Side, Twips(margin.Points)))),
            W("titlePg")
        );
    }

    private static XElement Header(Document document) =>
        Root("hdr", Para("Header", Run(Typeface.Shorten(document.Title, Page.TextWidth, MarginSize))));

    private static XElement Footer(Document document)
    {
        // Word fills in the two numbers, so the sentence is cut where they stand.
        string gap = "|";
        const double RoomForPage = 80;
        string[] page = document.Language.Say("report.page", $"Page {gap} of {gap}").Split(gap);
        string note = Typeface.Shorten(document.Footer, Page.TextWidth - RoomForPage, MarginSize);
        object[] line = [Run(note), Tab(), Run(page[0]), Field("PAGE", "1"), Run(page[1]), Field("NUMPAGES", "1")];
        return Root("ftr", Para("Footer", line));
    }

    private static void EmbedFont(FontTablePart table)
    {
        XElement Face(string name, bool bold)
        {
            // ECMA-376, 17.8.1: the first 32 bytes are masked with the key, read from its end.
            byte[] font = [.. Typeface.File(bold)];
            byte[] key = Convert.FromHexString(FontKey.Replace("-", ""));
            for (int index = 0; index < 2 * key.Length; index++)
            {
                font[index] ^= key[^(index % key.Length + 1)];
            }

            return W(
                name,
                new XAttribute(
                    Relations + "id",
                    table.GetIdOfPart(Fill(table.AddFontPart(FontPartType.FontOdttf), font))
                ),
                A("fontKey", $"{{{FontKey}}}")
            );
        }

        Fill(
            table,
            Root(
                "fonts",
                W(
                    "font",
                    A("name", Typeface.Family),
                    Val("altName", "Arial"),
                    Val("family", "swiss"),
                    Face("embedRegular", bold: false),
                    Face("embedBold", bold: true)
                )
            )
        );
    }

    private static OpenXmlPart Fill(OpenXmlPart part, XElement root)
    {
        using Stream stream = part.GetStream();
        root.Save(stream, SaveOptions.DisableFormatting);
        return part;
    }

    private static OpenXmlPart Fill(OpenXmlPart part, byte[] content)
    {
        using Stream stream = part.GetStream();
        stream.Write(content);
        return part;
    }
}

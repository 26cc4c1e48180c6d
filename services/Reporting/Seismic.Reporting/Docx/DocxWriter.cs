using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Seismic.Core;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Embedded;
using Seismic.Reporting.Graphics;
using static Seismic.Reporting.Docx.WordXml;

namespace Seismic.Reporting.Docx;

/// <summary>Writes a document for editing in Word: real styles, numbering, tables and fields, with the font embedded.</summary>
internal static class DocxWriter
{
    private const string FontKey = "5E15A1C0-7B2D-4C3A-9F10-3D8E6A4B2C71";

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
            string Store(Picture picture) =>
                main.GetIdOfPart(Fill(main.AddImagePart(ImagePartType.Emf), Metafile.Of(picture)));
            Fill(
                main,
                Root(
                    "document",
                    W(
                        "body",
                        Para("Title", Run(document.Title)),
                        Para("Subtitle", Run(document.Subtitle)),
                        new DocxBody(new Outline(document), Store).Write(),
                        Section(main, document)
                    )
                )
            );
            Fill(
                main.AddNewPart<StyleDefinitionsPart>(),
                XElement.Parse(Resources.Files.Text("styles.xml").Replace("{language}", document.Language.Tag))
            );
            Fill(
                main.AddNewPart<NumberingDefinitionsPart>(),
                XElement.Parse(
                    Resources
                        .Files.Text("numbering.xml")
                        .Replace("{annex}", document.Language.Say("report.annex", "Annex"))
                )
            );
            Fill(
                main.AddNewPart<DocumentSettingsPart>(),
                Root(
                    "settings",
                    W("embedTrueTypeFonts"),
                    document.Blocks.OfType<Contents>().Any() ? Val("updateFields", "true") : null,
                    W(
                        "compat",
                        W(
                            "compatSetting",
                            A("name", "compatibilityMode"),
                            A("uri", "http://schemas.microsoft.com/office/word"),
                            A("val", 15)
                        )
                    )
                )
            );
            EmbedFont(main.AddNewPart<FontTablePart>());
        }

        return content.ToArray();
    }

    private static XElement Section(MainDocumentPart main, Document document)
    {
        // Word fills in the two numbers, so the sentence is cut where they stand.
        const string Gap = "|";
        string[] page = document.Language.Say("report.page", $"Page {Gap} of {Gap}").Split(Gap);
        string header = main.GetIdOfPart(
            Fill(
                main.AddNewPart<HeaderPart>(),
                Root("hdr", Para("Header", Run(Typeface.Shorten(document.Title, Page.TextWidth, 7.5))))
            )
        );
        XElement Footer(string type) =>
            W(
                "footerReference",
                A("type", type),
                new XAttribute(
                    Relations + "id",
                    main.GetIdOfPart(
                        Fill(
                            main.AddNewPart<FooterPart>(),
                            Root(
                                "ftr",
                                Para(
                                    "Footer",
                                    new object[]
                                    {
                                        Run(Typeface.Shorten(document.Footer, Page.TextWidth - 80, 7.5)),
                                        Tab(),
                                        Run(page[0]),
                                        Field("PAGE", "1"),
                                        Run(page[1]),
                                        Field("NUMPAGES", "1"),
                                    }
                                )
                            )
                        )
                    )
                )
            );
        return W(
            "sectPr",
            W("headerReference", A("type", "default"), new XAttribute(Relations + "id", header)),
            Footer("default"),
            Footer("first"),
            W("pgSz", A("w", Twips(Page.Width)), A("h", Twips(Page.Height))),
            W(
                "pgMar",
                new[]
                {
                    ("top", Page.TopMargin),
                    ("right", Page.Margin),
                    ("bottom", Page.BottomMargin),
                    ("left", Page.Margin),
                    ("header", 34),
                    ("footer", 34),
                    ("gutter", 0),
                }.Select(margin => A(margin.Item1, Twips(margin.Item2)))
            ),
            W("titlePg")
        );
    }

    private static void EmbedFont(FontTablePart table)
    {
        XElement Face(string name, bool bold)
        {
            // ECMA-376, 17.8.1: the first 32 bytes are masked with the key, read from its end.
            byte[] font = [.. Typeface.File(bold)],
                key = Convert.FromHexString(FontKey.Replace("-", ""));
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

using System.Xml.Linq;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Docx;

/// <summary>The elements of WordprocessingML. They are built as a tree, so text can never become markup.</summary>
internal static class WordXml
{
    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Placing =
        "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Art = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Pictures = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    public static XElement Root(string name, params object?[] content) =>
        W(
            name,
            new[] { ("w", Main), ("r", Relations), ("wp", Placing), ("a", Art), ("pic", Pictures) }.Select(
                prefix => new XAttribute(XNamespace.Xmlns + prefix.Item1, prefix.Item2)
            ),
            content
        );

    public static XElement W(string name, params object?[] content) => new(Main + name, content);

    public static XAttribute A(string name, object value) => new(Main + name, value);

    public static XElement Val(string name, object value) => W(name, A("val", value));

    public static int Twips(double points) => (int)Math.Round(20 * points);

    /// <param name="format">What it adds to its style, in the schema's order.</param>
    public static XElement Para(string style, object? content, params XElement?[] format) =>
        W("p", W("pPr", Val("pStyle", style), format), content);

    public static XElement Run(string text, params XElement?[] format) =>
        W(
            "r",
            format.Any(part => part is not null) ? W("rPr", format) : null,
            W("t", new XAttribute(XNamespace.Xml + "space", "preserve"), Typeface.Clean(text))
        );

    public static XElement Tab() => W("r", W("tab"));

    public static XElement[] Field(string instruction, string shown) =>
        [.. FieldStart(instruction), Run(shown), FieldMark("end")];

    public static XElement[] FieldStart(string instruction) =>
        [
            FieldMark("begin"),
            W("r", W("instrText", new XAttribute(XNamespace.Xml + "space", "preserve"), $" {instruction} ")),
            FieldMark("separate"),
        ];

    public static XElement FieldMark(string type) => W("r", W("fldChar", A("fldCharType", type)));

    /// <param name="relation">The identifier of the part that holds the image.</param>
    public static XElement Image(Picture picture, string relation, int number, string description)
    {
        const int EmusPerPoint = 12700;
        XAttribute[] Size() =>
            [new("cx", (long)(picture.Width * EmusPerPoint)), new("cy", (long)(picture.Height * EmusPerPoint))];
        XAttribute[] Identity() =>
            [new("id", number), new("name", $"{number}"), new("descr", Typeface.Clean(description))];
        var image = new XElement(
            Pictures + "pic",
            new XElement(
                Pictures + "nvPicPr",
                new XElement(Pictures + "cNvPr", Identity()),
                new XElement(Pictures + "cNvPicPr")
            ),
            new XElement(
                Pictures + "blipFill",
                new XElement(Art + "blip", new XAttribute(Relations + "embed", relation)),
                new XElement(Art + "stretch", new XElement(Art + "fillRect"))
            ),
            new XElement(
                Pictures + "spPr",
                new XElement(
                    Art + "xfrm",
                    new XElement(Art + "off", new XAttribute("x", 0), new XAttribute("y", 0)),
                    new XElement(Art + "ext", Size())
                ),
                new XElement(Art + "prstGeom", new XAttribute("prst", "rect"))
            )
        );
        return W(
            "r",
            W(
                "drawing",
                new XElement(
                    Placing + "inline",
                    "TBLR".Select(side => new XAttribute($"dist{side}", 0)),
                    new XElement(Placing + "extent", Size()),
                    new XElement(Placing + "docPr", Identity()),
                    new XElement(
                        Art + "graphic",
                        new XElement(Art + "graphicData", new XAttribute("uri", Pictures.NamespaceName), image)
                    )
                )
            )
        );
    }
}

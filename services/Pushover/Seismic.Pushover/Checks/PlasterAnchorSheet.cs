using Seismic.Codes;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Plaster;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>The layout of a plastered pier's anchors, and its quantities.</summary>
internal static class PlasterAnchorSheet
{
    // A bigger pier's anchors would only blacken its drawing.
    private const int MostDrawn = 500;

    public static void Add(CalculationSheet sheet, PlasterCoat coat, PanelSection pier)
    {
        var grid = AnchorGrid.Fit(coat, pier.Length, pier.Height);
        List<Vec2> places = [.. grid.Places(pier.Length, pier.Height)];
        double area = pier.Length * pier.Height;
        sheet.Put(
            "anchor_protrusion_mm",
            "ΔL",
            coat.Protrusion * Units.MmPerM,
            "mm",
            Words.Of("pier.protrusion_anchor_straight_part", "Protrusion of an anchor's straight part"),
            Clause.None,
            "tp / 2 − (R − d / 2)"
        );
        sheet.Put(
            "anchor_length_mm",
            "L",
            coat.AnchorLength * Units.MmPerM,
            "mm",
            Words.Of("pier.straight_length_anchor", "Straight length of an anchor"),
            Clause.None,
            "hef + ΔL + R"
        );
        sheet.Put(
            "horizontal_spacing_mm",
            "s",
            grid.Horizontal * Units.MmPerM,
            "mm",
            Words.Of("pier.spacing_anchors_along_row", "Spacing of the anchors along a row")
        );
        sheet.Put(
            "vertical_spacing_mm",
            "sv",
            grid.Vertical * Units.MmPerM,
            "mm",
            Words.Of("pier.spacing_rows_anchors", "Spacing of the rows of anchors")
        );
        sheet.Put("anchor_rows", "rn", grid.Rows(pier.Height), "", Words.Of("pier.rows_anchors", "Rows of anchors"));
        sheet.Put(
            "anchor_columns",
            "cn",
            grid.Columns(pier.Length),
            "",
            Words.Of("pier.staggered_columns_anchors", "Staggered columns of anchors")
        );
        sheet.Put(
            "anchors_per_face",
            "ntot",
            places.Count,
            "",
            Words.Of("pier.anchors_each_face", "Anchors on each face")
        );
        double density = sheet.Put(
            "anchor_density_m2",
            "ne",
            places.Count / area,
            "1/m²",
            Words.Of("pier.anchors_per_square_metre", "Anchors per square metre, with the edges"),
            Clause.None,
            "ntot / (a h)",
            $"{places.Count} / {area}"
        );
        foreach ((string id, Words description, double amount, string unit) in coat.Bill(area, places.Count))
        {
            sheet.Put(id, "", amount, unit, description);
        }

        if (density < coat.AnchorDensity - 1e-9 || grid.Spacing > coat.AnchorSpacing + 1e-9)
        {
            sheet.Warn(
                "plaster-sparse-layout",
                Words.Of(
                    "pier.sparse_anchors",
                    "The layout has fewer anchors, or sets them wider apart, than λ assumes."
                )
            );
        }

        if (places.Count <= MostDrawn)
        {
            Shape outline = Shapes.Polygon(
                ShapeRole.Masonry,
                Shapes.Rectangle(new(0, pier.Length), new(0, pier.Height))
            );
            sheet.Drawings.Add(
                new Drawing
                {
                    CaptionWords = Words.Of(
                        "pier.anchor_drawing",
                        "Anchors of one face; those of the other lie 100 mm further along and up"
                    ),
                    Shapes = { outline, places.Select(at => Shapes.Point(ShapeRole.Reinforcement, at)) },
                }
            );
        }
    }
}

using Seismic.Codes.Resisto;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Resisto;

/// <summary>Resisto 5.9 on one wall.</summary>
/// <param name="AnchorShear">kN.</param>
/// <param name="EdgeConnection">An upright's hold on the concrete, kN; zero when not connected.</param>
/// <param name="ShearSpanRatio">h0 over a pier's height.</param>
internal sealed record ResistoCladding(
    double AnchorShear,
    double EdgeConnection,
    double ShearSpanRatio,
    int MinAnchorsPerBody,
    ResistoLayout Layout
)
{
    /// <summary>Table 6.1, at SLD.</summary>
    public const double DamageDriftFactor = ResistoPier.DamageDriftFactor;

    /// <summary>Table 6.1, at SLC in shear. The limit in bending does not change.</summary>
    public double ShearDriftFactor(MasonryType type) =>
        ResistoPier.ShearDriftFactor(type, isConnected: EdgeConnection > 0);

    /// <summary>
    /// ΔMu of (126), kNm, and ΔVt of (128), kN. The anchors counted are those of the pier's poorer half.
    /// </summary>
    /// <param name="heights">Of the pier's deformable part, from the ground.</param>
    public (double Moment, double Shear) PierGain(double pierLength, Interval heights)
    {
        double[] onPier = [.. Layout.AnchorHeights.Where(height => heights.Contains(height))];
        int below = onPier.Count(height => height < heights.Middle - Interval.Tolerance);
        int above = onPier.Count(height => height > heights.Middle + Interval.Tolerance);
        double upright = ResistoSystem.LineForce(ResistoSystem.Upright, AnchorShear, Math.Min(below, above));
        double spacing = ResistoLayout.UprightSpacing(pierLength);
        double moment = ResistoPier.AddedMoment(upright, EdgeConnection, spacing);
        return (moment, ResistoPier.AddedShear(moment, upright, spacing, ShearSpanRatio * heights.Length));
    }

    /// <summary>Reads the settings once, and returns what puts them on a wall with its layout.</summary>
    public static Func<ResistoLayout, ResistoCladding> Read(Fields resisto)
    {
        double anchorShear = resisto.Number("anchor_shear_kn", new Bounds(0.1, 100));
        bool connected = resisto.Has("connected");
        if (!connected && resisto.Has("edge_connection_kn"))
        {
            resisto.Problem(
                "edge_connection_kn",
                Words.Of("resisto.edge_needs_connected", "applies only with `connected: true`.")
            );
        }

        double edge = connected
            ? resisto.Option("edge_connection_kn", new Bounds(0.1, 1000), ResistoSystem.Upright)
            : 0;
        double shearSpan = resisto.Option("shear_span_ratio", new Bounds(0.5, 1), 1);
        double minAnchors = resisto.Option("min_anchors_per_body", new Bounds(0, 20), 0);
        return layout => new ResistoCladding(anchorShear, edge, shearSpan, (int)minAnchors, layout);
    }

    public static ResistoLayout ReadLayout(Fields layout, double length, Interval heights)
    {
        const int MostEntries = 2000;
        double[] List(string name, Bounds bounds)
        {
            double[] values = layout.Require(name) ? [.. layout.Numbers(name, bounds).Order()] : [];
            if (values.Length > MostEntries || values.Distinct().Count() < values.Length)
            {
                layout.Problem(
                    name,
                    Words.Of("resisto.positions_not_distinct", $"must hold distinct positions, at most {MostEntries}.")
                );
            }

            return values;
        }

        var onWall = new Bounds(heights.Start, Math.Round(heights.End, 6));
        var read = new ResistoLayout(
            layout.Count("uprights", 0, MostEntries) ?? 0,
            List("connection_heights_m", onWall),
            layout.Has("continuous_heights_m") ? List("continuous_heights_m", onWall) : [],
            List("anchor_heights_m", onWall),
            List("anchor_offsets_m", new Bounds(0, Math.Round(length, 6))),
            layout.Count("gable_uprights", 0, MostEntries) ?? 0
        );
        if (read.ContinuousHeights.Except(read.ConnectionHeights).Any())
        {
            layout.Problem(
                "continuous_heights_m",
                Words.Of(
                    "resisto.continuous_level_not_connected",
                    "each continuous level must also be in connection_heights_m."
                )
            );
        }

        return read;
    }
}

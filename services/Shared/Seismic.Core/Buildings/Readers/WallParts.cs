using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>
/// Reads what stands on or in a wall: its openings, loads and gable. Each bad one is reported and left out.
/// </summary>
/// <param name="length">NaN when the wall's own position is at fault.</param>
internal sealed class WallParts(IReadOnlyList<double> levels, double length, int fromStorey, int toStorey)
{
    // A line load no longer than this stands for the end of a beam or truss, m.
    private const double LongestSeat = 1;

    private static readonly Bounds OpeningSizes = new(0.05, 30);

    /// <summary>G1 + G2 + ψ2 Q, kN/m².</summary>
    public static double SeismicAreaLoad(Fields floor)
    {
        double imposed = floor.Number("q_kn_m2", Bounds.AreaLoad);
        double psi2 = imposed > 0 || floor.Has("psi2") ? floor.Number("psi2", Bounds.Share) : 0;
        double g1 = floor.Number("g1_kn_m2", Bounds.AreaLoad);
        double g2 = floor.Number("g2_kn_m2", Bounds.AreaLoad);
        return VerticalLoad.Seismic(g1, g2, imposed, psi2);
    }

    /// <summary>The key `anchor_capacity_kn_m`, which has a meaning only with the flag that ties the item.</summary>
    public static double? ReadAnchorCapacity(Fields item, string flag)
    {
        const string Key = "anchor_capacity_kn_m";
        if (item.Has(Key) && !item.Has(flag))
        {
            item.Problem(Key, Words.Of("building.needs_flag", $"applies only with `{flag}: true`."));
        }

        return item.OptionalNumber(Key, Bounds.LineCapacity);
    }

    public ILookup<int, Opening> ReadOpenings(Fields wall)
    {
        List<PlacedOpening> openings = [];
        foreach ((_, Fields fields) in wall.Each<OpeningInput>("openings"))
        {
            int? storey = ReadStorey(fields);
            double offset = fields.Number("offset_m", Bounds.AlongWall);
            double width = fields.Number("width_m", OpeningSizes);
            double sill = fields.Number("sill_m", new Bounds(0, Bounds.StoreyHeight.Max));
            double height = fields.Number("height_m", OpeningSizes);
            if (storey is not { } level || double.IsNaN(offset + width + sill + height))
            {
                continue;
            }

            var opening = new Opening(
                new Interval(offset, offset + width),
                new Interval(sill, sill + height).Shift(levels[level - 1])
            );
            if (opening.Span.End > length + Interval.Tolerance)
            {
                fields.Problem(
                    "",
                    Words.Of(
                        "building.opening_past_end",
                        $"the opening leaves the wall: it ends at {opening.Span.End:0.###} m, and the wall is "
                            + $"{length:0.###} m long."
                    )
                );
            }
            else if (opening.Heights.End > levels[level] + Interval.Tolerance)
            {
                fields.Problem(
                    "",
                    Words.Of(
                        "building.opening_past_top",
                        $"the opening leaves the wall: its head is {sill + height:0.###} m up, and storey "
                            + $"{level} is {levels[level] - levels[level - 1]:0.###} m high."
                    )
                );
            }
            else
            {
                openings.Add(new PlacedOpening(level, opening, fields));
            }
        }

        return WithoutOverlaps(openings).ToLookup(entry => entry.Storey, entry => entry.Opening);
    }

    public IEnumerable<LineLoad> ReadLineLoads(Fields wall)
    {
        foreach ((_, Fields load) in wall.Each<LineLoadInput>("line_loads"))
        {
            int? storey = ReadStorey(load);
            Interval? span = ReadSpan(load);
            double vertical = load.Number("vertical_kn_m", Bounds.LineLoad);
            double thrust = load.Number("thrust_kn_m", Bounds.LineLoad);
            double? inset = load.OptionalNumber("inset_m", new Bounds(-3, 3));
            if (storey is { } level && span is { } stretch)
            {
                double storeyHeight = Math.Round(levels[level] - levels[level - 1], 6);
                double? height = levels[level - 1] + load.OptionalNumber("height_m", new Bounds(0, storeyHeight));
                if (!double.IsNaN(vertical + thrust + (inset ?? 0) + (height ?? 0)))
                {
                    yield return new LineLoad(level, stretch, vertical, thrust, height, inset)
                    {
                        IsConcentrated = stretch.Length <= LongestSeat,
                    };
                }
            }
        }
    }

    public IEnumerable<LineLoad> ReadOverhangs(Fields wall)
    {
        foreach ((OverhangInput input, Fields overhang) in wall.Each<OverhangInput>("overhangs"))
        {
            int? storey = ReadStorey(overhang);
            Interval? span = ReadSpan(overhang);
            double load = overhang.Number("depth_m", new Bounds(0.05, 4)) * SeismicAreaLoad(overhang);
            if (storey is { } level && span is { } stretch && !double.IsNaN(load))
            {
                Actions perArea = Actions.OfFloor(input.G1KnM2, input.G2KnM2, input.QKnM2, input.Psi2);
                yield return new LineLoad(level, stretch, load) { ByKind = perArea * input.DepthM };
            }
        }
    }

    public Gable? ReadGable(Fields wall, double topThickness)
    {
        if (!wall.Has("gable") || double.IsNaN(length))
        {
            return null;
        }

        Fields fields = wall.Child("gable");
        double apex = fields.OptionalNumber("apex_offset_m", new Bounds(0, Math.Round(length, 3))) ?? length / 2;
        var gable = new Gable(
            new Interval(0, length),
            Math.Min(length, apex),
            fields.Number("height_m", new Bounds(0.1, 15)),
            fields.OptionalNumber("thickness_m", Bounds.WallThickness) ?? topThickness,
            fields.Number("ridge_load_kn", Bounds.Force),
            fields.Has("tied_to_roof")
        )
        {
            AnchorCapacity = ReadAnchorCapacity(fields, "tied_to_roof"),
        };
        return double.IsNaN(gable.Apex + gable.Height + gable.Thickness + gable.RidgeLoad) ? null : gable;
    }

    private static List<PlacedOpening> WithoutOverlaps(List<PlacedOpening> openings)
    {
        List<PlacedOpening> kept = [];
        List<PlacedOpening> open = [];
        foreach (PlacedOpening next in openings.OrderBy(entry => entry.Opening.Span.Start))
        {
            open.RemoveAll(earlier => !earlier.Opening.Span.Overlaps(next.Opening.Span));
            if (open.Find(earlier => earlier.Opening.Heights.Overlaps(next.Opening.Heights)) is { } other)
            {
                Interval shared = next.Opening.Span.Intersect(other.Opening.Span);
                next.Fields.Problem(
                    "",
                    Words.Of(
                        "building.openings_overlap",
                        $"the opening overlaps {other.Fields.Path}, from {shared.InWords} along the wall."
                    )
                );
                continue;
            }

            kept.Add(next);
            open.Add(next);
        }

        return kept;
    }

    private int? ReadStorey(Fields part)
    {
        int? storey = part.Count("storey", -1000, 1000);
        if (storey < fromStorey || storey > toStorey)
        {
            part.Problem(
                "storey",
                Words.Of(
                    "building.storey_outside_wall",
                    $"the wall has no storey {storey}; it runs from storey {fromStorey} to {toStorey}."
                )
            );
            return null;
        }

        return storey;
    }

    private Interval? ReadSpan(Fields load)
    {
        double start = load.OptionalNumber("offset_m", Bounds.AlongWall) ?? 0;
        double? loaded = load.OptionalNumber("length_m", new Bounds(0.01, Bounds.WallLength.Max));
        var span = new Interval(start, (start + loaded) ?? length);
        if (span.End > length + Interval.Tolerance || span.Start >= length)
        {
            load.Problem(
                "",
                Words.Of("building.load_past_end", $"the load leaves the wall, which is {length:0.###} m long.")
            );
            return null;
        }

        return double.IsNaN(span.Start + span.End) ? null : span;
    }

    private sealed record PlacedOpening(int Storey, Opening Opening, Fields Fields);
}

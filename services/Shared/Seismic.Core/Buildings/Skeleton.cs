using Seismic.Codes.Ntc2018;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;

namespace Seismic.Core.Buildings;

/// <summary>The part in one storey of something that the file names.</summary>
internal interface IStoreyMember
{
    string Id { get; }

    int Storey { get; }
}

/// <summary>One storey of a column or of a concrete wall.</summary>
/// <param name="Along">The direction in plan of its section's depth.</param>
/// <param name="AsBuilt">Its section before any jacket, which is also that of the joint at its top.</param>
internal sealed record Column(string Id, string Path, int Storey, Vec2 At, Vec2 Along, ConcreteSection AsBuilt)
    : IStoreyMember
{
    public ConcreteSection Section { get; init; } = AsBuilt;

    /// <summary>On the joint at its top.</summary>
    public PlateSteel? Plate { get; init; }

    /// <summary>
    /// The stretch of a line that lies within its section, grown by a margin; of no length when the line misses it.
    /// </summary>
    public Interval Cut(Axis line, double margin = 0)
    {
        Interval Between(Vec2 direction, double side)
        {
            double offset = (At - line.Origin).Dot(direction);
            double rate = line.Direction.Dot(direction);
            double half = side / 2 + margin;
            if (Math.Abs(rate) > 1e-9)
            {
                return Interval.Between((offset - half) / rate, (offset + half) / rate);
            }

            // Parallel to these two faces, the line lies between them all along, or nowhere.
            const double Far = 1e9;
            return Math.Abs(offset) <= half ? new Interval(-Far, Far) : new Interval(Far, Far);
        }

        return Between(Along, Section.Depth).Intersect(Between(Along.Left, Section.Width));
    }

    public Vec2[] Outline()
    {
        Vec2 Corner(int ahead, int left) =>
            At + Along * (ahead * Section.Depth / 2) + Along.Left * (left * Section.Width / 2);
        return [Corner(1, 1), Corner(-1, 1), Corner(-1, -1), Corner(1, -1)];
    }
}

/// <summary>One span of a line of beams, between the centres of its supports.</summary>
/// <param name="Start">The column that it starts on; null for a masonry wall.</param>
internal sealed record BeamSpan(
    string Id,
    string Path,
    int Storey,
    Axis Axis,
    double Length,
    ConcreteSection Section,
    string? Start,
    string? End
) : IStoreyMember
{
    /// <summary>Its line, and its supports.</summary>
    public string Name => $"{Id} [{Start}–{End}]";
}

/// <summary>One storey of a leaf.</summary>
/// <param name="Solid">The share of its area that is not openings.</param>
internal sealed record Infill(
    string Id,
    string Path,
    int Storey,
    Axis Axis,
    double Length,
    InfillPanel Panel,
    double Solid
) : IStoreyMember
{
    /// <summary>kN/m.</summary>
    public double LineLoad => Panel.Weight * Panel.Height * Solid;
}

/// <summary>A round steel tube from the foot of one column to the top of another. Metres and kPa.</summary>
internal sealed record Brace(
    int Storey,
    string Foot,
    string Head,
    double Length,
    double Diameter,
    double Thickness,
    double Fyd
)
{
    public const double Modulus = 210e6;

    public double Area => Math.PI * Thickness * (Diameter - Thickness);

    /// <summary>kN.</summary>
    public double Yield => Area * Fyd;

    /// <summary>Pinned at its ends, kN.</summary>
    public double Buckling
    {
        get
        {
            double inertia = Math.PI / 64 * (Math.Pow(Diameter, 4) - Math.Pow(Diameter - 2 * Thickness, 4));
            double squashLoad = Yield * ConcreteMaterial.SteelworkFactor;
            double slenderness = StrutBuckling.Slenderness(Length, squashLoad, Modulus * inertia);
            return Yield * StrutBuckling.Reduction(slenderness);
        }
    }
}

/// <summary>The concrete frames of a building in one state.</summary>
/// <param name="DuctilityCap">Of the cyclic shear strength.</param>
/// <param name="DamageDrift">The storey drift at SLD.</param>
internal sealed record Skeleton(
    IReadOnlyList<ConcreteMaterial> Materials,
    IReadOnlyList<Column> Columns,
    IReadOnlyList<BeamSpan> Spans,
    IReadOnlyList<Infill> Infills,
    IReadOnlyList<Brace> Braces,
    double DuctilityCap,
    double DamageDrift,
    bool HasPDelta
)
{
    public Column? Find(string? id, int storey) =>
        id is null ? null : Columns.FirstOrDefault(column => column.Storey == storey && column.Id == id);

    /// <summary>From the face of one support to that of the other.</summary>
    public Interval Clear(BeamSpan span)
    {
        Interval? inFirst = Find(span.Start, span.Storey)?.Cut(span.Axis);
        Interval? inLast = Find(span.End, span.Storey)?.Cut(span.Axis);
        double start = inFirst is { Length: > 0 } first ? first.End : 0;
        double end = inLast is { Length: > 0 } last ? last.Start : span.Length;
        return new Interval(Math.Max(0, start), Math.Min(span.Length, end));
    }

    public IEnumerable<BeamSpan> SpansOn(Column column) =>
        Spans.Where(span => span.Storey == column.Storey && (span.Start == column.Id || span.End == column.Id));

    /// <summary>The spans that an infill stands on, each with the stretch of it that is loaded.</summary>
    public IEnumerable<(BeamSpan Span, Interval Loaded)> Under(Infill infill) =>
        from span in Spans
        where span.Storey == infill.Storey - 1 && IsInLine(infill, span)
        let loaded = span
            .Axis.Project(infill.Axis, new Interval(0, infill.Length))
            .Intersect(new Interval(0, span.Length))
        where loaded.Length > Interval.Tolerance
        select (span, loaded);

    private static bool IsInLine(Infill infill, BeamSpan span)
    {
        double atStart = Math.Abs(span.Axis.Aside(infill.Axis.Origin));
        double atEnd = Math.Abs(span.Axis.Aside(infill.Axis.At(infill.Length)));
        return Math.Max(atStart, atEnd) <= span.Section.Width / 2 + WallPlan.Snap;
    }
}

using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>A triangle of masonry on top of a wall, m.</summary>
/// <param name="Base">Along the wall.</param>
/// <param name="RidgeLoad">kN, at the apex.</param>
internal sealed record Gable(
    Interval Base,
    double Apex,
    double Height,
    double Thickness,
    double RidgeLoad,
    bool TiedToRoof
)
{
    /// <summary>Of its anchors in the roof, per metre of slope, kN/m; null when the file gives none.</summary>
    public double? AnchorCapacity { get; init; }

    /// <summary>Both slopes together.</summary>
    public double SlopeLength => double.Hypot(Apex - Base.Start, Height) + double.Hypot(Base.End - Apex, Height);

    public double HeightAt(double position)
    {
        if (Math.Abs(position - Apex) <= Interval.Tolerance)
        {
            return Height;
        }

        double share =
            position < Apex ? (position - Base.Start) / (Apex - Base.Start) : (Base.End - position) / (Base.End - Apex);
        return Height * Math.Max(0, share);
    }

    /// <summary>The area over a stretch, and the height of its centroid above the gable's base.</summary>
    public (double Area, double Centroid) Over(Interval stretch)
    {
        double area = 0;
        double moment = 0;
        foreach (Interval slope in (Interval[])[new(Base.Start, Apex), new(Apex, Base.End)])
        {
            Interval part = slope.Intersect(stretch);
            if (part.Length > Interval.Tolerance)
            {
                double a = HeightAt(part.Start);
                double b = HeightAt(part.End);
                area += part.Length * (a + b) / 2;
                moment += part.Length * (a * a + a * b + b * b) / 6;
            }
        }

        return (area, area > 0 ? moment / area : 0);
    }

    /// <summary>The same gable in the distances of another axis along the wall.</summary>
    public Gable Along(Axis target, Axis own) =>
        this with
        {
            Base = target.Project(own, Base),
            Apex = target.Along(own.At(Apex)),
        };
}

using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Arches;

/// <summary>A ring of masonry with its vertical loads: kN and m, from the left springing of the intrados.</summary>
/// <param name="UnitWeight">kN/m³.</param>
/// <param name="Fill">Its level, and its unit weight.</param>
/// <param name="Pressures">kN/m².</param>
internal sealed record Arch(
    double Span,
    double Rise,
    double Thickness,
    double Width,
    double UnitWeight,
    (double Level, double UnitWeight) Fill,
    IReadOnlyList<(Interval Over, double Pressure)> Pressures,
    IReadOnlyList<(double At, double Force)> Forces
)
{
    public static readonly Bounds Spans = new(0.3, 60);
    public static readonly Bounds FillWeights = new(1, 30);

    public static (double Rise, double Thickness) ReadRing(Fields arch, double span)
    {
        double rise = arch.Number("rise_m", new Bounds(0.02, 60));
        double thickness = arch.Number("thickness_m", new Bounds(0.02, 5));
        if (rise < span / 30 || rise > 2 * span)
        {
            arch.Problem(
                "rise_m",
                Words.Of("arch.rise_range", "must be from a thirtieth of the span to twice the span.")
            );
            rise = double.NaN;
        }

        if (thickness > span / 2)
        {
            arch.Problem("thickness_m", Words.Of("arch.too_thick", "is more than half of the span."));
            thickness = double.NaN;
        }

        return (rise, thickness);
    }
}

using Seismic.Core.Geometry;
using Seismic.Core.Input;

namespace Seismic.Core.Checks;

/// <summary>An `arch` check once it has been read: kN and m, from the left springing of the intrados.</summary>
/// <param name="Fill">Its level, and its unit weight in kN/m³.</param>
/// <param name="Pressures">kN/m².</param>
internal sealed record ArchFile(
    double Span,
    double Rise,
    double Thickness,
    double Width,
    CheckedMasonry Masonry,
    (double Level, double UnitWeight) Fill,
    IReadOnlyList<(Interval Over, double Pressure)> Pressures,
    IReadOnlyList<(double At, double Force)> Forces,
    ThrustLineRule Line)
{
    private const int MostLoads = 200;

    public static ArchFile? Read(ArchCheck input, Fields arch)
    {
        (double span, double rise) = (arch.Number("span_m", new Bounds(0.3, 60)), arch.Number("rise_m", new Bounds(0.02, 60)));
        double thickness = arch.Number("thickness_m", new Bounds(0.02, 5));
        if (rise < span / 30 || rise > 2 * span)
        {
            arch.Problem("rise_m", "must be from a thirtieth of the span to twice the span.");
        }

        if (thickness > span / 2)
        {
            arch.Problem("thickness_m", "is more than half of the span.");
        }

        var extent = double.IsNaN(span + thickness) ? new Bounds(-5, 65) : new Bounds(-thickness, Math.Round(span + thickness, 6));
        List<(Interval, double)> pressures = [];
        List<(double, double)> forces = [];
        foreach ((ArchLoad given, Fields load) in arch.Each<ArchLoad>("loads", 0, MostLoads))
        {
            if (given.HasForceKn)
            {
                load.RefuseBoth("force_kn", "from_m");
                load.RefuseBoth("force_kn", "to_m");
                forces.Add((load.Number("at_m", extent), load.Number("force_kn", Bounds.Force)));
                continue;
            }

            load.RefuseBoth("load_kn_m2", "at_m");
            var over = new Interval(load.OptionalNumber("from_m", extent) ?? extent.Min, load.OptionalNumber("to_m", extent) ?? extent.Max);
            pressures.Add((over, load.Number("load_kn_m2", new Bounds(0, 500))));
            if (over.End <= over.Start)
            {
                load.Problem("to_m", "must be greater than from_m.");
            }
        }

        Fields fill = arch.Child("fill");
        (double, double) filled = input.Fill is null ? default : (fill.Number("level_m", new Bounds(0, 70)), fill.Number("unit_weight_kn_m3", new Bounds(1, 30)));
        (double width, ThrustLineRule line) = (arch.Option("width_m", new Bounds(0.1, 50), 1), arch.Option("line", ThrustLineRule.Centred));
        return CheckedMasonry.Read(arch, CheckedMasonry.Static, "tau0_mpa") is { } masonry
            ? arch.IfSound(new ArchFile(span, rise, thickness, width, masonry, filled, pressures, forces, line))
            : null;
    }
}

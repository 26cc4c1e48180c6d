using Seismic.Core.Arches;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <summary>An `arch` check once it has been read.</summary>
internal sealed record ArchFile(Arch Arch, CheckedMasonry Masonry, ThrustLineRule Line)
{
    private const int MostLoads = 200;

    public static ArchFile? Read(ArchCheck input, Fields arch)
    {
        double span = arch.Number("span_m", Arch.Spans);
        (double rise, double thickness) = Arch.ReadRing(arch, span);
        var extent = double.IsNaN(span + thickness)
            ? new Bounds(-5, 65)
            : new Bounds(-thickness, Math.Round(span + thickness, 6));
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
            var over = new Interval(
                load.OptionalNumber("from_m", extent) ?? extent.Min,
                load.OptionalNumber("to_m", extent) ?? extent.Max
            );
            pressures.Add((over, load.Number("load_kn_m2", new Bounds(0, 500))));
            if (over.End <= over.Start)
            {
                load.Problem("to_m", Words.Of("check.load_ends_before_start", "must be greater than from_m."));
            }
        }

        Fields fill = arch.Child("fill");
        (double, double) filled = input.Fill is null
            ? default
            : (fill.Number("level_m", new Bounds(0, 70)), fill.Number("unit_weight_kn_m3", Arch.FillWeights));
        double width = arch.Option("width_m", new Bounds(0.1, 50), 1);
        ThrustLineRule line = arch.Option("line", ThrustLineRule.Centred);
        return CheckedMasonry.Read(arch, CheckedMasonry.Static, "tau0_mpa") is { } masonry
            ? arch.IfSound(
                new ArchFile(
                    new Arch(span, rise, thickness, width, masonry.Mean.UnitWeight, filled, pressures, forces),
                    masonry,
                    line
                )
            )
            : null;
    }
}

using Seismic.Core.Input;

namespace Seismic.Core.Checks;

/// <summary>A `slab_deflection` check once it has been read: m, mm and kN/m².</summary>
internal sealed record SlabFile(double Span, double Measured, double TestLoad, double ServiceLoad)
{
    private static readonly Bounds Loads = new(0.1, 50);

    public static SlabFile? Read(SlabDeflectionCheck _, Fields slab)
    {
        double test = slab.Number("test_load_kn_m2", Loads);
        return slab.IfSound(
            new SlabFile(
                slab.Number("span_m", new Bounds(0.5, 30)),
                slab.Number("measured_mm", new Bounds(0, 500)),
                test,
                slab.Option("service_load_kn_m2", Loads, test)
            )
        );
    }
}

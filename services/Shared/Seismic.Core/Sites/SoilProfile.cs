using Seismic.Core.Input;

namespace Seismic.Core.Sites;

/// <summary>The soil category that a profile of shear-wave velocities gives (NTC 3.2.2).</summary>
/// <param name="Depth">H: to bedrock, at most 30 m.</param>
/// <param name="Velocity">Vs,eq of [3.2.1], m/s.</param>
internal sealed record SoilProfile(double Depth, double Velocity, SoilCategory Category)
{
    private const double Bedrock = 800,
        Deepest = 30,
        ThickestCover = 3;
    private const int MostLayers = 1000;

    /// <summary>By Vs30 alone, m/s, which cannot tell E from C and D. Unspecified when it is below every category.</summary>
    public static SoilCategory CategoryOf(double velocity) =>
        velocity switch
        {
            > Bedrock => SoilCategory.A,
            >= 360 => SoilCategory.B,
            >= 180 => SoilCategory.C,
            >= 100 => SoilCategory.D,
            _ => SoilCategory.Unspecified,
        };

    /// <summary>Null once a problem is noted.</summary>
    public static SoilProfile? Read(Fields parent, string name)
    {
        List<(double Thickness, double Velocity)> layers =
        [
            .. parent
                .Each<SoilLayer>(name, 1, MostLayers)
                .Select(layer =>
                    (
                        layer.Fields.Number("thickness_m", new Bounds(0.01, 500)),
                        layer.Fields.Number("vs_m_s", new Bounds(20, 5000))
                    )
                ),
        ];
        if (layers.Count == 0 || layers.Any(layer => double.IsNaN(layer.Thickness + layer.Velocity)))
        {
            return null;
        }

        // A stiff layer with soil under it is not bedrock.
        int soils = layers.FindLastIndex(layer => layer.Velocity < Bedrock) + 1;
        double depth = 0;
        double time = 0;
        double fastest = 0;
        foreach ((double thickness, double speed) in layers.Take(soils).TakeWhile(_ => depth < Deepest))
        {
            double counted = Math.Min(thickness, Deepest - depth);
            depth = Math.Round(depth + counted, 9);
            time = time + counted / speed;
            fastest = Math.Max(fastest, speed);
            if (speed < fastest)
            {
                parent.Findings.Warn(
                    "velocity-inversion",
                    Words.Of(
                        "site.soil_velocity_falls_depth",
                        "The soil's velocity falls with depth. The categories assume that it rises, so the site may need a study of its response."
                    )
                );
            }
        }

        double velocity = depth > 0 ? Math.Round(depth / time, 9) : layers[0].Velocity;
        bool onRock =
            soils < layers.Count && Math.Round(layers.Take(soils).Sum(layer => layer.Thickness), 9) <= Deepest;
        SoilCategory category =
            onRock && depth <= ThickestCover ? SoilCategory.A
            : onRock && CategoryOf(velocity) is (SoilCategory.C or SoilCategory.D) ? SoilCategory.E
            : CategoryOf(Math.Min(velocity, Bedrock));
        string? fault =
            !onRock && depth < Deepest
                ? $"the layers end at {depth:0.##} m; they must reach 30 m, or bedrock of {Bedrock} m/s."
            : category == SoilCategory.Unspecified
                ? $"Vs,eq is {velocity:0} m/s, below every category: the site needs a study of its response."
            : null;
        if (fault is not null)
        {
            parent.Problem(name, fault);
        }

        return fault is null ? new SoilProfile(depth, velocity, category) : null;
    }
}

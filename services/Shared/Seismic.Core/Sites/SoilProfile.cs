using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Sites;

/// <summary>The soil category that a profile of shear-wave velocities gives (NTC 3.2.2).</summary>
/// <param name="Depth">H: to bedrock, at most 30 m.</param>
/// <param name="Velocity">Vs,eq of [3.2.1], m/s.</param>
internal sealed record SoilProfile(double Depth, double Velocity, SoilCategory Category)
{
    private const int MostLayers = 1000;

    // Sums of thicknesses are rounded, so that layers which add up to 30 m reach it.
    private const int Decimals = 9;

    private static readonly Words VelocityInversion = Words.Of(
        "site.velocity_inversion",
        "The soil's velocity falls with depth. The categories assume that it rises, so the site may need a "
            + "study of its response."
    );

    /// <inheritdoc cref="SoilCategories.ByVelocity"/>
    public static SoilCategory CategoryOf(double velocity) => SoilCategories.ByVelocity(velocity);

    /// <summary>Null once a problem is noted.</summary>
    public static SoilProfile? Read(Fields parent, string name)
    {
        List<Layer> layers = [.. parent.Each<SoilLayer>(name, 1, MostLayers).Select(layer => Layer.Read(layer.Fields))];
        if (layers.Count == 0 || layers.Any(layer => double.IsNaN(layer.Thickness + layer.Velocity)))
        {
            return null;
        }

        // A stiff layer with soil under it is not bedrock.
        List<Layer> soils = layers[
            ..(layers.FindLastIndex(layer => layer.Velocity < SoilCategories.BedrockVelocity) + 1)
        ];
        (double depth, double travelTime) = Descend(soils, parent.Findings);
        double soilDepth = Math.Round(soils.Sum(layer => layer.Thickness), Decimals);
        bool onRock = soils.Count < layers.Count && soilDepth <= SoilCategories.Deepest;
        if (!onRock && depth < SoilCategories.Deepest)
        {
            parent.Problem(
                name,
                Words.Of(
                    "site.layers_too_shallow",
                    $"the layers end at {depth:0.##} m; they must reach 30 m, or bedrock of "
                        + $"{SoilCategories.BedrockVelocity} m/s."
                )
            );
            return null;
        }

        double velocity =
            depth > 0 ? Math.Round(SoilCategories.EquivalentVelocity(depth, travelTime), Decimals) : layers[0].Velocity;
        SoilCategory category = SoilCategories.OfProfile(depth, velocity, onRock);
        if (category == SoilCategory.Unspecified)
        {
            parent.Problem(
                name,
                Words.Of(
                    "site.soil_too_soft",
                    $"Vs,eq is {velocity:0} m/s, below every category: the site needs a study of its response."
                )
            );
            return null;
        }

        return new SoilProfile(depth, velocity, category);
    }

    /// <summary>The depth that counts, m, and the time that a shear wave takes to cross it, s.</summary>
    private static (double Depth, double TravelTime) Descend(List<Layer> soils, Findings findings)
    {
        double depth = 0;
        double time = 0;
        double fastest = 0;
        foreach (Layer layer in soils)
        {
            if (depth >= SoilCategories.Deepest)
            {
                break;
            }

            double counted = Math.Min(layer.Thickness, SoilCategories.Deepest - depth);
            depth = Math.Round(depth + counted, Decimals);
            time += counted / layer.Velocity;
            fastest = Math.Max(fastest, layer.Velocity);
            if (layer.Velocity < fastest)
            {
                findings.Warn("velocity-inversion", VelocityInversion);
            }
        }

        return (depth, time);
    }

    private readonly record struct Layer(double Thickness, double Velocity)
    {
        public static Layer Read(Fields layer) =>
            new(layer.Number("thickness_m", new Bounds(0.01, 500)), layer.Number("vs_m_s", new Bounds(20, 5000)));
    }
}

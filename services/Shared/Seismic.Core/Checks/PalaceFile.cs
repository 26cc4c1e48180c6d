using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>The piers of one storey that resist along one axis.</summary>
/// <param name="Stress">σ0, kPa.</param>
/// <param name="RelativeEccentricity">e / d; null when not known.</param>
internal sealed record StoreyPiers(
    int Storey,
    string Axis,
    double Stress,
    IReadOnlyList<double> Areas,
    double? RelativeEccentricity,
    double FailureFactor,
    double SpandrelFactor
);

/// <summary>A `palace` check once it has been read: kN, kPa and s.</summary>
internal sealed record PalaceFile(
    double ConfidenceFactor,
    double Tau0,
    double Weight,
    double Period,
    double BehaviourFactor,
    int Storeys,
    IReadOnlyList<StoreyPiers> Piers
)
{
    private static readonly string[] Axes = ["x", "y"];

    public static PalaceFile? Read(PalaceCheck input, Fields palace)
    {
        SiteRequest.ReadFrom(palace);
        List<Fields> storeys =
        [
            .. palace.Each<PalaceStorey>("storeys", 1, InputLimits.Storeys).Select(storey => storey.Fields),
        ];
        string[] given = [.. Axes.Where(axis => storeys.Any(storey => storey.Has(axis)))];
        if (given.Length == 1)
        {
            palace.Findings.Warn(
                "one-direction",
                Words.Of("check.only_one_direction_given", "Only one direction is given: the other can be weaker.")
            );
        }

        List<StoreyPiers> piers = [];
        foreach ((int index, Fields storey) in storeys.Index())
        {
            double stress = Units.KpaPerMpa * storey.Number("vertical_stress_mpa", new Bounds(0, 5));
            piers.AddRange(
                (given.Length > 0 ? given : Axes)
                    .Where(storey.Require)
                    .Select(axis => ReadPiers(storey.Child(axis), index + 1, axis, stress))
            );
        }

        palace.RefuseBoth("height_m", "period_s");
        return palace.IfSound(
            new PalaceFile(
                HeritageConfidence.Read(palace),
                Units.KpaPerMpa * palace.Number("tau0_mpa", Bounds.ShearStrength),
                palace.Number("weight_kn", new Bounds(10, 1e7)),
                palace.Option(
                    "period_s",
                    new Bounds(0.02, 4),
                    input.HasPeriodS ? 0 : FloorMotion.EstimatePeriod(palace.Number("height_m", new Bounds(2, 100)))
                ),
                palace.Option("behaviour_factor", new Bounds(1, 3.6), 2.25),
                storeys.Count,
                piers
            )
        );
    }

    private static StoreyPiers ReadPiers(Fields piers, int storey, string axis, double stress)
    {
        var factor = new Bounds(0.8, 1);
        return new StoreyPiers(
            storey,
            axis,
            stress,
            piers.HasLength("pier_areas_m2", 1, InputLimits.Members)
                ? piers.Numbers("pier_areas_m2", new Bounds(0.01, 500))
                : [],
            piers.Has("eccentricity_m")
                ? piers.Number("eccentricity_m", Bounds.AlongWall) / piers.Number("farthest_wall_m", Bounds.WallLength)
                : null,
            piers.Option("failure_factor", factor, factor.Min),
            piers.Option("spandrel_factor", factor, factor.Min)
        );
    }
}

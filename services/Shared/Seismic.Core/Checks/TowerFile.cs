using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>A `tower` check once it has been read: kPa and s.</summary>
internal sealed record TowerFile(
    double ConfidenceFactor,
    double Strength,
    double Period,
    double BehaviourFactor,
    IReadOnlyList<TowerSector> Sectors
)
{
    private const int MostSectors = 200;

    public static TowerFile? Read(TowerCheck input, Fields tower)
    {
        SiteRequest.ReadFrom(tower);
        foreach ((_, Fields sector) in tower.Each<TowerSector>("sectors", 1, MostSectors))
        {
            var side = new Bounds(0.5, 40);
            sector.Number("height_m", new Bounds(0.2, 100));
            sector.Number("weight_kn", new Bounds(1, 1e6));
            if (
                2 * sector.Number("wall_thickness_m", new Bounds(0.1, 8))
                > Math.Min(sector.Number("side_x_m", side), sector.Number("side_y_m", side))
            )
            {
                sector.Problem(
                    "wall_thickness_m",
                    Words.Of("check.tower_wall_too_thick", "is more than half of the shorter side.")
                );
            }
        }

        return tower.IfSound(
            new TowerFile(
                HeritageConfidence.Read(tower),
                Units.KpaPerMpa * tower.Number("fm_mpa", Bounds.CompressiveStrength),
                tower.Number("period_s", new Bounds(0.05, 4)),
                tower.Option("behaviour_factor", new Bounds(1, 3.6), 2.8),
                input.Sectors
            )
        );
    }
}

using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>
/// Each storey's shear against the strength of its walls, in both directions. The lowest ratio is R3.
/// </summary>
internal sealed class StoreyShears(RomanianState state, ILookup<int, StoreyPier> piers, MainAxis[] axes)
{
    private readonly CalculationSheet _sheet = new()
    {
        TitleWords = Words.Of("romania.in_plane_title", "Strength of the walls in their plane"),
    };
    private readonly List<(Words Place, double Ratio)> _ratios = [];

    public static bool HasRigidFloor(Building building, int storey) =>
        building.FloorsAt(storey) is { Count: > 0 } floors && floors.All(floor => floor.Diaphragm == Diaphragm.Rigid);

    public (CalculationSheet Sheet, Words Weakest, double Ratio) Check()
    {
        Building building = state.Building;
        int[] storeys = [.. piers.Select(storey => storey.Key)];
        double weight = piers.SelectMany(storey => storey).Sum(pier => pier.Loads.Upper.Force + pier.Loads.Lower.Force);
        double baseShear = P100Demand.Add(
            _sheet,
            state.Site,
            state.Settings,
            weight,
            building.Height,
            building.StoreyCount
        );
        double Moment(int level) =>
            building.Levels[level]
            * (piers[level].Sum(pier => pier.Loads.Upper.Force) + piers[level + 1].Sum(pier => pier.Loads.Lower.Force));
        foreach (int storey in storeys)
        {
            double shear = baseShear * storeys.Where(level => level >= storey).Sum(Moment) / storeys.Sum(Moment);
            PutWalls(storey);
            foreach ((string axis, Vec2 direction) in axes)
            {
                Resist(
                    storey,
                    $"storey_{storey}/{axis}",
                    Words.Of("romania.storey_along", $"storey {storey}, along {axis}"),
                    direction,
                    shear
                );
            }
        }

        WallRules.AddModuli(_sheet, state.Settings);
        (Words weakest, double ratio) = _ratios.MinBy(each => Math.Round(each.Ratio, 9));
        return (_sheet, weakest, ratio);
    }

    private void PutWalls(int storey)
    {
        foreach (IGrouping<string, StoreyPier> wall in piers[storey].GroupBy(pier => pier.Panel.Wall.Id))
        {
            string id = $"storey_{storey}/{wall.Key}";
            Words name = Words.Of("romania.wall_storey", $"wall {wall.Key}, storey {storey}");
            P100Pier first = wall.First().Strengths;
            if (first is not { CompressionGain: 1, ShearGain: 1 })
            {
                _sheet.Put(
                    $"{id}/compression_factor",
                    "kf",
                    first.CompressionGain,
                    "",
                    Words.Of("romania.factor_compressive_strength", $"Factor on the compressive strength: {name}")
                );
                _sheet.Put(
                    $"{id}/shear_factor",
                    "kτ",
                    first.ShearGain,
                    "",
                    Words.Of("romania.factor_shear_strength", $"Factor on the shear strength: {name}")
                );
            }

            if (state.Settings.Level != 2)
            {
                continue;
            }

            foreach ((int index, StoreyPier pier) in wall.Index())
            {
                pier.Strengths.Put(
                    _sheet,
                    $"{id}/pier_{index + 1}",
                    Words.Of("romania.pier_of_wall", $"{name}, pier {index + 1}")
                );
            }
        }
    }

    private void Resist(int storey, string id, Words place, Vec2 direction, double shear)
    {
        double Sum(IEnumerable<StoreyPier> some, Func<StoreyPier, double> amount) =>
            some.Sum(pier => pier.Share(direction) * amount(pier));
        IEnumerable<StoreyPier> all = piers[storey];
        double load = Sum(all, pier => pier.Loads.AtBase);
        if (state.Settings.Level == 1)
        {
            double stress = all.Sum(pier => pier.Loads.AtBase) / all.Sum(pier => pier.Area);
            double Capacity(StoreyPier pier) =>
                P100WallStrength.ByMeanStress(pier.Area, stress, pier.Strengths.ShearGain * state.Settings.TauK);
            Verify(id, place, shear, Sum(all, Capacity));
        }
        else if (load == 0 || HasRigidFloor(state.Building, storey))
        {
            Verify(id, place, shear, Sum(all, pier => pier.Strengths.Capacity));
        }
        else
        {
            // Each wall stands alone, against the share of the shear that goes with its load.
            IEnumerable<StoreyPier> resisting = all.Where(pier => pier.Share(direction) > 0);
            foreach (IGrouping<string, StoreyPier> wall in resisting.GroupBy(pier => pier.Line.Name))
            {
                Verify(
                    $"{id}/{wall.Key}",
                    Words.Of("romania.wall_in_storey", $"wall {wall.Key}, {place}"),
                    shear * Sum(wall, pier => pier.Loads.AtBase) / load,
                    Sum(wall, pier => pier.Strengths.Capacity)
                );
            }
        }
    }

    private void Verify(string id, Words place, double demand, double capacity)
    {
        _sheet.Verify(
            $"{id}/strength",
            Words.Of("romania.shear", $"Shear: {place}"),
            demand,
            capacity,
            "kN",
            P100WallStrength.Source
        );
        _ratios.Add((place, capacity / demand));
    }
}

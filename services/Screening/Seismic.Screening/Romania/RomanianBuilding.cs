using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;

namespace Seismic.Screening.Romania;

/// <summary>P100-3 on a building file: R3 is the lowest over its storeys and its two directions.</summary>
internal static class RomanianBuilding
{
    public static CalculationSheet Assess(RomanianBuildingFile file)
    {
        (Building building, P100Settings settings) = (file.Building, file.Settings);
        CalculationSheet sheet = RiskIndicators.Begin(settings);
        ILookup<int, StoreyPier> piers = StoreyPier.AllOf(file).ToLookup(pier => pier.Storey);
        int[] storeys = [.. piers.Select(storey => storey.Key).Order()];

        // The axes are those of the longest wall, named by the nearer of the file's own.
        Vec2 longest = building.Walls.OrderByDescending(wall => Math.Round(wall.Length, 3)).First().Axis.Direction;
        Vec2 x = Math.Abs(longest.X) >= Math.Abs(longest.Y) ? longest : longest.Left;
        (string Name, Vec2 Direction)[] axes = [("x", x), ("y", x.Left)];

        double weight = piers.SelectMany(storey => storey).Sum(pier => pier.Loads.Upper.Force + pier.Loads.Lower.Force);
        double baseShear = P100Demand.Add(sheet, file.Site, settings, weight, building.Height, building.StoreyCount);
        double Moment(int level) => building.Levels[level] * (piers[level].Sum(pier => pier.Loads.Upper.Force) + piers[level + 1].Sum(pier => pier.Loads.Lower.Force));
        List<(string Place, double Ratio)> ratios = [];
        foreach (int storey in storeys)
        {
            double shear = baseShear * storeys.Where(level => level >= storey).Sum(Moment) / storeys.Sum(Moment);
            if (settings.Level == 2)
            {
                PutPiers(sheet, piers[storey]);
            }

            foreach ((string axis, Vec2 direction) in axes)
            {
                ratios.AddRange(Resist(sheet, file, [.. piers[storey]], ($"storey_{storey}/{axis}", $"storey {storey}, along {axis}"), direction, shear));
            }
        }

        (string weakest, double ratio) = ratios.MinBy(each => Math.Round(each.Ratio, 9));
        RiskIndicators.Conclude(sheet, settings, 100 * ratio);
        sheet.Conclude("governing", "Governed by", weakest);
        new LayoutChecks(sheet, file, piers, axes).Add();
        WallRules.AddOutOfPlane(sheet, settings, piers.SelectMany(storey => storey).GroupBy(pier => (pier.Storey, pier.Loads.Pier.Panel.Wall.Id), (wall, along) => (
            $"storey_{wall.Storey}/{wall.Id}", $"wall {wall.Id}, storey {wall.Storey}",
            along.Select(pier => pier.Strengths with { AxialLoad = pier.Loads.AtMidHeight }), building.Heights(wall.Storey).Length)));
        WallRules.AddModuli(sheet, settings);
        if (building.Floors.Any(floor => !floor.TiedToWalls))
        {
            sheet.Warn("p100-untied-floors", "Some floors are not tied to the walls. The checks out of plane take each wall as held at its floors, and do not cover its overturning.");
        }

        return sheet;
    }

    public static bool HasRigidFloor(Building building, int storey) => building.FloorsAt(storey) is { Count: > 0 } floors && floors.All(floor => floor.Diaphragm == Diaphragm.Rigid);

    private static void PutPiers(CalculationSheet sheet, IEnumerable<StoreyPier> piers)
    {
        foreach (IGrouping<string, StoreyPier> wall in piers.GroupBy(pier => pier.Loads.Pier.Panel.Wall.Id))
        {
            foreach ((int index, StoreyPier pier) in wall.Index())
            {
                pier.Strengths.Put(sheet, $"storey_{pier.Storey}/{wall.Key}/pier_{index + 1}", $"wall {wall.Key}, storey {pier.Storey}, pier {index + 1}");
            }
        }
    }

    // Under a flexible floor each wall stands alone, against the share of the shear that goes with its load.
    private static List<(string Place, double Ratio)> Resist(CalculationSheet sheet, RomanianBuildingFile file, List<StoreyPier> piers, (string Id, string Place) at, Vec2 direction, double shear)
    {
        double Sum(IEnumerable<StoreyPier> some, Func<StoreyPier, double> amount) => some.Sum(pier => pier.Share(direction) * amount(pier));
        (string, double) Check(string id, string place, double demand, double capacity)
        {
            sheet.Verify($"{id}/strength", $"Shear: {place}", demand, capacity, "kN", P100Pier.Clause);
            return (place, capacity / demand);
        }

        double load = Sum(piers, pier => pier.Loads.AtBase);
        return file.Settings.Level == 1
            ? [Check(at.Id, at.Place, shear, P100Pier.MeanStressCapacity(Sum(piers, pier => pier.Area), piers.Sum(pier => pier.Loads.AtBase) / piers.Sum(pier => pier.Area), file.Settings.TauK))]
            : load == 0 || HasRigidFloor(file.Building, piers[0].Storey)
            ? [Check(at.Id, at.Place, shear, Sum(piers, pier => pier.Strengths.Capacity))]
            : [.. piers.Where(pier => pier.Share(direction) > 0).GroupBy(pier => pier.Line.Name, (name, wall) =>
                Check($"{at.Id}/{name}", $"wall {name}, {at.Place}", shear * Sum(wall, pier => pier.Loads.AtBase) / load, Sum(wall, pier => pier.Strengths.Capacity)))];
    }
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Records;
using Seismic.Screening.Romania;

namespace Seismic.Screening.Checks;

/// <summary>P100-3 on the walls of one direction, listed by hand.</summary>
internal static class ListedWalls
{
    public static CalculationSheet Assess(P100WallsFile file)
    {
        P100Settings settings = file.Settings;
        CalculationSheet sheet = RiskIndicators.Begin(settings);
        double shear = P100Demand.Add(sheet, file.Site, settings, file.Weight, file.Height, file.Storeys);
        List<(string Id, string Name, ListedWall Wall, P100Pier Pier)> walls =
        [
            .. file.Walls.Select(
                (wall, index) =>
                    (
                        $"wall_{index + 1}",
                        Words.Of("romania.wall", $"wall {index + 1}"),
                        wall,
                        new P100Pier(
                            wall.Section,
                            wall.Ends,
                            wall.AxialLoad,
                            wall.Moment,
                            file.Fm,
                            file.ConfidenceFactor,
                            settings
                        )
                    )
            ),
        ];
        double area = file.Walls.Sum(wall => wall.Count * wall.Section.Area);
        double capacity = P100Pier.MeanStressCapacity(
            area,
            file.Walls.Sum(wall => wall.Count * wall.AxialLoad) / area,
            settings.TauK
        );
        if (settings.Level == 2)
        {
            walls.ForEach(wall => wall.Pier.Put(sheet, wall.Id, wall.Name));
            capacity = walls.Sum(wall => wall.Wall.Count * wall.Pier.Capacity);
        }

        sheet.Verify(
            "strength",
            Words.Of("romania.shear_ground_storey", "Shear of the ground storey"),
            shear,
            capacity,
            "kN",
            P100Pier.Clause
        );
        RiskIndicators.Conclude(sheet, RiskIndicators.Classify(settings, 100 * capacity / shear));
        if (file.FloorArea is { } floorArea)
        {
            WallRules.AddDensity(sheet, "storey_1", "storey 1", area, floorArea, file.Site, settings, file.Storeys);
        }

        if (settings.Pressure is { } pressure)
        {
            walls.ForEach(wall =>
                OutOfPlane.Verify(sheet, wall.Id, wall.Name, [wall.Pier], pressure, wall.Wall.StoreyHeight)
            );
        }
        else
        {
            sheet.Settle(
                "out_of_plane",
                Words.Of("romania.bending_out_plane", "Bending out of plane"),
                Outcome.NotComputed,
                Words.Of("romania.needs_out_plane_pressure", "it needs out_of_plane_pressure_kn_m2."),
                WallRules.Clause
            );
        }

        WallRules.AddModuli(sheet, settings);
        sheet.Warn(
            "one-direction",
            Words.Of("romania.only_one_direction_given", "Only one direction is given: the other can be weaker.")
        );
        return sheet;
    }
}

using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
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
        List<NamedWall> walls = [.. file.Walls.Select((wall, index) => Named(file, wall, index + 1))];
        double area = file.Walls.Sum(wall => wall.Count * wall.Section.Area);
        double capacity = P100WallStrength.ByMeanStress(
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
            P100WallStrength.Source
        );
        RiskIndicators.Conclude(sheet, RiskIndicators.Classify(settings, 100 * capacity / shear));
        if (file.FloorArea is { } floorArea)
        {
            Words place = Words.Of("romania.first_storey", "storey 1");
            WallRules.AddDensity(sheet, "storey_1", place, area, floorArea, file.Site, settings, file.Storeys);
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
                Words.Of("romania.out_of_plane", "Bending out of plane"),
                Outcome.NotComputed,
                Words.Of("romania.needs_out_plane_pressure", "it needs out_of_plane_pressure_kn_m2."),
                Cr6.Source
            );
        }

        WallRules.AddModuli(sheet, settings);
        sheet.Warn(
            "one-direction",
            Words.Of("romania.only_one_direction_given", "Only one direction is given: the other can be weaker.")
        );
        return sheet;
    }

    private static NamedWall Named(P100WallsFile file, ListedWall wall, int number)
    {
        var pier = new P100Pier(
            wall.Section,
            wall.Ends,
            wall.AxialLoad,
            wall.Moment,
            file.Fm,
            file.ConfidenceFactor,
            file.Settings
        );
        return new NamedWall($"wall_{number}", Words.Of("romania.wall", $"wall {number}"), wall, pier);
    }

    private sealed record NamedWall(string Id, Words Name, ListedWall Wall, P100Pier Pier);
}

using Seismic.Codes;
using Seismic.Core.Messages;

namespace Seismic.Evidence.Validation;

internal static class LaboratorySection
{
    private const MasonryType Brick = MasonryType.SolidBrickLimeMortar;
    private const MasonryType Stone = MasonryType.SplitStone;

    private static readonly (LaboratoryWall Wall, string Mode, double DriftPercent)[] FixedEnded =
    [
        (Fixed("Ispra ISP1", Brick, 1.35, 1.0, 0.25, 0.6, 6.2, 0.23, 81.4, 84.2), "shear", (0.38 + 0.44) / 2),
        (
            Fixed("Magenes-Calvi 1992 MI1", Brick, 2.0, 1.5, 0.38, 1.2, 7.92, 0.21, 269.6, 259.6),
            "shear",
            (0.48 + 0.36) / 2
        ),
        (
            Fixed("Magenes-Calvi 1992 MI3", Brick, 3.0, 1.5, 0.38, 1.2, 7.92, 0.21, 190.3, 163.5),
            "shear",
            (0.47 + 0.47) / 2
        ),
        (Fixed("Magenes 2010 CS00", Stone, 2.5, 1.25, 0.32, 0.2, 3.28, null, 44.9, 49.6), "rocking", (1.88 + 2.00) / 2),
        (Fixed("Magenes 2010 CS01", Stone, 2.5, 1.25, 0.32, 0.5, 3.28, null, 85.6, 94.3), "shear", (0.41 + 0.38) / 2),
        (Fixed("Magenes 2010 CT01", Stone, 2.5, 2.5, 0.32, 0.5, 3.28, null, 233.4, 223.8), "shear", (0.46 + 0.37) / 2),
        (Fixed("Magenes 2010 CT02", Stone, 2.5, 2.5, 0.32, 0.2, 3.28, null, 136.7, 153.1), "shear", (0.45 + 0.48) / 2),
    ];

    public static string Write() =>
        $"""
            ## Laboratory walls

            Each ratio is the predicted value divided by the measured one, so a ratio over 1 is unsafe. Each wall is described in a building file, and gets the same strength laws as in a pushover, with the default criteria and FC = 1. Its compressive and bed-joint strengths are the measured ones where the test reports them, and the middle of Table C8.5.I otherwise. A measured value is the mean of the two directions of loading. Scatter is the standard deviation of the ratio's logarithm. No strength or drift limit in the program is tuned to these walls.

            {FixedEndedWalls()}

            {StoneWalls()}

            {ModernWallsSection.Write()}
            """;

    private static string FixedEndedWalls()
    {
        var tests = FixedEnded
            .Select(test => (test.Wall, test.Mode, test.DriftPercent, Own: test.Wall.Predict()))
            .ToList();
        string table = ValidationPage.Table(
            "Test | Measured (kN) | Predicted (kN) | Ratio | Mode seen | Mode predicted | "
                + "Ultimate drift seen | Drift limit",
            tests.Select(test =>
                $"{test.Wall.Name} | {test.Wall.Strength:0.0} | {test.Own.Strength:0.0} | {test.Wall.Ratio():0.00} | "
                + $"{test.Mode} | {(test.Own.InShear ? "shear" : "rocking")} | {test.DriftPercent:0.00}% | "
                + $"{100 * test.Own.Drift:0.00}%"
            )
        );
        int early = tests.Count(test => test.DriftPercent < 100 * test.Own.Drift);
        return $"""
            ### Walls fixed at both ends

            These tests come from EPFL's masonry wall databases, and are also among the walls below. Of these {tests.Count}, {early} failed before the program's drift limit.

            {table}
            """;
    }

    private static string StoneWalls()
    {
        List<DataRow> rows = DataRow.Read(Repository.SharedPathOf("data", "wall-tests", "stone_masonry_tests.csv"));
        List<DataRow> bare = rows.FindAll(row => row.Number("Unretrofitted / Retrofitted") == 0);
        List<(LaboratoryWall Wall, double Ratio)> walls =
        [
            .. bare.Select(StoneWall).OfType<LaboratoryWall>().Select(wall => (wall, wall.Ratio())),
        ];
        List<(string Name, Ratios Ratios)> groups =
        [
            .. walls
                .GroupBy(test => $"{test.Wall.Name}, as {Core.Messages.Names.Plain(test.Wall.Material.MasonryType)}")
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => (group.Key, new Ratios(group.Select(test => test.Ratio)))),
            ("All", new Ratios(walls.Select(test => test.Ratio))),
        ];
        return $"""
            ### Stone walls

            These tests come from the database of Vanin, Zaganelli, Penna and Beyer (2017), as later extended (eesd-epfl/StoneMasonryDatabase, MIT licence). Of its {rows.Count} tests, {bare.Count} are on unstrengthened walls, and {walls.Count} of those give the geometry, load and peak shear. This project chose a row of Table C8.5.I for each of the database's typologies, and no source confirms that choice.

            {ValidationPage.Table(
                $"Strength | {Ratios.Columns}",
                groups.Select(group => $"{group.Name} | {group.Ratios.Cells}")
            )}

            {Ratios.Verdict(groups)}
            """;
    }

    private static LaboratoryWall Fixed(
        string name,
        MasonryType type,
        double height,
        double length,
        double thickness,
        double stress,
        double fm,
        double? fv0,
        double forward,
        double backward
    )
    {
        var material = new MaterialInput { MasonryType = type, FmMpa = fm };
        if (fv0 is double cohesion)
        {
            material.Fv0Mpa = cohesion;
        }

        var section = new PanelSection(length, thickness, height);
        return new(name, material, section, height / 2, 1000 * stress * section.Area, (forward + backward) / 2);
    }

    private static LaboratoryWall? StoneWall(DataRow row)
    {
        string typology = row["Stone masonry typology"];
        MasonryType type = typology switch
        {
            "A" => MasonryType.RubbleStone,
            "B" => MasonryType.RoughHewnStone,
            "C" => MasonryType.SplitStone,
            "D" => MasonryType.RegularSoftStone,
            "E" or "E1" => MasonryType.SquaredStone,
            _ => throw new InvalidDataException($"Test {row["ID"]} has the unknown typology '{typology}'."),
        };
        var material = new MaterialInput { MasonryType = type };
        if (row.Number("fc [MPa]") is double fm)
        {
            material.FmMpa = fm;
        }

        if (
            row.Number("H [mm]") is not double height
            || row.Number("L [mm]") is not double length
            || row.Number("t [mm]") is not double thickness
            || row.Number("H0 [mm]") is not double span
            || row.Number("Ntot [kN]") is not double load
            || row.BothWays("Vmax,+ [kN]", "Vmax,- [kN]") is not double measured
        )
        {
            return null;
        }

        var section = new PanelSection(length / 1000, thickness / 1000, height / 1000);
        return new LaboratoryWall(typology, material, section, span / 1000, load, measured);
    }
}

using Seismic.Core.Materials;

namespace Seismic.Evidence.Validation;

/// <summary>Walls of bricks and blocks: their strength, their head joints and their drift.</summary>
internal static class ModernWallsSection
{
    // m. Lower specimens are shorter than the pier of a storey.
    private const double StoreyHigh = 2.4;

    public static string Write()
    {
        List<ModernWall> walls = ModernWall.Read(Repository.SharedPathOf(ModernWall.SharedPath));
        IEnumerable<string> sources = walls.Select(wall => wall.Reference).Distinct().Order(StringComparer.Ordinal);
        return $"""
            ### Brick and block walls

            {walls.Count} tests of EPFL's EESD Modern Masonry Database (EPFL-ENAC/eesd-modern-masonry-walls-db). The copy read here was transcribed by a model and not proofread, and the readings of its codes are model-labelled. Many of its bed-joint strengths look like a code's values, not measurements. A test is left out where it lacks a value that a comparison needs.

            The database credits the tests to: {string.Join("; ", sources)}.

            Each wall is predicted in up to two ways. **By the table**, hollow clay is `semi_solid_brick_cement_mortar` and solid clay is `solid_brick_lime_mortar`, and τ0 comes from Table C8.5.I. **By the units**, the material also gives `unit_strength_mpa`, and an `interlocking` that assumes an overlap of half a unit. The table has no row for calcium silicate or light concrete. In both ways, a wall with dry head joints has `head_joints: unfilled`.

            {Strengths(walls)}

            #### Unfilled head joints

            {UnfilledJoints(walls)}

            #### Ultimate drift

            {Drifts(walls)}
            """;
    }

    private static Ratios StrengthRatios(IEnumerable<LaboratoryWall?> walls) =>
        new(walls.OfType<LaboratoryWall>().Select(wall => wall.Ratio()));

    private static string Table(string title, IEnumerable<(string Name, Ratios Ratios)> groups)
    {
        List<(string Name, Ratios Ratios)> tested = [.. groups.Where(group => group.Ratios.Count > 0)];
        IEnumerable<string> rows = tested.Select(group => $"{group.Name} | {group.Ratios.Cells}");
        return $"{ValidationPage.Table($"{title} | {Ratios.Columns}", rows)}\n\n{Ratios.Verdict(tested)}";
    }

    private static IEnumerable<IGrouping<string, ModernWall>> ByKind(IEnumerable<ModernWall> walls) =>
        walls.GroupBy(wall => wall.Units).OrderByDescending(group => group.Count());

    private static string Strengths(List<ModernWall> walls) =>
        Table(
            "Strength",
            ByKind(walls)
                .SelectMany(kind =>
                    new[]
                    {
                        ($"{kind.Key}, by the table", StrengthRatios(kind.Select(wall => wall.ByTable()))),
                        ($"{kind.Key}, by the units", StrengthRatios(kind.Select(wall => wall.ByUnits()))),
                    }
                )
        );

    private static string UnfilledJoints(List<ModernWall> walls)
    {
        List<ModernWall> unfilled = walls.FindAll(wall => wall.HasUnfilledHeadJoints);
        List<ModernWall> clay = unfilled.FindAll(wall => wall.Units == ModernWall.HollowClay);
        List<ModernWall> high = clay.FindAll(wall => wall.ByTable()?.Section.Height >= StoreyHigh);
        List<ModernWall> others = [.. unfilled.Except(clay)];
        (string Name, Func<bool, IEnumerable<LaboratoryWall?>> Walls)[] groups =
        [
            ("Hollow clay, by the table", stated => clay.Select(wall => wall.ByTable(stated))),
            ("Hollow clay, by the units", stated => clay.Select(wall => wall.ByUnits(stated))),
            ("Storey-high hollow clay, by the table", stated => high.Select(wall => wall.ByTable(stated))),
            ("Storey-high hollow clay, by the units", stated => high.Select(wall => wall.ByUnits(stated))),
            ("Other units", stated => others.Select(wall => wall.ByUnits(stated))),
        ];
        string table = Table(
            "Strength",
            groups.SelectMany(group =>
                new[]
                {
                    ($"{group.Name}, taken as filled", StrengthRatios(group.Walls(false))),
                    ($"{group.Name}, stated as unfilled", StrengthRatios(group.Walls(true))),
                }
            )
        );
        return $"""
            Here the walls with dry head joints are predicted twice: without `head_joints: unfilled`, and with it. That rule comes from Eurocode 6, not from these tests (see [The building file](using/building-file.md#head-joints)). Storey-high means at least {StoreyHigh} m.

            {table}
            """;
    }

    private static string Drifts(List<ModernWall> walls)
    {
        List<(string Name, Ratios Ratios)> groups = [];
        foreach (IGrouping<string, ModernWall> kind in ByKind(walls))
        {
            List<DriftTest> tests = DriftTests(kind);
            IEnumerable<DriftTest> inShear = tests.Where(test => test.Wall.FailedInShear);
            IEnumerable<DriftTest> inBending = tests.Where(test => test.Wall.FailedInBending);
            groups.Add(($"{kind.Key} that failed in shear", DriftRatios(inShear, own => own.ShearDrift)));
            groups.Add(($"{kind.Key} that failed in bending", DriftRatios(inBending, own => own.FlexureDrift)));
            groups.Add(($"{kind.Key}, all, by the predicted mode", DriftRatios(tests, own => own.Drift)));
        }

        List<DriftTest> clay = DriftTests(
            walls.Where(wall => wall.Units == ModernWall.HollowClay && wall.FailedInShear)
        );
        double seen = Ratios.MedianOf(clay.Select(test => test.Seen));
        double limit = clay[0].Own.ShearDrift;
        return $"""
            Each ratio is the program's drift limit at SLC, divided by the drift at the end of the test's bilinear. Clay walls are predicted by the table, and the others by the units. Walls that failed in a hybrid mode, by sliding or in another way count only in the rows marked all.

            {Table("Drift", groups)}

            The {clay.Count} hollow clay walls that failed in shear reached a median of {100
                * seen:0.00}%, which is {seen / limit:0.00} of the code's {100
                * limit:0.0#}%. The program keeps the code's limit, and warns of a hollow clay whose `shear_drift_limit` is over {DriftLimits.TestedHollowClayShear}.
            """;
    }

    private static Ratios DriftRatios(IEnumerable<DriftTest> tests, Func<WallPrediction, double> limit) =>
        new(tests.Select(test => limit(test.Own) / test.Seen));

    private static List<DriftTest> DriftTests(IEnumerable<ModernWall> walls) =>
        [
            .. from wall in walls
            let tested = wall.ByTable() ?? wall.ByUnits()
            where tested is not null && wall.UltimateDrift is not null
            select new DriftTest(wall, wall.UltimateDrift.Value, tested.Predict()),
        ];

    private sealed record DriftTest(ModernWall Wall, double Seen, WallPrediction Own);
}

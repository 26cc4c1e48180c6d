using Seismic.Core.BuildingFiles;
using Seismic.Core.Gravity;
using Seismic.Core.Records;

namespace Seismic.Evidence.Buildings;

/// <summary>What must hold for the mechanisms and the static check of any building.</summary>
internal static class VerdictProperties
{
    // Indices come from searches, and ζV from a bisection.
    private const double Slack = 1e-5;

    /// <returns>How many buildings break a property.</returns>
    public static int Survey(int from, int count, TextWriter log)
    {
        List<List<string>> broken =
        [
            .. ParallelEnumerable.Range(from, count).AsOrdered().Select(Faults).Where(faults => faults.Count > 0),
        ];
        broken.SelectMany(faults => faults).ToList().ForEach(log.WriteLine);
        log.WriteLine($"{count} buildings, of which {broken.Count} break a property");
        return broken.Count;
    }

    public static List<string> Faults(int seed) =>
        [.. FaultsOf(Draw(seed), new Random(seed)).Select(fault => $"seed {seed}: {fault}")];

    /// <param name="changes">Chooses the restraints and loads that are added.</param>
    public static List<string> FaultsOf(BuildingInput building, Random changes) =>
        [.. RestraintFaults(building, changes), .. LoadFaults(building, changes), .. ImageFaults(building)];

    // With gables and thrusting roofs, which the frames' buildings lack.
    private static BuildingInput Draw(int seed)
    {
        BuildingInput building = RandomBuilding.Draw(seed);
        building.Retrofits.Clear();
        var random = new Random(-1 - seed);
        foreach (
            WallInput wall in building.Walls.Where(wall => !wall.HasToStorey || wall.ToStorey == building.Storeys.Count)
        )
        {
            wall.Gable = random.NextDouble() < 0.1 ? new GableInput { HeightM = 1.5, RidgeLoadKn = 5 } : null;
            if (random.NextDouble() < 0.1)
            {
                wall.LineLoads.Add(new LineLoadInput { Storey = building.Storeys.Count, ThrustKnM = 0.3 });
            }
        }

        return building;
    }

    // Each restraint is added to those before it, at a storey of its own choosing.
    private static IEnumerable<string> RestraintFaults(BuildingInput building, Random random)
    {
        building = building.Clone();
        int Storey() => random.Next(1, building.Storeys.Count + 1);
        void AddTies()
        {
            int storey = Storey();
            IEnumerable<WallInput> walls = building.Walls.Where(wall => Has(wall, storey) && random.NextDouble() < 0.6);
            building.Ties.Add(
                walls.Select(wall => new TieInput
                {
                    Storey = storey,
                    Walls = { wall.Id },
                    CapacityKn = random.Next(5, 150),
                })
            );
        }

        void AddRingBeam(int storey) =>
            building.RingBeams.Add(
                building.RingBeams.Any(beam => beam.Storey == storey) ? [] : new[] { RingBeam(storey) }
            );
        void TieFloors(int storey) =>
            building.Floors.Where(floor => floor.Storey == storey).ToList().ForEach(floor => floor.TiedToWalls = true);

        (string Name, Action Add)[] restraints =
        [
            ("ties", AddTies),
            ("more ties", AddTies),
            ("a ring beam", () => AddRingBeam(Storey())),
            ("a tied floor", () => TieFloors(Storey())),
        ];
        random.Shuffle(restraints);
        double before = LocalState(building).LifeSafety().LocalZetaE;
        foreach ((string name, Action add) in restraints)
        {
            add();
            StateResult state = LocalState(building);
            double after = state.LifeSafety().LocalZetaE;
            if (after < before * (1 - Slack))
            {
                yield return $"{name} lowered the local index from {before:0.0000} to {after:0.0000}, in the "
                    + $"{state.LifeSafety().GovernedBy}";
            }

            if (
                state.Safety[3].Outcome == Outcome.Verified
                && state.Mechanisms.Any(each => each.Slv.PgaCapacityG < state.Safety[3].PgaDemandG)
            )
            {
                yield return $"with {name}, SLC is verified while a mechanism fails it";
            }

            before = after;
        }
    }

    private static IEnumerable<string> LoadFaults(BuildingInput building, Random random)
    {
        building = building.Clone();
        double before = ImposedLoadIndex(building);
        for (int round = 0; round < 6; round++)
        {
            FloorInput floor = building.Floors[random.Next(building.Floors.Count)];
            floor.G2KnM2 += round % 2 == 0 ? random.NextDouble() : 0;
            floor.QKnM2 += round % 2 == 1 ? random.NextDouble() : 0;
            double after = ImposedLoadIndex(building);
            if (after > before + Slack)
            {
                yield return $"more load on storey {floor.Storey} raised ζV from {before:0.0000} to {after:0.0000}";
            }

            before = after;
        }
    }

    private static IEnumerable<string> ImageFaults(BuildingInput building)
    {
        StateResult original = LocalState(building);
        foreach (
            StateResult image in new[] { Transforms.Mirrored(building), Transforms.Turned(building) }.Select(LocalState)
        )
        {
            if (
                Math.Abs(image.LifeSafety().LocalZetaE - original.LifeSafety().LocalZetaE) > 0.001
                || Math.Abs(image.StaticCheck.ZetaV - original.StaticCheck.ZetaV) > 0.001
            )
            {
                yield return "mirroring or turning it moved an index";
            }
        }
    }

    private static bool Has(WallInput wall, int storey) =>
        (!wall.HasFromStorey || wall.FromStorey <= storey) && (!wall.HasToStorey || wall.ToStorey >= storey);

    private static RingBeamInput RingBeam(int storey) =>
        new()
        {
            Storey = storey,
            DepthM = 0.2,
            BarsTop = 2,
            BarsBottom = 2,
            BarDiameterMm = 12,
            StirrupDiameterMm = 6,
            StirrupSpacingM = 0.25,
            FcMpa = 25,
            FyMpa = 450,
        };

    private static StateResult LocalState(BuildingInput building) =>
        Assessed.Job(building, AssessmentScope.Local).Result.Assessment.States[0];

    private static double ImposedLoadIndex(BuildingInput building) =>
        GravityCheck.Run(BuildingFile.Read(building).States[0].Building).ZetaV;
}

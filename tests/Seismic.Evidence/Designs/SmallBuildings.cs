using Seismic.Assessment.Design.Choices;
using Seismic.Core.Records;
using Seismic.Core.Retrofits;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Designs;

/// <summary>
/// Seeded design jobs with so few choices that every combination can be tried. Every fifth is a concrete frame.
/// </summary>
internal static class SmallBuildings
{
    public static DesignJob Job(int seed)
    {
        var random = new Random(seed);
        (BuildingInput building, Prohibition[] limits, string[] kinds) = (seed % 5) switch
        {
            0 => (Frame(random), Array.Empty<Prohibition>(), new[] { "joint_plates", "concrete_jackets", "braces" }),
            1 => (Box(random, 1), [], ["ties", "floor_tying", "plaster", "grouting"]),
            2 => (
                Box(random, 2),
                [new Prohibition { Kinds = { "plaster" }, Storeys = { 2 } }],
                ["ties", "floor_tying", "plaster"]
            ),
            3 => (Box(random, 1), [], ["resisto", "ring_beam", "repointing", "floor_stiffening", "floor_tying"]),
            _ => (
                Box(random, 2),
                [new Prohibition { Kinds = { "grouting" }, Storeys = { 2 } }],
                ["resisto", "floor_tying", "floor_stiffening", "grouting"]
            ),
        };
        DesignJob job = Designed.Job(building, 1);
        job.Brief.Forbid.Add([.. limits, new Prohibition { Kinds = { RetrofitKinds.Keys.Except(kinds) } }]);
        job.Brief.Offer.Add(
            kinds
                .Where(kind => kind == "resisto")
                .Select(_ => new Intervention { Resisto = new ResistoInput { AnchorShearKn = 5.4 } })
        );

        // Most of the way from the building as it is to the building with every choice, so that the target can be
        // reached.
        BuildingInput both = building.Clone();
        both.Retrofits.Add(
            new RetrofitInput { Name = "all", Interventions = { RetrofitWriter.Write(Designed.Read(job).Offer.Open) } }
        );
        double[] zeta = [.. Assessed.Job(both).Result.Assessment.States.Select(state => state.LifeSafety().ZetaE)];
        job.Brief.Target.ZetaE = Math.Max(
            0.05,
            Math.Floor(100 * double.Lerp(zeta[0], zeta[1], Between(random, 0.6, 0.95))) / 100
        );
        return job;
    }

    private static double Between(Random random, double low, double high) =>
        Math.Round(double.Lerp(low, high, random.NextDouble()), 2);

    private static BuildingInput Frame(Random random)
    {
        double side = Between(random, 0.28, 0.36);
        double length = Between(random, 4.5, 6.5);
        double width = Between(random, 4, 6);
        BuildingInput frame = RandomFrames.Grid(
            [0, length],
            [0, width],
            [Between(random, 3, 4)],
            RandomFrames.Section(side, side, 3, 3),
            RandomFrames.Section(0.3, 0.45, 4, 2),
            RandomFrames.Section(0.3, 0.55, 5, 4)
        );
        frame.Site.UseClass = UseClass.Iv;
        return frame;
    }

    private static BuildingInput Box(Random random, int storeys)
    {
        double length = Between(random, 6, 10);
        double width = Between(random, 4.5, 7);
        PlanPoint[] corners =
        [
            new() { X = 0, Y = 0 },
            new() { X = length, Y = 0 },
            new() { X = length, Y = width },
            new() { X = 0, Y = width },
        ];
        MasonryType[] masonries =
        [
            MasonryType.RubbleStone,
            MasonryType.RoughHewnStone,
            MasonryType.SplitStone,
            MasonryType.SolidBrickLimeMortar,
        ];
        string[] names = ["south", "east", "north", "west"];
        Diaphragm diaphragm = random.Next(2) == 0 ? Diaphragm.Rigid : Diaphragm.Flexible;
        IEnumerable<OpeningInput> Openings(double along, int count) =>
            from storey in Enumerable.Range(1, storeys)
            from place in Enumerable.Range(1, count)
            select new OpeningInput
            {
                Storey = storey,
                OffsetM = Math.Round(along * place / (count + 1) - 0.6, 2),
                WidthM = Between(random, 0.9, 1.3),
                SillM = 0.9,
                HeightM = 1.4,
            };
        return new BuildingInput
        {
            FormatVersion = 1,
            Site = Examples.House.Site,
            KnowledgeLevel = KnowledgeLevel.Lc2,
            Materials =
            {
                new MaterialInput { Id = "masonry", MasonryType = masonries[random.Next(masonries.Length)] },
            },
            Storeys =
            {
                Enumerable.Range(0, storeys).Select(_ => new StoreyInput { HeightM = Between(random, 2.9, 3.6) }),
            },
            Walls =
            {
                names.Select(
                    (name, side) =>
                        new WallInput
                        {
                            Id = name,
                            FromM = corners[side],
                            ToM = corners[(side + 1) % 4],
                            ThicknessM = Between(random, 0.3, 0.45),
                            Openings = { side % 2 == 0 ? Openings(length, random.Next(1, 3)) : Openings(width, 1) },
                        }
                ),
            },
            Floors =
            {
                Enumerable
                    .Range(1, storeys)
                    .Select(storey => new FloorInput
                    {
                        Storey = storey,
                        OutlineM = { corners },
                        SpanAngleDeg = 90,
                        Diaphragm = diaphragm,
                        G1KnM2 = Between(random, 1, 3),
                        G2KnM2 = 1,
                        QKnM2 = 2,
                        Psi2 = 0.3,
                    }),
            },
        };
    }
}

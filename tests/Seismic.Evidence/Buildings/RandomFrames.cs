using Seismic.Core.Input;

namespace Seismic.Evidence.Buildings;

/// <summary>Concrete and mixed buildings on a grid: plain ones to order, and random ones.</summary>
internal static class RandomFrames
{
    /// <summary>
    /// Columns "x/y" of the section "column", beams "x0"… of "along" and "y0"… of "across". The floors span along x,
    /// onto the latter.
    /// </summary>
    public static BuildingInput Grid(
        double[] xs,
        double[] ys,
        double[] heights,
        ConcreteSectionInput column,
        ConcreteSectionInput along,
        ConcreteSectionInput across
    )
    {
        var concrete = new ConcreteInput
        {
            Materials =
            {
                new ConcreteMaterialInput
                {
                    Id = "concrete",
                    FcMpa = 25,
                    FyMpa = 450,
                },
            },
            Sections =
            {
                new ConcreteSectionInput(column) { Id = "column" },
                new ConcreteSectionInput(along) { Id = "along" },
                new ConcreteSectionInput(across) { Id = "across" },
            },
            Columns =
            {
                xs.Index()
                    .SelectMany(x =>
                        ys.Index()
                            .Select(y => new ConcreteColumnInput
                            {
                                Id = $"{x.Index}/{y.Index}",
                                AtM = At(x.Item, y.Item),
                                Section = "column",
                            })
                    ),
            },
            Beams =
            {
                ys.Select(
                    (y, index) =>
                        new ConcreteBeamInput
                        {
                            Id = $"x{index}",
                            FromM = At(xs[0], y),
                            ToM = At(xs[^1], y),
                            Section = "along",
                        }
                ),
                xs.Select(
                    (x, index) =>
                        new ConcreteBeamInput
                        {
                            Id = $"y{index}",
                            FromM = At(x, ys[0]),
                            ToM = At(x, ys[^1]),
                            Section = "across",
                        }
                ),
            },
        };
        return new BuildingInput
        {
            FormatVersion = 1,
            Site = Examples.House.Site,
            KnowledgeLevel = KnowledgeLevel.Lc2,
            Concrete = concrete,
            Storeys = { heights.Select(height => new StoreyInput { HeightM = height }) },
            Floors =
            {
                heights.Select(
                    (_, index) =>
                        new FloorInput
                        {
                            Storey = index + 1,
                            OutlineM = { At(xs[0], ys[0]), At(xs[^1], ys[0]), At(xs[^1], ys[^1]), At(xs[0], ys[^1]) },
                            SpanAngleDeg = 0,
                            Diaphragm = Diaphragm.Rigid,
                            G1KnM2 = 3,
                            G2KnM2 = 1.4,
                            QKnM2 = 2,
                            Psi2 = 0.3,
                        }
                ),
            },
        };
    }

    public static ConcreteSectionInput Section(double width, double depth, int top, int bottom, double bar = 16) =>
        new()
        {
            WidthM = width,
            DepthM = depth,
            BarsTop = top,
            BarsBottom = bottom,
            BarDiameterMm = bar,
            StirrupDiameterMm = 8,
            StirrupSpacingM = 0.15,
        };

    /// <summary>Puts a brick wall in place of the columns and beams of the first line along y.</summary>
    public static BuildingInput WithMasonryEnd(BuildingInput building)
    {
        ConcreteInput concrete = building.Concrete;
        ConcreteBeamInput line = building.Concrete.Beams.Single(beam => beam.Id == "y0");
        concrete.Beams.Remove(line);
        concrete
            .Columns.Where(column => column.AtM.X == line.FromM.X)
            .ToList()
            .ForEach(column => concrete.Columns.Remove(column));
        building.Materials.Add(new MaterialInput { Id = "brick", MasonryType = MasonryType.SolidBrickLimeMortar });
        building.Walls.Add(
            new WallInput
            {
                Id = "gable",
                FromM = line.FromM,
                ToM = line.ToM,
                ThicknessM = 0.4,
            }
        );
        return building;
    }

    /// <summary>
    /// Every third is mixed. Some have a concrete wall, turned or shrinking columns, or a retrofit with braces and
    /// jackets.
    /// </summary>
    public static BuildingInput Make(int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => Math.Round(double.Lerp(low, high, random.NextDouble()), 2);
        double[] Lines(int bays) =>
            [
                .. Enumerable
                    .Range(0, bays)
                    .Aggregate(new List<double> { 0 }, (lines, _) => [.. lines, lines[^1] + Between(3.2, 6)]),
            ];
        ConcreteSectionInput Beam() =>
            Section(
                Between(0.25, 0.5),
                Between(0.35, 0.65),
                random.Next(3, 7),
                random.Next(2, 5),
                14 + 2 * random.Next(3)
            );
        int storeys = random.Next(1, 6);
        int bars = random.Next(2, 5);
        double[] xs = Lines(random.Next(2, 5));
        double[] ys = Lines(random.Next(1, 4));
        ConcreteSectionInput column = Section(
            Between(0.3, 0.4) + 0.01 * storeys,
            Between(0.3, 0.6) + 0.02 * storeys,
            bars,
            bars,
            14 + 2 * random.Next(4)
        );
        BuildingInput building = Grid(
            xs,
            ys,
            [.. Enumerable.Range(0, storeys).Select(_ => Between(2.8, 4.2))],
            column,
            Beam(),
            Beam()
        );
        ConcreteInput concrete = building.Concrete;
        concrete.Materials[0].FcMpa = Between(16, 30);
        concrete.Materials[0].FyMpa = Between(320, 520);
        concrete.Sections.Add(new ConcreteSectionInput(Section(0.3, 0.3, 2, 2)) { Id = "slim" });
        concrete.Sections.Add(
            new ConcreteSectionInput(Section(0.25, Between(1.2, 2.5), 2, 2)) { Id = "wall", BarsSide = 6 }
        );
        bool shrinks = storeys > 2 && random.Next(2) == 0;
        foreach (ConcreteColumnInput each in concrete.Columns)
        {
            each.AngleDeg = 90 * random.Next(2);
            if (shrinks)
            {
                each.SectionByStorey.Add(
                    Enumerable.Range(1, storeys).Select(storey => storey < storeys - 1 ? "column" : "slim")
                );
                each.Section = "";
            }
        }

        if (random.Next(3) == 0)
        {
            concrete.Columns[^1].SectionByStorey.Clear();
            concrete.Columns[^1].Section = "wall";
            concrete.Columns[^1].Wall = true;
        }

        concrete.Infills.Add(
            new InfillInput
            {
                Id = "front",
                FromM = At(0, 0),
                ToM = At(xs[^1], 0),
                Leaf = new()
                {
                    HeightM = 2.3,
                    ThicknessM = 0.2,
                    WeightKnM2 = Between(1, 3),
                },
            }
        );
        if (random.Next(2) == 0)
        {
            building.Retrofits.Add(
                new RetrofitInput
                {
                    Name = "braced",
                    Interventions =
                    {
                        new Intervention
                        {
                            Braces = new()
                            {
                                FromColumn = "1/0",
                                ToColumn = "2/0",
                                DiameterMm = Between(60, 140),
                                ThicknessMm = 4,
                                FykMpa = 275,
                            },
                        },
                        new Intervention
                        {
                            ConcreteJackets = new()
                            {
                                Columns = { "1/0", "2/0" },
                                Jacket = new()
                                {
                                    ThicknessM = 0.07,
                                    BarsPerFace = 3,
                                    BarDiameterMm = 16,
                                    StirrupDiameterMm = 8,
                                    StirrupSpacingM = 0.1,
                                },
                            },
                        },
                    },
                }
            );
        }

        return seed % 3 == 2 ? WithMasonryEnd(building) : building;
    }

    /// <summary>
    /// Prints how the pushovers of some random buildings end. False if any fails to converge or is out of balance.
    /// </summary>
    public static bool Survey(int buildings, TextWriter output)
    {
        Dictionary<string, int> endings = [];
        bool sound = true;
        foreach (int seed in Enumerable.Range(0, buildings))
        {
            BuildingInput building = Make(seed);
            try
            {
                foreach (
                    PushoverResult pushover in Enumerable
                        .Range(0, building.Retrofits.Count + 1)
                        .SelectMany(state => Examples.Global(building, state, new(Threads: 2)).Pushovers)
                )
                {
                    endings[$"{pushover.End}"] = endings.GetValueOrDefault($"{pushover.End}") + 1;
                    if (
                        pushover.End == PushoverEnd.NotConverged
                        || pushover.ShearImbalanceKn.Any(gap => Math.Abs(gap) > 0.01)
                        || pushover.WeightImbalanceKn > 0.01
                    )
                    {
                        output.WriteLine(
                            $"Building {seed}, {pushover.Description}: {pushover.EndDetail} Out of balance by "
                                + $"{pushover.ShearImbalanceKn.DefaultIfEmpty().Max(Math.Abs):G3} kN."
                        );
                        sound = false;
                    }
                }
            }
            catch (InvalidInputException refusal)
            {
                output.WriteLine($"Building {seed} is refused: {refusal.Problems[0].Message}");
            }
        }

        output.WriteLine(string.Join(", ", endings.Select(ending => $"{ending.Key}: {ending.Value}")));
        return sound && endings.Count > 0;
    }

    private static PlanPoint At(double x, double y) => new() { X = x, Y = y };
}

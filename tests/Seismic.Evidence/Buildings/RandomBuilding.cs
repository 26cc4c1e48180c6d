using Seismic.Codes.Circolare2019;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;

namespace Seismic.Evidence.Buildings;

/// <summary>
/// Seeded buildings with what breaks a mesh or a solver: L and courtyard plans, skew walls, set-backs, staggered
/// openings, doors beside windows, slivers, blind walls, walls that thin, mixed masonry, and every kind of floor and
/// option.
/// </summary>
internal sealed class RandomBuilding
{
    private readonly Random _random;
    private readonly BuildingInput _building;
    private readonly double[] _xs;
    private readonly double[] _ys;
    private readonly int[,] _storeysOfCell;
    private readonly double _shear;
    private readonly double _taper;
    private readonly double _turn;

    private RandomBuilding(Random random)
    {
        _random = random;
        _building = new BuildingInput
        {
            FormatVersion = 1,
            Site = Examples.House.Site,
            KnowledgeLevel = Pick(KnowledgeLevel.Lc1, KnowledgeLevel.Lc2),
        };
        bool courtyard = Chance(0.1);
        _xs = Grid(courtyard ? 3 : _random.Next(1, 4));
        _ys = Grid(courtyard ? 3 : _random.Next(1, 3));
        _shear = Chance(0.15) ? Between(-0.3, 0.3) : 0;
        _taper = Chance(0.15) ? Between(-0.02, 0.02) : 0;
        _turn = Chance(0.1) ? Between(0, 90) : 0;
        int storeys = Pick(1, 2, 2, 3, 3, 4, 5);
        int columns = _xs.Length - 1;
        int rows = _ys.Length - 1;
        _building.Storeys.Add(Enumerable.Range(0, storeys).Select(_ => new StoreyInput { HeightM = Between(2.7, 4) }));
        _storeysOfCell = new int[columns, rows];
        int lowWing = columns > 1 && storeys > 1 && Chance(0.3) ? _random.Next(1, storeys) : storeys;
        bool lShaped = !courtyard && columns > 1 && rows > 1 && Chance(0.4);
        foreach ((int i, int j) in Cells())
        {
            bool empty = (courtyard && i == 1 && j == 1) || (lShaped && i == 0 && j == rows - 1);
            int ofWing = i == columns - 1 ? lowWing : storeys;
            _storeysOfCell[i, j] = empty ? 0 : ofWing;
        }
    }

    /// <summary>
    /// A building that passes validation: a draw that crushes a pier under its own weight is drawn again.
    /// </summary>
    public static BuildingInput Draw(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            BuildingInput building = new RandomBuilding(random).Build();
            building.Name = $"random {seed}";
            try
            {
                if (!CrushesAPier(BuildingFile.Read(building).States[0].Building))
                {
                    return building;
                }
            }
            catch (InvalidInputException refused)
                when (refused.Problems.All(problem => problem.Message.Contains("leave no pier")))
            {
                // Drawn again.
            }
        }
    }

    private static bool CrushesAPier(Building building) =>
        building
            .Plan.Lines.SelectMany(line => building.PiersOn(line).SelectMany(storey => storey))
            .Any(loads =>
                loads.AtBase
                >= PierStrength.CrushingLoad(
                    loads.Pier.Area,
                    loads.Pier.Panel.Section.Masonry.Design(building.ConfidenceFactor).Compression
                )
            );

    private BuildingInput Build()
    {
        _building.Materials.Add(Enumerable.Range(0, Pick(1, 1, 2, 3)).Select(Material));
        for (int j = 0; j < _ys.Length; j++)
        {
            AddLine(_xs.Length - 1, i => Math.Max(StoreysAt(i, j - 1), StoreysAt(i, j)), i => Corner(i, j));
        }

        for (int i = 0; i < _xs.Length; i++)
        {
            AddLine(_ys.Length - 1, j => Math.Max(StoreysAt(i - 1, j), StoreysAt(i, j)), j => Corner(i, j));
        }

        AddFloors();
        int restraint = _random.Next(4);
        foreach (int storey in Enumerable.Range(1, _building.Storeys.Count).Where(_ => restraint > 1 && Chance(0.8)))
        {
            _building.Ties.Add(
                restraint == 2
                    ? [new TieInput { Storey = storey, CapacityKn = Between(10, 120) }]
                    : Array.Empty<TieInput>()
            );
            _building.RingBeams.Add(
                restraint == 3
                    ?
                    [
                        new RingBeamInput
                        {
                            Storey = storey,
                            DepthM = 0.2,
                            BarsTop = 2,
                            BarsBottom = 2,
                            BarDiameterMm = Pick(10, 14),
                            StirrupDiameterMm = 6,
                            StirrupSpacingM = 0.25,
                            FcMpa = 20,
                            FyMpa = 380,
                        },
                    ]
                    : Array.Empty<RingBeamInput>()
            );
        }

        _building.Analysis = new AnalysisOptions
        {
            Corners = Chance(0.25) ? Corners.Uncoupled : Corners.Coupled,
            PierHeightRule = Chance(0.25) ? PierHeightRule.Openings : PierHeightRule.Dolce,
            UntiedSpandrels = Chance(0.2) ? UntiedSpandrels.NoStrength : UntiedSpandrels.Interlocking,
            Patterns =
            {
                Chance(0.1)
                    ?
                    [
                        Pick(ForcePattern.Modal, ForcePattern.StoreyForces),
                        Pick(ForcePattern.Adaptive, ForcePattern.Multimodal),
                    ]
                    : Array.Empty<ForcePattern>(),
            },
        };
        if (Chance(0.15))
        {
            _building.Retrofits.Add(
                new RetrofitInput
                {
                    Name = "resisto",
                    Interventions =
                    {
                        new Intervention
                        {
                            Resisto = new ResistoInput { AnchorShearKn = 5.4, Connected = Chance(0.5) },
                        },
                    },
                }
            );
        }

        return _building;
    }

    private MaterialInput Material(int index)
    {
        var material = new MaterialInput { Id = $"m{index}", MasonryType = (MasonryType)_random.Next(1, 9) };
        if (Chance(0.3))
        {
            material.UnitStrengthMpa = Between(6, 25);
        }

        return material;
    }

    // One wall for each stretch of a grid line that rises to the same storey.
    private void AddLine(int bays, Func<int, int> storeysOfBay, Func<int, Vec2> corner)
    {
        for (int start = 0, end; start < bays; start = end)
        {
            for (end = start + 1; end < bays && storeysOfBay(end) == storeysOfBay(start); )
            {
                end++;
            }

            if (storeysOfBay(start) > 0)
            {
                AddWall(corner(start), corner(end), storeysOfBay(start));
            }
        }
    }

    private void AddWall(Vec2 from, Vec2 to, int storeys)
    {
        (from, to) = Chance(0.3) ? (to, from) : (from, to);
        double length = (to - from).Length;
        double top = Between(0.25, 0.5);
        double thinning = Chance(0.4) ? 0.06 : 0;
        var wall = new WallInput
        {
            Id = $"w{_building.Walls.Count + 1}",
            FromM = from.ToPlanPoint(),
            ToM = to.ToPlanPoint(),
            ToStorey = storeys,
            Material = Pick([.. _building.Materials]).Id,
            ThicknessByStoreyM =
            {
                Enumerable.Range(1, storeys).Select(storey => top + 0.04 * storeys + thinning * (storeys - storey)),
            },
            Lintel = Pick(Lintel.Arch, Lintel.Timber, Lintel.ConcreteOrSteel),
            Gable = Chance(0.1) ? new GableInput { HeightM = Between(1, 2) } : null,
        };
        bool blind = Chance(0.15);
        bool staggered = Chance(0.35);
        List<Interval> columns = Columns(length);
        foreach (int storey in Enumerable.Range(1, storeys).Where(_ => !blind && Chance(0.93)))
        {
            foreach (Interval span in (staggered ? Columns(length) : columns).Where(_ => Chance(0.92)))
            {
                double head = Between(2, 2.5);
                double sill = Chance(0.25) ? 0 : Between(0.8, 1.2);
                wall.Openings.Add(
                    new OpeningInput
                    {
                        Storey = storey,
                        OffsetM = span.Start,
                        WidthM = span.Length,
                        SillM = sill,
                        HeightM = head - sill,
                    }
                );
            }
        }

        if (Chance(0.15))
        {
            wall.Overhangs.Add(
                new OverhangInput
                {
                    Storey = _random.Next(1, storeys + 1),
                    DepthM = Between(0.6, 1.4),
                    G1KnM2 = 3,
                    QKnM2 = 4,
                    Psi2 = 0.3,
                }
            );
            wall.LineLoads.Add(
                new LineLoadInput
                {
                    Storey = storeys,
                    VerticalKnM = Between(1, 8),
                    LengthM = Between(0.5, length - 0.1),
                }
            );
        }

        _building.Walls.Add(wall);
    }

    // Now and then the masonry between two openings is a sliver, or nothing at all.
    private List<Interval> Columns(double length)
    {
        List<Interval> columns = [];
        double Pier() =>
            Chance(0.06) ? 0
            : Chance(0.06) ? Between(0.05, 0.3)
            : Between(0.6, 2.5);
        for (
            double start = Math.Max(0.1, Pier()), width;
            start + (width = Between(0.7, 1.9)) < length - 0.15;
            start += width + Pier()
        )
        {
            columns.Add(new Interval(start, start + width));
        }

        return columns;
    }

    private void AddFloors()
    {
        double kind = _random.NextDouble();
        Diaphragm Stiffness() =>
            kind < 0.5 ? Diaphragm.Rigid
            : kind < 0.75 ? Diaphragm.Flexible
            : kind < 0.85 ? Diaphragm.None
            : Pick(Diaphragm.Rigid, Diaphragm.Flexible, Diaphragm.None);
        foreach (
            (int i, int j, int storey) in Cells()
                .SelectMany(
                    cell => Enumerable.Range(1, _storeysOfCell[cell.I, cell.J]),
                    (cell, storey) => (cell.I, cell.J, storey)
                )
        )
        {
            Diaphragm diaphragm = Stiffness();
            _building.Floors.Add(
                new FloorInput
                {
                    Storey = storey,
                    OutlineM =
                    {
                        new[] { Corner(i, j), Corner(i + 1, j), Corner(i + 1, j + 1), Corner(i, j + 1) }.Select(
                            corner => corner.ToPlanPoint()
                        ),
                    },
                    SpanAngleDeg = _turn + Pick(0, 90),
                    CrossSpanShare = Chance(0.2) ? Between(0.1, 0.5) : 0,
                    Diaphragm = diaphragm,
                    FloorType = diaphragm == Diaphragm.Flexible ? (FloorType)_random.Next(1, 6) : FloorType.Unspecified,
                    TiedToWalls = Chance(0.3),
                    G1KnM2 = Between(0.6, 3.5),
                    G2KnM2 = Between(0.5, 2),
                    QKnM2 = 2,
                    Psi2 = 0.3,
                }
            );
        }
    }

    private IEnumerable<(int I, int J)> Cells() =>
        Enumerable.Range(0, _xs.Length - 1).SelectMany(i => Enumerable.Range(0, _ys.Length - 1), (i, j) => (i, j));

    private int StoreysAt(int i, int j) =>
        i >= 0 && j >= 0 && i < _xs.Length - 1 && j < _ys.Length - 1 ? _storeysOfCell[i, j] : 0;

    // A bilinear distortion keeps every grid line straight.
    private Vec2 Corner(int i, int j)
    {
        var along = Vec2.FromAngle(_turn);
        return along * (_xs[i] + _shear * _ys[j] + _taper * _xs[i] * _ys[j]) + along.Left * _ys[j];
    }

    private double[] Grid(int bays)
    {
        double position = 0;
        return [0, .. Enumerable.Range(0, bays).Select(_ => position += Between(3.2, 6.5))];
    }

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private double Between(double low, double high) => Math.Round(double.Lerp(low, high, _random.NextDouble()), 3);

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}

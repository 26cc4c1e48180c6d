using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;

namespace Seismic.Core.Portfolios;

/// <summary>A plain rectangular building made from a row's plan size and wall thickness, in three variants that span what the row does not say.</summary>
internal static class GeneratedBuilding
{
    public const int Likely = 0,
        Variants = 3;

    // Past this size a plain box says little of the real building, and takes long.
    private const int MostMembers = 1500;
    private const double BayWidth = 3,
        InnerWallShare = 0.75,
        ThinnestInnerWall = 0.25,
        TieCapacity = 40;

    // The likely building, a poor one and a good one. Lengths in m; the openings are a share of the facade's length.
    private static readonly (double StoreyHeight, double LargestRoom, double Openings, Lintel Lintel)[] Layouts =
    [
        (3.1, 5.5, 0.35, Lintel.Timber),
        (3.5, 7, 0.45, Lintel.Arch),
        (2.8, 4.5, 0.25, Lintel.ConcreteOrSteel),
    ];

    /// <summary>Why a row that has a plan size or a thickness gets no generated building; null when it gets one.</summary>
    public static string? Obstacle(InventoryRow row) =>
        MasonryOf(row.Structure, Likely) == MasonryType.Unspecified
            ? "buildings are generated only for unreinforced masonry of stone or brick"
        : !(row.HasLengthM && row.HasWidthM && row.HasWallThicknessM)
            ? "a generated building needs the length, the width and the wall thickness"
        : Math.Min(row.LengthM, row.WidthM) < 4 * row.WallThicknessM ? "the walls are too thick for the plan"
        : BuildingFile.EstimateMembers(Describe(row, Likely, new SiteInput())) > MostMembers
            ? "the plan is too large for a generated building"
        : null;

    public static string Assumptions(InventoryRow row) =>
        $"a box of {Names.Plain(MasonryOf(row.Structure, Likely))} at LC1, storeys of {Layouts[Likely].StoreyHeight} m, rooms up to {Layouts[Likely].LargestRoom} m, "
        + $"{100 * Layouts[Likely].Openings:0}% openings, "
        + Period.FloorsOf(row) switch
        {
            FloorKind.Rigid => Words.Of("batch.rigid_floors_ring_beams", "rigid floors with ring beams"),
            FloorKind.Vaults => Words.Of("batch.vaults_no_ties_thrusts", "vaults with no ties or thrusts"),
            var kind => $"{Names.Plain(kind)} floors with no ties or thrusts",
        };

    public static BuildingInput Describe(InventoryRow row, int variant, SiteInput site)
    {
        (double height, double largestRoom, double openings, Lintel lintel) = Layouts[variant];
        bool isPoor = variant == 1;
        bool isGood = variant == 2;
        FloorKind floors =
            row.Floors != FloorKind.Unspecified || variant == Likely ? Period.FloorsOf(row)
            : isPoor ? FloorKind.Timber
            : FloorKind.Rigid;

        // The row gives the outside of the walls, and the file their centre lines.
        double length = Math.Max(row.LengthM, row.WidthM) - row.WallThicknessM;
        double width = Math.Min(row.LengthM, row.WidthM) - row.WallThicknessM;
        int along = (int)Math.Ceiling(length / largestRoom);
        int across = (int)Math.Ceiling(width / largestRoom);
        int[] storeys = [.. Enumerable.Range(1, row.Storeys)];
        WallInput Wall(string id, PlanPoint start, PlanPoint end, double span, int rooms, bool isOuter)
        {
            int bays = isOuter ? rooms * Math.Max(1, (int)Math.Round(span / rooms / BayWidth)) : rooms;
            double bay = span / bays,
                opening = isOuter ? openings * bay : Math.Min(0.9, bay / 3);
            return new WallInput
            {
                Id = id,
                FromM = start,
                ToM = end,
                ThicknessM = isOuter
                    ? row.WallThicknessM
                    : Math.Min(row.WallThicknessM, Math.Max(ThinnestInnerWall, InnerWallShare * row.WallThicknessM)),
                Lintel = lintel,
                Openings =
                {
                    from storey in storeys
                    from index in Enumerable.Range(0, bays)
                    select new OpeningInput
                    {
                        Storey = storey,
                        OffsetM = (index + 0.5) * bay - opening / 2,
                        WidthM = opening,
                        SillM = isOuter ? 0.9 : 0,
                        HeightM = isOuter ? height - 1.7 : 2.1,
                    },
                },
            };
        }

        return new BuildingInput
        {
            FormatVersion = 1,
            Name = row.Name.Length > 0 ? row.Name : row.Id,
            Site = site,
            KnowledgeLevel = isGood ? KnowledgeLevel.Lc2 : KnowledgeLevel.Lc1,
            Materials =
            {
                new MaterialInput { Id = "masonry", MasonryType = MasonryOf(row.Structure, variant) },
            },
            Storeys = { storeys.Select(_ => new StoreyInput { HeightM = height }) },
            Walls =
            {
                Enumerable
                    .Range(0, across + 1)
                    .Select(line =>
                        Wall(
                            $"X{line + 1}",
                            At(0, width * line / across),
                            At(length, width * line / across),
                            length,
                            along,
                            line % across == 0
                        )
                    ),
                Enumerable
                    .Range(0, along + 1)
                    .Select(line =>
                        Wall(
                            $"Y{line + 1}",
                            At(length * line / along, 0),
                            At(length * line / along, width),
                            width,
                            across,
                            line % along == 0
                        )
                    ),
            },
            Floors = { storeys.Select(storey => Floor(storey, floors, length, width, isRoof: storey == row.Storeys)) },
            RingBeams = { storeys.Where(_ => floors == FloorKind.Rigid && !isPoor).Select(RingBeam) },
            Ties =
            {
                storeys
                    .Where(_ => floors != FloorKind.Rigid && isGood)
                    .Select(storey => new TieInput { Storey = storey, CapacityKn = TieCapacity }),
            },
        };
    }

    private static PlanPoint At(double x, double y) => new() { X = x, Y = y };

    private static MasonryType MasonryOf(StructureType structure, int variant) =>
        structure switch
        {
            StructureType.Masonry => (
                (MasonryType[])[MasonryType.RoughHewnStone, MasonryType.RubbleStone, MasonryType.SolidBrickLimeMortar]
            )[variant],
            StructureType.RubbleStone => MasonryType.RubbleStone,
            StructureType.SimpleStone => MasonryType.RoughHewnStone,
            StructureType.MassiveStone => MasonryType.SquaredStone,
            StructureType.SoftStone => MasonryType.IrregularSoftStone,
            StructureType.SolidBrick => MasonryType.SolidBrickLimeMortar,
            StructureType.HollowBlock => MasonryType.SemiSolidBrickCementMortar,
            _ => MasonryType.Unspecified,
        };

    // Loads in kN/m², those of a dwelling. The joists span the building's width.
    private static FloorInput Floor(int storey, FloorKind kind, double length, double width, bool isRoof) =>
        new()
        {
            Storey = storey,
            OutlineM = { At(0, 0), At(length, 0), At(length, width), At(0, width) },
            SpanAngleDeg = 90,
            Diaphragm = kind == FloorKind.Rigid ? Diaphragm.Rigid : Diaphragm.Flexible,
            FloorType = kind switch
            {
                FloorKind.Rigid => FloorType.Unspecified,
                FloorKind.Steel => FloorType.SteelAndBrick,
                _ => FloorType.SingleBoarding,
            },
            TiedToWalls = kind == FloorKind.Rigid,
            G1KnM2 = kind switch
            {
                FloorKind.Rigid => 3,
                FloorKind.Steel => 2,
                FloorKind.Vaults when !isRoof => 4,
                _ => 0.7,
            },
            G2KnM2 = 1,
            QKnM2 = 2,
            Psi2 = isRoof ? 0 : 0.3,
        };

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
            FcMpa = 20,
            FyMpa = 350,
        };
}

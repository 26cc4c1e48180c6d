using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;

namespace Seismic.Core.Portfolios;

/// <summary>
/// A plain rectangular building made from a row's plan size and wall thickness, in three variants that span what the
/// row does not say.
/// </summary>
internal static class GeneratedBuilding
{
    public const int Likely = 0;
    public const int Variants = 3;

    private const int Poor = 1;
    private const int Good = 2;

    // Past this size a plain box says little of the real building, and takes long.
    private const int MostMembers = 1500;
    private const double NarrowestInThicknesses = 4;

    // Lengths in m.
    private const double BayWidth = 3;
    private const double WindowSill = 0.9;
    private const double SolidHeightAtWindow = 1.7;
    private const double DoorWidth = 0.9;
    private const double DoorHeight = 2.1;
    private const double ThinnestInnerWall = 0.25;

    // Of the outer walls' thickness.
    private const double InnerWallShare = 0.75;

    // kN.
    private const double TieCapacity = 40;

    // By variant.
    private static readonly Layout[] Layouts =
    [
        new(StoreyHeight: 3.1, LargestRoom: 5.5, Openings: 0.35, Lintel.Timber),
        new(StoreyHeight: 3.5, LargestRoom: 7, Openings: 0.45, Lintel.Arch),
        new(StoreyHeight: 2.8, LargestRoom: 4.5, Openings: 0.25, Lintel.ConcreteOrSteel),
    ];

    // By variant, for a row that says only "masonry".
    private static readonly MasonryType[] UnknownMasonry =
    [
        MasonryType.RoughHewnStone,
        MasonryType.RubbleStone,
        MasonryType.SolidBrickLimeMortar,
    ];

    /// <summary>
    /// Why a row that has a plan size or a thickness gets no generated building; null when it gets one.
    /// </summary>
    public static Words? Obstacle(InventoryRow row)
    {
        if (MasonryOf(row.Structure, Likely) == MasonryType.Unspecified)
        {
            return Words.Of(
                "batch.obstacle_not_masonry",
                "buildings are generated only for unreinforced masonry of stone or brick"
            );
        }

        if (!row.HasLengthM || !row.HasWidthM || !row.HasWallThicknessM)
        {
            return Words.Of(
                "batch.obstacle_sizes_missing",
                "a generated building needs the length, the width and the wall thickness"
            );
        }

        if (Math.Min(row.LengthM, row.WidthM) < NarrowestInThicknesses * row.WallThicknessM)
        {
            return Words.Of("batch.obstacle_walls_too_thick", "the walls are too thick for the plan");
        }

        return BuildingFile.EstimateMembers(Describe(row, Likely, new SiteInput())) > MostMembers
            ? Words.Of("batch.obstacle_plan_too_large", "the plan is too large for a generated building")
            : null;
    }

    public static Words Assumptions(InventoryRow row)
    {
        Layout layout = Layouts[Likely];
        Words masonry = Words.Of(MasonryOf(row.Structure, Likely));
        Words floors = Period.FloorsOf(row) switch
        {
            FloorKind.Rigid => Words.Of("batch.rigid_floors", "rigid floors with ring beams"),
            FloorKind.Vaults => Words.Of("batch.vaulted_floors", "vaults with no ties or thrusts"),
            FloorKind.Timber => Words.Of("batch.timber_floors", "timber floors with no ties or thrusts"),
            FloorKind.Steel => Words.Of("batch.steel_floors", "steel floors with no ties or thrusts"),
            var kind => throw new ArgumentOutOfRangeException(nameof(row), kind, "No such kind of floor."),
        };
        return Words.Of(
            "batch.generated_building",
            $"a box of {masonry} at LC1, storeys of {layout.StoreyHeight} m, rooms up to {layout.LargestRoom} "
                + $"m, {100 * layout.Openings:0}% openings, {floors}"
        );
    }

    public static BuildingInput Describe(InventoryRow row, int variant, SiteInput site)
    {
        Layout layout = Layouts[variant];
        FloorKind floors = FloorsOf(row, variant);
        bool hasRingBeams = floors == FloorKind.Rigid && variant != Poor;
        bool hasTies = floors != FloorKind.Rigid && variant == Good;

        // The row gives the outside of the walls, and the file their centre lines.
        double length = Math.Max(row.LengthM, row.WidthM) - row.WallThicknessM;
        double width = Math.Min(row.LengthM, row.WidthM) - row.WallThicknessM;
        var building = new BuildingInput
        {
            FormatVersion = 1,
            Name = row.Name.Length > 0 ? row.Name : row.Id,
            Site = site,
            KnowledgeLevel = variant == Good ? KnowledgeLevel.Lc2 : KnowledgeLevel.Lc1,
            Walls = { Walls(row, layout, length, width) },
        };
        building.Materials.Add(new MaterialInput { Id = "masonry", MasonryType = MasonryOf(row.Structure, variant) });
        for (int storey = 1; storey <= row.Storeys; storey++)
        {
            building.Storeys.Add(new StoreyInput { HeightM = layout.StoreyHeight });
            building.Floors.Add(Floor(storey, floors, length, width, isRoof: storey == row.Storeys));
            if (hasRingBeams)
            {
                building.RingBeams.Add(RingBeam(storey));
            }

            if (hasTies)
            {
                building.Ties.Add(new TieInput { Storey = storey, CapacityKn = TieCapacity });
            }
        }

        return building;
    }

    private static FloorKind FloorsOf(InventoryRow row, int variant)
    {
        if (row.Floors != FloorKind.Unspecified || variant == Likely)
        {
            return Period.FloorsOf(row);
        }

        return variant == Poor ? FloorKind.Timber : FloorKind.Rigid;
    }

    /// <summary>A grid of equal rooms: the walls along the length, then those across it.</summary>
    private static IEnumerable<WallInput> Walls(InventoryRow row, Layout layout, double length, double width)
    {
        int roomsAlong = (int)Math.Ceiling(length / layout.LargestRoom);
        int roomsAcross = (int)Math.Ceiling(width / layout.LargestRoom);
        for (int line = 0; line <= roomsAcross; line++)
        {
            double y = width * line / roomsAcross;
            WallInput wall = Wall(row, layout, length, roomsAlong, isOuter: line % roomsAcross == 0);
            wall.Id = $"X{line + 1}";
            wall.FromM = At(0, y);
            wall.ToM = At(length, y);
            yield return wall;
        }

        for (int line = 0; line <= roomsAlong; line++)
        {
            double x = length * line / roomsAlong;
            WallInput wall = Wall(row, layout, width, roomsAcross, isOuter: line % roomsAlong == 0);
            wall.Id = $"Y{line + 1}";
            wall.FromM = At(x, 0);
            wall.ToM = At(x, width);
            yield return wall;
        }
    }

    /// <summary>Not yet placed. An outer wall has a window in each bay, and an inner one a door to each room.</summary>
    private static WallInput Wall(InventoryRow row, Layout layout, double length, int rooms, bool isOuter)
    {
        int bays = isOuter ? rooms * Math.Max(1, (int)Math.Round(length / rooms / BayWidth)) : rooms;
        double bay = length / bays;
        double openingWidth = isOuter ? layout.Openings * bay : Math.Min(DoorWidth, bay / 3);
        double innerThickness = Math.Max(ThinnestInnerWall, InnerWallShare * row.WallThicknessM);
        IEnumerable<OpeningInput> openings =
            from storey in Enumerable.Range(1, row.Storeys)
            from index in Enumerable.Range(0, bays)
            select new OpeningInput
            {
                Storey = storey,
                OffsetM = (index + 0.5) * bay - openingWidth / 2,
                WidthM = openingWidth,
                SillM = isOuter ? WindowSill : 0,
                HeightM = isOuter ? layout.StoreyHeight - SolidHeightAtWindow : DoorHeight,
            };
        return new WallInput
        {
            ThicknessM = isOuter ? row.WallThicknessM : Math.Min(row.WallThicknessM, innerThickness),
            Lintel = layout.Lintel,
            Openings = { openings },
        };
    }

    private static PlanPoint At(double x, double y) => new() { X = x, Y = y };

    private static MasonryType MasonryOf(StructureType structure, int variant) =>
        structure switch
        {
            StructureType.Masonry => UnknownMasonry[variant],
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

    /// <summary>Lengths in m.</summary>
    /// <param name="Openings">Their share of a facade's length.</param>
    private sealed record Layout(double StoreyHeight, double LargestRoom, double Openings, Lintel Lintel);
}

namespace Seismic.Codes.P100;

/// <summary>The greatest storey height and spacing of walls, m, and area of a cell between them, m².</summary>
internal sealed record WallSystem(double Height, double Spacing, double? CellArea)
{
    public bool Admits(double height, double spacing, double cellArea) =>
        height <= Height && spacing <= Spacing && cellArea <= (CellArea ?? cellArea);
}

/// <summary>What the Romanian masonry code CR6-2006 asks of the walls of a new building. Lengths in m.</summary>
internal static class Cr6
{
    /// <summary>The least density where no unreinforced building is allowed.</summary>
    public const double Barred = double.PositiveInfinity;

    public const double ThinnestWall = 0.24;
    public const double MostHeightOverWidth = 1.5;
    public const double MostLengthOverWidth = 4;
    public const double LongestBuilding = 50;

    // The limits of regularity.
    public const double MostChangePercent = 20;
    public const double MostRecessPercent = 10;
    public const double MostEccentricityPercent = 10;
    public const int FewestStoreysForWallAreas = 3;

    public static readonly Clause Source = new("CR6-2006");

    public static readonly WallSystem CloseWalls = new(3.2, 5, 25);
    public static readonly WallSystem SparseWalls = new(4, 9, 75);

    /// <summary>Only for a building of one storey.</summary>
    public static readonly WallSystem Hall = new(9, 18, null);

    private const int MostLevels = 3;

    // Per cent of the floor's area, by acceleration and then for 1, 2 and 3 levels.
    private static readonly (double UpTo, double[] Least)[] ByUnits =
    [
        (0.12, [4, 4.5, 5]),
        (0.20, [4.5, 5, Barred]),
        (1, [5, Barred, Barred]),
    ];
    private static readonly (double UpTo, double[] Least)[] ClayOnly =
    [
        (0.08, [4, 4, 5]),
        (0.16, [4, 6, Barred]),
        (0.20, [5, Barred, Barred]),
        (1, [6, Barred, Barred]),
    ];

    /// <summary>Storey height over wall thickness.</summary>
    public static double MostSlenderness(bool isConfined) => isConfined ? 15 : 12;

    /// <summary>From 1 to 4.</summary>
    public static int RegularityGroup(bool inPlan, bool inHeight) =>
        (inPlan, inHeight) switch
        {
            (true, true) => 1,
            (false, true) => 2,
            (true, false) => 3,
            (false, false) => 4,
        };

    /// <summary>p = 100 Az / Apl, per cent.</summary>
    public static double Density(double wallArea, double floorArea) => 100 * wallArea / floorArea;

    /// <summary>Per cent. An acceleration between two columns takes the higher.</summary>
    /// <param name="table">One of the two; any other value takes the stricter.</param>
    public static double LeastDensity(double ag, int levels, P100Units units, DensityTable table)
    {
        double From((double UpTo, double[] Least)[] rows) =>
            levels > MostLevels ? Barred : rows.First(band => ag <= band.UpTo).Least[levels - 1];
        double byUnits = From(ByUnits) + ExtraDensity(ag, units);
        return table switch
        {
            DensityTable.ByUnits => byUnits,
            DensityTable.ClayOnly => From(ClayOnly),
            _ => Math.Max(byUnits, From(ClayOnly)),
        };
    }

    /// <summary>E / fk, for each use of the modulus.</summary>
    public static (int Dynamic, int Ultimate, int Service) ModulusRatios(P100Units units) =>
        units == P100Units.AeratedConcrete ? (850, 400, 650) : (1000, 500, 800);

    /// <summary>G = 0.4 E, in the unit of fk.</summary>
    public static double ShearModulus(int modulusRatio, double fk) => 0.4 * modulusRatio * fk;

    // Units other than clay need more wall, and are not allowed at the highest accelerations.
    private static double ExtraDensity(double ag, P100Units units)
    {
        if (units == P100Units.Clay)
        {
            return 0;
        }

        return ag > ByUnits[1].UpTo ? Barred : 0.5;
    }
}

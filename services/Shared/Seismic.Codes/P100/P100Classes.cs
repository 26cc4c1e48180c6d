namespace Seismic.Codes.P100;

/// <summary>The risk classes of P100-3, from the indicators R1, R2 and R3.</summary>
internal static class P100Classes
{
    /// <summary>What a strengthened building must reach.</summary>
    public const string AfterStrengthening = "Rs III";

    public static readonly Clause Source = RomanianCodes.Part3("8");
    public static readonly Clause StrengtheningSource = new("P100-3");

    private static readonly string[] Classes = ["Rs I", "Rs II", "Rs III", "Rs IV"];

    // By severity, then by extent: up to a third, up to two thirds, more.
    private static readonly int[][] VerticalScores =
    [
        [70, 70, 70],
        [65, 60, 50],
        [50, 45, 35],
        [30, 25, 15],
    ];
    private static readonly int[][] HorizontalScores =
    [
        [30, 30, 30],
        [25, 20, 15],
        [20, 15, 10],
        [15, 10, 5],
    ];

    /// <inheritdoc cref="Band"/>
    public static string Of(P100Edition edition, int indicator, double value) =>
        Classes[Band(edition, indicator, value)];

    /// <summary>From 0 for Rs I, the worst, to 3 for Rs IV.</summary>
    public static int Rank(string riskClass) => Array.IndexOf(Classes, riskClass);

    /// <summary>The class of a building is the worst of its three indicators'.</summary>
    public static string Worst(params IEnumerable<string> classes) => Classes[classes.Min(Rank)];

    /// <summary>
    /// The rank of an indicator's class. A value in a gap between the older editions' bands takes the worse class.
    /// </summary>
    /// <param name="indicator">1, 2 or 3.</param>
    public static int Band(P100Edition edition, int indicator, double value)
    {
        double[] starts = (edition, indicator) switch
        {
            (P100Edition._2019, 1) => [30, 60, 90],
            (P100Edition._2019, 2) => [50, 70, 90],
            (P100Edition._2019, _) => [35, 65, 90],
            (_, 1) => [30, 61, edition == P100Edition.Thesis ? 96 : 91],
            (_, 2) => [40, 71, edition == P100Edition.Thesis ? 96 : 91],
            _ => [36, 66, 91],
        };
        return starts.Count(start => value >= start);
    }

    /// <summary>The part of R2 that the vertical members give.</summary>
    /// <param name="severity">From 1 for the lightest damage to 4.</param>
    /// <param name="extent">The share of the members that are damaged.</param>
    public static int VerticalScore(int severity, double extent) => VerticalScores[severity - 1][ExtentColumn(extent)];

    /// <summary>The part of R2 that the floors give, from the same two measures.</summary>
    public static int HorizontalScore(int severity, double extent) =>
        HorizontalScores[severity - 1][ExtentColumn(extent)];

    private static int ExtentColumn(double extent) =>
        extent switch
        {
            <= 1 / 3.0 => 0,
            <= 2 / 3.0 => 1,
            _ => 2,
        };
}

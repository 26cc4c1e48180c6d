namespace Seismic.Codes.RiskClass2017;

/// <summary>
/// The classes of Allegato A, by PAM and by IS-V. A rank is 0 for A+, and one more for each class below.
/// </summary>
internal static class RiskGrades
{
    public static readonly Clause Source = RiskClassDecree.Whole;

    private static readonly string[] Grades = ["A+", "A", "B", "C", "D", "E", "F", "G"];

    /// <summary>The highest PAM of the classes A+ to F, in percent.</summary>
    public static IReadOnlyList<double> PamUpperEnds { get; } = [0.5, 1.0, 1.5, 2.5, 3.5, 4.5, 7.5];

    /// <summary>The lowest IS-V of the classes A+ to E, in percent.</summary>
    public static IReadOnlyList<double> IsVLowerEnds { get; } = [100, 80, 60, 45, 30, 15];

    public static string Grade(int rank) => Grades[rank];

    public static int Rank(string grade) => Array.IndexOf(Grades, grade);

    /// <summary>A class above G, with its highest PAM and its lowest IS-V, both in percent.</summary>
    public static (string Grade, double Pam, double IsV) Limits(int rank) =>
        (Grades[rank], PamUpperEnds[rank], IsVLowerEnds.ElementAtOrDefault(rank));

    /// <summary>IS-V = PGAC / PGAD at SLV, in percent.</summary>
    public static double LifeSafetyIndex(double zeta) => 100 * zeta;

    /// <summary>7.5% stands in two rows of the decree: the worse class is taken.</summary>
    public static int RankByPam(double pam) =>
        pam >= PamUpperEnds[^1] ? PamUpperEnds.Count : PamUpperEnds.Count(end => pam > end);

    /// <summary>15% stands in two rows of the decree: the worse class is taken. Exactly 100% is class A.</summary>
    public static int RankByIsV(double isV)
    {
        if (isV > IsVLowerEnds[0])
        {
            return 0;
        }

        return isV <= IsVLowerEnds[^1] ? IsVLowerEnds.Count : Math.Max(1, IsVLowerEnds.Count(end => isV < end));
    }

    /// <summary>A building is in the worse of its two classes.</summary>
    public static int Worse(int rankByPam, int rankByIsV) => Math.Max(rankByPam, rankByIsV);
}

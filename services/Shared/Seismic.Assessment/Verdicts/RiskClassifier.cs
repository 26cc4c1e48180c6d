using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Verdicts;

/// <summary>The conventional method of D.M. 58/2017, Allegato A, as replaced by D.M. 65/2017.</summary>
internal static class RiskClassifier
{
    private const string Clause = "D.M. 65/2017";

    // TRC = TRD (PGAC / PGAD)^η with the national mean of η.
    private const double Eta = 1 / 0.41;

    // Damage starts at a return period of 10 years, and no shorter one may be used.
    private const double HighestFrequency = 0.1;

    private static readonly string[] Grades = ["A+", "A", "B", "C", "D", "E", "F", "G"];
    private static readonly double[] PamUpperEnds = [0.5, 1.0, 1.5, 2.5, 3.5, 4.5, 7.5];
    private static readonly double[] IsVLowerEnds = [100, 80, 60, 45, 30, 15];
    private static readonly double[] LossPercent = [7, 15, 50, 80];

    /// <param name="zeta">ζE at SLO, SLD, SLV and SLC.</param>
    /// <param name="referencePeriod">VR, years.</param>
    /// <param name="local">ζE of the local mechanisms alone, if any applies.</param>
    public static RiskClass Classify(
        IReadOnlyList<double> zeta,
        double referencePeriod,
        (double Sld, double Slv)? local = null
    )
    {
        double Frequency(LimitState state, double index) =>
            Math.Min(HighestFrequency, 1 / (SeismicSite.ReturnPeriod(state, referencePeriod) * Math.Pow(index, Eta)));
        double[] frequency = [.. SeismicSite.LimitStates.Zip(zeta, Frequency)];

        // A mechanism has capacities of its own at SLD and SLV only, so the decree's rule for two limit states holds too.
        if (local is var (damage, lifeSafety))
        {
            frequency[0] = Math.Max(frequency[0], Math.Min(HighestFrequency, 1.67 * Frequency(LimitState.Sld, damage)));
            frequency[^1] = Math.Max(frequency[^1], 0.49 * Frequency(LimitState.Slv, lifeSafety));
        }

        // The decree lets no state be rarer than SLV above it. The same order is kept between all four, or the area could be negative.
        for (int index = frequency.Length - 2; index >= 0; index--)
        {
            frequency[index] = Math.Max(frequency[index], frequency[index + 1]);
        }

        var risk = new RiskClass { IsVPercent = 100 * zeta[2] };
        risk.LossCurve.Add(new LossPoint { State = "SLID", AnnualFrequency = HighestFrequency });
        risk.LossCurve.Add(
            SeismicSite.LimitStates.Select(
                (state, index) =>
                    new LossPoint
                    {
                        State = Names.Short(state),
                        AnnualFrequency = frequency[index],
                        LossPercent = LossPercent[index],
                    }
            )
        );
        risk.LossCurve.Add(
            new LossPoint
            {
                State = "SLR",
                AnnualFrequency = frequency[^1],
                LossPercent = 100,
            }
        );
        foreach (LossPoint point in risk.LossCurve)
        {
            point.ReturnPeriodYears = 1 / point.AnnualFrequency;
        }

        double[] areas =
        [
            .. risk.LossCurve.Zip(risk.LossCurve.Skip(1), (a, b) =>
                (a.AnnualFrequency - b.AnnualFrequency) * (a.LossPercent + b.LossPercent) / 2
            ),
            frequency[^1] * 100,
        ];
        risk.PamPercent = areas.Sum();
        risk.Values.Add(
            Results
                .Value(
                    "pam_percent",
                    "PAM",
                    risk.PamPercent,
                    "%",
                    Words.Of("verdict.expected_annual_loss", "Expected annual loss"),
                    Clause,
                    "Σ (λi − λi+1) (CRi + CRi+1) / 2 + λSLC · 100"
                )
                .WithSum(areas)
        );
        risk.Values.Add(
            Results
                .Value(
                    "is_v_percent",
                    "IS-V",
                    risk.IsVPercent,
                    "%",
                    Words.Of("verdict.life_safety_index", "Life-safety index"),
                    Clause,
                    "100 · ζE (SLV)"
                )
                .With($"100 · {zeta[2]}")
        );

        int pam = PamRank(risk.PamPercent);
        int isV = IsVRank(risk.IsVPercent);
        risk.PamGrade = Grades[pam];
        risk.IsVGrade = Grades[isV];
        risk.Grade = Grades[Math.Max(pam, isV)];
        if (
            PamUpperEnds.Any(edge => Math.Abs(risk.PamPercent - edge) < 0.005)
            || IsVLowerEnds.Any(edge => Math.Abs(risk.IsVPercent - edge) < 0.5)
        )
        {
            risk.Warnings.Add(
                Results.Warning(
                    "risk-class-edge",
                    Words.Of(
                        "verdict.pam_v_rounds_edge",
                        $"PAM {risk.PamPercent:0.000}% or IS-V {risk.IsVPercent:0.00}% rounds to the edge of a class, where printings of the decree differ."
                    )
                )
            );
        }

        return risk;
    }

    /// <summary>0 for A+, and one more for each class below.</summary>
    public static int Rank(string grade) => Array.IndexOf(Grades, grade);

    /// <summary>A class above G, with its highest PAM and its lowest IS-V, both in percent.</summary>
    public static (string Grade, double Pam, double IsV) Limits(int rank) =>
        (Grades[rank], PamUpperEnds[rank], IsVLowerEnds.ElementAtOrDefault(rank));

    /// <summary>About how many times every ζE must grow for PAM to fall by a factor.</summary>
    public static double GrowthFor(double factor) => Math.Pow(factor, 1 / Eta);

    // 7.5% and 15% each stand in two rows of the decree: the worse class is taken. IS-V of exactly 100% is class A.
    private static int PamRank(double pam) =>
        pam >= PamUpperEnds[^1] ? PamUpperEnds.Length : PamUpperEnds.Count(end => pam > end);

    private static int IsVRank(double isV) =>
        isV > IsVLowerEnds[0] ? 0
        : isV <= IsVLowerEnds[^1] ? IsVLowerEnds.Length
        : Math.Max(1, IsVLowerEnds.Count(end => isV < end));
}

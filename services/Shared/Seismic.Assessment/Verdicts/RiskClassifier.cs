using Seismic.Codes.RiskClass2017;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Verdicts;

/// <summary>The conventional method of D.M. 58/2017, Allegato A, as replaced by D.M. 65/2017.</summary>
internal static class RiskClassifier
{
    // Half of the last digit that each is commonly printed with, in percent.
    private const double PamRounding = 0.005;
    private const double IsVRounding = 0.5;

    /// <param name="zeta">ζE at SLO, SLD, SLV and SLC.</param>
    /// <param name="referencePeriod">VR, years.</param>
    /// <param name="local">ζE of the local mechanisms alone, if any applies.</param>
    public static RiskClass Classify(
        IReadOnlyList<double> zeta,
        double referencePeriod,
        (double Sld, double Slv)? local = null
    )
    {
        double lifeSafety = zeta[2];
        List<LossPoint> curve = LossCurve(Frequencies(zeta, referencePeriod, local));
        double[] areas = ExpectedLoss.Areas([.. curve.Select(point => (point.AnnualFrequency, point.LossPercent))]);
        double pam = areas.Sum();
        double isV = RiskGrades.LifeSafetyIndex(lifeSafety);
        int byPam = RiskGrades.RankByPam(pam);
        int byIsV = RiskGrades.RankByIsV(isV);
        Value pamLine = Results.Value(
            "pam_percent",
            "PAM",
            pam,
            "%",
            Words.Of("verdict.expected_annual_loss", "Expected annual loss"),
            ExpectedLoss.Source,
            "Σ (λi − λi+1) (CRi + CRi+1) / 2 + λSLC · 100"
        );
        Value isVLine = Results.Value(
            "is_v_percent",
            "IS-V",
            isV,
            "%",
            Words.Of("verdict.life_safety_index", "Life-safety index"),
            RiskGrades.Source,
            "100 · ζE (SLV)"
        );
        return new RiskClass
        {
            LossCurve = { curve },
            PamPercent = pam,
            IsVPercent = isV,
            PamGrade = RiskGrades.Grade(byPam),
            IsVGrade = RiskGrades.Grade(byIsV),
            Grade = RiskGrades.Grade(RiskGrades.Worse(byPam, byIsV)),
            Values = { pamLine.WithSum(areas), isVLine.With($"100 · {lifeSafety}") },
            Warnings = { EdgeWarnings(pam, isV) },
        };
    }

    private static double[] Frequencies(
        IReadOnlyList<double> zeta,
        double referencePeriod,
        (double Sld, double Slv)? local
    )
    {
        double Frequency(LimitState state, double index) =>
            ExpectedLoss.Frequency(SeismicSite.ReturnPeriod(state, referencePeriod), index);
        double[] frequencies = [.. SeismicSite.LimitStates.Zip(zeta, Frequency)];

        // A mechanism has capacities of its own at SLD and SLV only, so the decree's rule for two limit states holds
        // too.
        if (local is var (damage, lifeSafety))
        {
            double operation = ExpectedLoss.OperationFrequency(Frequency(LimitState.Sld, damage));
            double collapse = ExpectedLoss.CollapseFrequency(Frequency(LimitState.Slv, lifeSafety));
            frequencies[0] = Math.Max(frequencies[0], operation);
            frequencies[^1] = Math.Max(frequencies[^1], collapse);
        }

        return ExpectedLoss.InOrder(frequencies);
    }

    private static List<LossPoint> LossCurve(double[] frequencies)
    {
        List<LossPoint> curve = [Point("SLID", ExpectedLoss.HighestFrequency, 0)];
        foreach ((int index, LimitState state) in SeismicSite.LimitStates.Index())
        {
            curve.Add(Point(Names.Short(state), frequencies[index], ExpectedLoss.LossPercent[index]));
        }

        curve.Add(Point("SLR", frequencies[^1], ExpectedLoss.TotalLoss));
        return curve;
    }

    private static LossPoint Point(string state, double frequency, double lossPercent) =>
        new()
        {
            State = state,
            AnnualFrequency = frequency,
            ReturnPeriodYears = 1 / frequency,
            LossPercent = lossPercent,
        };

    private static IEnumerable<Warning> EdgeWarnings(double pam, double isV)
    {
        bool pamIsAtEdge = RiskGrades.PamUpperEnds.Any(edge => Math.Abs(pam - edge) < PamRounding);
        bool isVIsAtEdge = RiskGrades.IsVLowerEnds.Any(edge => Math.Abs(isV - edge) < IsVRounding);
        if (pamIsAtEdge || isVIsAtEdge)
        {
            yield return Results.Warning(
                "risk-class-edge",
                Words.Of(
                    "verdict.class_at_edge",
                    $"PAM {pam:0.000}% or IS-V {isV:0.00}% rounds to the edge of a class, where printings of "
                        + $"the decree differ."
                )
            );
        }
    }
}

using Seismic.Core.Records;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Designs;

/// <summary>
/// The design of the house against assessments of it as it is, in the processor time of one process, and in turns.
/// </summary>
internal static class DesignBenchmark
{
    private const int Rounds = 3,
        AssessmentsPerRound = 20,
        MostAssessments = 200;

    public static bool Run(TextWriter output)
    {
        BuildingInput asIs = Examples.House;
        asIs.Retrofits.Clear();
        DesignResult design = new();
        static double Seconds(int times, Action work)
        {
            TimeSpan start = Environment.CpuUsage.TotalTime;
            for (int time = 0; time < times; time++)
            {
                work();
            }

            return (Environment.CpuUsage.TotalTime - start).TotalSeconds / times;
        }

        // The first round warms the runtime up.
        (double Design, double Assessment)[] rounds =
        [
            .. Enumerable
                .Range(0, Rounds + 1)
                .Select(_ =>
                    (
                        Seconds(1, () => design = Designed.Result(Designed.Job(Examples.House, 0.8))),
                        Seconds(AssessmentsPerRound, () => Assessed.Job(asIs))
                    )
                )
                .ToList()
                .Skip(1),
        ];
        double ofDesign = rounds.Min(round => round.Design);
        double ofAssessment = rounds.Min(round => round.Assessment);
        output.WriteLine(
            $"The house to ζE 0.8: € {design.CostEur:0}, ζE "
                + $"{design.Assessment.States[^1].LifeSafety().ZetaE:0.000}, {design.Effort}"
        );
        output.WriteLine(
            $"One design {ofDesign:0.00} s, one assessment {1000 * ofAssessment:0} ms, ratio "
                + $"{ofDesign / ofAssessment:0}"
        );
        return design.Reached && ofDesign <= MostAssessments * ofAssessment;
    }
}

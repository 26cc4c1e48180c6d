using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Pushover;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Sparse;
using Seismic.Reporting;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Frames;

/// <summary>NTC 7.3.3.1, on a school whose first twelve modes hold only 71% of the mass.</summary>
public sealed class ModeTests
{
    [Fact]
    public void The_modes_run_to_85_per_cent_of_the_mass_and_are_numbered()
    {
        GlobalResults results = Examples.Global(
            VerdictFile.Read("school.simplified"),
            share: new WorkShare(Parts: 1000)
        );

        Assert.InRange(results.Modes.Sum(mode => mode.MassRatioX), 0.85, 1);
        Assert.InRange(results.Modes.Sum(mode => mode.MassRatioY), 0.85, 1);
        Assert.Equal(Enumerable.Range(1, results.Modes.Count), results.Modes.Select(mode => mode.Number));
    }

    // K φ = ω² M φ: the inertia forces of a true mode deflect the frame into that same shape.
    [Fact]
    public void Each_of_them_is_a_true_mode()
    {
        BuildingInput school = VerdictFile.Read("school.simplified");
        StructureAnalysis structure = BuildingModel
            .Of(BuildingFile.Read(school).States[0], Examples.Site(school.Site))
            .Structures.Single();
        var frame = new ElasticFrame(structure.Model);

        Assert.InRange(structure.Modal.Significant, 13, 100);
        Assert.All(structure.Modal.Modes.Take(structure.Modal.Significant), mode =>
        {
            double squared = Math.Pow(Math.Tau / mode.Period, 2);
            double[] error =
            [
                .. frame.Deflect(frame.Inertia(mode.Shape)).Zip(mode.Shape, (moved, shape) => squared * moved - shape),
            ];
            Assert.InRange(Math.Sqrt(DenseKernels.Dot(error, frame.Inertia(error))), 0, 1e-3);
        });
    }

    [Fact]
    public void A_long_list_of_modes_is_cut_to_those_with_mass_in_either_language()
    {
        GetJobResponse job = Assessed.Job(Build.Box(), AssessmentScope.Global);
        IList<Mode> modes = job.Result.Assessment.States[0].Modes;
        Mode shape = modes[0];
        modes.Clear();
        foreach (int number in Enumerable.Range(1, 20))
        {
            modes.Add(
                new Mode(shape)
                {
                    Number = number,
                    PeriodS = 1 - number / 100.0,
                    MassRatioX = number == 17 ? 0.9 : 0.001,
                    MassRatioY = 0,
                }
            );
        }

        List<string> texts = [.. Printed.Texts(Reporting.Reports.Compose(job, Language.Of(ReportLanguage.En)))];

        Assert.Contains(texts, text => text.StartsWith("Mode 17, T = 0.830 s", StringComparison.Ordinal));
        Assert.Contains("91.6", texts);
        Assert.DoesNotContain("0.850", texts);
        Italian.AssertComplete(job);
    }
}

using System.Diagnostics;
using Seismic.Evidence.Buildings;
using Seismic.Reporting;
using Seismic.Reporting.Documents;

namespace Seismic.Evidence.Speed;

/// <summary>
/// The three formats of a report against the analysis behind it, each run once in a new process, on one thread.
/// The files are kept in artifacts/reports, to be looked at.
/// </summary>
internal static class ReportBenchmark
{
    private const double HighestRatio = 3;

    /// <param name="building">"house" or "large".</param>
    /// <returns>Whether the reports took no more than three times the analysis.</returns>
    public static bool Run(string building, TextWriter log)
    {
        var clock = Stopwatch.StartNew();
        GetJobResponse job = Assessed.Job(building == "house" ? Examples.House : LargeBlock.Input());
        double analysis = clock.Elapsed.TotalSeconds;

        clock.Restart();
        List<ReportFile> files =
        [
            .. Reports.Render(
                job,
                new ReportOptions
                {
                    Formats = { ReportFormat.Html, ReportFormat.Pdf, ReportFormat.Docx },
                    Language = ReportLanguage.It,
                }
            ),
        ];
        double reports = clock.Elapsed.TotalSeconds;

        string folder = Directory.CreateDirectory(Repository.PathOf("artifacts", "reports", building)).FullName;
        files.ForEach(file => File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content));
        log.WriteLine(
            $"{job.Result.Assessment.States[0].Frame.Members.Count} members: analysis {analysis:0.00} s, "
                + $"three formats {reports:0.00} s, ratio {reports / analysis:0.00}"
        );
        log.WriteLine(
            $"{string.Join(", ", files.Select(file => $"{file.Name} {file.Content.Length / 1e6:0.0} MB"))} in {folder}"
        );
        return reports <= HighestRatio * analysis;
    }
}

using System.Text;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Html;

namespace Seismic.Reporting;

internal sealed record ReportFile(string Name, string MediaType, byte[] Content);

internal static class Reports
{
    /// <summary>The files that a job's result is reported in.</summary>
    public static IEnumerable<ReportFile> Render(GetJobResponse job, ReportOptions options) => options.Formats.Distinct().Select(_ =>
        new ReportFile("report.html", "text/html; charset=utf-8", Encoding.UTF8.GetBytes(HtmlWriter.Write(AssessmentReport.Compose(job.Result.Assessment)))));
}

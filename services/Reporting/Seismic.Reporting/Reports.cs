using System.Text;
using Seismic.Core.Messages;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Design;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Docx;
using Seismic.Reporting.Html;
using Seismic.Reporting.Pdf;
using Seismic.Reporting.Sheets;

namespace Seismic.Reporting;

internal static class Reports
{
    /// <summary>The files that a job's result is reported in.</summary>
    public static IEnumerable<ReportFile> Render(GetJobResponse job, ReportOptions options)
    {
        var language = Language.Of(options.Language);
        IEnumerable<ReportFile> reports = Write(Compose(job, language), options);
        return job.Result.Design is { } design ? reports.Prepend(CostChapters.Spreadsheet(design, language)) : reports;
    }

    public static Document Compose(GetJobResponse job, Language language) =>
        job.Result.KindCase switch
        {
            JobResult.KindOneofCase.Assessment => AssessmentReport.Compose(job, language),
            JobResult.KindOneofCase.Check => SheetReport.Compose(job, language),
            JobResult.KindOneofCase.Design => DesignReport.Compose(job, language),
            _ => throw new ArgumentException($"A result of kind {job.Result.KindCase} has no report.", nameof(job)),
        };

    /// <summary>
    /// A document in each format that the options ask for. Its language is the one that it was composed in.
    /// </summary>
    /// <param name="name">Of the files, without the extension.</param>
    public static IEnumerable<ReportFile> Write(Document document, ReportOptions options, string name = "report") =>
        options
            .Formats.Distinct()
            .Select(format =>
                format switch
                {
                    ReportFormat.Html => new ReportFile(
                        $"{name}.html",
                        "text/html; charset=utf-8",
                        Encoding.UTF8.GetBytes(HtmlWriter.Write(document))
                    ),
                    ReportFormat.Pdf => new ReportFile($"{name}.pdf", "application/pdf", PdfWriter.Write(document)),
                    ReportFormat.Docx => new ReportFile(
                        $"{name}.docx",
                        "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
                        DocxWriter.Write(document)
                    ),
                    _ => throw new ArgumentOutOfRangeException(nameof(options), $"{format} is no report format."),
                }
            );
}

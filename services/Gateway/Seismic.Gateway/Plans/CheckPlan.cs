using Seismic.Core;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Plans;

/// <summary>One task, whose sheet is the result.</summary>
internal sealed class CheckPlan(CheckJob job) : JobPlan(JobKind.Check, job.Report)
{
    public override CheckedInput Check()
    {
        CheckSize(job.Check);
        CheckReport(new Fields(job, "input.check", new Findings()).Child("report"));
        var file = CheckFile.Read(job.Check);
        string topKey = file.SitePath.Split('.')[0];
        var summary = Words.Of("job.check_summary", $"the check `{topKey}`");
        return new CheckedInput(file.Name, file.Site, file.SitePath, file.Findings.Warnings, summary);
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Check = new CheckJob(job) { Report = options } };

    public override async Task<Stage> NextAsync(StageInput input, CancellationToken cancellation)
    {
        var file = CheckFile.Read(job.Check);
        if (input.Before == 0)
        {
            RunCheck Command(TaskId task) =>
                new()
                {
                    Task = task,
                    Check = job.Check,
                    Site = input.Site,
                };
            return new Stage([input.Task("check", file.Worker, Command)], Analysed);
        }

        TaskOutput output = await input.Outputs.SingleAsync(cancellation);
        return Conclude(input, new JobResult { Check = Complete(output.Sheet, file, input.Site) });
    }

    private static CalculationSheet Complete(CalculationSheet sheet, CheckFile file, SiteHazard? site)
    {
        sheet.TitleWords = Words.Join(": ", sheet.TitleWords, Words.Name(file.Name));
        sheet.Site = site;
        sheet.Software = Product.Software;
        sheet.Assumptions.Add(file.Findings.Assumptions);
        sheet.Warnings.Add((site?.Warnings ?? []).Concat(file.Findings.Warnings));
        return sheet;
    }
}

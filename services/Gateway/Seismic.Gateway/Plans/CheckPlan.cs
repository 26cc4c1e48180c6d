using Seismic.Core;
using Seismic.Core.Checks;
using Seismic.Core.Input;

namespace Seismic.Gateway.Plans;

/// <summary>One task, whose sheet is the result.</summary>
internal sealed class CheckPlan(CheckJob job) : JobPlan(JobKind.Check, job.Report)
{
    public override CheckedInput Check()
    {
        CheckSize(job.Check);
        CheckReport(new Fields(job, "input.check", new Findings()).Child("report"));
        var file = CheckFile.Read(job.Check);
        return new CheckedInput(
            file.Name,
            file.Site,
            file.SitePath,
            file.Findings.Warnings,
            $"the check `{file.SitePath.Split('.')[0]}`"
        );
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Check = new CheckJob(job) { Report = options } };

    public override async Task<Stage> NextAsync(StageInput input, CancellationToken cancellation)
    {
        var file = CheckFile.Read(job.Check);
        return input.Before == 0 ? new Stage([input.Task("check", file.Worker, task => new RunCheck
                    {
                        Task = task,
                        Check = job.Check,
                        Site = input.Site,
                    })], Analysed) : Conclude(input, new JobResult { Check = Complete((await input.Outputs.SingleAsync(cancellation)).Sheet, file, input.Site) });
    }

    private static CalculationSheet Complete(CalculationSheet sheet, CheckFile file, SiteHazard? site)
    {
        sheet.TitleWords =
            file.Name.Length > 0
                ? Words.Of("job.check_plan_parts", $"{sheet.TitleWords}: {file.Name}")
                : sheet.TitleWords;
        sheet.Site = site;
        sheet.Software = Product.Software;
        sheet.Assumptions.Add(file.Findings.Assumptions);
        sheet.Warnings.Add((site?.Warnings ?? []).Concat(file.Findings.Warnings));
        return sheet;
    }
}

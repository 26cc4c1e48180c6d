using System.CommandLine;
using Seismic.Cli.Hosting;
using Seismic.Files.Yaml;

namespace Seismic.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                "A check file, whose top key chooses the calculation, or a building file with a Romanian site.",
        };
        var folder = new Option<string>("--out")
        {
            Description = "Also write result.json and the calculation sheet there.",
            HelpName = "DIR",
        };
        var report = new ReportFlags();
        return report
            .AddTo(
                new Command("check", "Run one stand-alone calculation. Example: seismic check examples/facade.yaml")
                {
                    file,
                    folder,
                }
            )
            .Does(
                async (parsed, cancellation) =>
                {
                    ReportOptions options = report.Read(parsed, hasFolder: parsed.GetValue(folder) is not null);
                    string path = parsed.GetRequiredValue(file);
                    InputDocument source = UserFiles.Open(path);
                    var job = new CheckJob { Check = UserFiles.ReadCheck(source, path), Report = options };
                    string? target = parsed.GetValue(folder) is { } chosen ? UserFiles.MakeFolder(chosen) : null;
                    await using PlatformClient platform = await common.ConnectAsync(
                        parsed,
                        EmbeddedRole.Jobs,
                        cancellation
                    );
                    await new JobRun(common, parsed, platform).SubmitAsync(
                        new JobInput { Check = job },
                        source,
                        target,
                        cancellation
                    );
                }
            );
    }
}

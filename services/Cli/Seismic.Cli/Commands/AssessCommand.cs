using System.CommandLine;
using Seismic.Cli.Hosting;
using Seismic.Core.BuildingFiles;
using Seismic.Files.Yaml;

namespace Seismic.Cli.Commands;

internal static class AssessCommand
{
    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE") { Description = "A building file, YAML or JSON." };
        var folder = new Option<string>("--out")
        {
            Description = "Where result.json and the report go. Default: out/ and the file's name.",
            HelpName = "DIR",
        };
        var report = new ReportFlags();
        Option<AssessmentScope> only = CommonOptions.Choice<AssessmentScope>(
            "--only",
            "Run only the local mechanisms or only the global analyses."
        );
        const string Description =
            "Assess a building as it is and under each retrofit. Example: seismic assess examples/house.yaml "
            + "--out results";
        return report
            .AddTo(new Command("assess", Description) { file, folder, only })
            .Does(
                async (parsed, cancellation) =>
                {
                    ReportOptions options = report.Read(parsed);
                    string path = parsed.GetRequiredValue(file);
                    InputDocument source = UserFiles.Open(path);
                    var job = new AssessmentJob
                    {
                        Building = UserFiles.ReadBuilding(source, path, BuildingFile.ReadInAnyCountry),
                        Scope = parsed.GetValue(only),
                        Report = options,
                    };
                    string target = UserFiles.MakeFolder(
                        parsed.GetValue(folder) ?? Path.Combine("out", Path.GetFileNameWithoutExtension(path))
                    );
                    await using PlatformClient platform = await common.ConnectAsync(
                        parsed,
                        EmbeddedRole.Jobs,
                        cancellation
                    );
                    await new JobRun(common, parsed, platform).SubmitAsync(
                        new JobInput { Assessment = job },
                        source,
                        target,
                        cancellation
                    );
                }
            );
    }
}

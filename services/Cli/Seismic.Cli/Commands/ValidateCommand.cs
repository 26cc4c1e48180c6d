using System.CommandLine;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Files;
using Seismic.Files.Yaml;
using Seismic.Pushover.Meshing;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sheets;
using Seismic.ServiceDefaults;
using static Seismic.Core.Messages.Figures;

namespace Seismic.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE") { Description = "A building file or a check file." };
        var folder = new Option<string>("--out")
        {
            Description =
                "Also draw a building's plans and elevations there, as drawings.html or in the formats of --report.",
            HelpName = "DIR",
        };
        var report = new ReportFlags();
        const string Description =
            "List a file's problems, analysing nothing. Example: seismic validate examples/house.yaml --out drawings";
        return report
            .AddTo(new Command("validate", Description) { file, folder })
            .Does(
                async (parsed, cancellation) =>
                {
                    string path = parsed.GetRequiredValue(file);
                    string? target = parsed.GetValue(folder);
                    try
                    {
                        ReportOptions options = report.Read(parsed, hasFolder: target is not null);
                        (string summary, Findings findings, BuildingFile? building) = Read(path);
                        List<ReportFile> drawings = target is null
                            ? []
                            : Draw(
                                building
                                    ?? throw InvalidInputException.At(
                                        "--out",
                                        Words.Of(
                                            "terminal.check_file_no_plans",
                                            "a check file has no plans to draw: `seismic check --out` prints its sheet."
                                        )
                                    ),
                                options
                            );
                        common.Screen.Warnings(findings.Warnings.Select(warning => warning.Message));
                        foreach (ReportFile drawing in drawings)
                        {
                            string written = Path.Combine(UserFiles.MakeFolder(target ?? ""), drawing.Name);
                            await WholeFile.WriteAsync(written, drawing.Content, cancellation);
                            common.Screen.Errors([$"Wrote {written}"]);
                        }

                        common.Print(parsed, new Problems(), screen => screen.Line($"{path} is valid: {summary}."));
                    }
                    catch (InvalidInputException fault) when (common.WantsJson(parsed))
                    {
                        common.Screen.Json(new Problems { Problems_ = { fault.Problems } });
                        throw;
                    }
                }
            );
    }

    private static List<ReportFile> Draw(BuildingFile file, ReportOptions options)
    {
        BuildingState asIs = file.States[0];
        FrameDraft? draft = asIs.GivenFrame is null ? FrameBuilder.Build(asIs.Building) : null;
        List<Warning> warnings = [.. file.Findings.Warnings, .. draft?.Warnings ?? []];
        return
        [
            .. Reports.Write(
                ModelDrawings.Compose(
                    file,
                    draft?.Frame ?? asIs.GivenFrame ?? new Frame(),
                    warnings,
                    Language.Of(options.Language)
                ),
                options,
                "drawings"
            ),
        ];
    }

    private static (string Summary, Findings Findings, BuildingFile? Building) Read(string path)
    {
        InputDocument source = UserFiles.Open(path);
        if (source.IsCheck())
        {
            return ("a check", CheckFile.Read(UserFiles.ReadCheck(source, path)).Findings, null);
        }

        var file = BuildingFile.ReadInAnyCountry(UserFiles.ReadBuilding(source, path, BuildingFile.ReadInAnyCountry));
        Building building = file.States[0].Building;
        int columns = building.Skeleton?.Columns.DistinctBy(column => column.Id).Count() ?? 0;
        (int Count, string Noun)[] members = [(building.Walls.Count, "wall"), (columns, "column")];
        string[] parts =
        [
            Count(building.StoreyCount, "storey"),
            .. members.Where(kind => kind.Count > 0).Select(kind => Count(kind.Count, kind.Noun)),
            Count(building.Floors.Count, "floor"),
            Count(file.States.Count - 1, "retrofit"),
        ];
        return (string.Join(", ", parts), file.Findings, file);
    }
}

using System.CommandLine;
using Seismic.Cli.Terminal;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files;
using Seismic.Files.Yaml;
using Seismic.Pushover.Meshing;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sheets;
using Seismic.ServiceDefaults;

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
                    Screen screen = common.ScreenOf(parsed);
                    try
                    {
                        ReportOptions options = report.Read(parsed, hasFolder: target is not null);
                        (Words summary, Findings findings, BuildingFile? building) = Read(path);
                        List<ReportFile> drawings = target is null
                            ? []
                            : Draw(building ?? throw NothingToDraw(), options);
                        screen.Warn(findings.Warnings);
                        foreach (ReportFile drawing in drawings)
                        {
                            string written = Path.Combine(UserFiles.MakeFolder(target ?? ""), drawing.Name);
                            await WholeFile.WriteAsync(written, drawing.Content, cancellation);
                            screen.Wrote(written);
                        }

                        common.Print(parsed, new Problems(), results =>
                            results.Line(Words.Of("terminal.file_valid", $"{path} is valid: {summary}."))
                        );
                    }
                    catch (InvalidInputException fault) when (common.WantsJson(parsed))
                    {
                        screen.Json(new Problems { Problems_ = { fault.Problems } });
                        throw;
                    }
                }
            );
    }

    private static InvalidInputException NothingToDraw() =>
        InvalidInputException.At(
            "--out",
            Words.Of(
                "terminal.check_has_no_plans",
                "a check file has no plans to draw: `seismic check --out` prints its sheet."
            )
        );

    private static List<ReportFile> Draw(BuildingFile file, ReportOptions options)
    {
        BuildingState asIs = file.States[0];
        FrameDraft? draft = asIs.GivenFrame is null ? FrameBuilder.Build(asIs.Building) : null;
        List<Warning> warnings = [.. file.Findings.Warnings, .. draft?.Warnings ?? []];
        Frame frame = draft?.Frame ?? asIs.GivenFrame ?? new Frame();
        Document drawings = ModelDrawings.Compose(file, frame, warnings, Language.Of(options.Language));
        return [.. Reports.Write(drawings, options, "drawings")];
    }

    private static (Words Summary, Findings Findings, BuildingFile? Building) Read(string path)
    {
        InputDocument source = UserFiles.Open(path);
        if (source.IsCheck())
        {
            return (
                Words.Of("terminal.a_check", "a check"),
                CheckFile.Read(UserFiles.ReadCheck(source, path)).Findings,
                null
            );
        }

        var file = BuildingFile.ReadInAnyCountry(UserFiles.ReadBuilding(source, path, BuildingFile.ReadInAnyCountry));
        return (Summary(file), file.Findings, file);
    }

    private static Words Summary(BuildingFile file)
    {
        Building building = file.States[0].Building;
        int storeys = building.StoreyCount;
        int walls = building.Walls.Count;
        int columns = building.Skeleton?.Columns.DistinctBy(column => column.Id).Count() ?? 0;
        int floors = building.Floors.Count;
        int retrofits = file.States.Count - 1;

        List<Words> parts =
        [
            storeys == 1
                ? Words.Of("terminal.one_storey", "1 storey")
                : Words.Of("terminal.storey_count", $"{storeys} storeys"),
        ];
        if (walls > 0)
        {
            parts.Add(
                walls == 1 ? Words.Of("terminal.one_wall", "1 wall") : Words.Of("terminal.wall_count", $"{walls} walls")
            );
        }

        if (columns > 0)
        {
            parts.Add(
                columns == 1
                    ? Words.Of("terminal.one_column", "1 column")
                    : Words.Of("terminal.column_count", $"{columns} columns")
            );
        }

        parts.Add(
            floors == 1
                ? Words.Of("terminal.one_floor", "1 floor")
                : Words.Of("terminal.floor_count", $"{floors} floors")
        );
        parts.Add(
            retrofits == 1
                ? Words.Of("terminal.one_retrofit", "1 retrofit")
                : Words.Of("terminal.retrofit_count", $"{retrofits} retrofits")
        );
        return Words.Join(", ", parts);
    }
}

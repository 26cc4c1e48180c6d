using System.CommandLine;
using Seismic.Cli.Hosting;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Yaml;

namespace Seismic.Cli.Commands;

internal static class PortfolioCommand
{
    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "An inventory: CSV, xls, xlsx, GeoJSON, a shapefile's .shp, or a zip of one.",
        };
        var folder = new Option<string>("--out")
        {
            Description = "Where the results go. Default: out/ and the file's name.",
            HelpName = "DIR",
        };
        var site = new Option<string>("--site")
        {
            Description = "A file with one site, whose hazard serves all rows.",
            HelpName = "FILE",
        };
        var map = new Option<string>("--map")
        {
            Description = "A file that names other columns and values, and gives defaults.",
            HelpName = "FILE",
        };
        var report = new ReportFlags();
        const string Description =
            "Screen and rank an inventory of buildings. Example: seismic portfolio examples/portfolio.csv "
            + "--site examples/site.yaml";
        var command = new Command("portfolio", Description) { file, folder, site, map };
        report.AddTo(command);
        return command.Does(
            async (parsed, cancellation) =>
            {
                string path = parsed.GetRequiredValue(file);
                InputDocument? mapFile = parsed.GetValue(map) is { } mapPath ? UserFiles.Open(mapPath) : null;
                var job = new PortfolioJob
                {
                    Report = report.Read(parsed),
                    Inventory = UserFiles.Load(path, path, Bundle.MostBytes),
                    Map = mapFile is null ? null : PortfolioFiles.ReadMap(mapFile),
                    Site = parsed.GetValue(site) is { } sitePath
                        ? PortfolioFiles.ReadSite(UserFiles.Open(sitePath))
                        : null,
                };

                // The server names the map's fields from `map`, and the site's from `site`.
                IEnumerable<Problem> InFile(Problem problem) =>
                    problem.Path.Split('.', 2) switch
                    {
                        ["map", string key] when mapFile is not null => mapFile
                            .Locate([new Problem(problem) { Path = key }])
                            .Problems,
                        ["site", ..] => [new Problem(problem) { File = parsed.GetValue(site) ?? "" }],
                        _ => [new Problem(problem) { File = problem.File.Length > 0 ? problem.File : path }],
                    };
                InvalidInputException Locate(IEnumerable<Problem> problems) => new(problems.SelectMany(InFile));

                try
                {
                    InventoryAttachments.Add(job, path);
                }
                catch (InvalidInputException fault)
                {
                    throw Locate(fault.Problems);
                }

                string target = UserFiles.MakeFolder(
                    parsed.GetValue(folder) ?? Path.Combine("out", Path.GetFileNameWithoutExtension(path))
                );
                if (IsAmongResults(path, target))
                {
                    throw InvalidInputException.At(
                        "--out",
                        Words.Of(
                            "terminal.results_would_replace_input",
                            $"the results would replace '{path}'; choose another folder."
                        )
                    );
                }

                var input = new JobInput { Portfolio = job };
                var bookmark = new Bookmark(target, input);
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    bookmark.IsResumed ? EmbeddedRole.Resuming : EmbeddedRole.Jobs,
                    cancellation
                );
                await new JobRun(common, parsed, platform).SubmitAsync(input, Locate, target, bookmark, cancellation);
            }
        );
    }

    private static bool IsAmongResults(string path, string folder)
    {
        string source = Path.GetFullPath(path);
        bool isInFolder =
            Path.GetDirectoryName(source) == Path.GetFullPath(folder).TrimEnd(Path.DirectorySeparatorChar);
        return isInFolder && Path.GetFileNameWithoutExtension(source) == "results";
    }
}

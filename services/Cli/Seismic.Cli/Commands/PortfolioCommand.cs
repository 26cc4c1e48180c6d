using System.CommandLine;
using Google.Protobuf;
using Seismic.Cli.Hosting;
using Seismic.Core.Input;
using Seismic.Files.Inventories;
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
            "Screen and rank an inventory of buildings. Example: seismic portfolio examples/portfolio.csv --site examples/site.yaml";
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
                    Inventory = Load(path, path, Bundle.MostBytes),
                    Map = mapFile is null ? null : PortfolioFiles.ReadMap(mapFile),
                    Site = parsed.GetValue(site) is { } sitePath
                        ? PortfolioFiles.ReadSite(UserFiles.Open(sitePath))
                        : null,
                };

                // The server names the map's fields from `map`, and the site's from `site`.
                InvalidInputException Locate(IEnumerable<Problem> problems) =>
                    new(
                        problems.SelectMany(problem =>
                            problem.Path.Split('.', 2) switch
                            {
                                ["map", string key] when mapFile is not null => mapFile
                                    .Locate([new Problem(problem) { Path = key }])
                                    .Problems,
                                ["site", ..] => [new Problem(problem) { File = parsed.GetValue(site) ?? "" }],
                                _ => [new Problem(problem) { File = problem.File.Length > 0 ? problem.File : path }],
                            }
                        )
                    );
                try
                {
                    Attach(job, path);
                }
                catch (InvalidInputException fault)
                {
                    throw Locate(fault.Problems);
                }

                string target = UserFiles.MakeFolder(
                    parsed.GetValue(folder) ?? Path.Combine("out", Path.GetFileNameWithoutExtension(path))
                );
                if (
                    Path.GetFullPath(path) is var source
                    && Path.GetDirectoryName(source) == Path.GetFullPath(target).TrimEnd(Path.DirectorySeparatorChar)
                    && Path.GetFileNameWithoutExtension(source) == "results"
                )
                {
                    throw InvalidInputException.At(
                        "--out",
                        Words.Of(
                            "terminal.results_would_replace_choose",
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

    private static InputFile Load(string name, string path, int limit) =>
        new() { Name = name, Content = UnsafeByteOperations.UnsafeWrap(UserFiles.Read(path, limit)) };

    // An inventory may come from anyone, so its rows reach no file outside its own folder.
    private static void Attach(PortfolioJob job, string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        if (Bundle.HasExtension(job.Inventory, ".shp"))
        {
            job.Attachments.Add(
                Directory
                    .EnumerateFiles(folder)
                    .Where(other =>
                        Path.GetFileNameWithoutExtension(other) == Path.GetFileNameWithoutExtension(path)
                        && Path.GetExtension(other).ToLowerInvariant() is ".dbf" or ".prj"
                    )
                    .Order(StringComparer.Ordinal)
                    .Select(other => Load(Path.GetFileName(other), other, Bundle.MostBytes))
            );
        }

        var inventory = Inventory.Open(job);
        foreach (
            string name in inventory.CanNameFiles && !Bundle.HasExtension(job.Inventory, ".zip")
                ? inventory.Rows().Select(read => read.Row.Row.BuildingFile).Distinct()
                : []
        )
        {
            if (Within(folder, name) is { } found)
            {
                // A file past the limit travels as a stand-in of that size, which refuses only its own rows.
                job.Attachments.Add(
                    found.Length <= InputLimits.FileBytes
                        ? Load(name, found.FullName, InputLimits.FileBytes)
                        : new InputFile
                        {
                            Name = name,
                            Content = ByteString.CopyFrom(new byte[InputLimits.FileBytes + 1]),
                        }
                );
            }
        }
    }

    private static FileInfo? Within(string folder, string name)
    {
        var file = new FileInfo(
            Path.GetFullPath(name.Replace('\\', '/') is { Length: > 0 } relative ? relative : ".", folder)
        );
        if (!file.Exists || file.Extension.ToLowerInvariant() is not (".yaml" or ".yml" or ".json"))
        {
            return null;
        }

        // A link could lead anywhere.
        FileSystemInfo? step = file;
        while (step is { LinkTarget: null } && step.FullName != folder)
        {
            step = Directory.GetParent(step.FullName);
        }

        return step?.FullName == folder ? file : null;
    }
}

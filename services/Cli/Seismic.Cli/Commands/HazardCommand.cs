using System.CommandLine;
using Google.Protobuf;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.HazardSheets;

namespace Seismic.Cli.Commands;

internal static class HazardCommand
{
    public static Command Create(CommonOptions common) =>
        new("hazard", "The hazard tables. Example: seismic hazard import spettri2008.csv")
        {
            Import(common),
            List(common),
        };

    private static Command Import(CommonOptions common)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Delimited text, xls or xlsx.",
            Arity = ArgumentArity.OneOrMore,
        };
        const string Description =
            "Load the national grid, the islands table or the municipality list. Example: seismic hazard "
            + "import spettri2008.csv";
        var command = new Command("import", Description) { files };
        return command.Does(
            (parsed, cancellation) => ImportAsync(common, parsed, parsed.GetRequiredValue(files), cancellation)
        );
    }

    // A file that is refused does not keep the others out.
    private static async Task ImportAsync(
        CommonOptions common,
        ParseResult parsed,
        string[] paths,
        CancellationToken cancellation
    )
    {
        await using PlatformClient platform = await common.ConnectAsync(parsed, EmbeddedRole.Hazard, cancellation);
        Screen screen = common.ScreenOf(parsed);
        var imported = new ImportedHazardTables();
        List<Problem> problems = [];
        foreach (string path in paths)
        {
            try
            {
                ByteString content = UnsafeByteOperations.UnsafeWrap(UserFiles.Read(path, TableImport.LargestFile));
                var request = new ImportHazardTableRequest { FileName = path, Content = content };
                var table = await platform.Hazard.ImportHazardTableAsync(request, cancellationToken: cancellation);
                imported.Tables.Add(table);
                screen.Warn(table.Warnings);
                if (!common.WantsJson(parsed))
                {
                    screen.Line(
                        Words.Of("terminal.table_imported", $"{path}: imported {RowsOf(table.Kind, table.Rows)}.")
                    );
                }
            }
            catch (Exception fault) when (RefusedInput.ProblemsOf(fault) is { } refused)
            {
                problems.AddRange(refused);
            }
        }

        if (problems.Count > 0)
        {
            throw new InvalidInputException(problems);
        }

        if (common.WantsJson(parsed))
        {
            screen.Json(imported);
        }
    }

    private static Command List(CommonOptions common)
    {
        var command = new Command("list", "The tables that have been imported. Example: seismic hazard list");
        return command.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Hazard,
                    cancellation
                );
                var request = new ListHazardTablesRequest();
                var list = await platform.Hazard.ListHazardTablesAsync(request, cancellationToken: cancellation);
                common.Print(parsed, list, screen => Show(list, screen));
            }
        );
    }

    private static void Show(ListHazardTablesResponse list, Screen screen)
    {
        if (list.Tables.Count == 0)
        {
            screen.Line(
                Words.Of("terminal.no_tables", "No table has been imported: run `seismic hazard import FILE`.")
            );
            return;
        }

        screen.Table(
            [
                Words.Of("terminal.table", "Table"),
                Words.Of("terminal.table_contents", "Holds"),
                Words.Of("terminal.file", "File"),
                Words.Of("terminal.imported_at", "Imported (UTC)"),
            ],
            list.Tables,
            table =>
                [
                    Words.Of(table.Kind),
                    table.ProblemWords.IsEmpty ? RowsOf(table.Kind, table.Rows) : table.ProblemWords,
                    Words.Name(table.FileName),
                    Words.Name($"{table.ImportedAt?.ToDateTime():yyyy-MM-dd HH:mm}"),
                ]
        );
    }

    private static Words RowsOf(HazardTableKind kind, int rows) =>
        kind switch
        {
            HazardTableKind.Grid => Words.Of("terminal.grid_nodes", $"{rows} nodes of the national grid"),
            HazardTableKind.Islands => Words.Of("terminal.island_groups", $"{rows} groups of islands"),
            HazardTableKind.Municipalities => Words.Of("terminal.municipalities", $"{rows} municipalities"),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "No such table."),
        };
}

using System.CommandLine;
using Google.Protobuf;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Hazard.Import;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Commands;

internal static class HazardCommand
{
    public static Command Create(CommonOptions common)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Delimited text, xls or xlsx.",
            Arity = ArgumentArity.OneOrMore,
        };
        Command import = new Command(
            "import",
            "Load the national grid, the islands table or the municipality list. Example: seismic hazard import spettri2008.csv"
        )
        {
            files,
        }.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Hazard,
                    cancellation
                );
                var imported = new ImportedHazardTables();
                List<Problem> problems = [];
                foreach (string path in parsed.GetRequiredValue(files))
                {
                    try
                    {
                        var request = new ImportHazardTableRequest
                        {
                            FileName = path,
                            Content = UnsafeByteOperations.UnsafeWrap(UserFiles.Read(path, TableImport.LargestFile)),
                        };
                        ImportHazardTableResponse table = await platform.Hazard.ImportHazardTableAsync(
                            request,
                            cancellationToken: cancellation
                        );
                        imported.Tables.Add(table);
                        common.Screen.Warnings(table.Warnings.Select(warning => warning.Message));
                        if (!common.WantsJson(parsed))
                        {
                            common.Screen.Line($"{path}: imported {table.Rows} {RowsOf(table.Kind)}.");
                        }
                    }
                    catch (Exception fault)
                        when ((
                                fault is RpcException rpc
                                    ? RpcProblems.FromRpc(rpc)
                                    : (fault as InvalidInputException)?.Problems
                            )
                                is { } refused
                        )
                    {
                        problems.AddRange(refused);
                    }
                }

                common.Print(parsed, problems.Count == 0 ? imported : throw new InvalidInputException(problems), _ =>
                { });
            }
        );
        const string Description = "The hazard tables. Example: seismic hazard import spettri2008.csv";
        return new Command("hazard", Description) { import, List(common) };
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
            screen.Line("No table has been imported: run `seismic hazard import FILE`.");
            return;
        }

        screen.Table(
            ["Table", "Holds", "File", "Imported (UTC)"],
            list.Tables.Select(table =>
                new[]
                {
                    Screen.Cell(Names.Plain(table.Kind)),
                    Screen.Cell(table.Problem.Length > 0 ? table.Problem : $"{table.Rows} {RowsOf(table.Kind)}"),
                    Screen.Cell(table.FileName),
                    Screen.Cell($"{table.ImportedAt?.ToDateTime():yyyy-MM-dd HH:mm}"),
                }
            )
        );
    }

    private static string RowsOf(HazardTableKind kind) =>
        kind switch
        {
            HazardTableKind.Grid => "nodes of the national grid",
            HazardTableKind.Islands => "groups of islands",
            _ => "municipalities",
        };
}

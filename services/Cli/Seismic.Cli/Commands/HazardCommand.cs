using System.CommandLine;
using Google.Protobuf;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Core.Input;
using Seismic.Hazard.Import;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Commands;

internal static class HazardCommand
{
    public static Command Create(CommonOptions common)
    {
        var files = new Argument<string[]>("FILE") { Description = "Delimited text, xls or xlsx.", Arity = ArgumentArity.OneOrMore };
        Command import = new Command("import", "Load the national grid, the islands table or the municipality list. Example: seismic hazard import spettri2008.csv") { files }
            .Does(async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(parsed, EmbeddedRole.Hazard, cancellation);
                var imported = new ImportedHazardTables();
                List<Problem> problems = [];
                foreach (string path in parsed.GetRequiredValue(files))
                {
                    try
                    {
                        var request = new ImportHazardTableRequest { FileName = path, Content = UnsafeByteOperations.UnsafeWrap(UserFiles.Read(path, TableImport.LargestFile)) };
                        ImportHazardTableResponse table = await platform.Hazard.ImportHazardTableAsync(request, cancellationToken: cancellation);
                        imported.Tables.Add(table);
                        common.Screen.Warnings(table.Warnings.Select(warning => warning.Message));
                        if (!common.WantsJson(parsed))
                        {
                            common.Screen.Line($"{path}: imported {table.Rows} {RowsOf(table.Kind)}.");
                        }
                    }
                    catch (Exception fault) when ((fault is RpcException rpc ? RpcProblems.FromRpc(rpc) : (fault as InvalidInputException)?.Problems) is { } refused)
                    {
                        problems.AddRange(refused);
                    }
                }

                common.Print(parsed, problems.Count == 0 ? imported : throw new InvalidInputException(problems), _ => { });
            });
        return new Command("hazard", "The hazard tables. Example: seismic hazard import spettri2008.csv") { import };
    }

    private static string RowsOf(HazardTableKind kind) => kind switch
    {
        HazardTableKind.Grid => "nodes of the national grid",
        HazardTableKind.Islands => "groups of islands",
        _ => "municipalities",
    };
}

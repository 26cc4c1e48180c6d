using System.CommandLine;
using Seismic.Cli.Starter;
using Seismic.ServiceDefaults;

namespace Seismic.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(CommonOptions common)
    {
        var folder = new Option<string>("--out")
        {
            Description = "Where they go, in place of any earlier ones. Default: this folder.",
            HelpName = "DIR",
        };
        const string Description =
            "Write the JSON Schema of each kind of input file, for completion in editors. Example: seismic "
            + "schema --out schemas";
        return new Command("schema", Description) { folder }.Does(
            async (parsed, cancellation) =>
            {
                string target = parsed.GetValue(folder) is { } chosen ? UserFiles.MakeFolder(chosen) : "";
                foreach (string name in FileSchemas.Kinds.Keys)
                {
                    string path = Path.Combine(target, name);
                    await WholeFile.WriteAsync(path, FileSchemas.Write(name), cancellation);
                    common.ScreenOf(parsed).Wrote(path);
                }
            }
        );
    }
}

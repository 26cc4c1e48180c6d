using System.CommandLine;
using Seismic.Cli.Starter;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;

namespace Seismic.Cli.Commands;

internal static class InitCommand
{
    private const string DefaultName = "building.yaml";

    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE")
        {
            Description = $"The new file. Default: {DefaultName}.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var examples = new Option<bool>("--examples")
        {
            Description = $"Also write the example files, in a folder `{Shipped.ExamplesFolder}` beside it.",
        };
        const string Description =
            "Write a commented building file to start from, with its schema for editors. It replaces no file. Example: seismic init --examples";
        return new Command("init", Description) { file, examples }.Does(
            (parsed, _) =>
            {
                Write(common.Screen, parsed.GetValue(file) ?? DefaultName, parsed.GetValue(examples));
                return Task.CompletedTask;
            }
        );
    }

    private static void Write(Screen screen, string path, bool withExamples)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".yaml" or ".yml"))
        {
            throw InvalidInputException.At(
                path,
                Words.Of("terminal.starter_yaml_file_end", "the starter is a YAML file: end its name in .yaml.")
            );
        }

        // Whoever asks for the examples later has a starter already.
        bool isNew = NewFile.TryWrite(path, Shipped.StarterBuilding);
        screen.Errors([
            isNew ? $"Wrote {path}"
            : withExamples ? $"Kept {path}, which exists already."
            : throw NewFile.Taken(path),
        ]);
        string folder = Path.GetDirectoryName(path) ?? "",
            schema = Path.Combine(folder, FileSchemas.Building);
        if (NewFile.TryWrite(schema, FileSchemas.Write(FileSchemas.Building)))
        {
            screen.Errors([$"Wrote {schema}"]);
        }

        if (withExamples)
        {
            bool[] written =
            [
                .. Shipped.Examples.Select(example =>
                    NewFile.TryWrite(Path.Combine(folder, example.Path), example.Content)
                ),
            ];
            int kept = written.Count(done => !done);
            screen.Errors([
                $"Wrote {written.Length - kept} files in {Path.Combine(folder, Shipped.ExamplesFolder)}{(kept > 0 ? $", and kept {kept} that exist already" : "")}",
            ]);
        }

        screen.Errors([$"Next: seismic assess {(path.Contains(' ') ? $"\"{path}\"" : path)}"]);
    }
}

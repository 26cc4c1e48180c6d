using System.CommandLine;
using Seismic.Cli.Starter;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;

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
            "Write a commented building file to start from, with its schema for editors. It replaces no "
            + "file. Example: seismic init --examples";
        return new Command("init", Description) { file, examples }.Does(
            (parsed, _) =>
            {
                Write(common.ScreenOf(parsed), parsed.GetValue(file) ?? DefaultName, parsed.GetValue(examples));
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
                Words.Of("terminal.starter_is_yaml", "the starter is a YAML file: end its name in .yaml.")
            );
        }

        if (NewFile.TryWrite(path, Shipped.StarterBuilding))
        {
            screen.Wrote(path);
        }
        else if (withExamples)
        {
            // Whoever asks for the examples later has a starter already.
            screen.Notify(Words.Of("terminal.starter_kept", $"Kept {path}, which exists already."));
        }
        else
        {
            throw NewFile.Taken(path);
        }

        string folder = Path.GetDirectoryName(path) ?? "";
        string schema = Path.Combine(folder, FileSchemas.Building);
        if (NewFile.TryWrite(schema, FileSchemas.Write(FileSchemas.Building)))
        {
            screen.Wrote(schema);
        }

        if (withExamples)
        {
            WriteExamples(screen, folder);
        }

        string argument = path.Contains(' ') ? $"\"{path}\"" : path;
        screen.Notify(Words.Of("terminal.next_step", $"Next: seismic assess {argument}"));
    }

    private static void WriteExamples(Screen screen, string folder)
    {
        int written = 0;
        int kept = 0;
        foreach ((string path, byte[] content) in Shipped.Examples)
        {
            if (NewFile.TryWrite(Path.Combine(folder, path), content))
            {
                written++;
            }
            else
            {
                kept++;
            }
        }

        string examples = Path.Combine(folder, Shipped.ExamplesFolder);
        screen.Notify(
            kept == 0
                ? Words.Of("terminal.examples_written", $"Wrote {written} files in {examples}")
                : Words.Of(
                    "terminal.examples_written_and_kept",
                    $"Wrote {written} files in {examples}, and kept {kept} that exist already"
                )
        );
    }
}

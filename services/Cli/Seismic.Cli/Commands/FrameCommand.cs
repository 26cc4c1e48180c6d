using System.CommandLine;
using System.Text;
using Seismic.Cli.Terminal;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Pushover.Meshing;
using Seismic.ServiceDefaults;

namespace Seismic.Cli.Commands;

internal static class FrameCommand
{
    private static Words Preamble =>
        Words.Of(
            "terminal.frame_preamble",
            "The global analyses use the frames in this file, and no longer follow its walls. Delete the "
                + "`frame` keys to go back."
        );

    public static Command Create(CommonOptions common)
    {
        var file = new Argument<string>("FILE") { Description = "A building file." };
        var output = new Option<string>("--out")
        {
            Description = "A new file to write. Default: standard output.",
            HelpName = "FILE",
        };
        const string Description =
            "Export a building with its equivalent frames, to edit and assess again. Example: seismic frame "
            + "examples/house.yaml --out edited.yaml";
        return new Command("frame", Description) { file, output }.Does(
            async (parsed, _) =>
            {
                string path = parsed.GetRequiredValue(file);
                BuildingInput input = UserFiles.ReadBuilding(UserFiles.Open(path), path);
                if (input.Concrete is not null)
                {
                    throw InvalidInputException.At(
                        "concrete",
                        Words.Of(
                            "terminal.concrete_frame_not_exported",
                            "the frame of a building with concrete frames cannot be exported to edit; "
                                + "result.json of its assessment lists it."
                        )
                    );
                }

                List<FrameDraft> drafts =
                [
                    .. BuildingFile.Read(input).States.Select(state => FrameBuilder.Build(state.Building)),
                ];
                input.Frame = drafts[0].Frame;
                foreach ((RetrofitInput retrofit, FrameDraft draft) in input.Retrofits.Zip(drafts.Skip(1)))
                {
                    retrofit.Frame = draft.Frame;
                }

                Screen screen = common.ScreenOf(parsed);
                screen.Warn(drafts.SelectMany(draft => draft.Warnings));
                string text = common.WantsJson(parsed)
                    ? ResultJson.Format(input)
                    : $"# {screen.Language.Say(Preamble)}\n{YamlWriter.Write(input)}";
                if (parsed.GetValue(output) is not { } target)
                {
                    await screen.Out.WriteAsync(text);
                    return;
                }

                if (!NewFile.TryWrite(target, Encoding.UTF8.GetBytes(text)))
                {
                    throw NewFile.Taken(target);
                }

                screen.Wrote(target);
            }
        );
    }
}

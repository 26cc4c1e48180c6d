using System.CommandLine;

namespace Seismic.Cli.Commands;

internal static class CommandActions
{
    private const int Done = 0;

    /// <summary>Gives a command its work; it has succeeded unless it throws.</summary>
    public static Command Does(this Command command, Func<ParseResult, CancellationToken, Task> work)
    {
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await work(parsed, cancellation);
                return Done;
            }
        );
        return command;
    }
}

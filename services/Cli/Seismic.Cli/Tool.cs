using System.CommandLine;
using System.CommandLine.Parsing;
using Grpc.Core;
using Seismic.Cli.Commands;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Store;

namespace Seismic.Cli;

internal static class Tool
{
    private const int Fault = 1;
    private const int BadInput = 2;

    private static Words Interrupted => Words.Of("terminal.interrupted", "Interrupted.");

    public static async Task<int> RunAsync(string[] args, Surroundings surroundings, CancellationToken cancellation)
    {
        var common = new CommonOptions(surroundings);
        RootCommand root = CreateCommands(common);

        // A file name may start with @, which would otherwise name a file of more arguments.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        Screen screen = common.ScreenOf(parsed);
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            screen.Notify(parsed.Errors.Select(error => Words.Name(error.Message)));
            screen.Notify(
                Words.Of("terminal.see_help", $"Run `{Invocation(parsed.CommandResult)} --help` for the options.")
            );
            return BadInput;
        }

        try
        {
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                Output = screen.Out,
                Error = screen.Error,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(15),
            };
            return await parsed.InvokeAsync(invocation, cancellation);
        }
        catch (Exception fault) when (RefusedInput.ProblemsOf(fault) is { } problems)
        {
            screen.Notify(problems.Select(InvalidInputException.InWords));
            return BadInput;
        }
        catch (RpcException fault) when (fault.StatusCode == StatusCode.NotFound && !StoreFault.IsReportedBy(fault))
        {
            screen.Notify(Words.Name(fault.Status.Detail));
            return BadInput;
        }
        catch (Exception fault)
        {
            screen.Notify(Explain(fault, common.SettingsOf(parsed).Text(PlatformClient.ServerVariable)));
            return Fault;
        }
    }

    /// <summary>Each one's description ends in "Example: " and a command line, which a test parses.</summary>
    public static RootCommand CreateCommands(CommonOptions common)
    {
        var root = new RootCommand(
            "How safe an existing building is in an earthquake, under NTC 2018. Example: seismic init --examples"
        )
        {
            InitCommand.Create(common),
            AssessCommand.Create(common),
            ValidateCommand.Create(common),
            SpectrumCommand.Create(common),
            HazardCommand.Create(common),
            CheckCommand.Create(common),
            PortfolioCommand.Create(common),
            DesignCommand.Create(common),
            FrameCommand.Create(common),
            ServeCommand.Create(common),
            JobsCommand.Create(common),
            KeysCommand.Create(common),
            SchemaCommand.Create(common),
        };
        common.AddTo(root);
        return root;
    }

    private static string Invocation(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{Invocation(parent)} {command.Command.Name}" : "seismic";

    private static IEnumerable<Words> Explain(Exception fault, string? server) =>
        fault switch
        {
            RpcException rpc => [Explain(rpc, server)],
            OperationCanceledException => [Interrupted],
            JobEndedException ended => [ended.MessageWords],
            IOException or UnauthorizedAccessException => [Words.Name(fault.Message)],
            _ =>
            [
                Words.Of(
                    "terminal.program_fault",
                    "This is a fault in the program; please report it with the lines below."
                ),
                .. fault.ToString().Split('\n').Select(Words.Name),
            ],
        };

    private static Words Explain(RpcException fault, string? server)
    {
        string detail = fault.Status.Detail;
        string code = fault.StatusCode.ToString();
        string cause = fault.Status.DebugException?.GetBaseException().Message ?? detail;
        return fault.StatusCode switch
        {
            _ when StoreFault.IsReportedBy(fault) => Words.Of("terminal.stopped", $"Stopped: {detail}"),
            StatusCode.Cancelled => Interrupted,
            StatusCode.Unauthenticated or StatusCode.PermissionDenied => Words.Of(
                "terminal.server_refused_key",
                $"The server refused: {detail} The key comes from {PlatformClient.KeyVariable}."
            ),
            StatusCode.ResourceExhausted => Words.Of("terminal.server_refused", $"The server refused: {detail}"),
            _ when server is not null => Words.Of(
                "terminal.server_unreachable",
                $"The server at {server} did not answer ({code}): {cause}"
            ),
            _ => Words.Of("terminal.service_failed", $"A service failed ({code}): {detail}"),
        };
    }
}

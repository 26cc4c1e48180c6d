using System.CommandLine;
using System.CommandLine.Parsing;
using Grpc.Core;
using Seismic.Cli.Commands;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli;

internal static class Tool
{
    private const int Fault = 1;
    private const int BadInput = 2;

    public static async Task<int> RunAsync(string[] args, Surroundings surroundings, CancellationToken cancellation)
    {
        var common = new CommonOptions(surroundings);
        RootCommand root = CreateCommands(common);
        Screen screen = surroundings.Screen;

        // A file name may start with @, which would otherwise name a file of more arguments.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            screen.Errors([
                .. parsed.Errors.Select(error => error.Message),
                $"Run `{Invocation(parsed.CommandResult)} --help` for the options.",
            ]);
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
        catch (Exception fault)
        {
            (int exitCode, IEnumerable<string> lines) = Explain(
                fault,
                common.SettingsOf(parsed).Text(PlatformClient.ServerVariable)
            );
            screen.Errors(lines);
            return exitCode;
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

    private static (int ExitCode, IEnumerable<string> Lines) Explain(Exception fault, string? server) =>
        fault switch
        {
            InvalidInputException input => (BadInput, input.Problems.Select(InvalidInputException.Describe)),
            RpcException rpc when RpcProblems.FromRpc(rpc) is { } problems => (
                BadInput,
                problems.Select(InvalidInputException.Describe)
            ),
            RpcException rpc when StoreFault.IsReportedBy(rpc) => (Fault, [$"Stopped: {rpc.Status.Detail}"]),
            RpcException { StatusCode: StatusCode.NotFound } rpc => (BadInput, [rpc.Status.Detail]),
            OperationCanceledException or RpcException { StatusCode: StatusCode.Cancelled } => (
                Fault,
                ["Interrupted."]
            ),
            RpcException { StatusCode: StatusCode.Unauthenticated or StatusCode.PermissionDenied } rpc => (
                Fault,
                [$"The server refused: {rpc.Status.Detail} The key comes from {PlatformClient.KeyVariable}."]
            ),
            RpcException { StatusCode: StatusCode.ResourceExhausted } rpc => (
                Fault,
                [$"The server refused: {rpc.Status.Detail}"]
            ),
            RpcException rpc when server is not null => (
                Fault,
                [
                    $"The server at {server} did not answer ({rpc.StatusCode}): {rpc.Status.DebugException?.GetBaseException().Message ?? rpc.Status.Detail}",
                ]
            ),
            RpcException rpc => (Fault, [$"A service failed ({rpc.StatusCode}): {rpc.Status.Detail}"]),
            JobEndedException or IOException or UnauthorizedAccessException => (Fault, [fault.Message]),
            _ => (
                Fault,
                [
                    "This is a fault in the program; please report it with the lines below.",
                    .. fault.ToString().Split('\n'),
                ]
            ),
        };
}

using Grpc.Core;
using Seismic.Core.Input;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Hosting;

internal static class RefusedInput
{
    /// <summary>What is wrong with the input, as this process or a server found it; null for any other fault.</summary>
    public static IReadOnlyList<Problem>? ProblemsOf(Exception fault) =>
        fault switch
        {
            InvalidInputException input => input.Problems,
            RpcException rpc => RpcProblems.FromRpc(rpc),
            _ => null,
        };
}

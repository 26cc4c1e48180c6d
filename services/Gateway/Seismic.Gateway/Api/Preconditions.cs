using Grpc.Core;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

internal static class Preconditions
{
    /// <summary>
    /// For a request that is well formed, but names a job or a row that cannot give what it asks for.
    /// </summary>
    public static RpcException Failed(string path, Words message) =>
        RpcProblems.ToRpc([new Problem { Path = path, MessageWords = message }], Google.Rpc.Code.FailedPrecondition);
}

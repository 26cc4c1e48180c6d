using Grpc.Core;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Plans;

internal static class HazardCalls
{
    /// <summary>
    /// Passes on the input's problems. Any other fault is the platform's, and must not look like one of the caller's
    /// key.
    /// </summary>
    public static async Task<T> CallHazardAsync<T>(
        this IServiceChannels channels,
        Func<HazardService.HazardServiceClient, AsyncUnaryCall<T>> call
    )
    {
        try
        {
            return await call(new HazardService.HazardServiceClient(channels.Hazard));
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            throw RpcProblems.ToRpc(problems, (Google.Rpc.Code)fault.StatusCode);
        }
        catch (RpcException fault)
        {
            StatusCode code = CallPolicy.IsOutage(fault) ? StatusCode.Unavailable : StatusCode.Internal;
            throw new RpcException(new Status(code, $"the Hazard service did not answer ({fault.StatusCode})."));
        }
    }
}

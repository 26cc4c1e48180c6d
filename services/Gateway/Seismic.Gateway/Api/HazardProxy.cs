using Grpc.Core;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

/// <summary>The Hazard service as the cluster's callers see it: behind the Gateway's keys.</summary>
internal sealed class HazardProxy(IServiceChannels channels) : HazardService.HazardServiceBase
{
    /// <summary>Passes on the input's problems. Any other fault is the platform's, and must not look like one of the caller's key.</summary>
    public static async Task<T> CallAsync<T>(
        IServiceChannels channels,
        Func<HazardService.HazardServiceClient, AsyncUnaryCall<T>> call
    )
    {
        try
        {
            return await call(new HazardService.HazardServiceClient(channels.Hazard));
        }
        catch (RpcException fault)
        {
            throw RpcProblems.FromRpc(fault) is { } problems
                ? RpcProblems.ToRpc(problems, (Google.Rpc.Code)fault.StatusCode)
                : new RpcException(
                    new Status(
                        CallPolicy.IsOutage(fault) ? StatusCode.Unavailable : StatusCode.Internal,
                        $"the Hazard service did not answer ({fault.StatusCode})."
                    )
                );
        }
    }

    public override Task<GetSiteHazardResponse> GetSiteHazard(
        GetSiteHazardRequest request,
        ServerCallContext context
    ) =>
        CallAsync(channels, hazard => hazard.GetSiteHazardAsync(request, cancellationToken: context.CancellationToken));

    public override Task<BatchGetSiteHazardsResponse> BatchGetSiteHazards(
        BatchGetSiteHazardsRequest request,
        ServerCallContext context
    ) =>
        CallAsync(channels, hazard =>
            hazard.BatchGetSiteHazardsAsync(request, cancellationToken: context.CancellationToken)
        );

    public override Task<ListHazardTablesResponse> ListHazardTables(
        ListHazardTablesRequest request,
        ServerCallContext context
    ) =>
        CallAsync(channels, hazard =>
            hazard.ListHazardTablesAsync(request, cancellationToken: context.CancellationToken)
        );

    public override Task<ImportHazardTableResponse> ImportHazardTable(
        ImportHazardTableRequest request,
        ServerCallContext context
    )
    {
        Caller.Of(context).Require(Role.Admin);
        return CallAsync(channels, hazard =>
            hazard.ImportHazardTableAsync(request, cancellationToken: context.CancellationToken)
        );
    }
}

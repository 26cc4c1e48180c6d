using Grpc.Core;
using Seismic.Gateway.Plans;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

/// <summary>The Hazard service as the cluster's callers see it: behind the Gateway's keys.</summary>
internal sealed class HazardProxy(IServiceChannels channels) : HazardService.HazardServiceBase
{
    public override Task<GetSiteHazardResponse> GetSiteHazard(
        GetSiteHazardRequest request,
        ServerCallContext context
    ) =>
        channels.CallHazardAsync(hazard =>
            hazard.GetSiteHazardAsync(request, cancellationToken: context.CancellationToken)
        );

    public override Task<BatchGetSiteHazardsResponse> BatchGetSiteHazards(
        BatchGetSiteHazardsRequest request,
        ServerCallContext context
    ) =>
        channels.CallHazardAsync(hazard =>
            hazard.BatchGetSiteHazardsAsync(request, cancellationToken: context.CancellationToken)
        );

    public override Task<ListHazardTablesResponse> ListHazardTables(
        ListHazardTablesRequest request,
        ServerCallContext context
    ) =>
        channels.CallHazardAsync(hazard =>
            hazard.ListHazardTablesAsync(request, cancellationToken: context.CancellationToken)
        );

    public override Task<ImportHazardTableResponse> ImportHazardTable(
        ImportHazardTableRequest request,
        ServerCallContext context
    )
    {
        Caller.Of(context).Require(Role.Admin);
        return channels.CallHazardAsync(hazard =>
            hazard.ImportHazardTableAsync(request, cancellationToken: context.CancellationToken)
        );
    }
}

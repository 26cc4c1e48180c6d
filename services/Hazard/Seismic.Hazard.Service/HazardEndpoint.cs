using Google.Rpc;
using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.HazardSheets;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Hazard.Service;

internal sealed class HazardEndpoint(TableStore tables) : HazardService.HazardServiceBase
{
    public override Task<GetSiteHazardResponse> GetSiteHazard(GetSiteHazardRequest request, ServerCallContext context)
    {
        try
        {
            return Task.FromResult(new GetSiteHazardResponse { Site = new SiteResolver(tables).Resolve(request) });
        }
        catch (MissingTableException missing)
        {
            throw RpcProblems.ToRpc([missing.Problem], Code.FailedPrecondition);
        }
    }

    public override Task<BatchGetSiteHazardsResponse> BatchGetSiteHazards(
        BatchGetSiteHazardsRequest request,
        ServerCallContext context
    ) => Task.FromResult(new SiteBatch(tables).Resolve(request, context.CancellationToken));

    public override Task<ListHazardTablesResponse> ListHazardTables(
        ListHazardTablesRequest request,
        ServerCallContext context
    ) => Task.FromResult(new ListHazardTablesResponse { Tables = { tables.List() } });

    public override async Task<ImportHazardTableResponse> ImportHazardTable(
        ImportHazardTableRequest request,
        ServerCallContext context
    )
    {
        Caller.Of(context).Require(Role.Admin);
        string name =
            request.FileName.Length > InputLimits.NameLength ? Spelling.Shorten(request.FileName) : request.FileName;
        ImportedTable imported = TableImport.Read(name, request.Content.ToByteArray());
        await tables.SaveAsync(imported, context.CancellationToken);
        return new ImportHazardTableResponse
        {
            Kind = imported.Kind,
            Rows = imported.Rows,
            Warnings = { imported.Warnings },
        };
    }
}

using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Seismic.Core.Input;
using Seismic.Gateway.Api;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Keys;

internal sealed class KeyEndpoint(KeyRing keys, JobStore jobs, TimeProvider clock) : KeyService.KeyServiceBase
{
    public override async Task<CreateKeyResponse> CreateKey(CreateKeyRequest request, ServerCallContext context)
    {
        var fields = new Fields(request, "", new Findings());
        (string organisation, string name, string secret) = (fields.Text("organisation"), fields.Text("name"), KeyRing.NewSecret());
        fields.Findings.ThrowIfAny();
        KeyRow key = await keys.AddAsync(secret, organisation.Length > 0 ? organisation.Normalize() : Caller.DefaultOrganisation, name, request.Admin, context.CancellationToken);
        return new CreateKeyResponse { Key = Describe(key), Secret = secret };
    }

    public override async Task<ListKeysResponse> ListKeys(ListKeysRequest request, ServerCallContext context)
    {
        string after = request.PageToken;
        (IEnumerable<KeyRow> rows, string next) = await Paging.ReadAsync(
            request.PageSize,
            after,
#pragma warning disable CA1309 // The comparison is translated to SQL, which knows no StringComparison.
            count => jobs.ReadAsync(store => store.Keys.Where(key => after == "" || string.Compare(key.Id, after) < 0).OrderByDescending(key => key.Id).Take(count).ToListAsync(context.CancellationToken)),
#pragma warning restore CA1309
            key => key.Id);
        return new ListKeysResponse { Keys = { rows.Select(Describe) }, NextPageToken = next };
    }

    public override Task<RevokeKeyResponse> RevokeKey(RevokeKeyRequest request, ServerCallContext context) => jobs.WriteAsync(
        async store =>
        {
            KeyRow key = (Stamps.IsId(request.Id) ? await store.Keys.SingleOrDefaultAsync(row => row.Id == request.Id, context.CancellationToken) : null)
                ?? throw new RpcException(new Status(StatusCode.NotFound, "there is no key with that id; `seismic keys list` shows the ids."));
            key.RevokedAt ??= clock.Now();
            return new RevokeKeyResponse { Key = Describe(key) };
        },
        context.CancellationToken);

    private static ApiKey Describe(KeyRow key) => new()
    {
        Id = key.Id,
        Organisation = key.Organisation,
        Name = key.Name,
        Admin = key.Admin,
        CreatedAt = Stamps.ToTimestamp(key.CreatedAt),
        RevokedAt = Stamps.ToTimestamp(key.RevokedAt),
    };
}

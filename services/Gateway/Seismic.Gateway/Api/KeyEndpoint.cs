using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Keys;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Api;

internal sealed class KeyEndpoint(KeyRing keys, JobStore jobs, TimeProvider clock) : KeyService.KeyServiceBase
{
    public override async Task<CreateKeyResponse> CreateKey(CreateKeyRequest request, ServerCallContext context)
    {
        var fields = new Fields(request, "", new Findings());
        string organisation = fields.Text("organisation");
        string name = fields.Text("name");
        string secret = KeyRing.NewSecret();
        fields.Findings.ThrowIfAny();
        Role role = RoleAskedBy(request);
        var caller = Caller.Of(context);
        string usual = caller.Role >= Role.Admin ? Caller.DefaultOrganisation : caller.Organisation;
        organisation = organisation.Length > 0 ? organisation.Normalize() : usual;

        // Nobody makes a key that may do more than their own.
        caller.Require(organisation == caller.Organisation ? role : Role.Admin);
        KeyRow key = await keys.AddAsync(secret, organisation, name, role, context.CancellationToken);
        return new CreateKeyResponse { Key = Describe(key), Secret = secret };
    }

    public override async Task<ListKeysResponse> ListKeys(ListKeysRequest request, ServerCallContext context)
    {
        string after = request.PageToken;
        (IEnumerable<KeyRow> rows, string next) = await Paging.ReadAsync(
            request.PageSize,
            after,
#pragma warning disable CA1309 // The comparison is translated to SQL, which knows no StringComparison.
            count =>
                jobs.ReadAsync(store =>
                    Managed(store, context)
                        .Where(key => after == "" || string.Compare(key.Id, after) < 0)
                        .OrderByDescending(key => key.Id)
                        .Take(count)
                        .ToListAsync(context.CancellationToken)
                ),
#pragma warning restore CA1309
            key => key.Id
        );
        return new ListKeysResponse { Keys = { rows.Select(Describe) }, NextPageToken = next };
    }

    public override Task<RevokeKeyResponse> RevokeKey(RevokeKeyRequest request, ServerCallContext context) =>
        jobs.WriteAsync(
            async store =>
            {
                IQueryable<KeyRow> named = Managed(store, context).Where(row => row.Id == request.Id);
                KeyRow? key = Stamps.IsId(request.Id)
                    ? await named.SingleOrDefaultAsync(context.CancellationToken)
                    : null;
                if (key is null)
                {
                    const string Unknown = "there is no key with that id; `seismic keys list` shows the ids.";
                    throw new RpcException(new Status(StatusCode.NotFound, Unknown));
                }

                key.RevokedAt ??= clock.Now();
                return new RevokeKeyResponse { Key = Describe(key) };
            },
            context.CancellationToken
        );

    private static Role RoleAskedBy(CreateKeyRequest request) =>
        request switch
        {
            { Admin: true, OrganisationAdmin: true } => throw InvalidInputException.At(
                "organisation_admin",
                Words.Of(
                    "job.two_key_roles",
                    "a key is either the platform's operator (admin) or confined to its organisation, not both."
                )
            ),
            { Admin: true } => Role.Admin,
            { OrganisationAdmin: true } => Role.OrganisationAdmin,
            _ => Role.Member,
        };

    // An operator's key is the platform's, whichever organisation it submits jobs for.
    private static IQueryable<KeyRow> Managed(JobsContext store, ServerCallContext context)
    {
        var caller = Caller.Of(context);
        return caller.Role >= Role.Admin
            ? store.Keys
            : store.Keys.Where(key => key.Organisation == caller.Organisation && !key.Admin);
    }

    private static ApiKey Describe(KeyRow key) =>
        new()
        {
            Id = key.Id,
            Organisation = key.Organisation,
            Name = key.Name,
            Admin = key.Admin,
            OrganisationAdmin = key.OrganisationAdmin,
            CreatedAt = Stamps.ToTimestamp(key.CreatedAt),
            RevokedAt = Stamps.ToTimestamp(key.RevokedAt),
        };
}

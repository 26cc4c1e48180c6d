using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Keys;

/// <summary>
/// The API keys. They are on from the moment that the first is made: revoking them all does not open the platform
/// again.
/// </summary>
internal sealed class KeyRing(JobStore jobs, TimeProvider clock) : IKeyRing
{
    private volatile bool _areOn;

    // 256 random bits cannot be guessed from their hash, so it needs neither salt nor stretching.
    public static string NewSecret() => $"seismic_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";

    public async Task<bool> AreOnAsync(CancellationToken cancellation) =>
        _areOn = _areOn || await jobs.ReadAsync(store => store.Keys.AnyAsync(cancellation));

    public async Task<Caller?> IdentifyAsync(string? secret, HttpContext context)
    {
        try
        {
            if (await AreOnAsync(context.RequestAborted))
            {
                KeyRow? key = secret is null ? null : await FindAsync(secret, context.RequestAborted);
                return key is { RevokedAt: null } ? new Caller(key.Organisation, RoleOf(key), key.Id) : null;
            }
        }
        catch (Exception exception) when (jobs.Diagnose(exception) is { } fault)
        {
            throw fault.ToRpc();
        }

        return ComesFromThisMachine(context.Request)
            ? new Caller(Caller.DefaultOrganisation, Role.Admin)
            : throw new RpcException(
                new Status(
                    StatusCode.PermissionDenied,
                    "without API keys, only this machine's own programs and pages may call."
                )
            );
    }

    /// <summary>
    /// For a call that lasts: refuses a key that was revoked since it began, and no key once keys are on.
    /// </summary>
    public async Task RequireStillValidAsync(Caller caller, CancellationToken cancellation)
    {
        if (caller.KeyId is { } id)
        {
            bool isValid = await jobs.ReadAsync(store =>
                store.Keys.AnyAsync(key => key.Id == id && key.RevokedAt == null, cancellation)
            );
            if (!isValid)
            {
                throw new RpcException(new Status(StatusCode.Unauthenticated, "the API key was revoked."));
            }
        }
        else if (caller.Role != Role.Platform && await AreOnAsync(cancellation))
        {
            throw new RpcException(new Status(StatusCode.Unauthenticated, "this needs an API key."));
        }
    }

    public Task<KeyRow?> FindAsync(string secret, CancellationToken cancellation)
    {
        string hash = HashOf(secret);
        return jobs.ReadAsync(store =>
            store.Keys.AsNoTracking().SingleOrDefaultAsync(key => key.Hash == hash, cancellation)
        );
    }

    public Task<KeyRow> AddAsync(
        string secret,
        string organisation,
        string name,
        Role role,
        CancellationToken cancellation
    )
    {
        KeyRow key = NewRow(secret, organisation, name, role);
        return jobs.WriteAsync(store => Task.FromResult(store.Add(key).Entity), cancellation);
    }

    /// <summary>Stores the key that a setting gives, and revokes those that it gave before.</summary>
    /// <returns>
    /// False for a revoked key, which changes nothing: a Gateway that restarts with the old value must not revoke the
    /// new.
    /// </returns>
    public async Task<bool> AdoptSettingAsync(string secret, string name, CancellationToken cancellation)
    {
        if (await FindAsync(secret, cancellation) is { RevokedAt: not null })
        {
            return false;
        }

        string hash = HashOf(secret);
        long now = clock.Now();
        await jobs.WriteAsync(
            async store =>
            {
                KeyRow key = await store.Keys.SingleOrDefaultAsync(row => row.Hash == hash, cancellation)
                    ?? store.Add(NewRow(secret, Caller.DefaultOrganisation, name, Role.Admin)).Entity;
                key.FromSetting = true;
                return await store
                    .Keys.Where(row => row.FromSetting && row.Hash != hash && row.RevokedAt == null)
                    .ExecuteUpdateAsync(set => set.SetProperty(row => row.RevokedAt, now), cancellation);
            },
            cancellation
        );
        return true;
    }

    private static Role RoleOf(KeyRow key) =>
        key switch
        {
            { Admin: true } => Role.Admin,
            { OrganisationAdmin: true } => Role.OrganisationAdmin,
            _ => Role.Member,
        };

    private KeyRow NewRow(string secret, string organisation, string name, Role role) =>
        new()
        {
            Id = clock.NewId(),
            Hash = HashOf(secret),
            Organisation = organisation,
            Name = name,
            Admin = role == Role.Admin,
            OrganisationAdmin = role == Role.OrganisationAdmin,
            CreatedAt = clock.Now(),
        };

    private static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    // Any web page can make a browser call a loopback port, directly or under a name of its own that it points there.
    private static bool ComesFromThisMachine(HttpRequest request)
    {
        string host = request.Host.Host;
        bool isLocalName = host.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        bool isLoopback = IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address);
        bool isSameOrigin =
            request.Headers.Origin.Count == 0 || request.Headers.Origin == $"{request.Scheme}://{request.Host}";
        return (isLocalName || isLoopback) && isSameOrigin;
    }
}

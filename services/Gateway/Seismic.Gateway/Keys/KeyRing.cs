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

/// <summary>The API keys. They are on from the moment that the first is made: revoking them all does not open the platform again.</summary>
internal sealed class KeyRing(JobStore jobs, TimeProvider clock) : IKeyRing
{
    private volatile bool _areOn;

    // 256 random bits cannot be guessed from their hash, so it needs neither salt nor stretching.
    public static string NewSecret() => $"seismic_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";

    public async Task<bool> AreOnAsync(CancellationToken cancellation) => _areOn = _areOn || await jobs.ReadAsync(store => store.Keys.AnyAsync(cancellation));

    public async Task<Caller?> IdentifyAsync(string? secret, HttpContext context)
    {
        if (await AreOnAsync(context.RequestAborted))
        {
            return secret is not null && await FindAsync(secret, context.RequestAborted) is { RevokedAt: null } key ? new Caller(key.Organisation, key.Admin ? Role.Admin : Role.Member) : null;
        }

        return ComesFromThisMachine(context.Request)
            ? new Caller(Caller.DefaultOrganisation, Role.Admin)
            : throw new RpcException(new Status(StatusCode.PermissionDenied, "without API keys, only this machine's own programs and pages may call."));
    }

    public Task<KeyRow?> FindAsync(string secret, CancellationToken cancellation)
    {
        string hash = HashOf(secret);
        return jobs.ReadAsync(store => store.Keys.AsNoTracking().SingleOrDefaultAsync(key => key.Hash == hash, cancellation));
    }

    public Task<KeyRow> AddAsync(string secret, string organisation, string name, bool admin, CancellationToken cancellation) => jobs.WriteAsync(
        store => Task.FromResult(store.Add(new KeyRow { Id = clock.NewId(), Hash = HashOf(secret), Organisation = organisation, Name = name, Admin = admin, CreatedAt = clock.Now() }).Entity), cancellation);

    private static string HashOf(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    // Any web page can make a browser call a loopback port, directly or under a name of its own that it points there.
    private static bool ComesFromThisMachine(HttpRequest request) =>
        (request.Host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(request.Host.Host, out IPAddress? address) && IPAddress.IsLoopback(address)))
        && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"{request.Scheme}://{request.Host}");
}

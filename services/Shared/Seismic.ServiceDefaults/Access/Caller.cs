using System.Security.Cryptography;
using System.Text;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Seismic.ServiceDefaults.Access;

/// <summary>Each may do all that the one before it may.</summary>
internal enum Role
{
    Anyone,
    Member,

    /// <summary>Manages the keys of its own organisation.</summary>
    OrganisationAdmin,

    /// <summary>The platform's operator, who manages every key and the hazard tables.</summary>
    Admin,

    /// <summary>
    /// Another service, or the command that hosts the embedded mode. It sees every organisation's jobs.
    /// </summary>
    Platform,
}

/// <param name="KeyId">Null for a caller with no key.</param>
internal sealed record Caller(string Organisation, Role Role, string? KeyId = null)
{
    public const string DefaultOrganisation = "default";

    public static Caller Platform { get; } = new(DefaultOrganisation, Role.Platform);

    public static Caller Of(HttpContext context) => context.Features.GetRequiredFeature<Caller>();

    public static Caller Of(ServerCallContext context) => Of(context.GetHttpContext());

    public void Require(Role role)
    {
        if (Role < role)
        {
            throw new RpcException(
                new Status(
                    StatusCode.PermissionDenied,
                    role switch
                    {
                        Role.OrganisationAdmin => "this needs an administrator's key.",
                        Role.Admin => "this needs the key of the platform's operator.",
                        _ => "this is for the platform's own services.",
                    }
                )
            );
        }
    }
}

/// <summary>Knows the API keys. Only the Gateway has one.</summary>
internal interface IKeyRing
{
    /// <returns>Null when the caller is not known.</returns>
    Task<Caller?> IdentifyAsync(string? secret, HttpContext context);
}

/// <summary>The secret with which the services call each other.</summary>
internal sealed class ServiceToken(string secret)
{
    public string Secret => secret;

    public bool Matches(string? given) =>
        given is not null
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(secret));
}

internal sealed record NeededRole(Role Role);

internal static class RoleConventions
{
    /// <summary>An endpoint that does not say so needs a member's key.</summary>
    public static void Needs(this IEndpointConventionBuilder endpoint, Role role) =>
        endpoint.WithMetadata(new NeededRole(role));
}

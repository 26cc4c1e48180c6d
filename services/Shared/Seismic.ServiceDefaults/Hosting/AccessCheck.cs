using System.Globalization;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>
/// Names the caller of every request before its body is read, and refuses one that its endpoint is not for.
/// </summary>
internal sealed class AccessCheck(RequestDelegate next, ServiceToken token)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            if (
                (
                    context.GetEndpoint() is { } endpoint
                        ? endpoint.Metadata.GetMetadata<NeededRole>()?.Role ?? Role.Member
                        : Role.Anyone
                )
                is var needed
                    and > Role.Anyone
            )
            {
                Caller caller = await IdentifyAsync(context);
                caller.Require(needed);
                context.Features.Set(caller);
            }

            await next(context);
        }
        catch (Exception fault) when (!context.Response.HasStarted && RpcFaults.Translate(fault) is { } refusal)
        {
            await RefuseAsync(context, refusal.Status);
        }
    }

    private static string? SecretOf(HttpRequest request)
    {
        const string Bearer = "Bearer ";
        string authorization = request.Headers.Authorization.ToString();
        return
            (
                authorization.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                    ? authorization[Bearer.Length..]
                    : request.Headers["x-api-key"].ToString()
            ).Trim()
                is { Length: > 0 } secret
            ? secret
            : null;
    }

    private static Task RefuseAsync(HttpContext context, Status status)
    {
        HttpResponse response = context.Response;
        if (RpcSetup.IsGrpc(context.Request))
        {
            response.ContentType = "application/grpc";
            response.Headers.GrpcStatus = ((int)status.StatusCode).ToString(CultureInfo.InvariantCulture);
            response.Headers.GrpcMessage = Uri.EscapeDataString(status.Detail);
            return Task.CompletedTask;
        }

        response.StatusCode = status.StatusCode switch
        {
            StatusCode.Unauthenticated => StatusCodes.Status401Unauthorized,
            StatusCode.PermissionDenied => StatusCodes.Status403Forbidden,
            StatusCode.NotFound => StatusCodes.Status404NotFound,
            StatusCode.ResourceExhausted => StatusCodes.Status429TooManyRequests,
            StatusCode.DataLoss => StatusCodes.Status500InternalServerError,
            StatusCode.Unavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };
        response.Headers.WWWAuthenticate = status.StatusCode == StatusCode.Unauthenticated ? "Bearer" : default(string);
        return response.WriteAsJsonAsync(new { Code = (int)status.StatusCode, Message = status.Detail });
    }

    private async Task<Caller> IdentifyAsync(HttpContext context)
    {
        string? secret = SecretOf(context.Request);
        return token.Matches(secret)
            ? Caller.Platform
            : (
                context.RequestServices.GetService<IKeyRing>() is { } keys
                    ? await keys.IdentifyAsync(secret, context)
                    : null
            )
                ?? throw new RpcException(
                    new Status(
                        StatusCode.Unauthenticated,
                        secret is null ? "this needs an API key." : "the API key is not known, or was revoked."
                    )
                );
    }
}

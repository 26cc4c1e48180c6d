using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Seismic.Files.Inventories.Sources;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Limits;

/// <summary>
/// Gives each call of a user its permit from the <see cref="InputLimiter"/>, and streams its body in.
/// </summary>
internal sealed class UploadMiddleware(RequestDelegate next, InputLimiter limiter)
{
    private static readonly string[] RoutesWithFiles = ["/v1/jobs", "/v1/previews"];

    public async Task InvokeAsync(HttpContext context)
    {
        if (context.Features.Get<Caller>() is null or { Role: Role.Platform })
        {
            await next(context);
            return;
        }

        using var permit = InputPermit.ForCall(limiter);
        context.Features.Set(permit);
        if (!HttpMethods.IsPost(context.Request.Method))
        {
            await next(context);
        }
        else if (RpcSetup.IsGrpc(context.Request))
        {
            await ReceiveGrpcAsync(context, permit);
        }
        else
        {
            await ReceiveJsonAsync(context, permit);
        }
    }

    // gRPC itself refuses a message that is too long, from its first bytes.
    private async Task ReceiveGrpcAsync(HttpContext context, InputPermit permit)
    {
        await using var body = new ArrivingBody(context.Request.Body, permit, long.MaxValue, context.RequestAborted);
        var reader = PipeReader.Create(body, new StreamPipeReaderOptions(bufferSize: 1 << 16, leaveOpen: true));
        context.Features.Set<IRequestBodyPipeFeature>(new BodyPipe(reader));
        try
        {
            await next(context);
        }
        finally
        {
            await reader.CompleteAsync();
        }
    }

    private async Task ReceiveJsonAsync(HttpContext context, InputPermit permit)
    {
        HttpRequest request = context.Request;
        bool hasFiles = RoutesWithFiles.Contains(request.Path.Value?.TrimEnd('/'), StringComparer.OrdinalIgnoreCase);

        // Base64 is a third longer than its bytes, and its line breaks and escapes add up to a sixth of that.
        long mostBytes = hasFiles ? RpcSetup.LargestMessage * 14L / 9 : JsonUpload.MostJsonBytes;
        if (request.ContentLength > mostBytes)
        {
            throw SizeLimit.Passed(hasFiles ? Bundle.MostBytes : mostBytes);
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = 2 * mostBytes;
        await permit.GrowAsync(request.ContentLength ?? 0, context.RequestAborted);
        await using var body = new ArrivingBody(request.Body, permit, mostBytes, context.RequestAborted);
        using var rest = new MemoryStream();
        request.Body = body;
        if (hasFiles)
        {
            context.Features.Set(await JsonUpload.ReadAsync(body, rest, context.RequestAborted));
            request.Body = rest;
            request.ContentLength = rest.Length;
        }

        await next(context);
    }

    private sealed record BodyPipe(PipeReader Reader) : IRequestBodyPipeFeature;
}

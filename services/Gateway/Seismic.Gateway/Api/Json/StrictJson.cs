using System.Text;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Seismic.Core.Input;
using Seismic.Gateway.Limits;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api.Json;

/// <summary>Checks a call's query and body before ASP.NET reads them, which skips unknown keys.</summary>
/// <remarks>The body's size is bounded as it arrives, by <see cref="Limits.UploadMiddleware"/>.</remarks>
internal sealed class StrictJson(RequestDelegate next)
{
    private static readonly JsonFormatter Errors = new(
        JsonFormatter.Settings.Default.WithFormatDefaultValues(true).WithTypeRegistry(JsonApi.Details)
    );

    public async Task InvokeAsync(HttpContext context)
    {
        if (JsonApi.CallOf(context.GetEndpoint()) is not { } call)
        {
            await next(context);
            return;
        }

        HttpRequest request = context.Request;
        bool hasBody = call.HttpRule.Body.Length > 0;
        var findings = new Findings();
        QueryCheck.Run(request, call.MethodDescriptor.InputType, hasBody, findings);

        // ASP.NET itself refuses a body of any other type.
        if (hasBody && request.HasJsonContentType())
        {
            MemoryStream body = await ReadBodyAsync(request);
            request.Body = body;
            BodyCheck.Run(InUtf8(body, request), call.MethodDescriptor.InputType, findings);
        }

        if (findings.Problems.Count > 0)
        {
            await RefuseAsync(context, findings.Problems);
            return;
        }

        await next(context);
    }

    private static async Task<MemoryStream> ReadBodyAsync(HttpRequest request)
    {
        var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        body.Position = 0;
        return body;
    }

    private static ReadOnlySpan<byte> InUtf8(MemoryStream body, HttpRequest request)
    {
        ReadOnlySpan<byte> json = body.GetBuffer().AsSpan(0, (int)body.Length);
        if (request.GetTypedHeaders().ContentType?.Encoding is { } charset and not UTF8Encoding)
        {
            json = Encoding.UTF8.GetBytes(charset.GetString(json));
        }

        return json.StartsWith(Encoding.UTF8.Preamble) ? json[Encoding.UTF8.Preamble.Length..] : json;
    }

    private static Task RefuseAsync(HttpContext context, List<Problem> problems)
    {
        context.Response.StatusCode = StatusCodes.Status400BadRequest;
        context.Response.ContentType = "application/json; charset=utf-8";
        string error = Errors.Format(RpcProblems.ToRpc(problems).GetRpcStatus());
        return context.Response.WriteAsync(error, context.RequestAborted);
    }
}

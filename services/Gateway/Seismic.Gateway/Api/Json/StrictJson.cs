using System.Text;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Seismic.Core.Input;
using Seismic.ServiceDefaults.Rpc;
using Code = Google.Rpc.Code;

namespace Seismic.Gateway.Api.Json;

/// <summary>Checks a call's query and body before ASP.NET reads them, which skips unknown keys.</summary>
internal sealed class StrictJson(RequestDelegate next)
{
    // The largest hazard table fits as base64. A job's files have been taken out of the body before it comes here.
    private const int LargestBodyMegabytes = 200;
    private const int LargestBody = LargestBodyMegabytes * 1_000_000;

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
            if (await ReadBodyAsync(request) is not { } body)
            {
                var tooLarge = new Problem
                {
                    MessageWords = Words.Of(
                        "job.request_over_limit_mb",
                        $"the request is over the limit of {LargestBodyMegabytes} MB."
                    ),
                };
                await RefuseAsync(context, [tooLarge], Code.ResourceExhausted, StatusCodes.Status429TooManyRequests);
                return;
            }

            request.Body = body;
            BodyCheck.Run(InUtf8(body, request), call.MethodDescriptor.InputType, findings);
        }

        if (findings.Problems.Count > 0)
        {
            await RefuseAsync(context, findings.Problems, Code.InvalidArgument, StatusCodes.Status400BadRequest);
            return;
        }

        await next(context);
    }

    /// <returns>Null when it is too large.</returns>
    private static async Task<MemoryStream?> ReadBodyAsync(HttpRequest request)
    {
        if (request.ContentLength > LargestBody)
        {
            return null;
        }

        var body = new MemoryStream();
        byte[] block = new byte[16_384];
        while (await request.Body.ReadAsync(block, request.HttpContext.RequestAborted) is var count and > 0)
        {
            if (body.Length + count > LargestBody)
            {
                return null;
            }

            body.Write(block, 0, count);
        }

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

    private static Task RefuseAsync(HttpContext context, List<Problem> problems, Code code, int status)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "application/json; charset=utf-8";
        string error = Errors.Format(RpcProblems.ToRpc(problems, code).GetRpcStatus());
        return context.Response.WriteAsync(error, context.RequestAborted);
    }
}

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Gateway.Jobs;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Api;

/// <summary>DownloadFile over HTTP: the file itself, where JSON would give base64.</summary>
internal static class FileRoute
{
    public static void MapJobFiles(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/v1/jobs/{id}/files/{name}", async context =>
        {
            (JobFile file, IAsyncEnumerable<byte[]> parts) = await context
                .RequestServices.GetRequiredService<JobReader>()
                .RequireFileAsync(
                    Caller.Of(context),
                    $"{context.GetRouteValue("id")}",
                    $"{context.GetRouteValue("name")}",
                    context.RequestAborted
                );

            // A report holds users' text, so it never runs as a page of this site.
            context.Response.Headers.ContentSecurityPolicy = "sandbox";
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Response.Headers.ContentDisposition = $"attachment; filename={file.Name}";
            context.Response.ContentType = file.MediaType;
            context.Response.ContentLength = file.SizeBytes;
            await foreach (byte[] part in parts)
            {
                await context.Response.Body.WriteAsync(part, context.RequestAborted);
            }
        });
}

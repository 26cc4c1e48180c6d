using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Api;

/// <summary>DownloadFile over HTTP: the file itself, where JSON would give base64.</summary>
internal static class FileRoute
{
    public static void MapJobFiles(this IEndpointRouteBuilder routes) => routes.MapGet("/v1/jobs/{id}/files/{name}", async context =>
    {
        FileRow file = await context.RequestServices.GetRequiredService<JobReader>()
            .RequireFileAsync(Caller.Of(context), $"{context.GetRouteValue("id")}", $"{context.GetRouteValue("name")}", context.RequestAborted);

        // A report holds users' text, so it never runs as a page of this site.
        context.Response.Headers.ContentSecurityPolicy = "sandbox";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        await TypedResults.Bytes(file.Content, file.MediaType, file.Name).ExecuteAsync(context);
    });
}

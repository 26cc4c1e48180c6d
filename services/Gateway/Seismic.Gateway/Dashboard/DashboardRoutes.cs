using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Dashboard;

/// <summary>
/// Serves the dashboard's own files, which hold no data: its pages call the JSON API like any other client.
/// </summary>
internal static class DashboardRoutes
{
    private const string TilesVariable = "SEISMIC_MAP_TILES";

    public static void MapDashboard(this IEndpointRouteBuilder routes)
    {
        Settings settings = routes.ServiceProvider.GetRequiredService<Settings>();
        string tiles = settings.Text(TilesVariable) ?? "";
        string policy =
            $"default-src 'self'; img-src 'self' {OriginOf(tiles)}; base-uri 'none'; form-action 'none'; "
            + "frame-ancestors 'none'";
        Assembly assembly = typeof(DashboardRoutes).Assembly;
        var types = new FileExtensionContentTypeProvider();
        foreach (string path in assembly.GetManifestResourceNames().Where(name => name.StartsWith('/')))
        {
            routes
                .MapGet(path == "/index.html" ? "/" : path, async context =>
                {
                    context.Response.ContentType =
                        $"{(types.TryGetContentType(path, out string? type) ? type : "text/plain")}; charset=utf-8";
                    context.Response.Headers.ContentSecurityPolicy = policy;
                    context.Response.Headers.XContentTypeOptions = "nosniff";
                    context.Response.Headers.CacheControl = "no-cache";
                    await using Stream content = assembly.GetManifestResourceStream(path) ?? Stream.Null;
                    await content.CopyToAsync(context.Response.Body, context.RequestAborted);
                })
                .Needs(Role.Anyone);
        }

        // A tile address can hold a provider's key, so it is for those who have signed in.
        routes.MapGet("/basemap.json", context =>
            context.Response.WriteAsJsonAsync(new { Tiles = tiles, Credit = settings.Text("SEISMIC_MAP_CREDIT") ?? "" })
        );
    }

    private static string OriginOf(string tiles)
    {
        if (tiles.Length == 0)
        {
            return "";
        }

        bool hasZoom = tiles.Contains("{z}", StringComparison.Ordinal);
        if (hasZoom && Uri.TryCreate(tiles, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https")
        {
            return address.GetLeftPart(UriPartial.Authority);
        }

        throw InvalidInputException.At(
            TilesVariable,
            Words.Of("job.bad_tiles_setting", "must look like https://HOST/{z}/{x}/{y}.png.")
        );
    }
}

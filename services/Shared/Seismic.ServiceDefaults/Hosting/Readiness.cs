using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>The answer of /readyz: the state, then a line for each check that fails.</summary>
internal static class Readiness
{
    /// <summary>The tag of a check that is shown, but does not take the process out of service.</summary>
    public const string Advisory = "advisory";

    public static Task WriteAsync(HttpContext context, HealthReport report)
    {
        var failing = report.Entries.Where(check => check.Value.Status != HealthStatus.Healthy).ToList();
        bool isReady = failing.All(check => check.Value.Tags.Contains(Advisory));
        IEnumerable<string> causes = failing.Select(check => $"{check.Key}: {check.Value.Description}\n");
        context.Response.StatusCode = isReady ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(string.Concat(causes.Prepend($"{report.Status}\n")), context.RequestAborted);
    }
}

using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Globalization;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>Times every request. ASP.NET's own metric will not do: a failed gRPC call has status 200.</summary>
internal sealed class RequestMetrics(RequestDelegate next, IMeterFactory meters)
{
    private const string Ok = "ok";
    private const string Refused = "refused";
    private const string Failed = "failed";
    private static readonly Ending Abandoned = new("none", "abandoned");

    private readonly Histogram<double> _duration = meters
        .Meter()
        .CreateHistogram(
            "seismic.request.duration",
            "s",
            "From a request's headers to the end of its answer.",
            advice: new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100],
            }
        );

    public async Task InvokeAsync(HttpContext context)
    {
        long start = Stopwatch.GetTimestamp();
        Ending? ending = null;
        try
        {
            await next(context);
            ending = EndingOf(context);
        }
        finally
        {
            ending ??= context.RequestAborted.IsCancellationRequested ? Abandoned : OfHttp(500);

            // The route's pattern, never the caller's path, which would make a series for each job.
            string route = (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "none";
            var tags = new TagList
            {
                { "route", route },
                { "status", ending.Status },
                { "outcome", ending.Outcome },
            };
            if (context.GetEndpoint()?.Metadata.GetMetadata<IHttpMethodMetadata>() is { HttpMethods: [string method] })
            {
                tags.Add("method", method);
            }

            _duration.Record(Stopwatch.GetElapsedTime(start).TotalSeconds, tags);
        }
    }

    private static Ending EndingOf(HttpContext context)
    {
        // A call that ends before its first message has its status among the headers.
        string? code = context.Response.Headers.GrpcStatus;
        code ??= context.Features.Get<IHttpResponseTrailersFeature>()?.Trailers.GrpcStatus;
        Ending ending = int.TryParse(code, CultureInfo.InvariantCulture, out int number)
            ? OfGrpc((StatusCode)number)
            : OfHttp(context.Response.StatusCode);
        return ending.Outcome != Ok && context.RequestAborted.IsCancellationRequested ? Abandoned : ending;
    }

    private static Ending OfGrpc(StatusCode code) =>
        new(
            $"{code}",
            code switch
            {
                StatusCode.OK => Ok,
                StatusCode.Unknown or StatusCode.Internal or StatusCode.Unavailable or StatusCode.DataLoss => Failed,
                _ => Refused,
            }
        );

    private static Ending OfHttp(int status) =>
        new(
            status.ToString(CultureInfo.InvariantCulture),
            status switch
            {
                < 400 => Ok,
                < 500 => Refused,
                _ => Failed,
            }
        );

    /// <param name="Outcome">A request is refused for the caller's fault, and fails for the platform's.</param>
    private sealed record Ending(string Status, string Outcome);
}

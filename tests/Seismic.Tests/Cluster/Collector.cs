using System.Collections.Concurrent;
using System.Net;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace Seismic.Tests.Cluster;

internal sealed record TraceSpan(string Service, string Trace, string Name);

/// <summary>Takes OTLP over HTTP, and keeps the few fields that the tests look at.</summary>
internal sealed class Collector : IAsyncDisposable
{
    private readonly WebApplication _app;

    public Collector()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _app = builder.Build();
        _app.Run(async context =>
        {
            // Both requests nest alike: resource (1), then scope (2), then spans or metrics (2).
            foreach (ByteString resource in Fields(await ByteString.FromStreamAsync(context.Request.Body), 1))
            {
                ByteString named = Fields(Fields(resource, 1).Single(), 1)
                    .Single(attribute => Fields(attribute, 1).Single().ToStringUtf8() == "service.name");
                string service = Fields(Fields(named, 2).Single(), 1).Single().ToStringUtf8();
                foreach (ByteString item in Fields(resource, 2).SelectMany(scope => Fields(scope, 2)))
                {
                    if (context.Request.Path == "/v1/traces")
                    {
                        Spans.Enqueue(
                            new TraceSpan(
                                service,
                                Convert.ToHexStringLower(Fields(item, 1).Single().Span),
                                Fields(item, 5).Single().ToStringUtf8()
                            )
                        );
                    }
                    else if (context.Request.Path == "/v1/metrics")
                    {
                        Metrics[Fields(item, 1).Single().ToStringUtf8()] = service;
                    }
                }
            }
        });
    }

    public ConcurrentQueue<TraceSpan> Spans { get; } = [];

    public ConcurrentDictionary<string, string> Metrics { get; } = [];

    public async Task<string> StartAsync()
    {
        await _app.StartAsync();
        return _app.Urls.Single();
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static IEnumerable<ByteString> Fields(ByteString message, int number)
    {
        CodedInputStream input = message.CreateCodedInput();
        for (uint tag; (tag = input.ReadTag()) != 0; )
        {
            if (WireFormat.GetTagFieldNumber(tag) == number)
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }
}

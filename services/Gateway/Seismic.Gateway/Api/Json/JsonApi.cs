using System.IO.Compression;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.DependencyInjection;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api.Json;

/// <summary>The calls as JSON over HTTP: strictly read, compressed, and described by an OpenAPI document.</summary>
internal static class JsonApi
{
    /// <summary>The messages that the details of an error can hold.</summary>
    public static TypeRegistry Details { get; } =
        TypeRegistry.FromMessages(Problems.Descriptor, Google.Rpc.BadRequest.Descriptor);

    public static void AddTo(IServiceCollection services)
    {
        services.AddGrpc().AddJsonTranscoding(json => json.TypeRegistry = Details);
        services.Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal);
        services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
        services.AddResponseCompression(compression =>
        {
            // Keys travel in a header that no other site can make a browser send, so BREACH does not apply.
            compression.EnableForHttps = true;
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "text/csv", "application/geo+json"];
        });
    }

    public static void UseIn(WebApplication app)
    {
        app.UseWhen(MayBeCompressed, answers => answers.UseResponseCompression());
        app.UseMiddleware<StrictJson>();
        var document = new Lazy<byte[]>(() => OpenApiDocument.Write(app.Services));
        app.MapGet("/openapi.json", context => Results.Bytes(document.Value, "application/json").ExecuteAsync(context))
            .Needs(Role.Anyone);
    }

    /// <summary>Null for a request that is not a call in JSON.</summary>
    public static GrpcJsonTranscodingMetadata? CallOf(Endpoint? endpoint) =>
        endpoint?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>();

    // A compressor would hold back the lines of a stream. gRPC compresses its own messages.
    private static bool MayBeCompressed(HttpContext context) =>
        !RpcSetup.IsGrpc(context.Request) && CallOf(context.GetEndpoint())?.MethodDescriptor.IsServerStreaming != true;
}

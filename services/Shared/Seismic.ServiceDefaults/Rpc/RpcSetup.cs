using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Seismic.ServiceDefaults.Rpc;

internal static class RpcSetup
{
    // The largest inventory, or the result of the largest building, fits in one message.
    public const int LargestMessage = 512_000_000;

    public static void AddSeismicGrpc(this IServiceCollection services) =>
        services.AddGrpc(grpc =>
        {
            grpc.MaxReceiveMessageSize = LargestMessage;
            grpc.ResponseCompressionAlgorithm = "gzip";
            grpc.ResponseCompressionLevel = CompressionLevel.Fastest;
            grpc.Interceptors.Add<RpcFaults>();
            grpc.Interceptors.Add<StrictRequests>();
            grpc.Interceptors.Add<AnswerCompression>();
        });

    /// <summary>False for the same call in JSON.</summary>
    public static bool IsGrpc(HttpRequest request) =>
        request.ContentType?.StartsWith("application/grpc", StringComparison.OrdinalIgnoreCase) == true;
}

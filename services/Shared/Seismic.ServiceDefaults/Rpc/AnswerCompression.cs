using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.AspNetCore.Http;
using Seismic.ServiceDefaults.Access;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>Turns off the compression of gRPC answers where it would only cost.</summary>
internal sealed class AnswerCompression : Interceptor
{
    private const int SmallestBytes = 1000;

    // Compressing holds two more copies of the answer in memory.
    private const int LargestBytes = 64_000_000;

    private static readonly WriteOptions Plain = new(WriteFlags.NoCompress);

    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request,
        ServerCallContext context,
        UnaryServerMethod<TRequest, TResponse> continuation
    )
    {
        TResponse answer = await continuation(request, context);
        HttpContext http = context.GetHttpContext();
        if (RpcSetup.IsGrpc(http.Request) && (IsFromPlatform(http) || !IsWorthCompressing(answer)))
        {
            context.WriteOptions = Plain;
        }

        return answer;
    }

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation
    )
    {
        HttpContext http = context.GetHttpContext();
        if (RpcSetup.IsGrpc(http.Request) && IsFromPlatform(http))
        {
            responseStream.WriteOptions = Plain;
        }

        return continuation(request, responseStream, context);
    }

    // The platform's own services share a process or a local network.
    private static bool IsFromPlatform(HttpContext http) => http.Features.Get<Caller>()?.Role == Role.Platform;

    private static bool IsWorthCompressing(object answer) =>
        answer is IMessage message && message.CalculateSize() is >= SmallestBytes and <= LargestBytes;
}

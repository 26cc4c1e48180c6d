using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>Refuses a request with a field that this version lacks, since its numbers would ignore it.</summary>
internal sealed class StrictRequests : Interceptor
{
    public override Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request,
        ServerCallContext context,
        UnaryServerMethod<TRequest, TResponse> continuation
    )
    {
        Check(request);
        return continuation(request, context);
    }

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation
    )
    {
        Check(request);
        return continuation(request, responseStream, context);
    }

    private static void Check(object request)
    {
        if (request is IMessage message && IsInput(message) && UnknownFields.In(message) is { Count: > 0 } problems)
        {
            throw RpcProblems.ToRpc(problems);
        }
    }

    // A worker's output is no input, and is stored whole. Health checks follow a contract that is not ours.
    private static bool IsInput(IMessage message) =>
        message.Descriptor.File.Package == JobsReflection.Descriptor.Package
        && message.Descriptor.File != TasksReflection.Descriptor;
}

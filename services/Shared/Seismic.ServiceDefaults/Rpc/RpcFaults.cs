using System.Data.Common;
using System.Net.Sockets;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Seismic.Core.Input;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>Gives a service's exceptions their status codes.</summary>
internal sealed class RpcFaults : Interceptor
{
    /// <summary>Null for a fault in the program.</summary>
    public static RpcException? Translate(Exception fault) =>
        fault switch
        {
            RpcException status => status,
            InvalidInputException input => RpcProblems.ToRpc(input.Problems),
            _ => IsStoreOutage(fault)
                ? new RpcException(new Status(StatusCode.Unavailable, "the job database does not answer; try again."))
                : null,
        };

    /// <summary>EF Core wraps the provider's exception in one or two of its own.</summary>
    public static bool IsStoreOutage(Exception? fault) =>
        fault is not null && (fault is DbException or SocketException || IsStoreOutage(fault.InnerException));

    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request,
        ServerCallContext context,
        UnaryServerMethod<TRequest, TResponse> continuation
    )
    {
        try
        {
            return await continuation(request, context);
        }
        catch (Exception fault) when (fault is not RpcException && Translate(fault) is { } status)
        {
            throw status;
        }
    }

    public override async Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation
    )
    {
        try
        {
            await continuation(request, responseStream, context);
        }
        catch (Exception fault) when (fault is not RpcException && Translate(fault) is { } status)
        {
            throw status;
        }
    }
}

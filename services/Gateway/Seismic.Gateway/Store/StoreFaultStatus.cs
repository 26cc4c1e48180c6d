using Grpc.Core;
using Grpc.Core.Interceptors;

namespace Seismic.Gateway.Store;

/// <summary>
/// Tells a caller at once of a full, read-only or damaged store, where an outage would have it try again.
/// </summary>
internal sealed class StoreFaultStatus(JobStore jobs) : Interceptor
{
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
        catch (Exception exception) when (!IsFromWorker(context) && Explain(exception) is { } fault)
        {
            throw fault.ToRpc();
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
        catch (Exception exception) when (Explain(exception) is { } fault)
        {
            throw fault.ToRpc();
        }
    }

    // To a worker it stays an outage: any other status would fail the job, which must go on later.
    private static bool IsFromWorker(ServerCallContext context) =>
        context.Method.StartsWith($"/{WorkerService.Descriptor.FullName}/", StringComparison.Ordinal);

    private StoreFault? Explain(Exception exception) =>
        exception is DamagedRowException ? StoreFault.Damaged(jobs.Name) : jobs.Diagnose(exception);
}

using Microsoft.Extensions.DependencyInjection;

namespace Seismic.ServiceDefaults.Rpc;

internal static class RpcSetup
{
    // The largest inventory, or the result of the largest building, fits in one message.
    public const int LargestMessage = 512_000_000;

    public static void AddSeismicGrpc(this IServiceCollection services) => services.AddGrpc(grpc =>
    {
        grpc.MaxReceiveMessageSize = LargestMessage;
        grpc.Interceptors.Add<RpcFaults>();
    });
}

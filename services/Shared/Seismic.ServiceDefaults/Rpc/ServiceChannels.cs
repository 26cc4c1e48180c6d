using Grpc.Core;
using Seismic.ServiceDefaults.Access;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>How a service reaches the others.</summary>
internal interface IServiceChannels
{
    CallInvoker Gateway { get; }

    CallInvoker Hazard { get; }
}

internal sealed class ClusterChannels(Settings settings, ServiceToken token) : IServiceChannels, IDisposable
{
    public const int GatewayPort = 50051,
        HazardPort = 50052;

    // A worker waits out a restart of the Gateway. The Gateway has a caller waiting, and soon tells it to try again.
    private readonly Connection _gateway = Connect(
        settings,
        token,
        "SEISMIC_GATEWAY_ADDRESS",
        GatewayPort,
        CallPolicy.Patient
    );
    private readonly Connection _hazard = Connect(
        settings,
        token,
        "SEISMIC_HAZARD_ADDRESS",
        HazardPort,
        CallPolicy.Brief
    );

    public CallInvoker Gateway => _gateway.Calls;

    public CallInvoker Hazard => _hazard.Calls;

    public void Dispose()
    {
        _gateway.Dispose();
        _hazard.Dispose();
    }

    private static Connection Connect(Settings settings, ServiceToken token, string variable, int port, int retries) =>
        new(
            Connection.ParseAddress(settings.Text(variable) ?? $"127.0.0.1:{port}", variable),
            token.Secret,
            new CallPolicy(retries, retries, TimeSpan.FromMinutes(2)),
            settings
        );
}

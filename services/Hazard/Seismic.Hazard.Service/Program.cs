using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Hosting;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Hazard.Service;

internal static class Program
{
    private static Task<int> Main() =>
        ServiceHost.RunAsync(
            "hazard",
            ClusterChannels.HazardPort,
            null,
            (services, _) => services.AddHazard(),
            app => app.MapHazard().Needs(Role.Platform)
        );
}

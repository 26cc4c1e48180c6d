using Microsoft.AspNetCore.Builder;
using Seismic.Gateway.Api;
using Seismic.Gateway.Dashboard;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Hosting;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway;

internal static class Program
{
    private static Task<int> Main() =>
        ServiceHost.RunAsync(
            "gateway",
            ClusterChannels.GatewayPort,
            GatewayHost.HttpPort,
            (services, settings) =>
            {
                services.AddStore<PostgresStore>();
                services.AddBus(settings, Broker.From(settings), [], GatewayHost.Events(atOnce: 8));
                services.AddJobs(() => new ClusterOwner());
                services.AddStorageLimits();
                services.AddJsonApi();
                services.AddDependencyWatch();
            },
            app =>
            {
                app.UseUploads();
                app.MapJobs();
                app.MapKeys();
                app.MapDashboard();
                app.MapGrpcService<HazardProxy>();
            }
        );
}

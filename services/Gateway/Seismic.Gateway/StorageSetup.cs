using Grpc.AspNetCore.Server;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Store;

namespace Seismic.Gateway;

/// <summary>The services that keep the Gateway within its disk and its memory.</summary>
internal static class StorageSetup
{
    /// <summary>Call this after the jobs are added.</summary>
    public static void AddStorageLimits(this IServiceCollection services)
    {
        services
            .AddSingleton<InputLimiter>()
            .AddSingleton<Quota>()
            .AddSingleton<FairShare>()
            .AddSingleton<StoreCleaner>();
        services.AddHostedService(provider => provider.GetRequiredService<StoreCleaner>());
        services.Configure<GrpcServiceOptions>(grpc => grpc.Interceptors.Add<StoreFaultStatus>());

        // Uploads that wait for a permit must not use up the window of one that has a permit, on the same connection.
        services.Configure<KestrelServerOptions>(kestrel =>
        {
            Http2Limits http2 = kestrel.Limits.Http2;
            http2.InitialConnectionWindowSize = http2.MaxStreamsPerConnection * http2.InitialStreamWindowSize;
        });
    }

    /// <summary>Call this before anything that reads a request's body.</summary>
    public static void UseUploads(this IApplicationBuilder app) => app.UseMiddleware<UploadMiddleware>();
}

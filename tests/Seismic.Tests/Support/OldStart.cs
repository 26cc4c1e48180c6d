using Seismic.Cli.Hosting;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Tests.Support;

internal static class StartByHome
{
    extension(EmbeddedPlatform)
    {
        public static Task<EmbeddedPlatform> StartAsync(SeismicHome home, EmbeddedRole role, int port, CancellationToken cancellation) => EmbeddedPlatform.StartAsync(
            new Settings(new Dictionary<string, string> { [SeismicHome.Variable] = home.Folder, [Listeners.GrpcVariable] = $"{port}", [Listeners.HttpVariable] = "0" }), role, cancellation);
    }
}

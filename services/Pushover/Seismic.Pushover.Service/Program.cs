using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Pushover.Service;

internal static class Program
{
    private static Task<int> Main() => ServiceHost.RunWorkerAsync(PushoverConsumer.Role);
}

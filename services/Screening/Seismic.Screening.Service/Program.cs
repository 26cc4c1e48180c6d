using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Screening.Service;

internal static class Program
{
    private static Task<int> Main() => ServiceHost.RunWorkerAsync(ScreeningConsumer.Role);
}

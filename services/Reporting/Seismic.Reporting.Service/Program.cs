using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Reporting.Service;

internal static class Program
{
    private static Task<int> Main() => ServiceHost.RunWorkerAsync(ReportConsumer.Role);
}

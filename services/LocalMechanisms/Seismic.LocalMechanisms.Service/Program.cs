using Seismic.ServiceDefaults.Hosting;

namespace Seismic.LocalMechanisms.Service;

internal static class Program
{
    private static Task<int> Main() => ServiceHost.RunWorkerAsync(MechanismsConsumer.Role);
}

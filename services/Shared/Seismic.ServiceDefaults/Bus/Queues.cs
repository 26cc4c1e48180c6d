using System.Text.Json;
using Seismic.Core;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>The names on the bus. Each queue is fed by an exchange of its own name.</summary>
internal static class Queues
{
    public static string NameOf(WorkerKind worker) => JsonNamingPolicy.KebabCaseLower.ConvertName(worker.ToString());

    public static string Tasks(WorkerKind worker) => $"seismic-{NameOf(worker)}";
}

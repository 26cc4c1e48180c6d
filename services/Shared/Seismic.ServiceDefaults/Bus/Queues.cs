using System.Text.Json;
using Seismic.Core;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>The names on the bus. Each queue is fed by an exchange of its own name.</summary>
internal static class Queues
{
    /// <summary>From the workers, to any one Gateway.</summary>
    public const string Events = "seismic-events";

    /// <summary>An exchange that reaches every worker.</summary>
    public const string Stops = "seismic-stops";

    public static string NameOf(WorkerKind worker) => JsonNamingPolicy.KebabCaseLower.ConvertName(worker.ToString());

    /// <param name="bulk">
    /// A portfolio's tasks have a queue of their own, so that no single building waits behind them.
    /// </param>
    public static string Tasks(WorkerKind worker, bool bulk) => $"seismic-{NameOf(worker)}{(bulk ? "-bulk" : "")}";
}

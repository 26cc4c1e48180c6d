using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>Repeats a round of background work on the store, through any outage.</summary>
internal static partial class StoreLoop
{
    /// <param name="round">Returns whether more work may be waiting.</param>
    /// <param name="signal">Ends the wait between two rounds early.</param>
    public static async Task RunAsync(
        Func<CancellationToken, Task<bool>> round,
        Signal signal,
        TimeSpan interval,
        ILogger logger,
        CancellationToken stopping
    )
    {
        while (!stopping.IsCancellationRequested)
        {
            Task change = signal.Next;
            try
            {
                if (await round(stopping))
                {
                    continue;
                }
            }
            catch (Exception fault) when (!stopping.IsCancellationRequested)
            {
                Report(logger, fault);
            }
            catch (Exception)
            {
                return;
            }

            await Signal.WaitAsync(change, interval, stopping);
        }
    }

    /// <summary>Logs a fault of work that will be tried again. An outage needs no stack trace.</summary>
    public static void Report(ILogger logger, Exception fault) =>
        LogFault(logger, RpcFaults.IsStoreOutage(fault) ? null : fault, fault.GetBaseException().Message);

    /// <summary>A span in the trace of a job's submission, whichever Gateway took that.</summary>
    public static Activity? Resume(string name, string? trace) =>
        ActivityContext.TryParse(trace, null, isRemote: true, out ActivityContext parent)
            ? Instruments.Source.StartActivity(name, ActivityKind.Internal, parent)
            : null;

    [LoggerMessage(LogLevel.Warning, "Work on the job database failed, and will be tried again: {Cause}")]
    private static partial void LogFault(ILogger logger, Exception? fault, string cause);
}

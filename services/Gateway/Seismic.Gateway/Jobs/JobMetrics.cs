using System.Diagnostics.Metrics;
using Seismic.Core.Messages;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>The Gateway's metrics. The gauges come from the database, so every Gateway reports the same ones.</summary>
internal sealed class JobMetrics
{
    private readonly Counter<long> _ended;
    private readonly Counter<long> _lost;
    private readonly Histogram<double> _duration;
    private readonly LoadReader _load;
    private readonly TimeProvider _clock;
    private (long At, GetLoadResponse? Load) _read;

    public JobMetrics(IMeterFactory meters, LoadReader load, TimeProvider clock)
    {
        _load = load;
        _clock = clock;
        Meter meter = meters.Meter();
        _ended = meter.CreateCounter<long>("seismic.jobs.ended", "{job}", "Jobs that ended on this Gateway.");
        _lost = meter.CreateCounter<long>(
            "seismic.tasks.lost",
            "{task}",
            "Tasks that vanished from the bus and were sent again."
        );
        _duration = meter.CreateHistogram(
            "seismic.job.duration",
            "s",
            "From submission to the end.",
            advice: new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000],
            }
        );
        meter.CreateObservableGauge(
            "seismic.jobs.open",
            () => Load() is { } now ? [new Measurement<int>(now.OpenJobs)] : Array.Empty<Measurement<int>>(),
            "{job}",
            "Jobs that have not ended."
        );
        meter.CreateObservableGauge(
            "seismic.tasks.waiting",
            () => ByService(service => service.WaitingTasks),
            "{task}",
            "Tasks that no worker has begun."
        );
        meter.CreateObservableGauge(
            "seismic.tasks.running",
            () => ByService(service => service.RunningTasks),
            "{task}",
            "Tasks with a worker."
        );
        meter.CreateObservableGauge(
            "seismic.workers",
            () => ByService(service => service.Workers),
            "{worker}",
            "Workers heard from lately."
        );

        // A counter that first appears at 1 shows no increase.
        _lost.Add(0);
        foreach (JobState state in Enum.GetValues<JobState>().Where(JobStatus.Ended))
        {
            _ended.Add(0, Tag(state));
        }
    }

    /// <param name="ended">The job, if this event ended it.</param>
    public void Note(JobCommands commands, JobRow? ended)
    {
        _lost.Add(commands.HasFlag(JobCommands.SendAgain) ? 1 : 0);
        if (ended is { EndedAt: { } end })
        {
            _ended.Add(1, Tag(ended.State));
            _duration.Record(
                (end - ended.SubmittedAt) / 1000.0,
                new KeyValuePair<string, object?>("kind", Names.Plain(ended.Kind))
            );
        }
    }

    private static KeyValuePair<string, object?> Tag(JobState state) => new("state", Names.Plain(state));

    private IEnumerable<Measurement<int>> ByService(Func<ServiceLoad, int> value) =>
        Load()
            ?.Services.Select(service => new Measurement<int>(
                value(service),
                new KeyValuePair<string, object?>("service", service.Service)
            ))
        ?? [];

    // One reading serves all the gauges of a scrape. With the database down they are absent, not zero.
    private GetLoadResponse? Load()
    {
        const int FreshMilliseconds = 500;
        if (_clock.Now() - _read.At > FreshMilliseconds)
        {
            try
            {
                _read = (_clock.Now(), _load.LoadAsync(CancellationToken.None).GetAwaiter().GetResult());
            }
            catch (Exception fault) when (RpcFaults.IsStoreOutage(fault))
            {
                _read = (_clock.Now(), null);
            }
        }

        return _read.Load;
    }
}

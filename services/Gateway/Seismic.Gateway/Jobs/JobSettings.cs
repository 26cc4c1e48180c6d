using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Jobs;

/// <summary>The Gateway's waits, and how much of one job it puts on the bus.</summary>
internal sealed class JobSettings(Settings settings)
{
    public const string PatienceVariable = "SEISMIC_PATIENCE_SECONDS";

    public TimeSpan Heartbeat { get; } = settings.Heartbeat;

    /// <summary>The silence after which a worker, or a Gateway that was planning, counts as gone.</summary>
    public TimeSpan Lease => 3 * Heartbeat;

    /// <summary>How long a job waits for a service that is not there.</summary>
    public TimeSpan Patience { get; } = TimeSpan.FromSeconds(settings.Number(PatienceVariable, 1, 1_000_000) ?? 3600);

    /// <summary>
    /// Of one job, on the bus or next in line for it. The rest are held, so that an organisation's large jobs take
    /// turns.
    /// </summary>
    public int TasksInFlight { get; } = settings.Number("SEISMIC_TASKS_IN_FLIGHT", 1, 100_000) ?? 128;
}

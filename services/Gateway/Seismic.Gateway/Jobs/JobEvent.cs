namespace Seismic.Gateway.Jobs;

internal abstract record JobEvent
{
    /// <param name="Stage">How many stages came before it.</param>
    /// <param name="Reaches">The job's progress when its tasks are done.</param>
    /// <param name="HasResult">If so, its tasks write the report.</param>
    public sealed record Planned(int Stage, int Tasks, double Reaches, bool HasResult) : JobEvent;

    public sealed record CancelRequested : JobEvent;

    /// <summary>The next stage cannot be planned.</summary>
    public sealed record Abandoned(int Stage, JobFailure Failure) : JobEvent;

    public abstract record OfTask(string Task) : JobEvent;

    public sealed record Started(string Task, string Attempt) : OfTask(Task);

    public sealed record Returned(string Task, string Attempt) : OfTask(Task);

    public sealed record Progressed(string Task, double Fraction) : OfTask(Task);

    public sealed record Completed(string Task) : OfTask(Task);

    public sealed record Failed(string Task, JobFailure Failure) : OfTask(Task);

    /// <summary>It is neither in its queue nor with a worker.</summary>
    /// <param name="Losses">Before this one.</param>
    public sealed record Lost(string Task, int Losses) : OfTask(Task);
}

using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Jobs;

/// <summary>Jobs of a like size. They are planned some at a time, and never wait for those of another queue.</summary>
/// <param name="LeastBytes">Of their inputs; <paramref name="MostBytes"/> is included too.</param>
internal sealed record PlanningQueue(bool IsBulk, long LeastBytes, long MostBytes, int AtOnce)
{
    /// <summary>
    /// Their counts bound the memory of all but the large inputs, which share the limiter's budget of heap.
    /// </summary>
    public static IReadOnlyList<PlanningQueue> All { get; } =
    [
        new(IsBulk: false, 0, long.MaxValue, AtOnce: 2),
        new(IsBulk: true, 0, InputLimiter.SmallBytes, AtOnce: 4),
        new(IsBulk: true, InputLimiter.SmallBytes + 1, InputLimiter.MediumBytes, AtOnce: 2),
        new(IsBulk: true, InputLimiter.MediumBytes + 1, long.MaxValue, AtOnce: 8),
    ];

    /// <summary>A kind that this version does not know is in no queue: it is left to a Gateway that does.</summary>
    public IQueryable<JobRow> Among(IQueryable<JobRow> jobs)
    {
        JobKind[] kinds = [.. JobKinds.All.Where(kind => kind.IsBulk == IsBulk).Select(kind => kind.Kind)];
        long least = LeastBytes;
        long most = MostBytes;
        return jobs.Where(job => kinds.Contains(job.Kind) && job.InputBytes >= least && job.InputBytes <= most);
    }
}

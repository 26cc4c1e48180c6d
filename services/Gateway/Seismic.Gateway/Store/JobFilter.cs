using Google.Protobuf.WellKnownTypes;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Store;

/// <summary>The filters of a list of jobs.</summary>
internal static class JobFilter
{
    /// <exception cref="InvalidInputException">A filter could match no job, so it must be a mistake.</exception>
    public static IQueryable<JobRow> Apply(IQueryable<JobRow> jobs, ListJobsRequest request)
    {
        if (request.States.Count > 0)
        {
            JobState[] states = Known(request.States, "states");
            jobs = jobs.Where(job => states.Contains(job.State));
        }

        if (request.Kinds.Count > 0)
        {
            JobKind[] kinds = Known(request.Kinds, "kinds");
            jobs = jobs.Where(job => kinds.Contains(job.Kind));
        }

        if (request.NameContains.Length > 0)
        {
            jobs = Named(jobs, request.NameContains);
        }

        if (request.SubmittedSince is not null)
        {
            long since = Milliseconds(request.SubmittedSince, "submitted_since");
            jobs = jobs.Where(job => job.SubmittedAt >= since);
        }

        if (request.SubmittedBefore is not null)
        {
            long before = Milliseconds(request.SubmittedBefore, "submitted_before");
            jobs = jobs.Where(job => job.SubmittedAt < before);
        }

        if (request.KeyId is { Length: > 0 } key)
        {
            jobs = Stamps.IsId(key)
                ? jobs.Where(job => job.KeyId == key)
                : throw InvalidInputException.At(
                    "key_id",
                    Words.Of("job.bad_key_id", "is not a key's id; `seismic keys list` shows the ids.")
                );
        }

        return jobs;
    }

    private static IQueryable<JobRow> Named(IQueryable<JobRow> jobs, string text)
    {
        if (text.Any(char.IsControl))
        {
            throw InvalidInputException.At(
                "name_contains",
                Words.Of("job.bad_name_filter", "must be one line of text.")
            );
        }

        // SQLite lowers only A to Z, so an accented capital is found as it was typed.
        string lowered = text.ToLowerInvariant();
#pragma warning disable CA1304, CA1311, CA1862 // The comparison is translated to SQL, which knows no culture.
        return jobs.Where(job => job.Name.Contains(text) || job.Name.ToLower().Contains(lowered));
#pragma warning restore CA1304, CA1311, CA1862
    }

    private static T[] Known<T>(IList<T> values, string path)
        where T : struct, System.Enum
    {
        bool areKnown = values.All(value => System.Enum.IsDefined(value) && !value.Equals(default(T)));
        return areKnown
            ? [.. values.Distinct()]
            : throw InvalidInputException.At(
                path,
                Words.Of("job.unknown_filter_value", "holds a value that no job has.")
            );
    }

    private static long Milliseconds(Timestamp time, string path)
    {
        try
        {
            return time.ToDateTimeOffset().ToUnixTimeMilliseconds();
        }
        catch (InvalidOperationException)
        {
            throw InvalidInputException.At(
                path,
                Words.Of("job.bad_time", "is not a time between the years 1 and 9999.")
            );
        }
    }
}

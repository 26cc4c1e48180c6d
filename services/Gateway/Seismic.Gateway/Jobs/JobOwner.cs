using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Jobs;

/// <summary>Names the bus on which this Gateway sends tasks.</summary>
internal interface IJobOwner
{
    string Id { get; }

    /// <summary>Whether it takes over the jobs of owners that have died.</summary>
    bool AdoptsOrphans { get; }

    bool HasDied(string owner);
}

/// <summary>All the Gateways of a cluster share one broker, and so every job.</summary>
internal sealed class ClusterOwner : IJobOwner
{
    public string Id => "cluster";

    public bool AdoptsOrphans => false;

    public bool HasDied(string owner) => false;
}

/// <summary>
/// This process as the owner of jobs. Several commands can share one database, each with a bus of its own in memory,
/// so a job's tasks are sent only by its owner. An owner lives as long as it holds its lock file.
/// </summary>
internal sealed class ProcessOwner : IJobOwner, IDisposable
{
    private readonly SeismicHome _home;
    private readonly FileStream _alive;

    public ProcessOwner(SeismicHome home, bool adoptsOrphans)
    {
        _home = home;
        AdoptsOrphans = adoptsOrphans;
        try
        {
            _alive = FileLock.TryTake(PathOf(Id)) ?? throw new IOException($"{PathOf(Id)} cannot be locked.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw SqliteStore.Unusable(home, fault);
        }
    }

    public string Id { get; } = Guid.NewGuid().ToString("N");

    public bool AdoptsOrphans { get; }

    public bool HasDied(string owner)
    {
        using (FileStream? free = FileLock.TryTake(PathOf(owner)))
        {
            if (free is null)
            {
                return false;
            }
        }

        File.Delete(PathOf(owner));
        return true;
    }

    public void Dispose()
    {
        _alive.Dispose();
        File.Delete(_alive.Name);
    }

    private string PathOf(string owner) => _home.FileAt("owners", $"{owner}.lock");
}

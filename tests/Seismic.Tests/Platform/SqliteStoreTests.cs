using System.IO.Compression;
using System.Runtime.Versioning;
using Microsoft.Data.Sqlite;
using Seismic.Cli.Hosting;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>Storage and organisations under `seismic serve` and the tool.</summary>
public sealed class SqliteStoreTests : IAsyncDisposable
{
    private readonly Scratch _scratch = new();
    private EmbeddedPlatform _server;

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _scratch.Dispose();
    }

    [Fact]
    public async Task Deletion_gives_the_space_back() => await StorageChecks.DeletionGivesTheSpaceBack(await Serve());

    [Fact]
    public async Task Cancelling_drops_a_large_input() => await StorageChecks.CancellingDropsALargeInput(await Serve());

    [Fact]
    public async Task A_quota_refuses_jobs_and_retention_deletes_old_ones() =>
        await StorageChecks.QuotaAndRetention(await Serve(StorageChecks.Settings));

    [Fact]
    public async Task Lists_are_filtered() => await StorageChecks.ListsAreFiltered(await Serve());

    [Fact]
    public async Task An_administrator_is_confined() =>
        await OrganisationChecks.AnAdministratorIsConfined(await Serve());

    [Fact]
    public async Task A_revoked_keys_watch_ends() => await OrganisationChecks.ARevokedKeysWatchEnds(await Serve());

    [Fact]
    public async Task Organisations_take_turns() => await OrganisationChecks.OrganisationsTakeTurns(await Serve());

    [Fact]
    public async Task A_changed_admin_key_revokes_the_old_one_and_going_back_revokes_nothing()
    {
        string first = new('a', 32);
        string second = new('b', 32);
        Installation platform = await Serve(("SEISMIC_ADMIN_KEY", first));
        var namesake = new CreateKeyRequest { Admin = true, Name = "SEISMIC_ADMIN_KEY" };
        string made = (await platform.Client(first).MakeKey(namesake)).Secret;

        foreach (string value in (string[])[second, first])
        {
            platform = await Serve(("SEISMIC_ADMIN_KEY", value));

            Assert.Contains("revoked", (await Refusal(() => platform.Client(first).List())).Detail);
            Assert.Empty(await platform.Client(second).List());
            Assert.Empty(await platform.Client(made).List());
        }
    }

    [Fact]
    public async Task The_tool_filters_and_deletes_and_expires_jobs_only_when_told_to()
    {
        Installation platform = await Serve();
        Job old = await platform.Operator.Run(Quick("old"));
        Job named = await platform.Operator.Run(Quick("named"));
        await StorageChecks.Age(platform, old.Id, days: 4000);
        await StopAsync();
        async Task<IEnumerable<string>> Listed(params string[] filters) =>
            ListJobsResponse
                .Parser.ParseJson((await _scratch.Run(["jobs", "list", "--json", .. filters])).Succeeded())
                .Jobs.Select(job => job.Id);
        string lastYear = $"{DateTime.UtcNow.AddYears(-1):yyyy-MM-dd}";

        Assert.Equal([old.Id], await Listed("--before", lastYear, "--state", "succeeded", "--kind", "assessment"));
        Assert.Equal([named.Id], await Listed("--since", $"{lastYear}T12:00+02:00", "--name", "AME"));
        Assert.Equal(2, (await _scratch.Run("jobs", "list", "--since", "1/2/2026")).ExitCode);
        Assert.Equal(2, (await _scratch.Run("jobs", "delete", named.Id, "mistyped")).ExitCode);
        _scratch.Environment["SEISMIC_RETENTION_DAYS"] = "365";
        Assert.Equal([named.Id], await Listed());
        Assert.Contains($"Job {named.Id} is deleted.", (await _scratch.Run("jobs", "delete", named.Id)).Succeeded());
        Assert.Empty(await Listed());
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public async Task A_database_of_the_first_release_becomes_private_and_shrinks()
    {
        string path = _scratch.Home.FileAt("jobs.db");
        string kept = Repository.PathOf("tests", "compatibility", "0.1.0", "jobs.db.gz");
        await using (var packed = new GZipStream(File.OpenRead(kept), CompressionMode.Decompress))
        await using (FileStream database = File.Create(path))
        {
            await packed.CopyToAsync(database, Cancellation);
        }

        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.OtherRead);
        long before = await BytesOnDisk();
        Installation platform = await Serve();
        IList<Job> jobs = await platform.Operator.List();
        Assert.All(jobs, job => Assert.True(job.StoredBytes > job.Files.Sum(file => file.SizeBytes)));
        AssertPrivate();
        await StopAsync();

        (await _scratch.Run(["jobs", "delete", .. jobs.Select(job => job.Id)])).Succeeded();

        Assert.InRange(await BytesOnDisk(), 1, before - jobs.Sum(job => job.StoredBytes) * 9 / 10);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public async Task A_new_database_is_private()
    {
        await Serve();

        AssertPrivate();
    }

    [UnsupportedOSPlatform("windows")]
    private void AssertPrivate() =>
        Assert.All((string[])["jobs.db", "jobs.db-wal", "jobs.db-shm"], name =>
            Assert.Equal(
                UnixFileMode.UserRead | UnixFileMode.UserWrite,
                File.GetUnixFileMode(_scratch.Home.FileAt(name))
            )
        );

    private Task<long> BytesOnDisk() =>
        Task.FromResult(new DirectoryInfo(_scratch.Home.Folder).GetFiles("jobs.db*").Sum(file => file.Length));

    private async Task StopAsync()
    {
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        _server = null;
    }

    private async Task<Installation> Serve(params (string Name, string Value)[] settings)
    {
        await StopAsync();
        foreach ((string name, string value) in settings)
        {
            _scratch.Environment[name] = value;
        }

        _server = await _scratch.Serve();
        var policy = new CallPolicy(0, 0, TimeSpan.FromMinutes(2));
        return new Installation(
            new PlatformClient(_server.Connection, null),
            key => new PlatformClient(new Connection(_server.Address, key, policy, _scratch.Settings), null),
            () => new SqliteConnection(SqliteStore.ConnectionString(_scratch.Home)),
            BytesOnDisk
        );
    }
}

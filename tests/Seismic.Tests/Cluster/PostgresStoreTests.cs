using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Grpc.Core;
using Npgsql;
using Seismic.Cli.Commands;
using Seismic.Cli.Hosting;
using Seismic.Files.Yaml;
using Seismic.ServiceDefaults;
using Seismic.Tests.Platform;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>Storage and organisations in the cluster.</summary>
public sealed class PostgresStoreTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    private Installation Shared => On(Servers.Database);

    [Fact]
    public Task Lists_are_filtered() => StorageChecks.ListsAreFiltered(Shared);

    [Fact]
    public Task An_administrator_is_confined() => OrganisationChecks.AnAdministratorIsConfined(Shared);

    [Fact]
    public Task A_revoked_keys_watch_ends() => OrganisationChecks.ARevokedKeysWatchEnds(Shared);

    [Fact]
    public Task Organisations_take_turns() => OrganisationChecks.OrganisationsTakeTurns(Shared);

    // One test, since each would need a Gateway on a database that holds nothing else.
    [Fact]
    public async Task Space_comes_back_after_deletion_cancelling_and_expiry_and_a_quota_holds()
    {
        string database = await NewDatabase("housekeeping");
        await Change("gateway", [("SEISMIC_DATABASE", database), .. StorageChecks.Settings]);

        await StorageChecks.DeletionGivesTheSpaceBack(On(database));
        await StorageChecks.CancellingDropsALargeInput(On(database));
        await StorageChecks.QuotaAndRetention(On(database));
    }

    // The trigger raises the server's own codes for a full disk, a read-only database and a damaged page.
    [Theory]
    [InlineData("disk_full", "Contents", "cannot grow: its disk is full")]
    [InlineData("read_only_sql_transaction", "TaskMessages", "is read-only")]
    [InlineData("data_corrupted", "Files", "is damaged")]
    public async Task A_fault_of_the_database_ends_the_command_and_the_job_goes_on_afterwards(
        string code,
        string table,
        string cause
    )
    {
        await Shared.Sql(
            $"""
            CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE {code}; END $$;
            CREATE TRIGGER refuse BEFORE UPDATE ON "{table}" FOR EACH STATEMENT EXECUTE FUNCTION refuse()
            """
        );
        Ran ran;
        try
        {
            string file = Scratch.Write("box.yaml", Seismic.Files.Yaml.YamlWriter.Write(Build.Box()));
            ran = await Scratch
                .Run("assess", file, "--report", "html", "--out", Scratch.PathOf("out"))
                .WaitAsync(TimeSpan.FromMinutes(2), Cancellation);
        }
        finally
        {
            await Shared.Sql("DROP FUNCTION refuse CASCADE");
        }

        Assert.Equal(1, ran.ExitCode);
        Assert.Contains($"the job database in SEISMIC_DATABASE {cause}", ran.Error);
        string id = (await Platform.List())[0].Id;
        await Until(async () => (await Platform.Get(id)).Job.EndedAt is not null);
        Assert.Equal(await Fixture.EmbeddedResult(Assess(Build.Box())), await Platform.Result(id));
    }

    [Fact]
    public async Task A_dump_of_the_first_release_is_migrated_and_its_open_jobs_finish()
    {
        Assert.SkipUnless(Shell.Has("pg_restore"), "This needs PostgreSQL's client tools.");
        string folder = Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "postgres-0.1.0");
        Dictionary<string, string> keys = File.ReadLines(Path.Combine(folder, "keys.txt"))
            .Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        string database = await NewDatabase("upgraded");
        await Restore(Path.Combine(folder, "seismic.dump"), new NpgsqlConnectionStringBuilder(database));
        Installation platform = On(database);
        List<string> open = await platform.Sql("""SELECT "Id" FROM "Jobs" WHERE "EndedAt" IS NULL""");
        List<string> results = await platform.Sql(
            """
            SELECT encode(sha256(string_agg("Content", '' ORDER BY "Part")), 'hex')
            FROM "Files" WHERE "Name" = 'result.json' GROUP BY "JobId"
            """
        );

        await Change("gateway", ("SEISMIC_DATABASE", database));

        PlatformClient member = Client(key: keys["member"]);
        await Task.WhenAll(open.Select(member.Result));
        IList<Job> jobs = await member.List();
        Assert.Equal(
            [JobKind.Assessment, JobKind.Check, JobKind.Portfolio, JobKind.Design],
            jobs.Where(job => open.Contains(job.Id)).Select(job => job.Kind).Order()
        );
        Assert.Equal(8, jobs.Count(job => job is { SoftwareVersion: "0.1.0", KeyId: "", StoredBytes: > 0 }));
        List<string> served = [];
        foreach (Job job in jobs.Where(job => job.State == JobState.Succeeded))
        {
            served.Add(await OpenWhole(member, job));
        }

        Assert.Equal(4, results.Count(served.Contains));

        // The cluster's SEISMIC_ADMIN_KEY is not the one that the dump was written under.
        Assert.Equal(StatusCode.Unauthenticated, (await Refusal(() => Client(key: keys["admin"]).List())).StatusCode);
        Assert.Empty(await Platform.List());
    }

    private static async Task Restore(string dump, NpgsqlConnectionStringBuilder login)
    {
        Dictionary<string, string> libpq = new()
        {
            ["PGHOST"] = login.Host,
            ["PGPORT"] = $"{login.Port}",
            ["PGUSER"] = login.Username,
            ["PGPASSWORD"] = login.Password,
        };
        (await Shell.RunAsync("pg_restore", ["--exit-on-error", "--dbname", login.Database, dump], libpq)).Succeeded();
    }

    /// <returns>The SHA-256 of its result.json.</returns>
    private async Task<string> OpenWhole(PlatformClient member, Job job)
    {
        List<string> files = await member.DownloadAsync(
            job,
            UserFiles.MakeFolder(Scratch.PathOf(job.Id)),
            Cancellation
        );
        byte[] json = await File.ReadAllBytesAsync(Scratch.PathOf(job.Id, "result.json"), Cancellation);
        IMessage result = ServiceDefaults.ResultJson.Content(await member.Result(job.Id));

        Assert.Equal(job.Files.Select(file => file.SizeBytes), files.Select(path => new FileInfo(path).Length));
        Assert.Equal(result, JsonParser.Default.Parse(Encoding.UTF8.GetString(json), result.Descriptor));
        Assert.NotNull(await member.Input(job.Id));
        return Convert.ToHexStringLower(SHA256.HashData(json));
    }

    private async Task<string> NewDatabase(string name)
    {
        await Shared.Sql($"CREATE DATABASE {name}");
        return new NpgsqlConnectionStringBuilder(Servers.Database) { Database = name }.ToString();
    }

    // With no pool, since other tests restart the server.
    private Installation On(string database)
    {
        var platform = new Installation(
            Platform,
            key => Client(key: key),
            () => new NpgsqlConnection($"{database};Pooling=false"),
            null
        );
        async Task<long> SizeAsync() =>
            long.Parse(
                (await platform.Sql("SELECT pg_database_size(current_database())"))[0],
                CultureInfo.InvariantCulture
            );
        return platform with { BytesOnDisk = SizeAsync };
    }
}

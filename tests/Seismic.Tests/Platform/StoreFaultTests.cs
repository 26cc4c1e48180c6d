using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Seismic.Files.Yaml;
using Seismic.Gateway.Store;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>The tool on a disk that is full or read-only, and on a damaged database.</summary>
public sealed class StoreFaultTests : IDisposable
{
    private const int PageBytes = 4096;

    // A disk of 800 kB that only this shell sees. A command that hangs ends with 124.
    private const string OnSmallDisk = """
        seismic() { timeout --kill-after=5 120 dotnet "$TOOL" "$@" 2>&1; echo "exit $?"; }
        mkdir -p "$SEISMIC_HOME"
        mount -t tmpfs -o size=800k tmpfs "$SEISMIC_HOME"
        seismic assess "$HOUSE" --report none --out "$OUT" | tee "$OUT.log"
        id=$(grep -oE 'watch [0-9a-f]{32}' "$OUT.log" | cut -d' ' -f2)
        seismic jobs watch "$id"
        mount -o remount,ro "$SEISMIC_HOME"
        seismic jobs watch "$id"
        mount -o remount,rw,size=100m "$SEISMIC_HOME"
        seismic jobs watch "$id" --out "$OUT"
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_disk_that_fills_ends_the_command_and_the_job_goes_on_when_there_is_room()
    {
        string[] privately = ["--map-root-user", "--mount"];
        bool canMount = Shell.Has("unshare") && (await Shell.RunAsync("unshare", [.. privately, "true"])).ExitCode == 0;
        Assert.SkipUnless(canMount, "This needs Linux with user namespaces, to mount a small disk of its own.");
        _scratch.Environment["TOOL"] = Path.Combine(AppContext.BaseDirectory, "seismic.dll");
        _scratch.Environment["HOUSE"] = _scratch.Write("house.yaml", YamlWriter.Write(Examples.House));
        _scratch.Environment["OUT"] = _scratch.PathOf("out");

        string said = (
            await Shell.RunAsync("unshare", [.. privately, "bash", "-c", OnSmallDisk], _scratch.Settings.All)
        ).Out;

        string database = $"the job database in {_scratch.Home.Folder}";
        Assert.Contains($"{database} cannot grow: its disk is full. Make room there. The job is kept", said);
        Assert.Contains($"{database} cannot be written or read (Read-only file system", said);
        Assert.Equal(
            ["exit 1", "exit 1", "exit 1", "exit 0"],
            Regex.Matches(said, @"exit \d+").Select(exit => exit.Value)
        );
        var result = AssessmentResult.Parser.ParseJson(
            await File.ReadAllTextAsync(_scratch.PathOf("out", "result.json"), Cancellation)
        );
        Assert.Equal(Examples.Global(Examples.House, 1).Pushovers, result.States[1].Pushovers);
    }

    // SQLite opens a file read-only if byte 18 names a later format, whoever the user is.
    [Theory]
    [InlineData("a later format", "is read-only")]
    [InlineData("its header", "is damaged")]
    [InlineData("the table of tasks", "is damaged")]
    public async Task A_database_that_cannot_be_used_ends_the_command_and_names_its_folder(string damage, string cause)
    {
        (await _scratch.Run("jobs", "list")).Succeeded();
        long tasksPage = RootPageOf("Tasks");
        SqliteConnection.ClearPool(Connection());
        await using (FileStream file = File.OpenWrite(_scratch.Home.FileAt("jobs.db")))
        {
            file.Position = damage switch
            {
                "a later format" => 18,
                "its header" => 0,
                _ => (tasksPage - 1) * PageBytes,
            };
            file.WriteByte(99);
        }

        Ran ran = await _scratch
            .Run("assess", Example("house.yaml"), "--out", _scratch.PathOf("out"))
            .WaitAsync(TimeSpan.FromMinutes(2), Cancellation);

        Assert.Equal(1, ran.ExitCode);
        Assert.Contains($"the job database in {_scratch.Home.Folder} {cause}", ran.Error);
    }

    private SqliteConnection Connection() => new(SqliteStore.ConnectionString(_scratch.Home));

    private long RootPageOf(string table)
    {
        using SqliteConnection connection = Connection();
        connection.Open();
        using var query = new SqliteCommand($"SELECT rootpage FROM sqlite_schema WHERE name = '{table}'", connection);
        return (long)query.ExecuteScalar();
    }
}

using System.IO.Compression;
using Microsoft.Data.Sqlite;
using Seismic.Core;
using Seismic.Evidence.Cluster;

namespace Seismic.Evidence.Compatibility;

/// <summary>
/// Keeps the files that this version reads and writes, in a folder named after it, for later versions to open.
/// </summary>
internal sealed class Recording : IDisposable
{
    public const string Inputs = "inputs",
        Hazard = "hazard",
        Database = "jobs.db.gz",
        Key = "api-key.txt";

    private static readonly string[] Tables = ["grid.csv", "islands.csv", "municipalities.csv"];

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("seismic-recording-");

    // The tool runs in the checkout's root and stores the names that it is given, so those are relative.
    private readonly string _folder = $"tests/compatibility/{Product.Version}";

    private string Home => Path.Combine(_scratch.FullName, "home");

    private string Out => Path.Combine(_scratch.FullName, "out");

    public async Task WriteAsync(TextWriter log)
    {
        if (Directory.Exists(Kept()))
        {
            Directory.Delete(Kept(), recursive: true);
        }

        await KeepInputsAsync();
        await RunAsync(["hazard", "import", .. Tables.Select(Input)]);
        Copy(Directory.GetFiles(Path.Combine(Home, Hazard)), Hazard);
        await RunJobsAsync();
        await File.WriteAllTextAsync(
            Kept(Key),
            (await RunAsync("keys", "create", "--name", "compatibility")).Split('=', 2)[1]
        );
        await KeepDatabaseAsync();
        log.WriteLine(
            $"Wrote {_folder}: "
                + $"{new DirectoryInfo(Kept()).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length) / 1000} "
                + "kB"
        );
    }

    public void Dispose() => _scratch.Delete(recursive: true);

    private string Kept(params string[] parts) => Repository.PathOf([_folder, .. parts]);

    private string Input(string name) => $"{_folder}/{Inputs}/{name}";

    private async Task<string> RunAsync(params string[] arguments) =>
        (await Shell.RunAsync("dotnet", [Repository.Tool, .. arguments], [new("SEISMIC_HOME", Home)])).Succeeded();

    private void Copy(IEnumerable<string> paths, string folder)
    {
        Directory.CreateDirectory(Kept(folder));
        foreach (string path in paths)
        {
            File.Copy(path, Kept(folder, Path.GetFileName(path)));
        }
    }

    private async Task KeepInputsAsync()
    {
        string starter = Path.Combine(_scratch.FullName, "starter.yaml");
        await RunAsync("init", starter);
        Copy([starter, .. Directory.GetFiles(Repository.PathOf("examples"))], Inputs);
        Copy(
            Tables
                .Concat(["mapped.csv", "map.yaml"])
                .Select(name => Repository.PathOf("tests", "Seismic.Tests", "Fixtures", name)),
            Inputs
        );
        await RunAsync("frame", Input("starter.yaml"), "--out", Input("framed.yaml"));
    }

    // To stay small, only the design holds pushovers, and no report is in HTML or PDF, which bring their font along.
    private async Task RunJobsAsync()
    {
        await RunAsync("assess", Input("starter.yaml"), "--only", "local", "--out", Out, "--report", "none");
        await RunAsync("check", Input("rc-joint.yaml"), "--out", Out, "--report", "docx");
        await RunAsync(
            "portfolio",
            Input("mapped.csv"),
            "--map",
            Input("map.yaml"),
            "--site",
            Input("site.yaml"),
            "--out",
            Out,
            "--report",
            "none"
        );
        await RunAsync(
            "design",
            Input("starter.yaml"),
            "--target",
            "0.6",
            "--effort",
            "10",
            "--out",
            Out,
            "--report",
            "none"
        );
        Copy([Path.Combine(Out, "retrofitted.yaml")], Inputs);
    }

    // The copy holds what is still in the write-ahead log, and no deleted pages.
    private async Task KeepDatabaseAsync()
    {
        string compact = Path.Combine(_scratch.FullName, "compact.db");
        await using (
            var database = new SqliteConnection(
                new SqliteConnectionStringBuilder
                {
                    DataSource = Path.Combine(Home, "jobs.db"),
                    Pooling = false,
                }.ToString()
            )
        )
        {
            await database.OpenAsync();
            await using var vacuum = new SqliteCommand("VACUUM INTO $path", database)
            {
                Parameters = { new SqliteParameter("$path", compact) },
            };
            await vacuum.ExecuteNonQueryAsync();
        }

        await using var zipped = new GZipStream(File.Create(Kept(Database)), CompressionLevel.SmallestSize);
        await zipped.WriteAsync(await File.ReadAllBytesAsync(compact));
    }
}

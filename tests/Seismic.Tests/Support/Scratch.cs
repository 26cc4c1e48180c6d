using Seismic.Cli;
using Seismic.Cli.Commands;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Tests.Support;

/// <summary>A temporary folder with a home of its own, in which the tool runs.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("seismic-test-");

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public SeismicHome Home => new(PathOf("home"));

    /// <summary>What the tool finds in its environment, besides its home.</summary>
    public Dictionary<string, string> Environment { get; } = [];

    public Settings Settings => new Settings(Environment).With(SeismicHome.Variable, Home.Folder);

    public static string Example(string name) => Repository.PathOf("examples", name);

    /// <summary>The path of a file of public data; the test is skipped where there is none.</summary>
    public static string Shared(params string[] parts)
    {
        string path = Repository.SharedPathOf(parts);
        Assert.SkipUnless(
            Path.Exists(path),
            $"{string.Join('/', parts)} is public data that is not part of the project; set SEISMIC_SHARED to "
                + "a folder that holds it."
        );
        return path;
    }

    public string PathOf(params string[] parts) => Path.Combine([_folder.FullName, .. parts]);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public async Task<Ran> Run(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        int exitCode = await Tool.RunAsync(args, new Surroundings(new Screen(output, error), Settings), Cancellation);
        return new Ran(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>`seismic serve` in this process, on free ports.</summary>
    public Task<EmbeddedPlatform> Serve() =>
        EmbeddedPlatform.StartAsync(
            Settings.With(Listeners.GrpcVariable, "0").With(Listeners.HttpVariable, "0"),
            EmbeddedRole.Server,
            Cancellation
        );

    public void Dispose()
    {
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
        _folder.Delete(recursive: true);
    }
}

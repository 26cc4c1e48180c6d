using System.Globalization;
using Seismic.Evidence.Cluster;

namespace Seismic.Evidence.Speed;

/// <param name="ProcessorSeconds">User and system time, over all threads.</param>
internal sealed record ProcessCost(double ProcessorSeconds, double WallSeconds, double PeakMegabytes);

/// <summary>The `seismic` tool, packed and installed as the README says, but in a folder of its own.</summary>
internal sealed class InstalledTool
{
    /// <summary>GNU time, which has the kernel's own count of a process that has ended.</summary>
    public const string Timer = "/usr/bin/time";

    private readonly string _folder;

    private InstalledTool(string folder, string source)
    {
        _folder = folder;
        Source = source;
    }

    /// <summary>The checkout that it was packed from.</summary>
    public string Source { get; }

    private string Program => Path.Combine(_folder, "bin", "seismic");

    /// <summary>A commit of this repository. It is built once, and kept in `artifacts`.</summary>
    public static async Task<InstalledTool> OfCommitAsync(string commit)
    {
        string folder = Repository.PathOf("artifacts", "installed", commit);
        var tool = new InstalledTool(folder, Path.Combine(folder, "source"));
        if (!File.Exists(tool.Program))
        {
            Empty(folder);
            Directory.CreateDirectory(tool.Source);
            string archive = Path.Combine(folder, "source.tar");
            await RunAsync("git", "archive", "--output", archive, commit);
            await RunAsync("tar", "--extract", "--file", archive, "--directory", tool.Source);
            await tool.InstallAsync();

            // Only the examples are needed from now on, and a formatter would find the rest.
            IEnumerable<string> parts = Directory.GetDirectories(tool.Source);
            foreach (string part in parts.Where(part => Path.GetFileName(part) != "examples"))
            {
                Directory.Delete(part, recursive: true);
            }

            Array.ForEach(Directory.GetFiles(tool.Source), File.Delete);
            File.Delete(archive);
        }

        return tool;
    }

    /// <summary>This checkout, as it is now.</summary>
    public static async Task<InstalledTool> OfCheckoutAsync()
    {
        string folder = Repository.PathOf("artifacts", "installed", "checkout");
        Empty(folder);
        var tool = new InstalledTool(folder, Repository.Root);
        await tool.InstallAsync();
        return tool;
    }

    /// <param name="home">Its SEISMIC_HOME.</param>
    public async Task<ProcessCost> MeasureAsync(IEnumerable<string> arguments, string home)
    {
        string record = Path.Combine(_folder, "cost.txt");
        Ran ran = await Shell.RunAsync(
            Timer,
            ["--format", "%U %S %e %M", "--output", record, Program, .. arguments],
            [new("SEISMIC_HOME", home)]
        );
        ran.Succeeded();
        string[] fields = File.ReadAllText(record).Split(' ');
        double Field(int index) => double.Parse(fields[index], CultureInfo.InvariantCulture);
        return new ProcessCost(Field(0) + Field(1), Field(2), Field(3) * 1024 / 1e6);
    }

    private static void Empty(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(folder);
    }

    private static async Task RunAsync(string program, params string[] arguments) =>
        (await Shell.RunAsync(program, arguments)).Succeeded();

    private async Task InstallAsync()
    {
        string project = Path.Combine(Source, "services", "Cli", "Seismic.Cli");
        string package = Path.Combine(_folder, "package");
        string bin = Path.Combine(_folder, "bin");

        // A build node that stayed would hold the pipes open. The analyzers change nothing that is built.
        await RunAsync("dotnet", "pack", project, "--output", package, "-nodeReuse:false", "-p:RunAnalyzers=false");
        await RunAsync("dotnet", "tool", "install", "Seismic.Cli", "--source", package, "--tool-path", bin);
        Directory.Delete(package, recursive: true);
    }
}

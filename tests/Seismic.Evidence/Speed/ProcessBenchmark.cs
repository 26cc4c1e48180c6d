namespace Seismic.Evidence.Speed;

/// <summary>
/// What a user waits for: whole commands, with this version and with release 0.1.0, each installed as its README says.
/// The two take turns on the same input files, which stay in `artifacts/processes`.
/// </summary>
internal sealed class ProcessBenchmark(InstalledTool release, InstalledTool current, TextWriter output)
{
    private const string ReleaseCommit = "7e81671";

    private static readonly string Folder = Repository.PathOf("artifacts", "processes");

    /// <param name="names">Of the cases to run; none for all.</param>
    public static async Task<bool> RunAsync(string[] names, TextWriter output)
    {
        string[] known = [.. ProcessCase.All.Select(each => each.Name)];
        if (names.Except(known).Any())
        {
            output.WriteLine($"The cases are {string.Join(", ", known)}.");
            return false;
        }

        if (!OperatingSystem.IsLinux() || !File.Exists(InstalledTool.Timer))
        {
            output.WriteLine($"This needs Linux and GNU time, at {InstalledTool.Timer}. Debian's package is `time`.");
            return false;
        }

        output.WriteLine($"Installing release {ReleaseCommit} and this version.");
        InstalledTool release = await InstalledTool.OfCommitAsync(ReleaseCommit);
        InstalledTool current = await InstalledTool.OfCheckoutAsync();
        await new ProcessBenchmark(release, current, output).CompareAsync(names.Length == 0 ? known : names);
        return true;
    }

    private static ProcessCost Median(List<ProcessCost> costs)
    {
        double Of(Func<ProcessCost, double> figure) => costs.Select(figure).Order().ElementAt(costs.Count / 2);
        return new ProcessCost(
            Of(cost => cost.ProcessorSeconds),
            Of(cost => cost.WallSeconds),
            Of(cost => cost.PeakMegabytes)
        );
    }

    private static string InputOf(ProcessCase command) => Path.Combine(Folder, $"{command.Name}.yaml");

    private static Task<ProcessCost> MeasureAsync(InstalledTool tool, string version, ProcessCase command)
    {
        string home = Path.Combine(Folder, version, command.IsFirstRun ? $"home-{Guid.NewGuid():N}" : "home");
        string[] results = command.Command[0] == "assess" ? ["--out", Path.Combine(Folder, version, command.Name)] : [];
        return tool.MeasureAsync([.. command.Command, InputOf(command), .. results], home);
    }

    private async Task CompareAsync(string[] names)
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }

        Directory.CreateDirectory(Folder);
        foreach (ProcessCase command in ProcessCase.All)
        {
            File.WriteAllText(InputOf(command), command.Input(Path.Combine(release.Source, "examples")));
        }

        // This creates each version's database, and brings its files into memory.
        await MeasureAsync(release, "release", ProcessCase.All[0]);
        await MeasureAsync(current, "current", ProcessCase.All[0]);

        output.WriteLine($"Medians on {Environment.ProcessorCount} cores: the release, then this version.");
        output.WriteLine();
        output.WriteLine("| Case | Runs | Processor, s | Ratio | Wall, s | Ratio | Peak memory, MB |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        foreach (ProcessCase command in ProcessCase.All.Where(each => names.Contains(each.Name)))
        {
            await CompareAsync(command);
        }
    }

    private async Task CompareAsync(ProcessCase command)
    {
        List<ProcessCost> ofRelease = [];
        List<ProcessCost> ofCurrent = [];
        for (int run = 0; run < command.Runs; run++)
        {
            ofRelease.Add(await MeasureAsync(release, "release", command));
            ofCurrent.Add(await MeasureAsync(current, "current", command));
        }

        ProcessCost then = Median(ofRelease);
        ProcessCost now = Median(ofCurrent);
        output.WriteLine(
            $"| {command.Name} | {command.Runs} "
                + $"| {then.ProcessorSeconds:0.00}, {now.ProcessorSeconds:0.00} "
                + $"| {now.ProcessorSeconds / then.ProcessorSeconds:0.00} "
                + $"| {then.WallSeconds:0.00}, {now.WallSeconds:0.00} "
                + $"| {now.WallSeconds / then.WallSeconds:0.00} "
                + $"| {then.PeakMegabytes:0}, {now.PeakMegabytes:0} |"
        );
    }
}

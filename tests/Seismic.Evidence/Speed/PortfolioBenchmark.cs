using System.Diagnostics;
using System.Globalization;
using Seismic.Codes.RiskUe;
using Seismic.Core.Batches;
using Seismic.Core.Portfolios;
using Seismic.Core.Sites;
using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cluster;
using Seismic.LocalMechanisms;
using Seismic.Pushover;

namespace Seismic.Evidence.Speed;

/// <summary>`seismic portfolio` as a user runs it: a new process, from the inventory to every file.</summary>
internal sealed class PortfolioBenchmark(TextWriter log) : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("seismic-benchmark-");

    /// <summary>The L'Aquila survey on the national grid, and ten copies of it, each moved by a few metres.</summary>
    public async Task<bool> RowsAsync()
    {
        await RunAsync("hazard", "import", Repository.SharedPathOf("data", "hazard", "ntc-grid.csv"));
        string[] lines = await File.ReadAllLinesAsync(Repository.SharedPathOf("data", "inventories", "aquila.csv"));
        List<(double Seconds, double Megabytes)> runs = [];
        foreach (int copies in (int[])[1, 10])
        {
            await File.WriteAllLinesAsync(
                PathOf("rows.csv"),
                [
                    lines[0],
                    .. from copy in Enumerable.Range(0, copies)
                    from cells in lines.Skip(1).Select(line => line.Split(','))
                    select string.Join(
                        ',',
                        [
                            $"{copy}-{cells[0]}",
                            cells[1],
                            $"{double.Parse(cells[2], CultureInfo.InvariantCulture) + 1e-4 * copy}",
                            .. cells[3..],
                        ]
                    ),
                ]
            );
            runs.Add(
                await RunAsync(
                    "portfolio",
                    PathOf("rows.csv"),
                    "--map",
                    Repository.PathOf("examples", "maps", "aquila.yaml"),
                    "--out",
                    PathOf("out")
                )
            );
            int assessed = PortfolioResult
                .Parser.ParseJson(await File.ReadAllTextAsync(PathOf("out/result.json")))
                .Assessed;
            log.WriteLine(
                $"{assessed} rows assessed in {runs[^1].Seconds:0.0} s: {assessed / runs[^1].Seconds:0} a "
                    + $"second (at least 5000), in {runs[^1].Megabytes:0} MB (under 1000)"
            );
        }

        log.WriteLine($"Ten times the rows take {runs[1].Seconds / runs[0].Seconds:0.0} times as long (at most 10)");
        return runs[1].Seconds <= 10 * runs[0].Seconds
            && runs[1].Megabytes < 1000
            && (lines.Length - 1) / runs[0].Seconds >= 5000;
    }

    /// <summary>A thousand generated houses, and the same through the engines on every core.</summary>
    public async Task<bool> ModelsAsync()
    {
        var random = new Random(1);
        InventoryRow[] rows =
        [
            .. Enumerable
                .Range(0, 1000)
                .Select(_ => new InventoryRow
                {
                    Structure = random.GetItems(
                        [StructureType.RubbleStone, StructureType.SimpleStone, StructureType.SolidBrick],
                        1
                    )[0],
                    Floors = random.Next(2) == 0 ? FloorKind.Timber : FloorKind.Rigid,
                    Storeys = random.Next(1, 3),
                    LengthM = random.Next(60, 100) / 10.0,
                    WidthM = random.Next(45, 80) / 10.0,
                    WallThicknessM = random.Next(40, 65) / 100.0,
                }),
        ];
        await File.WriteAllLinesAsync(
            PathOf("models.csv"),
            [
                "structure,floors,storeys,length_m,width_m,wall_thickness_m",
                .. rows.Select(row =>
                    $"{row.Structure},{row.Floors},{row.Storeys},{row.LengthM},{row.WidthM},{row.WallThicknessM}"
                ),
            ]
        );
        SiteHazard site = Examples.Hazard(Examples.House.Site);
        long start = Stopwatch.GetTimestamp();
        Parallel.For(
            0,
            rows.Length * GeneratedBuilding.Variants,
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            index =>
            {
                var state = CaseBatch.StateOf(
                    new BuildingCase
                    {
                        Generated = rows[index / GeneratedBuilding.Variants],
                        Variant = index % GeneratedBuilding.Variants,
                        Site = site,
                    }
                );
                _ = (
                    MechanismAssessment.Run(state.Building, SeismicSite.From(site), default),
                    GlobalAssessment.Run(state, SeismicSite.From(site), new WorkShare(), null, default)
                );
            }
        );
        double direct = Stopwatch.GetElapsedTime(start).TotalSeconds;

        (double seconds, _) = await RunAsync(
            "portfolio",
            PathOf("models.csv"),
            "--site",
            Repository.PathOf("examples", "site.yaml"),
            "--out",
            PathOf("out")
        );
        List<ScreenedRow> modelled =
        [
            .. PortfolioResult
                .Parser.ParseJson(await File.ReadAllTextAsync(PathOf("out/result.json")))
                .Rows.Where(row => row.Method == ScreeningMethod.GeneratedBuilding),
        ];
        double[] ratios =
        [
            .. modelled
                .Select(row =>
                    row.ZetaE * row.PgaDemandG / Macroseismic.Capacity(row.Macroseismic.Vulnerability, default)
                )
                .Order(),
        ];
        log.WriteLine(
            $"{modelled.Count} generated buildings: {direct:0.0} s by the engines directly, {seconds:0.0} s "
                + $"as a portfolio, or {seconds / direct:0.00} times that (at most 1.25)"
        );
        log.WriteLine(
            $"Their index over their macroseismic one: median {ratios[ratios.Length / 2]:0.00}, and from "
                + $"{ratios[ratios.Length / 10]:0.00} to {ratios[^(ratios.Length / 10)]:0.00} for eight in ten"
        );
        return seconds <= 1.25 * direct;
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private async Task<(double Seconds, double Megabytes)> RunAsync(params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        long peak = 0;
        using Process process = Shell.Start(
            "dotnet",
            [Repository.Tool, .. arguments],
            [new("SEISMIC_HOME", PathOf("home"))]
        );
        Task<string[]> printed = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        while (await Task.WhenAny(printed, Task.Delay(100)) != printed)
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        await process.WaitForExitAsync();
        new Ran(process.ExitCode, "", (await printed)[1]).Succeeded();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, peak / 1e6);
    }
}

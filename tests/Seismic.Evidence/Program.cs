using System.Globalization;
using Seismic.Evidence;
using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cluster;
using Seismic.Evidence.Compatibility;
using Seismic.Evidence.Designs;
using Seismic.Evidence.Fuzzing;
using Seismic.Evidence.Reference;
using Seismic.Evidence.Speed;
using Seismic.Evidence.Validation;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["validation"]:
        File.WriteAllText(Repository.PathOf("docs", "validation.md"), ValidationPage.Write());
        return 0;
    case ["reference"]:
        File.WriteAllText(ReferencePage.FilePath, ReferencePage.Write());
        return 0;
    case ["robustness", string count] when int.TryParse(count, out int buildings):
        return Surveys.Endings(0, buildings, Console.Out) ? 0 : 1;
    case ["robustness", string first, string count]
        when int.TryParse(first, out int seed) && int.TryParse(count, out int buildings):
        return Surveys.Endings(seed, buildings, Console.Out) ? 0 : 1;
    case ["scaling"]:
        Scaling.Measure(Console.Out);
        return 0;
    case ["work"]:
        return SolverWork.Measure(Console.Out) ? 0 : 1;
    case ["properties", string count] when int.TryParse(count, out int buildings):
        return Surveys.Properties(0, buildings, Console.Out) ? 0 : 1;
    case ["properties", string first, string count]
        when int.TryParse(first, out int seed) && int.TryParse(count, out int buildings):
        return Surveys.Properties(seed, buildings, Console.Out) ? 0 : 1;
    case ["verdicts", string first, string count]
        when int.TryParse(first, out int seed) && int.TryParse(count, out int buildings):
        return VerdictProperties.Survey(seed, buildings, Console.Out) == 0 ? 0 : 1;
    case ["benchmark"]:
        return PushoverBenchmark.Run() ? 0 : 1;
    case ["processes", .. var cases]:
        return await ProcessBenchmark.RunAsync(cases, Console.Out) ? 0 : 1;
    case ["concrete", "benchmark"]:
        return ConcreteBenchmark.Run(Console.Out) ? 0 : 1;
    case ["concrete", string count] when int.TryParse(count, out int buildings):
        return RandomFrames.Survey(buildings, Console.Out) ? 0 : 1;
    case ["design", "benchmark"]:
        return DesignBenchmark.Run(Console.Out) ? 0 : 1;
    case ["design", "optimum", string first, string count]
        when int.TryParse(first, out int seed) && int.TryParse(count, out int buildings):
        return DesignOptimum.Run(seed, buildings, Console.Out) ? 0 : 1;
    case ["compatibility"]:
        using (var recording = new Recording())
        {
            await recording.WriteAsync(Console.Out);
            return 0;
        }

    case ["fuzz", string count] when int.TryParse(count, out int files):
        return await Fuzz.RunAsync(files, Console.Out) ? 0 : 1;
    case ["fuzz", "save", string number, string folder] when int.TryParse(number, out int chosen):
        Fuzz.Save(chosen, folder);
        return 0;
    case ["fuzz-cases", string first, string end]:
        FuzzCases.Run(
            int.Parse(first, CultureInfo.InvariantCulture),
            int.Parse(end, CultureInfo.InvariantCulture),
            Console.Out
        );
        return 0;
    case ["memory"]:
        return MemoryUse.Measure(Console.Out) ? 0 : 1;
    case ["report", var building and ("house" or "large")]:
        return ReportBenchmark.Run(building, Console.Out) ? 0 : 1;
    case ["cluster"]:
        return await ClusterBenchmark.RunAsync(Console.Out) ? 0 : 1;
    case ["portfolio", var kind and ("rows" or "models")]:
        using (var benchmark = new PortfolioBenchmark(Console.Out))
        {
            return await (kind == "rows" ? benchmark.RowsAsync() : benchmark.ModelsAsync()) ? 0 : 1;
        }

    default:
        Console.Error.WriteLine(
            "Commands: validation | reference | robustness [SEED] COUNT | work | scaling | properties [SEED] "
                + "COUNT | verdicts SEED COUNT | benchmark | concrete COUNT|benchmark | design benchmark | design "
                + "optimum SEED COUNT | compatibility | fuzz COUNT | fuzz save CASE DIR | memory | report "
                + "house|large | cluster | portfolio rows|models | processes [CASE...]"
        );
        return 2;
}

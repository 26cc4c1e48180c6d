using System.Diagnostics;
using Seismic.Core.BuildingFiles;
using Seismic.Evidence.Buildings;
using Seismic.Pushover;
using Seismic.Pushover.Solver;

namespace Seismic.Evidence.Speed;

/// <summary>
/// What the solver does for a pushover of the large block, and what a much shorter step does to its ζE.
/// </summary>
internal static class SolverWork
{
    private const double ShortStep = 5e-6;

    /// <returns>Whether the governing ζE stays within its limit at the short step.</returns>
    public static bool Measure(TextWriter log)
    {
        BuildingInput block = LargeBlock.Input();
        StructureAnalysis structure = BuildingModel
            .Of(BuildingFile.Read(block).States[0], Examples.Site(block.Site))
            .Structures.Single();
        TimeSpan before = Process.GetCurrentProcess().TotalProcessorTime;
        List<PushRun> runs =
        [
            .. structure.Cases.AsParallel().Select(push => structure.Run(push.Load, CancellationToken.None)),
        ];
        TimeSpan taken = Process.GetCurrentProcess().TotalProcessorTime - before;

        double failures = runs.Average(run => run.Result.Members.Sum(member => member.States.Count(IsFailure)));
        double drops = runs.Average(run => run.Work.Drops);
        double steps = runs.Average(run => run.Result.Curve.DisplacementM.Count - 1) - drops;
        log.WriteLine($"{structure.Model.MemberCount} members, {runs.Count} pushovers. For each, on average:");
        log.WriteLine($"  {failures:0} failures, {drops:0} drops, {steps:0} steps");
        log.WriteLine(
            $"  {runs.Average(run => run.Work.Factorisations):0} factorisations, "
                + $"{taken.TotalSeconds / runs.Count:0.00} s of processor time"
        );

        var everyCore = new WorkShare(Threads: Environment.ProcessorCount);
        GlobalResults usual = Examples.Global(block, share: everyCore);
        GlobalResults fine = Examples.Global(Transforms.WithStep(block, ShortStep), share: everyCore);
        double excess = Surveys.GoverningIndex(usual) / Surveys.GoverningIndex(fine) - 1;
        log.WriteLine(
            $"ζE is {Surveys.GoverningIndex(usual):0.0000}, and {Surveys.GoverningIndex(fine):0.0000} at a "
                + $"step of {ShortStep}"
        );
        return Math.Abs(excess) < Surveys.Unmoved;
    }

    private static bool IsFailure(MemberState state) =>
        state is MemberState.Residual or MemberState.ShearFailed or MemberState.FlexureFailed;
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cases;
using Seismic.Pushover;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Sparse;

namespace Seismic.Evidence.Speed;

/// <summary>
/// The 16 pushovers of a reference frame, with strengths that follow the axial force. Each way starts from the frame
/// alone.
/// </summary>
internal sealed class SixteenPushovers(string name)
{
    public const int Count = 16;
    private const int ReferenceSteps = 200;

    private readonly Frame _ductile = new FrameCase(name).Frame(Variant.Updated);
    private readonly Frame _failing = new FrameCase(name).Frame(Variant.UpdatedDrop);
    private readonly double _target = new FrameCase(name).Data.Items("pushover").Single().Number("target");

    // As OpenSees analysed these frames.
    private readonly AnalysisSettings _settings = BuildingFile.Read(Examples.House).States[0].Building.Settings with
    {
        AxialResponse = AxialResponse.Elastic,
        PDelta = SecondOrderEffects.Ignored,
    };

    /// <summary>As far as OpenSees pushed, with no drift limits and an assessment's step.</summary>
    public PushRun[] ToTarget(int threads = 1) =>
        Run(_ductile, threads, (structure, push) =>
            new PushRun(
                structure.Gravity,
                push.Load,
                new PushLimits(_settings.StepDrift * structure.Model.Height, _target, 0, false)
            ).Run(CancellationToken.None)
        );

    /// <summary>
    /// As an assessment runs them: piers fail at their drift limits, up to the ultimate displacement, and each curve is
    /// verified.
    /// </summary>
    public PushoverResult[] ToCollapse(int threads = 1) =>
        Run(_failing, threads, (structure, push) => structure.Push(push, CancellationToken.None).Result);

    /// <summary>
    /// 200 equal steps of the control point, with a fresh scalar factorisation in each iteration. Returns the peak
    /// shears.
    /// </summary>
    public double[] Baseline() => Run(_ductile, 1, (structure, push) =>
        {
            var members = new Structure(structure.Model);
            var solver = new Equilibrium(structure.Model, members, new ScalarLu(structure.Model.Tree));
            solver.StartFrom(structure.Gravity.Equilibrium);
            solver.SetPattern(push.Load.Forces);
            double start = DenseKernels.Dot(push.Load.Control, solver.Motion);
            double peak = 0;
            for (int step = 1; step <= ReferenceSteps; step++)
            {
                double target = start + _target * step / ReferenceSteps;
                if (!solver.TrySolve(push.Load.Control, target, tangentIsCurrent: true))
                {
                    solver.Revert();
                    _ = new Relaxation(members, solver).Run(push.Load.Control, target, double.PositiveInfinity)
                        ? 0
                        : throw new InvalidOperationException($"The baseline did not converge at step {step}.");
                }

                solver.Commit();
                peak = Math.Max(peak, solver.LoadFactor);
            }

            return peak;
        });

    private T[] Run<T>(Frame frame, int threads, Func<StructureAnalysis, PushCase, T> run)
    {
        var structure = new StructureAnalysis(frame, "", _settings, Examples.Site(Examples.House.Site));
        PushCase[] cases =
        [
            .. structure.Cases.Where(push => push.Heading.Pattern is ForcePattern.Uniform or ForcePattern.Triangular),
        ];
        var results = new T[Count];
        Parallel.For(0, Count, new ParallelOptions { MaxDegreeOfParallelism = threads }, index =>
            results[index] = run(structure, cases[index])
        );
        return results;
    }
}

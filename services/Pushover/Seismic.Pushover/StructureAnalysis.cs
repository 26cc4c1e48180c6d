using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Verification;

namespace Seismic.Pushover;

/// <summary>One structure of a building, made ready for its pushovers, which may then run on any thread.</summary>
internal sealed class StructureAnalysis
{
    // Far past every drift limit: only members that have none let a push go on so long.
    private const double FurthestDrift = 0.04;

    // Less than this share of the weight is no resistance.
    private const double LeastResistance = 1e-4;

    private readonly AnalysisSettings _settings;
    private readonly SeismicSite _site;
    private readonly MonitoredFrame? _monitored;

    /// <param name="name">Of the wall or part that stands alone; empty for the whole building.</param>
    /// <exception cref="UnstableFrameException">The frame is a mechanism.</exception>
    public StructureAnalysis(
        Frame frame,
        string name,
        AnalysisSettings settings,
        SeismicSite site,
        ConcreteFrames? concrete = null
    )
    {
        Name = name;
        _settings = settings;
        _site = site;
        var piers = new PierRules(
            LiftOff: settings.AxialResponse == AxialResponse.NoTension,
            PDelta: settings.PDelta == SecondOrderEffects.Applied && concrete is null
        );
        Model = new FrameModel(frame, concrete?.Parts, piers);
        _monitored =
            concrete is not null && Model.Laws.Any(law => law.Part is not null)
                ? new MonitoredFrame(Model, concrete.DamageDrift)
                : null;
        var elastic = new ElasticFrame(Model);
        Modal = new ModalAnalysis(elastic);
        Gravity = new GravityState(Model);
        var plan = new PushPlan(elastic, Modal, name, site.Demand(LimitState.Slv));
        (Cases, Warnings) = (
            plan.Cases(settings.Patterns),
            [.. plan.Warnings, .. StepRefinement.Unchecked(Model, settings.StepDrift)]
        );
    }

    public string Name { get; }

    public FrameModel Model { get; }

    public ModalAnalysis Modal { get; }

    public GravityState Gravity { get; }

    public IReadOnlyList<PushCase> Cases { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    public (PushoverResult Result, IEnumerable<Warning> Warnings) Push(PushCase push, CancellationToken cancellation)
    {
        PushoverResult result = push.Heading.Clone();
        (PushoverEnd End, string Detail)? atRest = EndAtRest();
        if (push.Load is null || atRest is not null)
        {
            (result.End, result.EndDetail) = atRest
                ?? (
                    PushoverEnd.NoResistance,
                    Words.Of("frame.no_wall_resists_direction", "no wall resists this direction in its own plane.")
                );
            result.Outcome = Outcome.NotComputed;
            return (result, []);
        }

        BilinearRule rule = _monitored is null ? BilinearRule.Masonry : BilinearRule.Concrete;
        PushRun run = Run(push.Load, rule, _settings.StepDrift, cancellation);
        result.MergeFrom(run.Result);
        result.PierStrengthSumKn = _monitored is null ? Gravity.PierStrengthSum(push.Load.Direction) : 0;
        result.Hinges.Add(run.Monitor?.Hinges ?? []);
        Verify(result, push, run);
        return (result, WarningsOf(run));
    }

    // Null when the frame stands under its weights.
    private (PushoverEnd End, string Detail)? EndAtRest()
    {
        if (Gravity.Fallen is { } toppled)
        {
            return (
                PushoverEnd.GravityCollapse,
                Words.Of("frame.cannot_carry_load_even", $"{Names.Of(toppled)} cannot carry its load even at rest.")
            );
        }

        if (Gravity.Crushed is { } pier)
        {
            double load = Gravity.Structure.Responses[pier].Forces.Axial;
            return (
                PushoverEnd.GravityCollapse,
                Words.Of(
                    "frame.crushed_rest_carries_kn",
                    $"{Names.Of(Model.Frame.Members[pier])} is crushed at rest: "
                        + $"it carries {load:0} kN and 0.85 fd A is {Model.Laws[pier].CrushingLoad:0} kN."
                )
            );
        }

        return Gravity.Converged
            ? null
            : (
                PushoverEnd.NotConverged,
                Words.Of(
                    "frame.solver_found_no_equilibrium_under",
                    "the solver found no equilibrium under the weights alone."
                )
            );
    }

    private PushRun Run(PushLoad load, BilinearRule rule, double stepDrift, CancellationToken cancellation)
    {
        var limits = new PushLimits(
            stepDrift * Model.Height,
            FurthestDrift * Model.Height,
            rule.Residual,
            !PushPlan.HasRigidFloors(Model),
            StepRefinement.Margin(Model, stepDrift)
        );
        PushRun run = new PushRun(Gravity, load, limits)
        {
            Monitor = _monitored is null ? null : new FailureMonitor(_monitored),
            Walls = PushPlan.HasRigidFloors(Model) ? null : new WallCurves(Model, load.Direction),
        }.Run(cancellation);
        return run.NeedsShorterStep ? Run(load, rule, StepRefinement.Refined(stepDrift), cancellation) : run;
    }

    private List<Warning> WarningsOf(PushRun run)
    {
        IEnumerable<string> Walls(IEnumerable<int> members) =>
            members.Select(member => Model.Frame.Members[member].Wall).Distinct();
        return
        [
            .. run.Monitor?.Warnings() ?? [],
            .. Walls(run.Pulled)
                .Select(wall =>
                    Results.Warning(
                        "pier-in-tension",
                        Words.Of(
                            "frame.piers_wall_pulled_past",
                            $"Piers of wall '{wall}' are pulled past their tensile strength in some pushovers. They then resist no shear, but the frame lets them hold the wall down."
                        )
                    )
                ),
            .. Walls(run.Crushed)
                .Select(wall =>
                    Results.Warning(
                        "pier-crushed",
                        Words.Of(
                            "frame.piers_wall_pass_their",
                            $"Piers of wall '{wall}' pass their crushing load in some pushovers. "
                                + "They then resist no shear, but the frame lets them carry that load."
                        )
                    )
                ),
            .. Walls(run.FailedAtRest)
                .Select(wall =>
                    Results.Warning(
                        "failed-at-rest",
                        Words.Of(
                            "frame.members_wall_pass_their",
                            $"Members of wall '{wall}' pass their drift limits under the weights alone, so the pushovers start with them failed. Check the wall's model and its static safety."
                        )
                    )
                ),
        ];
    }

    private void Verify(PushoverResult result, PushCase push, PushRun run)
    {
        if (
            result.End != PushoverEnd.NotConverged
            && (result.PeakBaseShearKn < LeastResistance * Model.Weight || result.Curve.DisplacementM[^1] <= 0)
        )
        {
            (result.End, result.EndDetail) = (
                PushoverEnd.NoResistance,
                Words.Of("frame.frame_gives_way_once", $"the frame gives way at once: {result.EndDetailWords}")
            );
        }

        // A solver that gave up has found no collapse, so there is no index.
        if (result.End is PushoverEnd.NotConverged or PushoverEnd.NoResistance)
        {
            result.Outcome = Outcome.NotComputed;
            return;
        }

        if (run.Monitor is { } monitor)
        {
            ConcreteVerification.Verify(
                result,
                push,
                monitor,
                _site,
                _settings.LimitQStar && Model.Frame.Members.Any(member => member.Kind == MemberKind.Pier)
            );
            result.Outcome = result.LifeSafety().Safety.Outcome;
            return;
        }

        new MasonryVerification(_settings, _site).Verify(result, push, run.LimitStateDisplacements, run.Walls?.Curves ?? []);
    }
}

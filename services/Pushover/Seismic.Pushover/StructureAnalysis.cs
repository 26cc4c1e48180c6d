using Seismic.Codes.Circolare2019;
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
        Cases = plan.Cases(settings.Patterns);
        PatternWarnings = plan.Warnings;
    }

    public string Name { get; }

    public FrameModel Model { get; }

    public ModalAnalysis Modal { get; }

    public GravityState Gravity { get; }

    public IReadOnlyList<PushCase> Cases { get; }

    public IReadOnlyList<Warning> PatternWarnings { get; }

    public (PushoverResult Result, IEnumerable<Warning> Warnings) Push(PushCase push, CancellationToken cancellation)
    {
        PushoverResult result = push.Heading.Clone();
        if (EndAtRest() is var (end, detail))
        {
            return (NotComputed(result, end, detail), []);
        }

        if (push.Load is null)
        {
            Words reason = Words.Of("frame.end_no_resistance", "no wall resists this direction in its own plane.");
            return (NotComputed(result, PushoverEnd.NoResistance, reason), []);
        }

        PushRun run = Run(push.Load, cancellation);
        result.MergeFrom(run.Result);
        result.PierStrengthSumKn = _monitored is null ? Gravity.PierStrengthSum(push.Load.Direction) : 0;
        result.Hinges.Add(run.Monitor?.Hinges ?? []);
        Verify(result, push, run);
        return (result, WarningsOf(run));
    }

    private static PushoverResult NotComputed(PushoverResult result, PushoverEnd end, Words detail)
    {
        result.End = end;
        result.EndDetailWords = detail;
        result.Outcome = Outcome.NotComputed;
        return result;
    }

    // Null when the frame stands under its weights.
    private (PushoverEnd End, Words Detail)? EndAtRest()
    {
        if (Gravity.Fallen is { } toppled)
        {
            return (
                PushoverEnd.GravityCollapse,
                Words.Of("frame.end_toppled_at_rest", $"{Names.Of(toppled)} cannot carry its load even at rest.")
            );
        }

        if (Gravity.Crushed is { } pier)
        {
            double load = Gravity.Structure.Responses[pier].Forces.Axial;
            return (
                PushoverEnd.GravityCollapse,
                Words.Of(
                    "frame.end_crushed_at_rest",
                    $"{Names.Of(Model.Frame.Members[pier])} is crushed at rest: "
                        + $"it carries {load:0} kN and 0.85 fd A is {Model.Laws[pier].CrushingLoad:0} kN."
                )
            );
        }

        if (!Gravity.Converged)
        {
            return (
                PushoverEnd.NotConverged,
                Words.Of("frame.end_unsolved_at_rest", "the solver found no equilibrium under the weights alone.")
            );
        }

        return null;
    }

    /// <summary>The push alone, with no verification.</summary>
    public PushRun Run(PushLoad load, CancellationToken cancellation)
    {
        BilinearRule rule = _monitored is null ? BilinearRule.Masonry : BilinearRule.Concrete;
        var limits = new PushLimits(
            Step: _settings.StepDrift * Model.Height,
            Furthest: FurthestDrift * Model.Height,
            StopsAt: rule.Residual,
            StopsAtWallCollapse: !PushPlan.HasRigidFloors(Model)
        );
        return new PushRun(Gravity, load, limits)
        {
            Monitor = _monitored is null ? null : new FailureMonitor(_monitored),
            Walls = PushPlan.HasRigidFloors(Model) ? null : new WallCurves(Model, load.Direction),
        }.Run(cancellation);
    }

    // They differ from one pushover to the next, so the verdict lists their places.
    private List<Warning> WarningsOf(PushRun run)
    {
        Words pulled = Words.Of(
            "frame.pier_in_tension",
            "Some piers are pulled past their tensile strength in some pushovers. They then resist no shear, "
                + "but the frame lets them hold their wall down"
        );
        Words crushed = Words.Of(
            "frame.pier_crushed",
            "Some piers pass their crushing load in some pushovers. They then resist no shear, but the frame "
                + "lets them carry that load"
        );
        Words failed = Words.Of(
            "frame.failed_at_rest",
            "Some members pass their drift limits under the weights alone, so the pushovers start with them "
                + "failed. Check the model and the static safety of their walls"
        );
        IList<FrameMember> members = Model.Frame.Members;
        Words WallOf(int member) => Words.Of("frame.place_of_wall", $"wall '{members[member].Wall}'");
        return
        [
            .. run.Monitor?.Warnings() ?? [],
            .. run.Pulled.Select(pier => PlacedWarnings.At("pier-in-tension", pulled, WallOf(pier))),
            .. run.Crushed.Select(pier => PlacedWarnings.At("pier-crushed", crushed, WallOf(pier))),
            .. run.FailedAtRest.Select(member =>
                PlacedWarnings.At("failed-at-rest", failed, Names.Of(members[member]))
            ),
        ];
    }

    private bool GivesWayAtOnce(PushoverResult result) =>
        result.PeakBaseShearKn < LeastResistance * Model.Weight || result.Curve.DisplacementM[^1] <= 0;

    private void Verify(PushoverResult result, PushCase push, PushRun run)
    {
        if (result.End != PushoverEnd.NotConverged && GivesWayAtOnce(result))
        {
            result.End = PushoverEnd.NoResistance;
            result.EndDetailWords = Words.Of(
                "frame.end_gives_way",
                $"the frame gives way at once: {result.EndDetailWords}"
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
            bool hasMasonry = Model.Frame.Members.Any(member => member.Kind == MemberKind.Pier);
            ConcreteVerification.Verify(result, push, monitor, _site, limitQStar: _settings.LimitQStar && hasMasonry);
            result.Outcome = result.LifeSafety().Safety.Outcome;
            return;
        }

        new MasonryVerification(_settings, _site).Verify(
            result,
            push,
            run.LimitStateDisplacements,
            run.Walls?.Curves ?? []
        );
    }
}

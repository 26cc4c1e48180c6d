using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Spectra;
using Seismic.Pushover.Concrete;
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
    private readonly WatchList? _watched;

    /// <param name="name">Of the wall or part that stands alone; empty for the whole building.</param>
    /// <exception cref="UnstableFrameException">The frame is a mechanism.</exception>
    public StructureAnalysis(Frame frame, string name, AnalysisSettings settings, SeismicSite site, ConcreteFrames? concrete = null)
    {
        (Name, _settings, _site) = (name, settings, site);
        Model = new FrameModel(frame, concrete?.Parts);
        _watched = concrete is not null && Model.Laws.Any(law => law.Part is not null) ? new WatchList(Model, concrete.DamageDrift) : null;
        var elastic = new ElasticFrame(Model);
        Modal = new ModalAnalysis(elastic);
        Gravity = new GravityState(Model);
        var plan = new PushPlan(elastic, Modal, name, site.Demand(LimitState.Slv));
        (Cases, Warnings) = (plan.Cases(settings.Patterns), [.. plan.Warnings, .. CloseCalls.Unchecked(Model, settings.StepDrift)]);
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
        FrameMember? toppled = Gravity.Fallen;
        if (push.Load is null || !Gravity.Converged || toppled is not null)
        {
            (result.End, result.EndDetail) = push.Load is null ? (PushoverEnd.NoResistance, "no wall resists this direction in its own plane.")
                : toppled is null ? (PushoverEnd.NotConverged, "the solver found no equilibrium under the weights alone.")
                : (PushoverEnd.GravityCollapse, $"{Names.Of(toppled)} cannot carry its load even at rest.");
            result.Outcome = Outcome.NotComputed;
            return (result, []);
        }

        BilinearRule rule = _watched is null ? BilinearRule.Masonry : BilinearRule.Concrete;
        PushRun run = Run(push.Load, rule, _settings.StepDrift, cancellation);
        result.MergeFrom(run.Result);
        result.PierStrengthSumKn = _watched is null ? Gravity.PierStrengthSum(push.Load.Direction) : 0;
        result.Hinges.Add(run.Watch?.Hinges ?? []);
        Verify(result, push, run.Milestones, run.Watch);
        return (result, WarningsOf(run));
    }

    private PushRun Run(PushLoad load, BilinearRule rule, double stepDrift, CancellationToken cancellation)
    {
        var limits = new PushLimits(stepDrift * Model.Height, FurthestDrift * Model.Height, rule.Residual, !PushPlan.HasRigidFloors(Model), CloseCalls.Margin(Model, stepDrift));
        PushRun run = new PushRun(Gravity, load, limits) { Watch = _watched is null ? null : new FailureWatch(_watched) }.Run(cancellation);
        return run.MetCloseCall ? Run(load, rule, CloseCalls.Refined(stepDrift), cancellation) : run;
    }

    private List<Warning> WarningsOf(PushRun run)
    {
        IEnumerable<string> Walls(IEnumerable<int> members) => members.Select(member => Model.Frame.Members[member].Wall).Distinct();
        return
        [
            .. run.Watch?.Warnings() ?? [],
            .. Walls(run.Pulled).Select(wall => Results.Warning("pier-in-tension",
                $"Piers of wall '{wall}' are pulled past their tensile strength in some pushovers. They then resist no shear, but the frame lets them hold the wall down.")),
            .. Walls(run.FailedAtRest).Select(wall => Results.Warning("failed-at-rest",
                $"Members of wall '{wall}' pass their drift limits under the weights alone, so the pushovers start with them failed. Check the wall's model and its static safety.")),
        ];
    }

    private void Verify(PushoverResult result, PushCase push, Milestones milestones, FailureWatch? watch)
    {
        if (result.End != PushoverEnd.NotConverged && (result.PeakBaseShearKn < LeastResistance * Model.Weight || result.Curve.DisplacementM[^1] <= 0))
        {
            (result.End, result.EndDetail) = (PushoverEnd.NoResistance, $"the frame gives way at once: {result.EndDetail}");
        }

        // A solver that gave up has found no collapse, so there is no index.
        if (result.End is PushoverEnd.NotConverged or PushoverEnd.NoResistance)
        {
            result.Outcome = Outcome.NotComputed;
            return;
        }

        if (watch is not null)
        {
            ConcreteVerification.Verify(result, push, watch, _site, _settings.LimitQStar && Model.Frame.Members.Any(member => member.Kind == MemberKind.Pier));
            result.Outcome = result.LifeSafety().Safety.Outcome;
            return;
        }

        Bilinear system = result.Bilinear = BilinearFit.Fit(result.Curve, push.Participation, push.EquivalentMass);
        result.UltimateDisplacementM = system.UltimateDisplacementM;
        (double damage, double? operation) = _settings.DamageRule == DamageRule.Drift
            ? (milestones.DamageDrift, milestones.OperationDrift)
            // C8.7.1.3.1: the elastic limit, or a storey of a wall at its full strength but not before three quarters of the peak.
            : (Math.Min(system.YieldDisplacementM, Math.Max(milestones.WallAtFullStrength, BilinearFit.Rise(result.Curve, 0.75))), (double?)null);
        result.Checks.Add(N2.Verify(system, _site, damage, operation, _settings.LimitQStar));
        result.Outcome = result.LifeSafety().Safety.Outcome;
        result.Values.Add([.. N2Record.OfBilinear(result, BilinearRule.Masonry), .. N2Record.OfLifeSafety(result, _site)]);
        if (BilinearFit.UpToNearFall(result.Curve, system.UltimateDisplacementM) is { } shorter)
        {
            Bilinear early = BilinearFit.Fit(shorter, push.Participation, push.EquivalentMass);
            DisplacementCheck check = N2.Verify(early, _site, damage, operation, _settings.LimitQStar).Single(check => check.LimitState == LimitState.Slv);
            result.NearFall = new NearFall { DisplacementM = early.UltimateDisplacementM, ZetaE = check.Safety.ZetaE };
        }
    }
}

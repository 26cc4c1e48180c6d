using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.NonLinear;

namespace Seismic.LocalMechanisms;

/// <summary>Generates every mechanism of a facade, applies the engineer's rules to them, and verifies them.</summary>
internal sealed class FacadeAssessor(LocalSettings settings, MechanismCheck check)
{
    private readonly HashSet<MechanismRule> _applied = [];
    private readonly Dictionary<MechanismResult, (Mechanism Mechanism, double Hinge)> _evaluated = new(ReferenceEqualityComparer.Instance);

    /// <summary>The engineer's rules that have matched nothing so far.</summary>
    public IEnumerable<Warning> UnusedRules => settings.Rules.Except(_applied).Select(rule =>
        Results.Warning("mechanism-rule-unused", $"{rule.Path} changes nothing: it matches no mechanism that can form{(rule.Hinge is null ? "" : " with that hinge")}."));

    public IEnumerable<MechanismResult> Assess(Facade facade, CancellationToken cancellation) => Generate(facade).Select((mechanism, index) =>
    {
        cancellation.ThrowIfCancellationRequested();
        MechanismResult result = Evaluate(mechanism);
        if (result.Outcome != Outcome.NotApplicable && settings.TargetIndex is { } target && (result.SlvLinear ?? result.Slv).ZetaE < target)
        {
            AddTieForce(result, target, force => Generate(facade.WithTies(force)).ElementAt(index));
        }

        return result;
    });

    /// <summary>Adds the drawing and the long sums to one of this assessor's results. Only those that a report works through need them.</summary>
    public void Illustrate(MechanismResult result)
    {
        (Mechanism mechanism, double hinge) = _evaluated[result];
        var work = new VirtualWork(keepsTerms: true);
        mechanism.Apply(work, hinge);
        MechanismRecord.WorkThrough(result);
        result.Drawing = MechanismDrawing.Of(mechanism, hinge, [.. result.Terms.Zip(work.Places)]);
    }

    private static MechanismResult Describe(Mechanism mechanism)
    {
        WallOffsets wall = mechanism.From.Wall;
        var span = Interval.Between(wall.ToWall(mechanism.Span.Start), wall.ToWall(mechanism.Span.End));
        (int from, int to) = (mechanism.From.Storey, mechanism.To.Storey);
        bool whole = mechanism.Facade.IsWholeWall && mechanism.Span.Covers(mechanism.Facade.Span, CrossWall.SamePlace);
        return new MechanismResult
        {
            Id = $"{wall.Id}/{Names.Short(mechanism.Kind).ToLowerInvariant()}/{from}-{to}{(whole ? "" : $"/{span.Start + 0.0:0.##}-{span.End:0.##}")}",
            Description = $"{Names.Words(mechanism.Kind)} of {wall.Id}, {(from == to ? $"storey {from}" : $"storeys {from}-{to}")}{(whole ? "" : $", {span}")}",
            Wall = wall.Id,
            Kind = mechanism.Kind,
            FromStorey = from,
            ToStorey = to,
            StartM = span.Start,
            EndM = span.End,
            BaseM = mechanism.Heights.Start,
            TopM = mechanism.Heights.End,
            ZM = mechanism.Elevation,
        };
    }

    private static bool Matches(MechanismRule rule, MechanismResult result) =>
        rule.Kind == result.Kind && (rule.Wall.Length == 0 || rule.Wall == result.Wall)
        && (rule.FromStorey ?? result.FromStorey) == result.FromStorey && (rule.ToStorey ?? result.ToStorey) == result.ToStorey;

    private IEnumerable<Mechanism> Generate(Facade facade) =>
    [
        .. facade.Tiers.Select(tier => new SimpleOverturning(facade, tier)),
        .. facade.Tiers.Select(tier => new CompoundOverturning(facade, tier, settings.WedgeSlope)),
        // A range that passes a held floor is no mechanism at all, and is not listed.
        .. facade.Tiers.SelectMany(facade.From, (from, to) => new VerticalBending(facade, from, to, settings.BendingHeight)).Where(bending => bending.Obstacle is null),
        .. facade.Tiers.SelectMany(tier => HorizontalBending.Of(facade, tier, settings.HorizontalBending)),
        .. facade.Gable is { } gable ? [new GableOverturning(facade, gable)] : Array.Empty<Mechanism>(),
    ];

    private MechanismResult Evaluate(Mechanism mechanism)
    {
        MechanismResult result = Describe(mechanism);
        if (mechanism.Obstacle is { } obstacle)
        {
            (result.Outcome, result.Reason) = (Outcome.NotApplicable, obstacle);
            return result;
        }

        List<MechanismRule> rules = [.. settings.Rules.Where(rule => Matches(rule, result))];
        (mechanism, double hinge, VirtualWork work) = Activate(mechanism, rules, result);
        _evaluated[result] = (mechanism, hinge);
        if (settings.Kinematics == Kinematics.NonLinear && mechanism.WhyLinear(hinge) is { } reason)
        {
            // The others have an index at SLC, which must not stand for the building without this one.
            (result.LinearReason, result.Slc) = (reason, check.SamePga(result.Slv, LimitState.Slc));
        }
        else if (settings.Kinematics == Kinematics.NonLinear)
        {
            check.VerifyDisplacements(result, new CapacityPath(mechanism.ChainAt(hinge), work, settings.ConfidenceFactor));
        }

        if (rules.FirstOrDefault(rule => rule.Exclusion is not null) is { } exclusion)
        {
            _applied.Add(exclusion);
            (result.Outcome, result.Reason, result.ExcludedByEngineer) = (Outcome.NotApplicable, exclusion.Exclusion, true);
        }

        return result;
    }

    private (Mechanism Mechanism, double Hinge, VirtualWork Work) Activate(Mechanism mechanism, List<MechanismRule> rules, MechanismResult result)
    {
        if (mechanism is HorizontalBending strip && rules.Any(rule => rule.Confined))
        {
            mechanism = strip with { IsConfined = true };
            _applied.UnionWith(rules.Where(rule => rule.Confined));
        }

        double hinge = PlaceHinge(mechanism, rules, result);
        var work = new VirtualWork(keepsTerms: true);
        mechanism.Apply(work, hinge);
        result.Values.Add(mechanism.Details(hinge));
        MechanismRecord.Write(result, work, settings.ConfidenceFactor, mechanism.Clause);
        check.Verify(result);
        return (mechanism, hinge, work);
    }

    // A stronger tie moves the hinge, so the whole mechanism is found again for each force tried.
    private void AddTieForce(MechanismResult result, double target, Func<double, Mechanism> withTies)
    {
        List<MechanismRule> rules = [.. settings.Rules.Where(rule => Matches(rule, result))];
        double IndexWith(double force)
        {
            var trial = new MechanismResult { ZM = result.ZM };
            Activate(withTies(force), rules, trial);
            return trial.Slv.ZetaE;
        }

        string description = result.Kind == MechanismKind.HorizontalBending
            ? "Force of one more tie along the wall at every floor, for the target index"
            : "Force of more ties across the wall, in all at every floor, for the target index";
        if (TieDemand.For(target, IndexWith, description) is { } needed)
        {
            result.Values.Add(needed);
        }
    }

    private double PlaceHinge(Mechanism mechanism, List<MechanismRule> rules, MechanismResult result)
    {
        if (mechanism.HingeRange is not { } range)
        {
            return 0;
        }

        MechanismRule? fixing = rules.LastOrDefault(rule => rule.Hinge is { } given && range.Contains(mechanism.FromUser(given), -10 * Interval.Tolerance));
        double hinge = fixing?.Hinge is { } chosen ? mechanism.FromUser(chosen) : HingeSearch.Weakest(mechanism, range);
        (result.HingeM, result.HingeFixed) = (Math.Round(mechanism.ToUser(hinge), 9), fixing is not null);
        _applied.UnionWith(fixing is null ? [] : [fixing]);
        return hinge;
    }
}

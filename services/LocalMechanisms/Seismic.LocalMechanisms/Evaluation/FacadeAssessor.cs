using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.Drawings;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>Generates every mechanism of a facade, and has them verified.</summary>
internal sealed class FacadeAssessor(LocalSettings settings, MechanismCheck check)
{
    private readonly MechanismEvaluator _evaluator = new(settings, check);
    private readonly Dictionary<MechanismResult, Evaluated> _evaluated = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<Warning> UnusedRules => _evaluator.UnusedRules;

    /// <summary>The restraints of every facade so far.</summary>
    public List<RestraintResult> Restraints { get; } = [];

    public List<MechanismResult> Assess(Facade facade, CancellationToken cancellation)
    {
        List<Mechanism> mechanisms = Generate(facade);
        var strips = new HeldStrips(facade, mechanisms.OfType<HorizontalBending>(), _evaluator, cancellation);
        List<Evaluated> all = [];
        foreach ((int index, Mechanism mechanism) in mechanisms.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Evaluated evaluated =
                mechanism is HorizontalBending strip && HeldStrips.IsHeld(strip)
                    ? strips.Evaluate(strip)
                    : _evaluator.Evaluate(mechanism);
            all.Add(evaluated);
            if (evaluated.CanForm)
            {
                _evaluated[evaluated.Result] = evaluated;
            }

            // A strip that forms only under another reading keeps the engineer's reason too.
            if (evaluated.CanForm || mechanism is HorizontalBending { Objection: not null, From.HeldBy: null })
            {
                _evaluator.ApplyExclusion(evaluated.Result);
            }

            if (mechanism is not HorizontalBending { NoArch: not null })
            {
                AddTieForce(evaluated.Result, force => Generate(facade.WithTies(force))[index]);
            }
        }

        Restraints.AddRange(RestraintDemands.Of(facade, all, check));
        return all.ConvertAll(evaluated => evaluated.Result);
    }

    /// <summary>
    /// Adds the drawing and the long sums to one of this assessor's results. Only those that a report works through
    /// need them.
    /// </summary>
    public void Illustrate(MechanismResult result)
    {
        (Mechanism mechanism, double hinge, _) = _evaluated[result];
        var work = new VirtualWork(keepsTerms: true);
        mechanism.Apply(work, hinge);
        MechanismRecord.WorkThrough(result);
        result.Drawing = MechanismDrawing.Of(mechanism, hinge, [.. result.Terms.Zip(work.Places)]);
    }

    private List<Mechanism> Generate(Facade facade) =>
        [
            .. facade.Tiers.Select(tier => new SimpleOverturning(facade, tier)),
            .. facade.Tiers.Select(tier => new CompoundOverturning(facade, tier, settings.WedgeSlope)),
            .. VerticalBending.Of(facade),
            .. facade.Tiers.SelectMany(tier => HorizontalBending.Of(facade, tier, IsHeldAtEveryCrossWall(tier))),
            .. facade.Gable is { } gable ? [new GableOverturning(facade, gable)] : Array.Empty<Mechanism>(),
            .. CornerOverturning.Of(facade),
        ];

    // An engineer who confines a strip, fixes its hinge or rules out the wall's overturning says that its ends are
    // held.
    private bool IsHeldAtEveryCrossWall(Tier tier) =>
        settings.HorizontalBending == HorizontalBendingRule.Always
        || settings.Rules.Any(rule => SaysEndsAreHeld(rule, tier));

    private static bool SaysEndsAreHeld(MechanismRule rule, Tier tier)
    {
        MechanismKind kind = rule.Exclusion is null ? MechanismKind.HorizontalBending : MechanismKind.SimpleOverturning;
        bool isForWall = rule.Wall.Length == 0 || rule.Wall == tier.Wall.Id;
        bool isForStorey = (rule.FromStorey ?? tier.Storey) == tier.Storey;
        return isForWall && isForStorey && rule.Kind == kind;
    }

    // A stronger tie moves the hinge, so the whole mechanism is found again for each force tried.
    private void AddTieForce(MechanismResult result, Func<double, Mechanism> withTies)
    {
        if (
            result.Outcome == Outcome.NotApplicable
            || settings.TargetIndex is not { } target
            || (result.SlvLinear ?? result.Slv).ZetaE >= target
        )
        {
            return;
        }

        Words description = result.Kind is MechanismKind.HorizontalBending or MechanismKind.CornerOverturning
            ? Words.Of(
                "mechanism.tie_needed_along",
                "Force of one more tie along the wall at every floor, for the target index"
            )
            : Words.Of(
                "mechanism.ties_needed_across",
                "Force of more ties across the wall, in all at every floor, for the target index"
            );
        if (TieDemand.For(target, force => _evaluator.LinearIndex(withTies(force), result), description) is { } needed)
        {
            result.Values.Add(needed);
        }
    }
}

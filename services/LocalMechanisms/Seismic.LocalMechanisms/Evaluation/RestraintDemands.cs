using Seismic.Codes.Circolare2019;
using Seismic.Core.Geometry;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>
/// The force with which each restraint of a facade would hold it at SLV, with no help from its weight or its ties.
/// </summary>
internal static class RestraintDemands
{
    public static IEnumerable<RestraintResult> Of(
        Facade facade,
        IReadOnlyList<Evaluated> mechanisms,
        MechanismCheck check
    )
    {
        // The same factors as in the mechanisms, so that a restraint of this strength passes them.
        double factor = facade.Settings.ConfidenceFactor / LinearKinematics.BehaviourFactor;
        foreach (Tier tier in facade.Tiers.Where(tier => tier.Hold.Restraints.Count > 0))
        {
            double pull =
                Reaction(facade, tier, factor * check.LifeSafetyAcceleration(tier.Heights.End)) / facade.Span.Length;
            IEnumerable<Evaluated> pulling = mechanisms.Where(each => each.Mechanism.Moves(tier.Storey));
            foreach (Restraint restraint in tier.Hold.Restraints)
            {
                yield return Describe(restraint, tier, pull, pulling);
            }
        }

        foreach (Evaluated evaluated in mechanisms)
        {
            if (evaluated.Mechanism is GableOverturning { Gable.TiedToRoof: true } gable)
            {
                bool vibrates = facade.Settings.ProjectingParts == ProjectingParts.OwnPeriod;
                double period = vibrates ? gable.OwnPeriod(check.BuildingPeriod).Value_ : 0;
                double pull = GablePull(gable, factor * check.LifeSafetyAcceleration(gable.Elevation, period));
                yield return Describe(
                    new Restraint(RestraintKind.GableAnchors, gable.Gable.AnchorCapacity),
                    facade.Top,
                    pull,
                    [evaluated]
                );
            }
        }
    }

    /// <summary>One for each kind, wall and storey: that of the stretch which is worst off.</summary>
    public static IEnumerable<RestraintResult> Worst(IEnumerable<RestraintResult> restraints) =>
        restraints
            .GroupBy(restraint => (restraint.Wall, restraint.Storey, restraint.Kind))
            .Select(alike => alike.OrderBy(each => each.ZetaE).ThenByDescending(each => each.DemandKnM).First());

    private static RestraintResult Describe(Restraint restraint, Tier tier, double pull, IEnumerable<Evaluated> pulling)
    {
        var result = new RestraintResult
        {
            Kind = restraint.Kind,
            Wall = tier.Wall.Id,
            Storey = tier.Storey,
            DemandKnM = Math.Max(0, pull) * restraint.PerPull,
            Outcome = Outcome.NotComputed,
        };
        if (restraint.Capacity is not { } capacity)
        {
            return result;
        }

        result.CapacityKnM = capacity;
        result.Outcome = Results.OutcomeOf(capacity >= result.DemandKnM);
        List<Evaluated> counted = [.. pulling.Where(each => each.Result.Outcome != Outcome.NotApplicable)];
        bool isWeakest = restraint.Kind == RestraintKind.GableAnchors || restraint.Pull <= tier.Hold.Pull;
        if (counted.Count > 0 && isWeakest)
        {
            result.ZetaE = counted.Min(each => each.Index);
            result.Outcome = Results.OutcomeOf(result.ZetaE >= 1);
        }

        return result;
    }

    // The wall is hinged at its foot and at every level that is held, kN.
    private static double Reaction(Facade facade, Tier held, double acceleration)
    {
        double level = held.Heights.End;
        double below = facade.Tiers.LastOrDefault(tier => tier.Storey < held.Storey && tier.Hold.Exists)?.Heights.End
            ?? facade.Tiers[0].Heights.Start;
        double? above = facade.Tiers.FirstOrDefault(tier => tier.Storey > held.Storey && tier.Hold.Exists)?.Heights.End;
        double ShareAt(double height)
        {
            double share =
                height > level && above is { } next
                    ? (next - height) / (next - level)
                    : (height - below) / (level - below);
            return Math.Max(0, share);
        }

        return Forces(facade, acceleration).Sum(each => each.Force * ShareAt(each.Height));
    }

    // A gable rocks on the wall's top or hangs on the roof, so all of its inertia is taken there.
    private static IEnumerable<(double Force, double Height)> Forces(Facade facade, double acceleration)
    {
        Interval span = facade.Span;
        double gable = facade.GableOver(span).Weight + facade.RidgeSwayingOver(span);
        yield return (acceleration * gable, facade.Top.Heights.End);
        foreach (Tier tier in facade.Tiers)
        {
            yield return (acceleration * tier.Whole.Weight, tier.Whole.Centroid);
            foreach (LumpedLoad load in tier.LumpedLoads)
            {
                yield return (
                    acceleration * (load.Vertical + facade.Swaying(load.Elsewhere)) + load.Thrust,
                    load.Height
                );
            }
        }
    }

    // By moments about the gable's base, kN per metre of slope.
    private static double GablePull(GableOverturning gable, double acceleration)
    {
        var work = new VirtualWork(keepsTerms: true);
        GableOverturning.AddGable(work, gable.Facade, 0, 0);
        double thrusts = -work.Terms.Where(term => term.Kind == WorkTermKind.Thrust).Sum(term => term.ResistingWorkKnm);
        return (acceleration * work.Driving + thrusts) / (gable.Gable.Height / 2 * gable.AnchoredLength);
    }
}

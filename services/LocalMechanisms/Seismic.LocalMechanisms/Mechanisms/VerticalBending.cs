using Seismic.Codes;
using Seismic.Codes.Resisto;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// The wall between two levels bows outwards in two bodies, hinged on the inner face: (28) and (32) of the guideline.
/// The hinge is measured up from the lower level.
/// </summary>
internal sealed record VerticalBending(Facade Facade, Tier From, Tier To, BendingHeight AccelerationAt)
    : Mechanism(
        MechanismKind.VerticalBending,
        Facade,
        From,
        To,
        Facade.Span,
        new Interval(From.Heights.Start, To.Heights.End)
    )
{
    private readonly Tier[] _tiers = [.. Facade.From(From).Where(tier => tier.Storey <= To.Storey)];
    private readonly (double Weight, double Inset) _fromAbove = LoadFromAbove(Facade, To);

    public override Clause Clause => ResistoMechanisms.VerticalBending;

    public override Words? Obstacle => Held(_tiers.SkipLast(1));

    public override double Elevation => AccelerationAt == BendingHeight.Base ? Heights.Start : Heights.Middle;

    public override Interval? HingeRange => new(0, Heights.Length);

    // The uprights count only where one cladding covers every storey that bends.
    private TierSteel? Steel =>
        From.Steel is { } steel && ReferenceEquals(steel.Cladding, To.Steel?.Cladding) ? steel : null;

    /// <summary>
    /// Over each range of storeys. A range that passes a held floor is no mechanism at all, and is not listed.
    /// </summary>
    public static IEnumerable<VerticalBending> Of(Facade facade) =>
        facade
            .Tiers.SelectMany(facade.From, (from, to) =>
                new VerticalBending(facade, from, to, facade.Settings.BendingHeight)
            )
            .Where(bending => bending.Obstacle is null);

    public override bool Moves(int storey) => storey >= From.Storey && storey < To.Storey;

    public override bool Allows(double hinge) =>
        Steel is not { } steel || FewestAnchors(steel, hinge) >= steel.Cladding.MinAnchorsPerBody;

    public override void Apply(VirtualWork work, double hinge)
    {
        Motion motion = MotionAt(hinge);
        foreach (bool upper in (ReadOnlySpan<bool>)[false, true])
        {
            Words label = upper ? ForceNames.UpperBody : ForceNames.LowerBody;
            (double weight, double height, double inset) = Body(motion.Hinge, upper);
            work.Weight(label, weight, motion.Sway(height), motion.Rise(inset, upper), at: motion.Place(inset, height));
        }

        foreach (Tier tier in _tiers)
        {
            for (int index = 0; index < tier.LumpedLoads.Count; index++)
            {
                LumpedLoad load = tier.LumpedLoads[index];
                Vec2 place = motion.Place(tier.Setback + load.Inset, load.Height);
                work.Weight(
                    load.OnTop ? ForceNames.Floor : ForceNames.VaultOrLoad,
                    load.Vertical,
                    motion.Sway(load.Height),
                    motion.Rise(tier.Setback + load.Inset, motion.IsUpper(load.Height)),
                    tier.Storey,
                    place
                );
                work.SwayingWeight(
                    ForceNames.BorneElsewhere,
                    load.Height < Heights.End ? Facade.Swaying(load.Elsewhere) : 0,
                    motion.Sway(load.Height),
                    place,
                    tier.Storey
                );
                work.Thrust(ForceNames.Thrust, load.Thrust, motion.Sway(load.Height), tier.Storey, place);
            }

            if (Moves(tier.Storey))
            {
                Vec2 floor = motion.Place(tier.Centre, tier.Heights.End);
                work.Restraint(
                    ForceNames.Ties,
                    tier.TieForce,
                    motion.Sway(tier.Heights.End),
                    tier.Storey,
                    floor,
                    tier.TieStretch
                );
                work.Restraint(
                    tier.Hold.Label,
                    tier.HoldForce,
                    motion.Sway(tier.Heights.End),
                    tier.Storey,
                    floor,
                    Hold.Reach
                );
            }

            for (int index = 0; index < tier.Steel?.Connections.Count; index++)
            {
                work.Restraint(
                    ForceNames.ResistoCorners,
                    tier.Steel.CornerForce,
                    motion.Sway(tier.Steel.Connections[index]),
                    tier.Storey,
                    motion.Place(tier.Centre, tier.Steel.Connections[index])
                );
            }
        }

        work.Weight(
            ForceNames.StoreysAbove,
            _fromAbove.Weight,
            0,
            motion.Rise(_fromAbove.Inset, upper: true),
            at: motion.Place(_fromAbove.Inset, Heights.End)
        );
        if (Steel is { } steel)
        {
            work.Restraint(
                ForceNames.ResistoUprights,
                steel.Uprights * UprightForce(steel, hinge),
                motion.Thickness * (1 + motion.Ratio),
                at: motion.Place(motion.InnerFace - motion.Thickness, motion.Hinge)
            );
        }
    }

    public override IEnumerable<Value> Details(double hinge)
    {
        double height = Heights.Start + hinge;
        (double lower, double lowerAt, _) = Body(height, upper: false);
        (double upper, double upperAt, _) = Body(height, upper: true);
        yield return Results.Value(
            "w1_kn",
            "W1",
            lower,
            "kN",
            Words.Of("mechanism.weight_lower_body", "Weight of the lower body"),
            Clause
        );
        yield return Results.Value(
            "w2_kn",
            "W2",
            upper,
            "kN",
            Words.Of("mechanism.weight_upper_body", "Weight of the upper body"),
            Clause
        );
        yield return Results.Value(
            "yg1_m",
            "yG1",
            lowerAt - Heights.Start,
            "m",
            Words.Of("mechanism.centroid_above_base", "Its centroid above the base"),
            Clause
        );
        yield return Results.Value(
            "yg2_m",
            "yG2",
            Heights.End - upperAt,
            "m",
            Words.Of("mechanism.centroid_below_top", "Its centroid below the top"),
            Clause
        );
        foreach (Value setback in Hinges.Describe(Facade.Settings.Setback, SetbackAt(From, Heights.Start)))
        {
            yield return setback;
        }

        if (Steel is { } steel)
        {
            yield return Results.Value(
                "n_a_min",
                "na,min",
                FewestAnchors(steel, hinge),
                "",
                Words.Of("mechanism.anchors_upright_body_fewest", "Anchors of an upright in the body that has fewest"),
                ResistoMechanisms.ReinforcedVerticalBending
            );
            yield return Results
                .Value(
                    "f_rv_kn",
                    "Frv",
                    UprightForce(steel, hinge),
                    "kN",
                    Words.Of("mechanism.force_one_upright", "Force in one upright"),
                    ResistoMechanisms.UprightForce,
                    "min(Bp; na,min Va; na,min Fb)"
                )
                .With(Anchors.LineNumbers(ResistoSystem.Upright, steel, FewestAnchors(steel, hinge)));
            yield return Results.Value(
                "n_ro_body1",
                "n̄ro",
                _tiers.Sum(tier => tier.Steel?.Connections.Count(level => level <= height) ?? 0),
                "",
                Words.Of("mechanism.corner_connections_lower_body", "Corner connections on the lower body"),
                ResistoMechanisms.ReinforcedVerticalBending
            );
        }
    }

    public override Linkage LinkageAt(double hinge)
    {
        Motion motion = MotionAt(hinge);
        return new Linkage(
            motion.Place(motion.Toe, Heights.Start),
            (motion.Place(motion.InnerFace, motion.Hinge), motion.Place(To.Setback, Heights.End))
        );
    }

    private static (double Weight, double Inset) LoadFromAbove(Facade facade, Tier top)
    {
        List<(double Weight, double Inset)> weights =
        [
            (
                facade.GableOver(facade.Span).Weight + facade.RidgeLoadOver(facade.Span),
                facade.Top.Setback + (facade.Gable?.Thickness ?? 0) / 2
            ),
            .. facade
                .Tiers.Where(tier => tier.Storey > top.Storey)
                .SelectMany(tier =>
                    tier.LumpedLoads.Select(load => (load.Vertical, tier.Setback + load.Inset))
                        .Append((tier.Whole.Weight, tier.Centre))
                ),
        ];
        double total = weights.Sum(part => part.Weight);
        return total > 0 ? (total, weights.Sum(part => part.Weight * part.Inset) / total) : default;
    }

    private Motion MotionAt(double hinge)
    {
        double height = Heights.Start + hinge;
        int at = 0;
        while (height > _tiers[at].Heights.End + Interval.Tolerance)
        {
            at++;
        }

        // On a change of thickness the two bodies touch only over the thinner.
        bool isOnFloor = at + 1 < _tiers.Length && height > _tiers[at].Heights.End - Interval.Tolerance;
        Tier tier = isOnFloor && _tiers[at + 1].Thickness < _tiers[at].Thickness ? _tiers[at + 1] : _tiers[at];
        double toe = SetbackAt(From, Heights.Start);
        double middle = SetbackAt(tier, height);
        return new Motion(
            Heights,
            height,
            hinge / (Heights.Length - hinge),
            From.Setback,
            From.Setback + toe,
            tier.Setback + tier.Thickness - middle,
            tier.Thickness - middle
        );
    }

    private double SetbackAt(Tier tier, double height) =>
        Facade.Settings.Setback == HingeSetback.None
            ? 0
            : Facade.HingeSetbackUnder(WeightAbove(height), tier.Fm, tier.SolidLength(height));

    private double WeightAbove(double height) =>
        _fromAbove.Weight
        + Body(height, upper: true).Weight
        + _tiers.Sum(storey =>
            storey.LumpedLoads.Where(load => load.Height > height + Interval.Tolerance).Sum(load => load.Vertical)
        );

    private (double Weight, double Height, double Inset) Body(double hingeHeight, bool upper)
    {
        Interval heights = upper ? new Interval(hingeHeight, Heights.End) : new Interval(Heights.Start, hingeHeight);
        double total = 0;
        double up = 0;
        double inwards = 0;
        foreach (Tier tier in _tiers)
        {
            (double weight, double centroid) = tier.Masonry(Span, heights);
            total += weight;
            up += weight * centroid;
            inwards += weight * tier.Centre;
        }

        return total > 0 ? (total, up / total, inwards / total) : (0, heights.Middle, 0);
    }

    private int FewestAnchors(TierSteel steel, double hinge) =>
        Anchors.Fewest(steel.Cladding.Layout.AnchorHeights, Heights, Heights.Start + hinge);

    private double UprightForce(TierSteel steel, double hinge) =>
        ResistoSystem.LineForce(ResistoSystem.Upright, steel.Cladding.AnchorShear, FewestAnchors(steel, hinge));

    /// <param name="Ratio">h1 / h2: the upper body's rotation.</param>
    /// <param name="Face">The outer face at the base, from the outermost face.</param>
    /// <param name="Toe">The base hinge, from the same face.</param>
    /// <param name="InnerFace">The middle hinge, from the same face.</param>
    private readonly record struct Motion(
        Interval Heights,
        double Hinge,
        double Ratio,
        double Face,
        double Toe,
        double InnerFace,
        double Thickness
    )
    {
        // A load level with the hinge belongs to the lower body.
        public bool IsUpper(double height) => height > Hinge + Interval.Tolerance;

        public double Sway(double height) => IsUpper(height) ? (Heights.End - height) * Ratio : height - Heights.Start;

        public Vec2 Place(double inset, double height) => new(inset - Face, height - Heights.Start);

        public double Rise(double inset, bool upper) =>
            upper ? InnerFace - Toe + (InnerFace - inset) * Ratio : inset - Toe;
    }
}

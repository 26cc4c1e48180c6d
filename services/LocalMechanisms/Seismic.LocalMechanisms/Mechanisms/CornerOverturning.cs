using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// A wedge of both walls turns out along the bisector of an outer corner, about the corner's edge at the base of a
/// storey. Its cracks rise from that hinge, and no friction acts on them. The thrust of a hip rafter drives it most.
/// </summary>
/// <param name="Storeys">The corner at each storey that moves, from the lowest.</param>
internal sealed record CornerOverturning(Facade Facade, Tier From, IReadOnlyList<(Tier Tier, Corner Corner)> Storeys)
    : Overturning(
        MechanismKind.CornerOverturning,
        Facade,
        From,
        new Interval(From.Heights.Start, Facade.Top.Heights.End)
    )
{
    private static readonly Words Plated = Words.Of(
        "mechanism.corner_plated",
        "Resisto's plates join the two walls round the corner"
    );

    public override Clause Clause => LinearKinematics.MultiplierSource;

    public string OtherWall => Storeys[^1].Corner.Other.Wall;

    public override Words? Obstacle => Held(Facade.From(From)) ?? (IsPlated ? Plated : null);

    /// <summary>How far the wedge reaches into the building at its top, along the bisector, m.</summary>
    public double Reach => InsetOf(Storeys[0].Corner, CrackAt(Heights.End));

    // The diagonal of the block where the two walls meet.
    protected override double HingeLength =>
        double.Hypot(Storeys[0].Corner.Own.Thickness, Storeys[0].Corner.Other.Thickness);

    private bool IsPlated { get; init; }

    /// <summary>
    /// From each storey up, at each end of a facade. Of a corner's two walls, the first by name lists it.
    /// </summary>
    public static IEnumerable<CornerOverturning> Of(Facade facade)
    {
        foreach (CrossWall end in facade.Top.CrossWalls)
        {
            if (end.Corner is not { } top || string.CompareOrdinal(top.Own.Wall, top.Other.Wall) > 0)
            {
                continue;
            }

            List<(Tier Tier, Corner Corner)> storeys = [];
            bool isPlated = true;
            foreach (Tier tier in facade.Tiers.Reverse())
            {
                CrossWall? cross = tier.CrossWalls.FirstOrDefault(each => each.IsAt(end.Position));
                if (cross?.Corner is not { } corner)
                {
                    break;
                }

                storeys.Insert(0, (tier, corner));
                isPlated &= cross.IsClad && tier.Steel is not null;
                double width = (facade.Top.Heights.End - tier.Heights.Start) * facade.Settings.WedgeSlope;
                yield return new CornerOverturning(facade, tier, [.. storeys])
                {
                    Span = Interval.Around(end.Position, 2 * width).Intersect(facade.Span),
                    IsPlated = isPlated,
                };
            }
        }
    }

    protected override void AddForces(VirtualWork work)
    {
        foreach ((Tier tier, Corner corner) in Storeys)
        {
            AddLeg(work, tier, corner, corner.Own);
            AddLeg(work, tier, corner, corner.Other);
            double arm = tier.Heights.End - Heights.Start;
            foreach (CornerLeg leg in new[] { corner.Own, corner.Other })
            {
                work.Restraint(
                    ForceNames.Ties,
                    leg.Tie * Math.Cos(corner.HalfAngle),
                    arm,
                    tier.Storey,
                    reach: leg.TieStretch
                );
            }

            double anchored = Math.Min(corner.Own.Length, CrackAt(tier.Heights.End)) * Math.Sin(corner.HalfAngle);
            bool isTiedFloor = tier.Hold.Restraints.Any(restraint => restraint.Kind == RestraintKind.FloorAnchors);
            work.Restraint(
                tier.Hold.Label,
                isTiedFloor ? tier.Hold.Pull * anchored : 0,
                arm,
                tier.Storey,
                reach: Hold.Reach
            );
        }
    }

    private void AddLeg(VirtualWork work, Tier tier, Corner corner, CornerLeg leg)
    {
        var wedge = Wedge.Of(new Interval(0, leg.Length), tier.Heights, leg.Openings, CrackAt);
        work.Weight(
            ForceNames.Wedge,
            wedge.Area * leg.WeightPerArea,
            wedge.Height - Heights.Start,
            InsetOf(corner, wedge.Distance),
            tier.Storey
        );
        foreach (IGrouping<double, LineLoad> level in leg.Loads.GroupBy(load => load.Height ?? tier.Heights.End))
        {
            // A wall that is drawn to the corner's outer face starts before the centre lines cross.
            var cut = new Interval(-leg.Length, CrackAt(level.Key));
            double Total(Func<LineLoad, double> perMetre) =>
                level.Sum(load => perMetre(load) * load.Span.Intersect(cut).Length);
            double borne = Total(load => load.Vertical);
            double distance = borne > 0 ? Total(load => load.Vertical * load.Span.Intersect(cut).Middle) / borne : 0;
            double height = level.Key - Heights.Start;
            work.Weight(ForceNames.FloorOnWedge, borne, height, InsetOf(corner, distance), tier.Storey);
            AddElsewhere(
                work,
                Facade.Swaying(Total(load => load.Elsewhere)),
                height,
                InsetOf(corner, distance),
                tier.Storey
            );
            work.Thrust(
                ForceNames.Thrust,
                Total(load => load.Thrust) * Math.Sin(corner.HalfAngle),
                height,
                tier.Storey
            );
        }
    }

    private double CrackAt(double height) => (height - Heights.Start) * Facade.Settings.WedgeSlope;

    // The outer faces are flush from storey to storey, so every storey's edge stands over the hinge.
    private static double InsetOf(Corner corner, double alongLeg) =>
        corner.Depth + alongLeg * Math.Cos(corner.HalfAngle);
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Resisto;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// One body that turns about a level hinge, set back from its outer face when the masonry's strength is counted.
/// </summary>
internal abstract record Overturning(MechanismKind Kind, Facade Facade, Tier From, Interval Heights)
    : Mechanism(Kind, Facade, From, Facade.Top, Facade.Span, Heights)
{
    public sealed override void Apply(VirtualWork work, double hinge)
    {
        AddForces(work);
        work.SetHingeBack(Setback());
    }

    public sealed override Linkage LinkageAt(double hinge) => new(new Vec2(Setback(), 0));

    public sealed override IEnumerable<Value> Details(double hinge) =>
        Hinges.Describe(Facade.Settings.Setback, Setback());

    /// <summary>About the outer edge of its base.</summary>
    protected abstract void AddForces(VirtualWork work);

    /// <summary>Of the masonry that its hinge bears on, m.</summary>
    protected virtual double HingeLength => From.SolidLength(Heights.Start);

    /// <summary>A weight that sways with the body, at a height above its hinge, but rests on another support.</summary>
    protected static void AddElsewhere(VirtualWork work, double weight, double height, double inset, int storey = 0) =>
        work.SwayingWeight(ForceNames.BorneElsewhere, weight, height, new Vec2(inset, height), storey);

    private double Setback()
    {
        if (Facade.Settings.Setback == HingeSetback.None)
        {
            return 0;
        }

        var work = new VirtualWork(keepsTerms: false);
        AddForces(work);
        return Facade.HingeSetbackUnder(work.BorneWeight, From.Fm, HingeLength);
    }
}

/// <summary>
/// The facade from one storey up turns about the outer edge of its base: (24) and (26) of the guideline.
/// </summary>
internal record SimpleOverturning(Facade Facade, Tier From, MechanismKind Kind = MechanismKind.SimpleOverturning)
    : Overturning(
        Kind,
        Facade,
        From,
        new Interval(From.Heights.Start, Facade.Top.Heights.End + (Facade.Gable?.Height ?? 0))
    )
{
    public override Clause Clause => ResistoMechanisms.SimpleOverturning;

    public override Words? Obstacle => Held(Facade.From(From));

    public override Value? OwnPeriod(double buildingPeriod) =>
        Kind == MechanismKind.SimpleOverturning && Facade.From(From).All(tier => tier.IsFreeAtTop)
            ? FreeVibration.OfCantilever(Heights.Length, From.Thickness, From.UnitWeight, From.Modulus)
            : null;

    public override bool Moves(int storey) => storey >= From.Storey;

    protected override void AddForces(VirtualWork work)
    {
        double foot = Heights.Start;
        foreach (Tier tier in Facade.From(From))
        {
            double face = tier.Setback - From.Setback;
            work.Weight(
                ForceNames.Wall,
                tier.Whole.Weight,
                tier.Whole.Centroid - foot,
                face + tier.Thickness / 2,
                tier.Storey
            );
            // What bears on the gable's slopes is added with the gable.
            bool isUnderGable = Facade.Gable is not null && tier.Storey == To.Storey;
            foreach (LumpedLoad load in tier.LumpedLoads.Where(load => !(load.OnTop && isUnderGable)))
            {
                work.Weight(
                    load.OnTop ? ForceNames.Floor : ForceNames.VaultOrLoad,
                    load.Vertical,
                    load.Height - foot,
                    face + load.Inset,
                    tier.Storey
                );
                AddElsewhere(work, Facade.Swaying(load.Elsewhere), load.Height - foot, face + load.Inset, tier.Storey);
                work.Thrust(ForceNames.Thrust, load.Thrust, load.Height - foot, tier.Storey);
            }

            work.Restraint(
                ForceNames.Ties,
                tier.TieForce,
                tier.Heights.End - foot,
                tier.Storey,
                reach: tier.TieStretch
            );
            work.Restraint(tier.Hold.Label, tier.HoldForce, tier.Heights.End - foot, tier.Storey, reach: Hold.Reach);
            foreach (double height in tier.Steel?.Connections ?? [])
            {
                work.Restraint(ForceNames.ResistoCorners, tier.Steel?.CornerForce ?? 0, height - foot, tier.Storey);
            }
        }

        GableOverturning.AddGable(work, Facade, To.Heights.End - foot, To.Setback - From.Setback);
        if (Kind == MechanismKind.SimpleOverturning && Facade.Settings.Interlock is { } interlock)
        {
            AddFriction(work, interlock);
        }
    }

    // Each cross wall grips as high as it rises unbroken from the hinge, with the weight of its lightest storey.
    private void AddFriction(VirtualWork work, Interlock interlock)
    {
        foreach (CrossWall cross in From.CrossWalls.Where(cross => cross.Length > 0))
        {
            CrossWall? SameWallIn(Tier tier) =>
                tier.CrossWalls.FirstOrDefault(other => other.Length > 0 && other.IsAt(cross.Position));
            List<Tier> gripped = [.. Facade.From(From).TakeWhile(tier => SameWallIn(tier) is not null)];
            double lightest = gripped.Min(tier => SameWallIn(tier)?.WeightPerArea ?? 0);
            double height = gripped[^1].Heights.End - Heights.Start;
            work.Restraint(
                ForceNames.Friction,
                interlock.Friction(height, lightest) * cross.Squareness,
                InterlockFriction.ArmShare * height,
                reach: 0
            );
        }
    }
}

/// <summary>
/// The overturning facade drags a wedge out of each cross wall, above a crack that rises from its hinge (5.2.2).
/// No friction acts on that crack. A reinforced cross wall stays whole.
/// </summary>
/// <param name="Slope">Tangent of the crack's angle from the vertical.</param>
internal sealed record CompoundOverturning(Facade Facade, Tier From, double Slope)
    : SimpleOverturning(Facade, From, MechanismKind.CompoundOverturning)
{
    private static readonly Words Clad = Words.Of(
        "mechanism.resisto_stops_wedges",
        "Resisto on the facade and its cross walls stops the wedges from forming"
    );
    private static readonly Words NoCrossWall = Words.Of(
        "mechanism.no_wedge",
        "no cross wall stands behind the facade to give a wedge"
    );

    public override Clause Clause => ResistoMechanisms.CompoundOverturning;

    public override Words? Obstacle => base.Obstacle ?? WhyNoWedge();

    protected override void AddForces(VirtualWork work)
    {
        base.AddForces(work);
        double foot = Heights.Start;
        double CrackAt(double height) => (height - foot) * Slope;
        foreach (Tier tier in Facade.From(From))
        {
            double innerFace = tier.Setback - From.Setback + tier.Thickness;
            foreach (CrossWall cross in tier.CrossWalls.Where(Tears))
            {
                double face = tier.Thickness / 2 / cross.Squareness;
                (double area, double distance, double height) = Wedge.Of(
                    new Interval(face, cross.Length),
                    tier.Heights,
                    cross.Openings,
                    CrackAt
                );
                work.Weight(
                    ForceNames.Wedge,
                    area * cross.WeightPerArea,
                    height - foot,
                    innerFace + distance * cross.Squareness,
                    tier.Storey
                );
                foreach (
                    IGrouping<double, LineLoad> level in cross.Loads.GroupBy(load => load.Height ?? tier.Heights.End)
                )
                {
                    var cut = new Interval(face, face + CrackAt(level.Key));
                    Weight borne = default;
                    foreach (LineLoad load in level)
                    {
                        Interval part = load.Span.Intersect(cut);
                        borne += Weight.At(part.Middle - face, load.Vertical * part.Length);
                    }

                    if (borne.Force > 0)
                    {
                        work.Weight(
                            ForceNames.FloorOnWedge,
                            borne.Force,
                            level.Key - foot,
                            innerFace + borne.Position * cross.Squareness,
                            tier.Storey
                        );
                    }
                }
            }
        }
    }

    private static bool Tears(CrossWall cross) => cross.Length > 0 && !cross.IsClad;

    private Words? WhyNoWedge()
    {
        if (Facade.From(From).All(tier => tier.Steel?.Corners == 2))
        {
            return Clad;
        }

        return Facade.From(From).SelectMany(tier => tier.CrossWalls).Any(Tears) ? null : NoCrossWall;
    }
}

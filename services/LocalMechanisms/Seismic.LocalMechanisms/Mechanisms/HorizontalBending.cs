using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Resisto;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.NonLinear;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// A strip arches between two cross walls until its thrust overturns the weaker of the facade's end walls:
/// (40) and (45) of the guideline. The hinge is a position along the facade.
/// </summary>
internal sealed record HorizontalBending(Facade Facade, Tier From, Strip Strip, string? Objection = null, bool IsConfined = false)
    : Mechanism(MechanismKind.HorizontalBending, Facade, From, Facade.Above(From) ?? From, Strip.Span, Strip.Heights)
{
    private const double ShortestSpan = 1, ShallowestStrip = 0.05;

    private readonly (double Moment, double Arm, bool IsClad)[] _abutments = From.CrossWalls.Count == 0 ? []
        : [Abutment(Facade, From, From.CrossWalls[0], Strip.Heights.Middle), Abutment(Facade, From, From.CrossWalls[^1], Strip.Heights.Middle)];

    private readonly double _steelArms = Facade.Tiers.Sum(tier => tier.Steel?.Continuous.Sum(height => height - Facade.Tiers[0].Heights.Start) ?? 0);

    public override string Clause => "Resisto 5.2.4";

    public override string? Obstacle => From.HeldBy ?? Objection ?? (Heights.Length < ShallowestStrip ? "the openings leave no unbroken strip at this floor" : null);

    public override double Elevation => Heights.Middle;

    public override Interval? HingeRange => Span;

    // Between rigid abutments the arch is strongest with half of the thickness compressed.
    private double CrushingThrust => Hinges.DesignStrength(From.Fh, Facade.Settings.ConfidenceFactor) * Heights.Length * Strip.Thickness / 2;

    /// <summary>One mechanism for each span between the cross walls of a tier.</summary>
    public static IEnumerable<HorizontalBending> Of(Facade facade, Tier tier, HorizontalBendingRule rule)
    {
        bool onlyTied = rule == HorizontalBendingRule.WhereTied;
        List<Interval> spans = [.. Interval.Pieces(tier.CrossWalls.Where(cross => !onlyTied || cross.HoldsFacade).Select(cross => cross.Position)).Where(span => span.Length >= ShortestSpan)];
        return spans.Count > 0
            ? spans.Select(span => new HorizontalBending(facade, tier, Strip.At(facade, tier, span)))
            : [new HorizontalBending(facade, tier, Strip.At(facade, tier, facade.Span), onlyTied ? "no ties hold both ends of the strip, so it cannot arch" : "the strip has no two cross walls to arch between")];
    }

    public override double ToUser(double hinge) => From.Wall.ToWall(hinge);

    public override double FromUser(double hinge) => From.Wall.ToFacade(hinge);

    public override bool Allows(double hinge) => From.Steel is not { } steel || Anchors.Fewest(steel.AnchorPositions, Span, hinge) >= steel.Cladding.MinAnchorsPerBody;

    public override void Apply(VirtualWork work, double hinge)
    {
        double ratio = (hinge - Span.Start) / (Span.End - hinge);
        double Sway(double position) => position <= hinge ? position - Span.Start : (Span.End - position) * ratio;
        foreach (Interval body in (ReadOnlySpan<Interval>)[new(Span.Start, hinge), new(hinge, Span.End)])
        {
            (Weight borne, Weight thrust) = (default, default);
            for (int index = 0; index < Strip.Loads.Count; index++)
            {
                LineLoad load = Strip.Loads[index];
                Interval part = load.Span.Intersect(body);
                (borne, thrust) = (borne + Weight.At(part.Middle, load.Vertical * part.Length), thrust + Weight.At(part.Middle, load.Thrust * part.Length));
            }

            work.Weight("strip", Strip.WeightPerMetre * body.Length, Sway(body.Middle), 0, at: new Vec2(body.Middle, 0));
            work.Weight("floor", borne.Force, borne.Force > 0 ? Sway(borne.Position) : 0, 0, at: new Vec2(borne.Position, 0));
            work.Thrust("thrust", thrust.Force, thrust.Force > 0 ? Sway(thrust.Position) : 0, at: new Vec2(thrust.Position, 0));
        }

        for (int index = 0; index < Strip.PierLoads.Count; index++)
        {
            work.Weight("pier above", Strip.PierLoads[index].Force, Sway(Strip.PierLoads[index].Position), 0, at: new Vec2(Strip.PierLoads[index].Position, 0));
        }

        // With finite strength the arch is at its best when its hinges lie a quarter of the thickness in: it takes no more thrust than that.
        double arching = IsConfined ? CrushingThrust : Math.Min(ArchThrust(hinge), Strip.Thickness / 4 / Facade.HingeSetbackUnder(1, From.Fh, Heights.Length));
        double rise = IsConfined ? Strip.Thickness / 2 : Strip.Thickness - 2 * Facade.HingeSetbackUnder(Math.Max(0, arching), From.Fh, Heights.Length);
        work.Restraint(IsConfined ? "confined arch" : "bracing wall", arching, rise * (1 + ratio));
    }

    // The strip turns in plan while its end wall turns in section.
    public override Linkage? LinkageAt(double hinge) => null;

    public override IEnumerable<Value> Details(double hinge)
    {
        yield return Results.Value("w1_kn", "Wa", Strip.WeightPerMetre * (hinge - Span.Start), "kN", "Weight of the first body", Clause);
        yield return Results.Value("w2_kn", "Wb", Strip.WeightPerMetre * (Span.End - hinge), "kN", "Weight of the second body", Clause);
        if (IsConfined)
        {
            yield return Results.Value("h_kn", "H", CrushingThrust, "kN", "Thrust that crushes half of the strip's thickness, which its abutments must take", "", "fhd b s / 2")
                .With($"{Hinges.DesignStrength(From.Fh, Facade.Settings.ConfidenceFactor)} · {Heights.Length} · {Strip.Thickness} / 2");
            yield break;
        }

        yield return Results.Value("h_kn", "H", ArchThrust(hinge), "kN", "Thrust that the weaker end wall can take", "Resisto (43), (44)", "(Σ W s/2 + Σ T h + Mro) / hH")
            .With(ThrustNumbers(hinge));
        if (From.Steel is { } steel)
        {
            yield return Results.Value("n_a_min", "na,min", Anchors.Fewest(steel.AnchorPositions, Span, hinge), "", "Anchors of a level in the body that has fewest", "Resisto 5.2.4.2");
            yield return Results.Value("f_ro_kn", "Fro", LevelForce(hinge), "kN", "Force in one continuous level", "Resisto (103)", "min(Bp; na,min Va; na,min Fb)")
                .With(Anchors.LineNumbers(ResistoSystem.Level, steel, Anchors.Fewest(steel.AnchorPositions, Span, hinge)));
            yield return Results.Value("m_ro_knm", "Mro", LevelForce(hinge) * _steelArms, "kNm", "Moment of the continuous levels on a reinforced end wall", "Resisto (102)", "Fro Σ hro")
                .With($"{LevelForce(hinge)} · {_steelArms}");
        }
    }

    // (43) takes moments about the ground. The end wall could also turn about a floor above a tie, so every level below the strip is tried.
    private static (double Moment, double Arm, bool IsClad) Abutment(Facade facade, Tier at, CrossWall end, double height)
    {
        (double Moment, double Arm) About(Tier lowest)
        {
            double foot = lowest.Heights.Start;
            double MomentOf(Tier tier) => tier.CrossWalls.FirstOrDefault(cross => Math.Abs(cross.Position - end.Position) < CrossWall.SamePlace)?.Bracing is { } bracing
                ? bracing.Stabilising + bracing.Tie * (tier.Heights.End - foot) - bracing.Thrusts.Sum(thrust => thrust.Force * (thrust.Height - foot))
                : 0;
            return (facade.From(lowest).Sum(MomentOf), height - foot);
        }

        (double moment, double arm) = facade.Tiers.Where(tier => tier.Storey <= at.Storey && tier.Heights.Start < height).Select(About).DefaultIfEmpty((Moment: 0, Arm: 1)).MinBy(level => level.Moment / level.Arm);
        return (moment, arm, end.IsClad);
    }

    private double LevelForce(double hinge) =>
        From.Steel is { } steel ? ResistoSystem.LineForce(ResistoSystem.Level, steel.Cladding.AnchorShear, Anchors.Fewest(steel.AnchorPositions, Span, hinge)) : 0;

    private FormattableString ThrustNumbers(double hinge)
    {
        (double steel, double steelArm) = (LevelForce(hinge) * _steelArms, Heights.Middle - Facade.Tiers[0].Heights.Start);
        (double moment, double arm, bool isClad) = _abutments.MinBy(end => end.Moment / end.Arm + (end.IsClad ? steel / steelArm : 0));
        return isClad && steel > 0 ? (FormattableString)$"{moment} / {arm} + {steel} / {steelArm}" : (FormattableString)$"{moment} / {arm}";
    }

    private double ArchThrust(double hinge)
    {
        double steel = LevelForce(hinge) * _steelArms / (Heights.Middle - Facade.Tiers[0].Heights.Start), weakest = double.PositiveInfinity;
        foreach ((double moment, double arm, bool isClad) in _abutments)
        {
            weakest = Math.Min(weakest, moment / arm + (isClad ? steel : 0));
        }

        return weakest;
    }
}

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

    private readonly Abutment[] _abutments = From.CrossWalls.Count == 0 ? []
        : [Abutment.Weakest(Facade, From, From.CrossWalls[0], Strip.Heights.Middle), Abutment.Weakest(Facade, From, From.CrossWalls[^1], Strip.Heights.Middle)];

    private readonly double _steelArms = Facade.Tiers.Sum(tier => tier.Steel?.Continuous.Sum(height => height - Facade.Tiers[0].Heights.Start) ?? 0);

    public override string Clause => "Resisto 5.2.4";

    public override string? Obstacle => From.HeldBy ?? Objection ?? (Heights.Length < ShallowestStrip ? "the openings leave no unbroken strip at this floor" : null);

    public override double Elevation => Heights.Middle;

    public override Interval? HingeRange => Span;

    private double SteelArm => Heights.Middle - Facade.Tiers[0].Heights.Start;

    // Between rigid abutments the arch is strongest with half of the thickness compressed.
    private double CrushingThrust => Hinges.DesignStrength(From.Fh, Facade.Settings.ConfidenceFactor) * Heights.Length * Strip.Thickness / 2;

    // With finite strength the arch is at its best when its hinges lie a quarter of the thickness in: it takes no more thrust than that.
    private double GreatestThrust => Strip.Thickness / 4 / Facade.HingeSetbackUnder(1, From.Fh, Heights.Length);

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
        AddLoads(work, hinge);
        double thrust = IsConfined ? CrushingThrust : Math.Min(ArchThrust(hinge), GreatestThrust);
        double rise = IsConfined ? Strip.Thickness / 2 : Strip.Thickness - 2 * SetbackUnder(thrust);
        work.Restraint(IsConfined ? "confined arch" : "bracing wall", thrust, rise * Span.Length / (Span.End - hinge));
    }

    /// <summary>In plan, with y along the strip from its start. Its far end slides along the wall as it pushes the end wall over.</summary>
    public override Linkage LinkageAt(double hinge)
    {
        double setback = SetbackUnder(ArchThrust(hinge));
        return new Linkage(new Vec2(setback, 0), (new Vec2(Strip.Thickness - setback, hinge - Span.Start), new Vec2(setback, Span.Length)));
    }

    public override string? WhyLinear(double hinge) => base.WhyLinear(hinge)
        ?? (IsConfined || ArchThrust(hinge) > GreatestThrust ? "the strip fails by crushing, and does not move as rigid bodies" : null);

    public override Chain ChainAt(double hinge)
    {
        var loads = new VirtualWork(keepsTerms: true);
        AddLoads(loads, hinge);
        IEnumerable<ChainForce> inPlan = loads.Forces.Select(force => force with { At = new Vec2(Strip.Thickness / 2, force.At.X - Span.Start), Weight = 0 });
        return new Chain(LinkageAt(hinge), inPlan, WeakerEnd(hinge).Pushed());
    }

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

    private void AddLoads(VirtualWork work, double hinge)
    {
        double ratio = (hinge - Span.Start) / (Span.End - hinge);
        double Sway(double position) => position <= hinge ? position - Span.Start : (Span.End - position) * ratio;
        double SwayOf(Weight sum) => sum.Force != 0 ? Sway(sum.Position) : 0;
        foreach (Interval body in (ReadOnlySpan<Interval>)[new(Span.Start, hinge), new(hinge, Span.End)])
        {
            (Weight borne, Weight outwards, Weight inwards) = (default, default, default);
            for (int index = 0; index < Strip.Loads.Count; index++)
            {
                LineLoad load = Strip.Loads[index];
                Interval part = load.Span.Intersect(body);
                borne += Weight.At(part.Middle, load.Vertical * part.Length);
                outwards += Weight.At(part.Middle, Math.Max(0, load.Thrust) * part.Length);
                inwards += Weight.At(part.Middle, Math.Min(0, load.Thrust) * part.Length);
            }

            work.Weight("strip", Strip.WeightPerMetre * body.Length, Sway(body.Middle), 0, at: new Vec2(body.Middle, 0));
            work.Weight("floor", borne.Force, SwayOf(borne), 0, at: new Vec2(borne.Position, 0));
            work.Thrust("thrust", outwards.Force, SwayOf(outwards), at: new Vec2(outwards.Position, 0));
            work.Thrust("thrust", inwards.Force, SwayOf(inwards), at: new Vec2(inwards.Position, 0));
        }

        for (int index = 0; index < Strip.PierLoads.Count; index++)
        {
            (double position, double force) = Strip.PierLoads[index];
            work.Weight("pier above", force, Sway(position), 0, at: new Vec2(position, 0));
        }
    }

    private double SetbackUnder(double thrust) => Facade.HingeSetbackUnder(Math.Max(0, thrust), From.Fh, Heights.Length);

    private double LevelForce(double hinge) =>
        From.Steel is { } steel ? ResistoSystem.LineForce(ResistoSystem.Level, steel.Cladding.AnchorShear, Anchors.Fewest(steel.AnchorPositions, Span, hinge)) : 0;

    // Mro, which acts on an end wall that has Resisto too.
    private double SteelMoment(Abutment end, double hinge) => end.IsClad ? LevelForce(hinge) * _steelArms : 0;

    private double ThrustOn(Abutment end, double hinge) => end.Moment / end.Arm + SteelMoment(end, hinge) / SteelArm;

    private Abutment WeakerEnd(double hinge) => ThrustOn(_abutments[1], hinge) < ThrustOn(_abutments[0], hinge) ? _abutments[1] : _abutments[0];

    private double ArchThrust(double hinge) => Math.Min(ThrustOn(_abutments[0], hinge), ThrustOn(_abutments[1], hinge));

    private FormattableString ThrustNumbers(double hinge)
    {
        Abutment end = WeakerEnd(hinge);
        double steel = SteelMoment(end, hinge);
        return steel > 0 ? (FormattableString)$"{end.Moment} / {end.Arm} + {steel} / {SteelArm}" : (FormattableString)$"{end.Moment} / {end.Arm}";
    }
}

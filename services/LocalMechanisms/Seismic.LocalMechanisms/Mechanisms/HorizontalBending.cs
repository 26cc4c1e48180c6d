using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Codes.Resisto;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>
/// A strip arches between two cross walls until its thrust overturns the weaker of the facade's end walls:
/// (40) and (45) of the guideline. The hinge is a position along the facade.
/// </summary>
internal sealed record HorizontalBending(
    Facade Facade,
    Tier From,
    Strip Strip,
    Words? Objection = null,
    bool IsConfined = false
) : Mechanism(MechanismKind.HorizontalBending, Facade, From, Facade.Above(From) ?? From, Strip.Span, Strip.Heights)
{
    private const double ShortestSpan = 1;
    private const double ShallowestStrip = 0.05;

    // A wall that runs on further than this past its last tie is not held by it, m.
    private const double LongestFreeEnd = 1.5;

    private static readonly Words OneEndHeld = Words.Of("mechanism.one_end_held", "only one end of the strip is held");
    private static readonly Words NoUnbrokenStrip = Words.Of(
        "mechanism.no_unbroken_strip",
        "the openings leave no unbroken strip at this floor"
    );
    private static readonly Words NoCrossWalls = Words.Of(
        "mechanism.strip_without_cross_walls",
        "the strip has no two cross walls to arch between"
    );
    private static readonly Words NoTies = Words.Of(
        "mechanism.strip_untied",
        "no ties hold both ends of the strip, so it cannot arch"
    );
    private static readonly Words Crushes = Words.Of(
        "mechanism.strip_crushes",
        "the strip fails by crushing, and does not move as rigid bodies"
    );

    private readonly Abutment[] _abutments = AbutmentsOf(Facade, From, Strip);

    private readonly double _steelArms = Facade.Tiers.Sum(tier =>
        tier.Steel?.Continuous.Sum(height => height - Facade.Tiers[0].Heights.Start) ?? 0
    );

    public override Clause Clause => ResistoMechanisms.HorizontalBending;

    public override Words? Obstacle => From.HeldBy ?? Objection ?? (StandsAlone ? NoArch : null);

    /// <summary>Whether only one of its ends is held.</summary>
    public bool HasFreeEnd { get; private init; }

    /// <summary>Whether it is judged by its arch alone, as in the guideline's example.</summary>
    public bool StandsAlone => Facade.Settings.HorizontalBending == HorizontalBendingRule.Always;

    /// <summary>Why it has no arch; null when it has one.</summary>
    public Words? NoArch =>
        (HasFreeEnd, Heights.Length < ShallowestStrip) switch
        {
            (true, _) => OneEndHeld,
            (_, true) => NoUnbrokenStrip,
            _ => null,
        };

    public override double Elevation => Heights.Middle;

    public override Interval? HingeRange => Span;

    private double SteelArm => Heights.Middle - Facade.Tiers[0].Heights.Start;

    // Between rigid abutments the arch is strongest with half of the thickness compressed.
    private double CrushingThrust => CrushingThrustOf(Facade, From, Strip);

    // With finite strength the arch is at its best when its hinges lie a quarter of the thickness in: it takes no more
    // thrust than that.
    private double GreatestThrust => Strip.Thickness / 4 / Facade.HingeSetbackUnder(1, From.Fh, Heights.Length);

    /// <summary>
    /// One mechanism for each span between the cross walls that hold a tier, and for a long free end past them.
    /// </summary>
    /// <param name="everywhere">Whether every cross wall holds it, tied or not.</param>
    public static IEnumerable<HorizontalBending> Of(Facade facade, Tier tier, bool everywhere)
    {
        List<double> holds =
        [
            .. tier.CrossWalls.Where(cross => everywhere || cross.HoldsFacade).Select(cross => cross.Position),
        ];
        HorizontalBending Over(Interval span) => new(facade, tier, Strip.At(facade, tier, span));
        List<HorizontalBending> strips =
        [
            .. Interval.Pieces(holds).Where(span => span.Length >= ShortestSpan).Select(Over),
        ];
        if (holds.Count > 0 && facade.Settings.HorizontalBending == HorizontalBendingRule.WhereTied)
        {
            strips.AddRange(
                new[] { facade.Span with { End = holds[0] }, facade.Span with { Start = holds[^1] } }
                    .Where(end => end.Length > LongestFreeEnd)
                    .Select(end => Over(end) with { HasFreeEnd = true })
            );
        }

        Words objection = everywhere ? NoCrossWalls : NoTies;
        return strips.Count > 0 ? strips : [Over(facade.Span) with { Objection = objection }];
    }

    public override double ToUser(double hinge) => From.Wall.ToWall(hinge);

    public override double FromUser(double hinge) => From.Wall.ToFacade(hinge);

    public override bool Allows(double hinge) =>
        From.Steel is not { } steel
        || Anchors.Fewest(steel.AnchorPositions, Span, hinge) >= steel.Cladding.MinAnchorsPerBody;

    public override void Apply(VirtualWork work, double hinge)
    {
        AddLoads(work, hinge);
        double thrust = IsConfined ? CrushingThrust : Math.Min(ArchThrust(hinge), GreatestThrust);
        double rise = IsConfined ? Strip.Thickness / 2 : Strip.Thickness - 2 * SetbackUnder(thrust);
        work.Restraint(
            IsConfined ? ForceNames.ConfinedArch : ForceNames.BracingWall,
            thrust,
            rise * Span.Length / (Span.End - hinge)
        );
    }

    /// <summary>
    /// In plan, with y along the strip from its start. Its far end slides along the wall as it pushes the end wall
    /// over.
    /// </summary>
    public override Linkage LinkageAt(double hinge)
    {
        double setback = SetbackUnder(ArchThrust(hinge));
        return new Linkage(
            new Vec2(setback, 0),
            (new Vec2(Strip.Thickness - setback, hinge - Span.Start), new Vec2(setback, Span.Length))
        );
    }

    public override Words? WhyLinear(double hinge) =>
        base.WhyLinear(hinge) ?? (FailsByCrushing(hinge) ? Crushes : null);

    public override Chain ChainAt(double hinge)
    {
        var loads = new VirtualWork(keepsTerms: true);
        AddLoads(loads, hinge);
        IEnumerable<ChainForce> inPlan = loads.Forces.Select(force =>
            force with
            {
                At = new Vec2(Strip.Thickness / 2, force.At.X - Span.Start),
                Weight = 0,
            }
        );
        return new Chain(LinkageAt(hinge), inPlan, WeakerEnd(hinge).Pushed());
    }

    public override IEnumerable<Value> Details(double hinge)
    {
        yield return Results.Value(
            "w1_kn",
            "Wa",
            Strip.WeightPerMetre * (hinge - Span.Start),
            "kN",
            Words.Of("mechanism.weight_first_body", "Weight of the first body"),
            Clause
        );
        yield return Results.Value(
            "w2_kn",
            "Wb",
            Strip.WeightPerMetre * (Span.End - hinge),
            "kN",
            Words.Of("mechanism.weight_second_body", "Weight of the second body"),
            Clause
        );
        if (IsConfined)
        {
            yield return Results
                .Value(
                    "h_kn",
                    "H",
                    CrushingThrust,
                    "kN",
                    Words.Of(
                        "mechanism.thrust_crushes_half_strip",
                        "Thrust that crushes half of the strip's thickness, which its abutments must take"
                    ),
                    Clause.None,
                    "fhd b s / 2"
                )
                .With(
                    $"{Hinges.DesignStrength(From.Fh, Facade.Settings.ConfidenceFactor)} · {Heights.Length} · {Strip.Thickness} / 2"
                );
            yield break;
        }

        double inLine = WeakerEnd(hinge).InLine;
        if (inLine > 0)
        {
            yield return Results.Value(
                "h_in_line_kn",
                "Hl",
                inLine,
                "kN",
                Words.Of(
                    "mechanism.thrust_of_wall_in_line",
                    "Thrust that the wall which continues in line takes in its plane"
                ),
                Ntc.Section("7.8.2.2")
            );
        }

        yield return Results
            .Value(
                "h_kn",
                "H",
                ArchThrust(hinge),
                "kN",
                Words.Of("mechanism.thrust_weaker_end_wall", "Thrust that the weaker end wall can take"),
                ResistoMechanisms.EndWallThrust,
                $"(Σ W s/2 + Σ T h + Mro) / hH{(inLine > 0 ? " + Hl" : "")}"
            )
            .With(ThrustNumbers(hinge));
        if (From.Steel is { } steel)
        {
            yield return Results.Value(
                "n_a_min",
                "na,min",
                Anchors.Fewest(steel.AnchorPositions, Span, hinge),
                "",
                Words.Of("mechanism.anchors_level_body_fewest", "Anchors of a level in the body that has fewest"),
                ResistoMechanisms.ReinforcedHorizontalBending
            );
            yield return Results
                .Value(
                    "f_ro_kn",
                    "Fro",
                    LevelForce(hinge),
                    "kN",
                    Words.Of("mechanism.force_one_continuous_level", "Force in one continuous level"),
                    ResistoMechanisms.LevelForce,
                    "min(Bp; na,min Va; na,min Fb)"
                )
                .With(
                    Anchors.LineNumbers(ResistoSystem.Level, steel, Anchors.Fewest(steel.AnchorPositions, Span, hinge))
                );
            yield return Results
                .Value(
                    "m_ro_knm",
                    "Mro",
                    LevelForce(hinge) * _steelArms,
                    "kNm",
                    Words.Of(
                        "mechanism.moment_continuous_levels_reinforced",
                        "Moment of the continuous levels on a reinforced end wall"
                    ),
                    ResistoMechanisms.LevelMoment,
                    "Fro Σ hro"
                )
                .With($"{LevelForce(hinge)} · {_steelArms}");
        }
    }

    private static double CrushingThrustOf(Facade facade, Tier tier, Strip strip) =>
        Hinges.DesignStrength(tier.Fh, facade.Settings.ConfidenceFactor) * strip.Heights.Length * strip.Thickness / 2;

    private static Abutment[] AbutmentsOf(Facade facade, Tier tier, Strip strip)
    {
        if (tier.CrossWalls.Count == 0)
        {
            return [];
        }

        var before = new Interval(double.NegativeInfinity, strip.Span.Start);
        var after = new Interval(strip.Span.End, double.PositiveInfinity);
        return
        [
            AbutmentOf(facade, tier, strip, tier.CrossWalls[0], before),
            AbutmentOf(facade, tier, strip, tier.CrossWalls[^1], after),
        ];
    }

    // With the whole thickness as its rise, half of the crushing thrust does the work of a confined arch: no abutment
    // gives more.
    private static Abutment AbutmentOf(Facade facade, Tier tier, Strip strip, CrossWall end, Interval beyond)
    {
        double inLine = WallInLine.Thrust(facade, tier, beyond, strip.Heights.Middle);
        return Abutment.Weakest(facade, tier, end, strip.Heights.Middle) with
        {
            InLine = Math.Min(inLine, CrushingThrustOf(facade, tier, strip) / 2),
        };
    }

    private bool FailsByCrushing(double hinge) =>
        IsConfined || ArchThrust(hinge) > GreatestThrust || WeakerEnd(hinge).InLine >= CrushingThrust / 2;

    private void AddLoads(VirtualWork work, double hinge)
    {
        double ratio = (hinge - Span.Start) / (Span.End - hinge);
        double Sway(double position) => position <= hinge ? position - Span.Start : (Span.End - position) * ratio;
        double SwayOf(Weight sum) => sum.Force != 0 ? Sway(sum.Position) : 0;
        foreach (Interval body in (ReadOnlySpan<Interval>)[new(Span.Start, hinge), new(hinge, Span.End)])
        {
            Weight borne = default;
            Weight outwards = default;
            Weight inwards = default;
            for (int index = 0; index < Strip.Loads.Count; index++)
            {
                LineLoad load = Strip.Loads[index];
                Interval part = load.Span.Intersect(body);
                borne += Weight.At(part.Middle, (load.Vertical + Facade.Swaying(load.Elsewhere)) * part.Length);
                outwards += Weight.At(part.Middle, Math.Max(0, load.Thrust) * part.Length);
                inwards += Weight.At(part.Middle, Math.Min(0, load.Thrust) * part.Length);
            }

            work.Weight(
                ForceNames.Strip,
                Strip.WeightPerMetre * body.Length,
                Sway(body.Middle),
                0,
                at: new Vec2(body.Middle, 0)
            );
            work.Weight(ForceNames.Floor, borne.Force, SwayOf(borne), 0, at: new Vec2(borne.Position, 0));
            work.Thrust(ForceNames.Thrust, outwards.Force, SwayOf(outwards), at: new Vec2(outwards.Position, 0));
            work.Thrust(ForceNames.Thrust, inwards.Force, SwayOf(inwards), at: new Vec2(inwards.Position, 0));
        }

        for (int index = 0; index < Strip.PierLoads.Count; index++)
        {
            (double position, double force) = Strip.PierLoads[index];
            work.Weight(ForceNames.PierAbove, force, Sway(position), 0, at: new Vec2(position, 0));
        }
    }

    private double SetbackUnder(double thrust) =>
        Facade.HingeSetbackUnder(Math.Max(0, thrust), From.Fh, Heights.Length);

    private double LevelForce(double hinge) =>
        From.Steel is { } steel
            ? ResistoSystem.LineForce(
                ResistoSystem.Level,
                steel.Cladding.AnchorShear,
                Anchors.Fewest(steel.AnchorPositions, Span, hinge)
            )
            : 0;

    // Mro, which acts on an end wall that has Resisto too.
    private double SteelMoment(Abutment end, double hinge) => end.IsClad ? LevelForce(hinge) * _steelArms : 0;

    private double ThrustOn(Abutment end, double hinge) =>
        end.Moment / end.Arm + SteelMoment(end, hinge) / SteelArm + end.InLine;

    private Abutment WeakerEnd(double hinge) =>
        ThrustOn(_abutments[1], hinge) < ThrustOn(_abutments[0], hinge) ? _abutments[1] : _abutments[0];

    private double ArchThrust(double hinge) => Math.Min(ThrustOn(_abutments[0], hinge), ThrustOn(_abutments[1], hinge));

    private FormattableString ThrustNumbers(double hinge)
    {
        Abutment end = WeakerEnd(hinge);
        double steel = SteelMoment(end, hinge);
        return (steel > 0, end.InLine > 0) switch
        {
            (true, true) => $"{end.Moment} / {end.Arm} + {steel} / {SteelArm} + {end.InLine}",
            (true, false) => $"{end.Moment} / {end.Arm} + {steel} / {SteelArm}",
            (false, true) => $"{end.Moment} / {end.Arm} + {end.InLine}",
            _ => (FormattableString)$"{end.Moment} / {end.Arm}",
        };
    }
}

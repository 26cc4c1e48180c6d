using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>A mechanism with its hinge placed, and its result.</summary>
internal sealed record Evaluated(Mechanism Mechanism, double Hinge, MechanismResult Result)
{
    public bool CanForm => Result.Slv is not null;

    /// <summary>ζE at SLV.</summary>
    public double Index => Result.Slv.ZetaE;
}

/// <summary>Verifies one mechanism at a time, under the engineer's rules.</summary>
internal sealed class MechanismEvaluator(LocalSettings settings, MechanismCheck check)
{
    private readonly HashSet<MechanismRule> _applied = [];

    /// <summary>The engineer's rules that have matched nothing so far.</summary>
    public IEnumerable<Warning> UnusedRules => settings.Rules.Except(_applied).Select(Unused);

    /// <summary>Its name and place, with no numbers yet.</summary>
    public static MechanismResult Describe(Mechanism mechanism)
    {
        WallOffsets wall = mechanism.From.Wall;
        var span = Interval.Between(wall.ToWall(mechanism.Span.Start), wall.ToWall(mechanism.Span.End));
        int from = mechanism.From.Storey;
        int to = mechanism.To.Storey;
        bool whole = mechanism.Facade.IsWholeWall && mechanism.Span.Covers(mechanism.Facade.Span, CrossWall.SamePlace);
        string stretch = whole ? "" : $"/{span.Start + 0.0:0.##}-{span.End:0.##}";
        return new MechanismResult
        {
            Id = $"{wall.Id}/{Names.Short(mechanism.Kind).ToLowerInvariant()}/{from}-{to}{stretch}",
            DescriptionWords = Words.Join(
                ", ",
                KindAndWalls(mechanism),
                Storeys(from, to),
                whole ? Words.None : span.InWords
            ),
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

    public Evaluated Evaluate(Mechanism mechanism)
    {
        MechanismResult result = Describe(mechanism);
        if (mechanism.Obstacle is { } obstacle)
        {
            result.Outcome = Outcome.NotApplicable;
            result.ReasonWords = obstacle;
            return new Evaluated(mechanism, 0, result);
        }

        (mechanism, double hinge, VirtualWork work) = Activate(mechanism, RulesFor(result), result);
        if (settings.Kinematics == Kinematics.NonLinear && mechanism.WhyLinear(hinge) is { } reason)
        {
            result.LinearReasonWords = reason;
        }
        else if (settings.Kinematics == Kinematics.NonLinear)
        {
            check.VerifyDisplacements(
                result,
                new CapacityPath(mechanism.ChainAt(hinge), work, settings.ConfidenceFactor)
            );
        }

        return new Evaluated(mechanism, hinge, result);
    }

    /// <summary>Takes a verified mechanism out of the verdict, if the engineer has excluded it.</summary>
    public void ApplyExclusion(MechanismResult result)
    {
        if (RulesFor(result).Find(rule => rule.Exclusion is not null) is { } exclusion)
        {
            _applied.Add(exclusion);
            result.Outcome = Outcome.NotApplicable;
            result.ReasonWords = Words.Name(exclusion.Exclusion ?? "");
            result.ExcludedByEngineer = true;
        }
    }

    /// <summary>ζE at SLV by the linear check, under the rules that apply to a result.</summary>
    public double LinearIndex(Mechanism mechanism, MechanismResult like)
    {
        var trial = new MechanismResult { ZM = mechanism.Elevation };
        Activate(mechanism, RulesFor(like), trial);
        return trial.Slv.ZetaE;
    }

    private static Words KindAndWalls(Mechanism mechanism)
    {
        Words kind = Words.Of(mechanism.Kind);
        string wall = mechanism.From.Wall.Id;
        if (mechanism is CornerOverturning corner)
        {
            return Words.Of("mechanism.of_corner", $"{kind} of {wall} with {corner.OtherWall}");
        }

        return mechanism.Facade.IsLone ? kind : Words.Of("mechanism.of_wall", $"{kind} of {wall}");
    }

    private static Words Storeys(int from, int to) =>
        from == to
            ? Words.Of("mechanism.storey", $"storey {from}")
            : Words.Of("mechanism.storeys", $"storeys {from}-{to}");

    private static Warning Unused(MechanismRule rule)
    {
        Words wall = rule.Wall.Length > 0 ? Words.Of("mechanism.rule_wall", $"wall {rule.Wall}") : Words.None;
        Words subject = Words.Join(", ", Words.Of(rule.Kind), wall);
        Words message = rule.Hinge is null
            ? Words.Of(
                "mechanism.rule_unused",
                $"{rule.Path} ({subject}) changes nothing: it matches no mechanism that can form."
            )
            : Words.Of(
                "mechanism.hinge_rule_unused",
                $"{rule.Path} ({subject}) changes nothing: it matches no mechanism that can form with that hinge."
            );
        return Results.Warning("mechanism-rule-unused", message);
    }

    private List<MechanismRule> RulesFor(MechanismResult result) =>
        [
            .. settings.Rules.Where(rule =>
                rule.Kind == result.Kind
                && (rule.Wall.Length == 0 || rule.Wall == result.Wall)
                && (rule.FromStorey ?? result.FromStorey) == result.FromStorey
                && (rule.ToStorey ?? result.ToStorey) == result.ToStorey
            ),
        ];

    private (Mechanism Mechanism, double Hinge, VirtualWork Work) Activate(
        Mechanism mechanism,
        List<MechanismRule> rules,
        MechanismResult result
    )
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
        Value? period =
            settings.ProjectingParts == ProjectingParts.OwnPeriod ? mechanism.OwnPeriod(check.BuildingPeriod) : null;
        if (period is not null)
        {
            result.Values.Add(period);
        }

        check.Verify(result, period?.Value_ ?? 0);
        return (mechanism, hinge, work);
    }

    private double PlaceHinge(Mechanism mechanism, List<MechanismRule> rules, MechanismResult result)
    {
        if (mechanism.HingeRange is not { } range)
        {
            return 0;
        }

        // A given hinge must lie clear of both ends.
        const double Clearance = 10 * Interval.Tolerance;
        MechanismRule? fixing = rules.LastOrDefault(rule =>
            rule.Hinge is { } given && range.Contains(mechanism.FromUser(given), -Clearance)
        );
        double hinge = fixing?.Hinge is { } chosen ? mechanism.FromUser(chosen) : HingeSearch.Weakest(mechanism, range);
        result.HingeM = Math.Round(mechanism.ToUser(hinge), 9);
        result.HingeFixed = fixing is not null;
        if (fixing is not null)
        {
            _applied.Add(fixing);
        }

        return hinge;
    }
}

using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;

namespace Seismic.LocalMechanisms;

/// <summary>Generates every mechanism of a facade, applies the engineer's rules to them, and verifies them.</summary>
internal sealed class FacadeAssessor(LocalSettings settings, MechanismCheck check)
{
    private readonly HashSet<MechanismRule> _applied = [];
    private readonly Dictionary<MechanismResult, (Mechanism Mechanism, double Hinge)> _evaluated = new(ReferenceEqualityComparer.Instance);

    /// <summary>The engineer's rules that have matched nothing so far.</summary>
    public IEnumerable<Warning> UnusedRules => settings.Rules.Except(_applied).Select(rule =>
        Results.Warning("mechanism-rule-unused", $"{rule.Path} changes nothing: it matches no mechanism that can form{(rule.Hinge is null ? "" : " with that hinge")}."));

    public IEnumerable<MechanismResult> Assess(Facade facade, CancellationToken cancellation) => Generate(facade).Select(mechanism =>
    {
        cancellation.ThrowIfCancellationRequested();
        return Evaluate(mechanism);
    });

    /// <summary>Adds the drawing and the long sums to one of this assessor's results. Only those that a report works through need them.</summary>
    public void Illustrate(MechanismResult result)
    {
        (Mechanism mechanism, double hinge) = _evaluated[result];
        var work = new VirtualWork(keepsTerms: true);
        mechanism.Apply(work, hinge);
        foreach ((int index, WorkTerm term) in result.Terms.Index())
        {
            term.Symbol = $"{term.Kind switch { WorkTermKind.Weight => 'W', WorkTermKind.Thrust => 'F', _ => 'R' }}{index + 1}";
        }

        void Sum(string id, Func<WorkTerm, double> share) => result.Values.Single(value => value.Id == id).WithSum(result.Terms.Select(share));
        Sum("resisting_work_knm", term => term.ResistingWorkKnm);
        Sum("driving_work_knm", term => term.DrivingWorkKnm);
        Sum("moving_weight_kn", term => term.Kind == WorkTermKind.Weight && term.DisplacementM > Interval.Tolerance ? term.ForceKn : 0);
        Sum("second_moment_knm2", term => term.DrivingWorkKnm * term.DisplacementM);
        result.Values.Add(MechanismCheck.Indices(result));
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
        double hinge = PlaceHinge(mechanism, rules, result);
        var work = new VirtualWork(keepsTerms: true);
        mechanism.Apply(work, hinge);
        _evaluated[result] = (mechanism, hinge);
        result.Values.Add(mechanism.Details(hinge));
        Record(result, work, mechanism.Clause);
        check.Verify(result);
        if (rules.FirstOrDefault(rule => rule.Exclusion is not null) is { } exclusion)
        {
            _applied.Add(exclusion);
            (result.Outcome, result.Reason, result.ExcludedByEngineer) = (Outcome.NotApplicable, exclusion.Exclusion, true);
        }

        return result;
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

    private void Record(MechanismResult result, VirtualWork work, string clause)
    {
        result.Alpha0 = work.Multiplier;
        result.EStar = work.ParticipatingMass;
        result.A0G = Math.Max(0, work.Multiplier) / (work.ParticipatingMass * settings.ConfidenceFactor);
        result.Terms.Add(work.Terms);
        result.Values.Add(
        [
            Results.Value("resisting_work_knm", "Ls", work.Resisting, "kNm", "Work that resists the motion", clause, "Σ W δy + Σ R δ − Σ F δ"),
            Results.Value("driving_work_knm", "Lr", work.Driving, "kNm", "Work of the weights turned sideways", clause, "Σ W δx"),
            Results.Value("alpha0", "α0", result.Alpha0, "", "Activation multiplier", "C8.7.1.2.1.1", "Ls / Lr").With($"{work.Resisting} / {work.Driving}"),
            Results.Value("moving_weight_kn", "ΣW", work.MovingWeight, "kN", "Weight that moves sideways", "C8.7.1.2.1.3"),
            Results.Value("second_moment_knm2", "ΣWδx²", work.SecondMoment, "kNm²", "Its second moment", "C8.7.1.2.1.3"),
            Results.Value("e_star", "e*", result.EStar, "", "Participating mass fraction", "C8.7.1.2.1.3", "Lr² / (ΣW · ΣWδx²)").With($"{work.Driving}² / ({work.MovingWeight} · {work.SecondMoment})"),
            Results.Value("confidence_factor", "FC", settings.ConfidenceFactor, "", "Confidence factor", "C8.5.4"),
            Results.Value("a0_g", "a0", result.A0G, "g", "Spectral acceleration at activation", "C8.7.1.2.1.3", "α0 / (e* FC)")
                .With($"{Math.Max(0, work.Multiplier)} / ({result.EStar} · {settings.ConfidenceFactor})"),
        ]);
    }
}

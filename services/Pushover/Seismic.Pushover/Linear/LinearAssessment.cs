using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Linear;

/// <summary>The linear analyses with a behaviour factor (Resisto guideline, 6.4): strength at SLV, drift at SLD and SLO.</summary>
internal sealed class LinearAssessment
{
    // qa of a wall loaded across its plane (NTC 7.8.1.5.2).
    private const double OutOfPlaneFactor = 3;

    private readonly FrameModel _model;
    private readonly SeismicEffects _effects;
    private readonly SeismicSite _site;
    private readonly LinearSettings _settings;
    private readonly MemberLaw[] _laws;
    private readonly Vec2[] _axes;
    private readonly Combination[] _combinations;

    private LinearAssessment(Frame frame, LinearSettings settings, SeismicSite site)
    {
        // NTC 7.8.1.5.2 counts on a spandrel only if a ring beam or tie holds it.
        Frame linear = frame.Clone();
        linear.Members.Clear();
        linear.Members.Add(frame.Members.Where(member => !member.Untied));
        _model = new FrameModel(linear);
        _site = site;
        _settings = settings;
        _effects = new SeismicEffects(new ElasticFrame(_model));
        _laws =
        [
            .. _model.Laws.Zip(linear.Members, (law, member) =>
                new MemberLaw(
                    member,
                    law.Length,
                    law.Stiffness.Axial,
                    law.Stiffness.Sway,
                    law.Stiffness.Bow,
                    member.Kind == MemberKind.Beam ? ConcreteMaterial.BarFactor : CheckedMasonry.Seismic
                )
            ),
        ];
        _axes = PushPlan.Axes(_model);
        _combinations = Combination.All(planar: _axes.Length == 1);
    }

    private IList<FrameMember> Members => _model.Frame.Members;

    public static List<LinearResult> Run(
        Frame frame,
        string name,
        Building building,
        SeismicSite site,
        CancellationToken cancellation
    )
    {
        LinearSettings settings = building.Settings.Linear;
        if (settings.Methods.Count == 0)
        {
            return [];
        }

        var assessment = new LinearAssessment(frame, settings, site);
        return
        [
            .. settings.Methods.Select(method =>
                assessment.Assess(method, name, settings.BehaviourFactor ?? BehaviourFactor(building), cancellation)
            ),
        ];
    }

    /// <summary>C8.5.5.1, with the αu/α1 that it allows without a non-linear analysis.</summary>
    public static double BehaviourFactor(Building building)
    {
        LinearSettings settings = building.Settings.Linear;
        bool blocks = building.Walls.Any(wall =>
            wall.Storeys[0].Masonry.Type == MasonryType.SemiSolidBrickCementMortar
        );
        return (blocks ? 1.75 : 2.0) * (settings.RegularInPlan ? 1.5 : 1.25) * (settings.RegularInHeight ? 1 : 0.75);
    }

    private LinearResult Assess(
        LinearMethod method,
        string name,
        double behaviourFactor,
        CancellationToken cancellation
    )
    {
        Spectrum lifeSafety = _site.Demand(LimitState.Slv);
        AxisEffects[] design = Analyse(method, lifeSafety, period => lifeSafety.Design(period, behaviourFactor));
        var result = new LinearResult
        {
            Method = method,
            Wall = name,
            BehaviourFactor = behaviourFactor,
            BaseShearXKn = _axes.Zip(design, (axis, effects) => Math.Abs(axis.X) * effects.BaseShear).Sum(),
            BaseShearYKn = _axes.Zip(design, (axis, effects) => Math.Abs(axis.Y) * effects.BaseShear).Sum(),
            Combinations = _combinations.Length,
        };
        CheckDrift(result, LimitState.Slo, 2.0 / 3);
        CheckDrift(result, LimitState.Sld, 1);

        (double Multiple, string Cause) first = (double.PositiveInfinity, "");
        for (int member = 0; member < _laws.Length; member++)
        {
            cancellation.ThrowIfCancellationRequested();
            var checker = new MemberChecker(
                Members[member],
                _laws[member],
                _effects.Gravity[member],
                Earthquakes(member, design, method)
            );
            result.Members.Add(checker.Checks());
            first = checker.FirstFailure(first.Multiple) is var (multiple, kind)
                ? (multiple, Cause(kind, member))
                : first;
            if (Members[member].Masonry is not null)
            {
                MemberCheck across = OutOfPlane(member, lifeSafety);
                result.Members.Add(across);
                first =
                    across.Capacity < first.Multiple * across.Demand
                        ? (across.Capacity / across.Demand, Cause(across.Kind, member))
                        : first;
            }
        }

        AddSafety(result, LimitState.Slv, first);
        return result;
    }

    private string Cause(MemberCheckKind kind, int member) => $"{Names.Plain(kind)} of {Names.Of(Members[member])}";

    private AxisEffects[] Analyse(LinearMethod method, Spectrum shape, Func<double, double> spectrum)
    {
        bool tall =
            _model.Masses.DistinctBy(point => point.Level).Count() >= 3
            && FloorMotion.EstimatePeriod(_model.Height) < 2 * shape.TC;
        return
        [
            .. _axes.Select(axis =>
                _effects.Along(
                    axis,
                    method,
                    spectrum,
                    tall && _settings.RegularInHeight ? 0.85 : 1,
                    eccentric: _axes.Length > 1
                )
            ),
        ];
    }

    // A modal analysis loses the signs, so its axial force is tried in both senses against its moments.
    private List<(Combination Name, Effect Effect)> Earthquakes(int member, AxisEffects[] axes, LinearMethod method) =>
        [
            .. from combination in _combinations
            let effect = combination.On(member, axes, unsigned: method == LinearMethod.Modal)
            from sense in method == LinearMethod.Modal ? Combination.Signs : [1]
            select (combination, effect with { Axial = sense * effect.Axial }),
        ];

    private void CheckDrift(LinearResult result, LimitState state, double shareOfLimit)
    {
        Spectrum spectrum = _site.Demand(state);
        AxisEffects[] elastic = Analyse(result.Method, spectrum, period => spectrum.Horizontal(period));
        (double Multiple, string Cause) first = (double.PositiveInfinity, "");
        foreach (
            int pier in Enumerable
                .Range(0, _laws.Length)
                .Where(member => Members[member] is { Kind: MemberKind.Pier, HasDamageDriftLimit: true })
        )
        {
            (Combination name, Effect worst) = Earthquakes(pier, elastic, result.Method)
                .MaxBy(earthquake => Math.Round(Math.Abs(earthquake.Effect.Drift), 12));
            double drift = Math.Abs(worst.Drift);
            double limit = shareOfLimit * Members[pier].DamageDriftLimit;
            first =
                limit < first.Multiple * drift * (1 - 1e-7)
                    ? (limit / drift, Cause(MemberCheckKind.Drift, pier))
                    : first;
            if (state == LimitState.Sld)
            {
                result.Members.Add(
                    MemberChecker.Describe(
                        Members[pier],
                        MemberCheckKind.Drift,
                        drift,
                        limit,
                        "",
                        _effects.Gravity[pier].Axial,
                        name.ToString()
                    )
                );
            }
        }

        AddSafety(result, state, first);
    }

    // NTC 7.8.1.5.2: the pier spans its storey between hinges, under Sa = ag S [1.5 (1 + Z/H) − 0.5].
    private MemberCheck OutOfPlane(int index, Spectrum spectrum)
    {
        FrameMember pier = Members[index];
        var storey = Interval.Between(
            _model.Freedoms.Node(pier.NodeI).PositionM.Z,
            _model.Freedoms.Node(pier.NodeJ).PositionM.Z
        );
        double acceleration = spectrum.Pga * (1.5 * (1 + storey.Middle / _model.Height) - 0.5);
        double load = acceleration * pier.UnitWeightKnM3 * pier.DepthM * pier.ThicknessM / OutOfPlaneFactor,
            axial = _effects.Gravity[index].Axial;
        return MemberChecker.Describe(
            pier,
            MemberCheckKind.OutOfPlane,
            load * storey.Length * storey.Length / 8,
            _laws[index].OutOfPlaneMoment(axial),
            "kNm",
            axial,
            "across the wall"
        );
    }

    // The limit state's own spectrum is scaled, with its shape kept, until the first check fails.
    private void AddSafety(LinearResult result, LimitState state, (double Multiple, string Cause) first)
    {
        if (double.IsFinite(first.Multiple))
        {
            result.Safety.Add(
                new LinearSafety
                {
                    Capacity = _site.Compare(state, _site.ReachPga(first.Multiple * _site.Demand(state).Pga)),
                    GovernedByWords = first.Cause,
                }
            );
        }
    }
}

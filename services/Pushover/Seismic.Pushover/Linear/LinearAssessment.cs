using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Linear;

/// <summary>
/// The linear analyses with a behaviour factor (Resisto guideline, 6.4): strength at SLV, drift at SLD and SLO.
/// </summary>
internal sealed class LinearAssessment
{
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
        _laws = [.. _model.Laws.Zip(linear.Members, WithPartialFactor)];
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
        double behaviourFactor = settings.BehaviourFactor ?? BehaviourFactor(building);
        return [.. settings.Methods.Select(method => assessment.Assess(method, name, behaviourFactor, cancellation))];
    }

    private static double BehaviourFactor(Building building)
    {
        LinearSettings settings = building.Settings.Linear;
        bool blocks = building.Walls.Any(wall =>
            wall.Storeys[0].Masonry.Type == MasonryType.SemiSolidBrickCementMortar
        );
        return MasonryBehaviourFactor.Of(blocks, settings.RegularInPlan, settings.RegularInHeight);
    }

    private static MemberLaw WithPartialFactor(MemberLaw law, FrameMember member)
    {
        double factor = member.Kind == MemberKind.Beam ? ConcreteMaterial.BarFactor : CheckedMasonry.Seismic;
        return new MemberLaw(member, law.Length, law.Stiffness.Axial, law.Stiffness.Sway, law.Stiffness.Bow, factor);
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
        CheckDrift(result, LimitState.Slo, OperationDriftLimit.Share);
        CheckDrift(result, LimitState.Sld, 1);

        FailedCheck first = FailedCheck.None;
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
            if (checker.FirstFailure(first.Multiple) is var (multiple, kind))
            {
                first = new FailedCheck(multiple, kind, member);
            }

            if (Members[member].Masonry is not null)
            {
                MemberCheck across = OutOfPlane(member, lifeSafety);
                result.Members.Add(across);
                if (across.Capacity < first.Multiple * across.Demand)
                {
                    first = new FailedCheck(across.Capacity / across.Demand, across.Kind, member);
                }
            }
        }

        AddSafety(result, LimitState.Slv, first);
        return result;
    }

    private AxisEffects[] Analyse(LinearMethod method, Spectrum shape, Func<double, double> spectrum)
    {
        int floors = _model.Masses.DistinctBy(point => point.Level).Count();
        double period = FloorMotion.EstimatePeriod(_model.Height);
        double massFactor = _settings.RegularInHeight ? LinearStaticAnalysis.MassFactor(floors, period, shape.TC) : 1;
        return
        [
            .. _axes.Select(axis => _effects.Along(axis, method, spectrum, massFactor, eccentric: _axes.Length > 1)),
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
        FailedCheck first = FailedCheck.None;
        bool HasDriftLimit(int member) => Members[member] is { Kind: MemberKind.Pier, HasDamageDriftLimit: true };
        foreach (int pier in Enumerable.Range(0, _laws.Length).Where(HasDriftLimit))
        {
            (Combination name, Effect worst) = Earthquakes(pier, elastic, result.Method)
                .MaxBy(earthquake => Math.Round(Math.Abs(earthquake.Effect.Drift), 12));
            double drift = Math.Abs(worst.Drift);
            double limit = shareOfLimit * Members[pier].DamageDriftLimit;
            if (limit < first.Multiple * drift * MemberChecker.ClearlyEarlier)
            {
                first = new FailedCheck(limit / drift, MemberCheckKind.Drift, pier);
            }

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

    // The pier spans its storey between hinges.
    private MemberCheck OutOfPlane(int index, Spectrum spectrum)
    {
        FrameMember pier = Members[index];
        var storey = Interval.Between(
            _model.Freedoms.Node(pier.NodeI).PositionM.Z,
            _model.Freedoms.Node(pier.NodeJ).PositionM.Z
        );
        double acceleration = WallOutOfPlaneAction.Acceleration(spectrum.Pga, storey.Middle / _model.Height);
        double elasticLoad = acceleration * pier.UnitWeightKnM3 * pier.DepthM * pier.ThicknessM;
        double load = elasticLoad / WallOutOfPlaneAction.BehaviourFactor;
        double axial = _effects.Gravity[index].Axial;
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
    private void AddSafety(LinearResult result, LimitState state, FailedCheck first)
    {
        if (double.IsFinite(first.Multiple))
        {
            result.Safety.Add(
                new LinearSafety
                {
                    Capacity = _site.Compare(state, _site.ReachPga(first.Multiple * _site.Demand(state).Pga)),
                    GovernedByWords = Words.Of(
                        "frame.check_of_member",
                        $"{Words.Of(first.Kind)} of {Names.Of(Members[first.Member])}"
                    ),
                }
            );
        }
    }

    /// <param name="Multiple">Of the limit state's earthquake, at which it fails.</param>
    private readonly record struct FailedCheck(double Multiple, MemberCheckKind Kind, int Member)
    {
        public static FailedCheck None => new(double.PositiveInfinity, MemberCheckKind.Unspecified, Member: -1);
    }
}

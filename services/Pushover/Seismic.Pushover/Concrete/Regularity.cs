using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using Seismic.Codes.Eurocodes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Concrete;

/// <summary>The conditions of NTC 7.2.1, each at its worst storey, in per cent unless it is a ratio.</summary>
internal sealed class Regularity
{
    // Floors this far apart, as on the two sides of a beam, have no recess between them, m.
    private const double Joint = 0.5;

    // A figure that meets its limit exactly must not fail by rounding.
    private const int Decimals = 6;

    private readonly Building _building;
    private readonly FrameModel _model;
    private readonly Geometry[] _plans;
    private readonly StoreyMeasures[] _axes;

    public Regularity(Building building, GravityState gravity, ModalAnalysis modal)
    {
        _building = building;
        _model = gravity.Model;
        _plans = [.. Enumerable.Range(1, building.StoreyCount).Select(storey => PlanOf(building.FloorsAt(storey)))];
        var elastic = new ElasticFrame(_model);
        _axes = [.. PushPlan.Axes(_model).Select(axis => new StoreyMeasures(gravity, modal, elastic, axis))];
    }

    public IEnumerable<V1.Verification> Checks(Spectrum spectrum) =>
        _plans.Length == 1
            ? [.. Outline(), .. Symmetry()]
            : [.. Outline(), .. Symmetry(), Continuity(), Mass(), .. Stiffness(), .. SetBacks(), Strength(spectrum)];

    private IEnumerable<V1.Verification> Outline()
    {
        Words recess = Words.Of("concrete_frame.regularity_recess", "In plan: largest recess, over the floor's area");
        yield return InPercent("recess", recess, _plans.Max(Recess), RegularityLimits.RecessPercent);

        Words sides = Words.Of("concrete_frame.regularity_sides", "In plan: ratio of the sides");
        yield return Results.Verification(
            "sides",
            sides,
            _plans.Max(SideRatio),
            RegularityLimits.SideRatio,
            "",
            RegularityLimits.Source
        );
    }

    // NTC asks for near symmetry but gives it no measure, so the Eurocode's is taken.
    private IEnumerable<V1.Verification> Symmetry()
    {
        FloorTorsion[] floors = [.. _axes.SelectMany(axis => axis.Torsion())];
        yield return Results.Verification(
            "eccentricity",
            Words.Of(
                "concrete_frame.regularity_eccentricity",
                "In plan: eccentricity of the stiffness, over the torsional radius"
            ),
            Math.Round(floors.Max(floor => floor.Eccentricity / floor.TorsionalRadius), Decimals),
            TorsionalRegularity.Eccentricity,
            "",
            TorsionalRegularity.Source
        );
        yield return Results.Verification(
            "torsion",
            Words.Of(
                "concrete_frame.regularity_torsion",
                "In plan: radius of gyration of the mass, over the torsional radius"
            ),
            floors.Max(floor => floor.GyrationRadius / floor.TorsionalRadius),
            TorsionalRegularity.GyrationRadius,
            "",
            TorsionalRegularity.Source
        );
    }

    private V1.Verification Continuity()
    {
        bool IsUnderAFloor(Column top) =>
            top.Storey < _plans.Length && _plans[top.Storey].IsWithinDistance(new Point(top.At.ToCoordinate()), Joint);
        IEnumerable<Column> columns = _building.Skeleton?.Columns ?? [];
        int stopped = columns
            .OrderByDescending(column => column.Storey)
            .DistinctBy(column => column.Id)
            .Count(IsUnderAFloor);
        Words description = Words.Of(
            "concrete_frame.regularity_continuity",
            "In height: columns that stop under a floor"
        );
        return Results.Verification("continuity", description, stopped, 0, "", RegularityLimits.Source);
    }

    private V1.Verification Mass()
    {
        var levels = _model.Masses.GroupBy(point => point.Level).OrderBy(level => level.Key);
        double[] masses = [.. levels.Select(level => level.Sum(point => point.Mass))];
        Words description = Words.Of("concrete_frame.regularity_mass", "In height: change of mass");
        return InPercent("mass", description, Changes(masses).Max(Math.Abs), RegularityLimits.MassChangePercent);
    }

    private IEnumerable<V1.Verification> Stiffness()
    {
        double[] changes = [.. _axes.SelectMany(axis => Changes(axis.Stiffnesses()))];
        Words fall = Words.Of("concrete_frame.regularity_softer", "In height: fall of stiffness upwards");
        yield return InPercent("softer", fall, Math.Max(0, -changes.Min()), RegularityLimits.StiffnessFallPercent);

        Words rise = Words.Of("concrete_frame.regularity_stiffer", "In height: rise of stiffness upwards");
        yield return InPercent("stiffer", rise, Math.Max(0, changes.Max()), RegularityLimits.StiffnessRisePercent);
    }

    private IEnumerable<V1.Verification> SetBacks()
    {
        int exempt = RegularityLimits.ExemptsTopFromSetBack(_plans.Length) ? 1 : 0;
        Envelope[] boxes = [.. _plans.SkipLast(exempt).Select(plan => plan.EnvelopeInternal)];
        static double SetBack(Envelope below, Envelope above) =>
            Math.Max(0, 1 - Math.Min(above.Width / below.Width, above.Height / below.Height));
        yield return InPercent(
            "setback",
            Words.Of("concrete_frame.regularity_setback", "In height: set-back from the storey below"),
            boxes.Zip(boxes.Skip(1), SetBack).Max(),
            RegularityLimits.SetBackPercent
        );
        yield return InPercent(
            "setback_total",
            Words.Of("concrete_frame.regularity_setback_total", "In height: set-back from the first storey"),
            boxes.Max(box => SetBack(boxes[0], box)),
            RegularityLimits.SetBackFromFirstStoreyPercent
        );
    }

    private V1.Verification Strength(Spectrum spectrum)
    {
        bool framed = !_model.Frame.Members.Any(member => member.Kind is MemberKind.Pier or MemberKind.ConcreteWall);
        int exempt = RegularityLimits.ExemptsTopFromCapacityOverDemand(_plans.Length, framed) ? 1 : 0;
        IEnumerable<double> gains = _axes.SelectMany(axis =>
            Changes(axis.CapacityOverDemand(spectrum)).SkipLast(exempt)
        );

        // The lower of two ratios is the base of their difference.
        double largest = gains.Max(gain => Math.Max(gain, 1 / (1 + gain) - 1));
        Words description = Words.Of("concrete_frame.regularity_strength", "In height: change of capacity over demand");
        return InPercent("strength", description, largest, RegularityLimits.CapacityOverDemandChangePercent);
    }

    private static V1.Verification InPercent(string id, Words description, double share, double limit) =>
        Results.Verification(id, description, Math.Round(100 * share, Decimals), limit, "%", RegularityLimits.Source);

    private static Geometry PlanOf(IEnumerable<Floor> floors)
    {
        var mitred = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        return UnaryUnionOp
            .Union([.. floors.Select(floor => floor.Outline.Buffer(Joint, mitred))])
            .Buffer(-Joint, mitred);
    }

    private static IEnumerable<double> Changes(double[] upwards) =>
        upwards.Zip(upwards.Skip(1), (below, above) => above / below - 1);

    private static double Recess(Geometry plan)
    {
        Geometry recesses = plan.ConvexHull().Difference(plan);
        IEnumerable<double> areas = Enumerable
            .Range(0, recesses.NumGeometries)
            .Select(index => recesses.GetGeometryN(index).Area);
        return areas.DefaultIfEmpty().Max() / plan.Area;
    }

    private static double SideRatio(Geometry plan)
    {
        Coordinate[] corners = new MinimumDiameter(plan).GetMinimumRectangle().Coordinates;
        double ratio = corners[0].Distance(corners[1]) / corners[1].Distance(corners[2]);
        return Math.Max(ratio, 1 / ratio);
    }
}

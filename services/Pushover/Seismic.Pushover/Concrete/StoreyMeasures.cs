using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Concrete;

/// <summary>How a floor twists under forces in one direction, m.</summary>
/// <param name="Eccentricity">From its centre of mass to where the forces would not twist it.</param>
/// <param name="TorsionalRadius">The root of its stiffness in torsion over that in sway.</param>
/// <param name="GyrationRadius">Of its mass.</param>
internal readonly record struct FloorTorsion(double Eccentricity, double TorsionalRadius, double GyrationRadius);

/// <summary>
/// The stiffness and strength of each storey of a building with rigid floors, in one direction, from the lowest.
/// </summary>
internal sealed class StoreyMeasures
{
    private readonly GravityState _gravity;
    private readonly LateralLoads _loads;
    private readonly MassPoint[] _floors;
    private readonly double[] _heights;

    // The elastic motions under forces that grow with the height: at the centres of mass, and one metre aside.
    private readonly double[] _centred;
    private readonly double[] _shifted;

    public StoreyMeasures(GravityState gravity, ModalAnalysis modal, ElasticFrame frame, Vec2 axis)
    {
        _gravity = gravity;
        _loads = new LateralLoads(gravity.Model, modal, axis);
        _floors =
        [
            .. Model
                .Masses.Where(point => point.Level > 0)
                .OrderBy(point => point.Level)
                .ThenByDescending(point => point.Mass)
                .DistinctBy(point => point.Level),
        ];
        _heights = [.. Model.Masses.Select(point => point.Height)];
        _centred = frame.Deflect(_loads.Forces(_heights, 0));
        _shifted = frame.Deflect(_loads.Forces(_heights, 1));
    }

    private FrameModel Model => _gravity.Model;

    /// <summary>Each storey's shear over its drift, to any scale.</summary>
    public double[] Stiffnesses()
    {
        double[] sways = [0, .. _floors.Select(floor => floor.Along(_loads.Direction, _centred))];
        return [.. _floors.Select((floor, below) => Shear(floor.Level, _heights) / (sways[below + 1] - sways[below]))];
    }

    public IEnumerable<FloorTorsion> Torsion() =>
        _floors.Select(floor =>
        {
            double twist = floor.Turn.Read(_centred);
            double twistPerMetre = floor.Turn.Read(_shifted) - twist;
            double shift = -twist / twistPerMetre;
            double untwistedSway = double.Lerp(
                floor.Along(_loads.Direction, _centred),
                floor.Along(_loads.Direction, _shifted),
                shift
            );
            return new FloorTorsion(
                Math.Abs(shift),
                Math.Sqrt(Math.Abs(untwistedSway / twistPerMetre)),
                Math.Sqrt(floor.Inertia / floor.Mass)
            );
        });

    /// <summary>Each storey's strength over its shear in the modal analysis, to any scale.</summary>
    public double[] CapacityOverDemand(Spectrum spectrum)
    {
        double[] accelerations = _loads.Accelerations(ForcePattern.StoreyForces, spectrum);
        ILookup<int, int> byStorey = Enumerable
            .Range(0, Model.MemberCount)
            .ToLookup(member => Model.Frame.Members[member].Storey);
        return [.. _floors.Select(floor => byStorey[floor.Level].Sum(Strength) / Shear(floor.Level, accelerations))];
    }

    private double Shear(int storey, double[] accelerations) =>
        Model.Masses.Select((point, index) => point.Level >= storey ? point.Mass * accelerations[index] : 0).Sum();

    // Under its gravity load and fixed at both ends, kN. Each of two crossed braces gives the mean of its pull and its
    // push.
    private double Strength(int member)
    {
        MemberGeometry geometry = Model.Geometry[member];
        double axial = _gravity.Structure.Responses[member].Forces.Axial;
        double inItsPlane = Model.Laws[member].Part switch
        {
            ColumnPart column => Math.Min(
                _gravity.SwayShear(member),
                column.Law.Shear.Static(ColumnPart.Planes * axial)
            ),
            BracePart brace => brace.Hinge(0).Intercept * geometry.Along.Plan.Length,
            _ => Model.Frame.Members[member].Kind == MemberKind.Pier ? _gravity.SwayShear(member) : 0,
        };
        return inItsPlane * Math.Abs(geometry.Plane.Dot(_loads.Direction));
    }
}

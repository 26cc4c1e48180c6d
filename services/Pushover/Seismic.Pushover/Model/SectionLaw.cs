using Seismic.Core.Concrete;
using Seismic.Core.Materials;

namespace Seismic.Pushover.Model;

/// <summary>A section bent one way, with what follows its axial force tabulated for the solver. kN and m.</summary>
internal sealed class SectionLaw
{
    private const int Intervals = 128;

    private readonly double _pull;
    private readonly double _spacing;
    private readonly double[] _moments;
    private readonly double[] _curvatures;

    public SectionLaw(ConcreteSection section, double ductilityCap)
    {
        Section = section;
        Rotation = new ChordRotation(section);
        Shear = new ShearCapacity(section, ductilityCap);
        Strengths mean = section.Material.Mean;
        _pull = section.Pull(mean);
        Squash = section.Squash(mean);
        BrittleSquash = section.Squash(section.Material.Brittle);
        DuctilePull = section.Pull(section.Material.Ductile);
        SpanMoment = section.SpanMoment(0);
        _spacing = (Squash - _pull) / Intervals;
        double[] forces = [.. Enumerable.Range(0, Intervals + 1).Select(point => _pull + point * _spacing)];
        _moments = [.. forces.Select(section.HingeMoment)];
        _curvatures = [.. forces.Select(section.YieldCurvature)];
    }

    public ConcreteSection Section { get; }

    public ChordRotation Rotation { get; }

    public ShearCapacity Shear { get; }

    /// <summary>Of a beam between its ends, where sheets need no anchorage.</summary>
    public double SpanMoment { get; }

    public double Squash { get; }

    public double BrittleSquash { get; }

    /// <summary>Negative.</summary>
    public double DuctilePull { get; }

    /// <summary>The limit on the larger end moment.</summary>
    public Limit Hinge(double axial)
    {
        (int point, double share) = Locate(axial);
        double rise = _moments[point + 1] - _moments[point];
        return axial <= _pull || axial >= Squash
            ? new Limit(0, 1, 0, 0, false)
            : new Limit(_moments[point] + share * rise, 1, rise / _spacing, 0, false);
    }

    public double YieldRotation(double axial, double shearSpan)
    {
        (int point, double share) = Locate(axial);
        return Rotation.Yield(double.Lerp(_curvatures[point], _curvatures[point + 1], share), shearSpan);
    }

    private (int Point, double Share) Locate(double axial)
    {
        double place = Math.Clamp((axial - _pull) / _spacing, 0, Intervals);
        int point = Math.Min((int)place, Intervals - 1);
        return (point, place - point);
    }
}

using Seismic.Core.Buildings;

namespace Seismic.Pushover.Model;

/// <summary>
/// A clear span with its loads. End moments are anticlockwise, so hogging is positive at its start and negative at its
/// end.
/// </summary>
internal sealed class BeamPart : ConcretePart
{
    private readonly Limit _limit;
    private readonly double _length;
    private readonly double _startReaction;
    private readonly double _endReaction;
    private readonly (double At, double Weight)[] _loads;

    /// <param name="loads">Within the clear span, from its start.</param>
    public BeamPart(
        BeamSpan span,
        SectionLaw sagging,
        SectionLaw hogging,
        double length,
        IEnumerable<(double At, double Weight)> loads
    )
    {
        Span = span;
        Sagging = sagging;
        Hogging = hogging;
        _length = length;
        _loads = [.. loads.OrderBy(load => load.At)];
        _endReaction = _loads.Sum(load => load.Weight * load.At) / length;
        _startReaction = _loads.Sum(load => load.Weight) - _endReaction;
        double start = _loads.Sum(load => load.Weight * load.At * Math.Pow(1 - load.At / length, 2));
        double end = -_loads.Sum(load => load.Weight * (length - load.At) * Math.Pow(load.At / length, 2));
        FixedEnd = new Basic(0, (start + end) / 2, (start - end) / 2);
        double up = hogging.Hinge(0).Intercept;
        double down = sagging.Hinge(0).Intercept;
        _limit = new Limit((up + down) / 2, 1, 0, 0, IsShear: false);
        Centre = new Basic(0, -FixedEnd.Sway, (up - down) / 2 - FixedEnd.Bow);
    }

    public BeamSpan Span { get; }

    public SectionLaw Sagging { get; }

    public SectionLaw Hogging { get; }

    public override Limit Hinge(double axial) => _limit;

    /// <summary>At the face of a support, kNm.</summary>
    public double Moment(in Basic forces, bool atEnd) =>
        forces.Sway + FixedEnd.Sway + (atEnd ? -1 : 1) * (forces.Bow + FixedEnd.Bow);

    /// <summary>Upwards on the beam, kN.</summary>
    public double Shear(in Basic forces, bool atEnd) =>
        (atEnd ? _endReaction : _startReaction) + (atEnd ? -2 : 2) * (forces.Sway + FixedEnd.Sway) / _length;

    /// <summary>The largest sagging moment between the ends, kNm.</summary>
    public double MostSagging(in Basic forces)
    {
        double moment = -Moment(forces, atEnd: false);
        double shear = Shear(forces, atEnd: false);
        double from = 0;
        double most = 0;
        foreach ((double at, double weight) in _loads)
        {
            moment += shear * (at - from);
            shear -= weight;
            from = at;
            most = Math.Max(most, moment);
        }

        return most;
    }
}

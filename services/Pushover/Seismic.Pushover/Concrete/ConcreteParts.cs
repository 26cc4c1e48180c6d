using Seismic.Core.Concrete;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Concrete;

/// <param name="Parts">By the ids of their members.</param>
/// <param name="DamageDrift">The storey drift at SLD.</param>
internal sealed record ConcreteFrames(IReadOnlyDictionary<int, ConcretePart> Parts, double DamageDrift);

/// <summary>What the solver needs of a member of a concrete frame, beyond its geometry.</summary>
internal abstract class ConcretePart
{
    /// <summary>The middle of its admissible forces, for a member that is not equally strong both ways.</summary>
    public Basic Centre { get; protected init; }

    /// <summary>The moments that its own loads give with both ends held. The solver's forces leave them out.</summary>
    public Basic FixedEnd { get; protected init; }

    /// <param name="axial">The solver's axial force, kN.</param>
    public abstract Limit Hinge(double axial);
}

/// <summary>A column in one of its two planes. Each plane is a member of its own, which carries half of the axial force.</summary>
/// <param name="cracked">The share of the modulus that bending keeps; shortening keeps all of it.</param>
internal sealed class ColumnPart(Column column, SectionLaw law, double cracked) : ConcretePart
{
    public const int Planes = 2;

    public Column Column => column;

    public SectionLaw Law => law;

    public double AxialStiffnessFactor => 1 / (Planes * cracked);

    public override Limit Hinge(double axial)
    {
        Limit limit = law.Hinge(Planes * axial);
        return limit with { ReachRate = Planes * limit.ReachRate };
    }

    /// <summary>The factor by which the moments at a column's worse end lie outside NTC [4.1.19], with the mean strengths.</summary>
    public static double BiaxialUsage(SectionLaw deep, SectionLaw wide, Basic first, Basic second)
    {
        double axial = first.Axial + second.Axial, exponent = deep.Section.BiaxialExponent(deep.Section.Material.Mean, axial);
        (double strong, double weak) = (deep.Hinge(axial).Reach, wide.Hinge(axial).Reach);
        double AtEnd(int end) => Math.Pow(Math.Abs(first.Sway + end * first.Bow) / strong, exponent) + Math.Pow(Math.Abs(second.Sway + end * second.Bow) / weak, exponent);

        // A column with no moment left has failed by its axial force, which has a check of its own.
        return Math.Min(strong, weak) <= 0 ? 0 : Math.Pow(Math.Max(AtEnd(1), AtEnd(-1)), 1 / exponent);
    }

    /// <summary>M / V, m. Under a near-uniform moment it is held to a cantilever's: the column's own length, or a wall's height above.</summary>
    public static double ShearSpan(in Basic forces, double length, double longest) =>
        Math.Abs(forces.Sway) > 0 ? Math.Min(longest, length / 2 * forces.LargerEnd / Math.Abs(forces.Sway)) : longest;
}

/// <summary>A clear span with its loads. End moments are anticlockwise, so hogging is positive at its start and negative at its end.</summary>
internal sealed class BeamPart : ConcretePart
{
    private readonly Limit _limit;
    private readonly double _length, _startReaction, _endReaction;
    private readonly (double At, double Weight)[] _loads;

    /// <param name="loads">Within the clear span, from its start.</param>
    public BeamPart(BeamSpan span, SectionLaw sagging, SectionLaw hogging, double length, IEnumerable<(double At, double Weight)> loads)
    {
        (Span, Sagging, Hogging, _length, _loads) = (span, sagging, hogging, length, [.. loads.OrderBy(load => load.At)]);
        _endReaction = _loads.Sum(load => load.Weight * load.At) / length;
        _startReaction = _loads.Sum(load => load.Weight) - _endReaction;
        double start = _loads.Sum(load => load.Weight * load.At * Math.Pow(1 - load.At / length, 2));
        double end = -_loads.Sum(load => load.Weight * (length - load.At) * Math.Pow(load.At / length, 2));
        FixedEnd = new Basic(0, (start + end) / 2, (start - end) / 2);
        (double up, double down) = (hogging.Hinge(0).Reach, sagging.Hinge(0).Reach);
        (_limit, Centre) = (new Limit((up + down) / 2, 1, 0, 0, false), new Basic(0, -FixedEnd.Sway, (up - down) / 2 - FixedEnd.Bow));
    }

    public BeamSpan Span { get; }

    public SectionLaw Sagging { get; }

    public SectionLaw Hogging { get; }

    public override Limit Hinge(double axial) => _limit;

    /// <summary>At the face of a support, kNm.</summary>
    public double Moment(in Basic forces, bool atEnd) => forces.Sway + FixedEnd.Sway + (atEnd ? -1 : 1) * (forces.Bow + FixedEnd.Bow);

    /// <summary>Upwards on the beam, kN.</summary>
    public double Shear(in Basic forces, bool atEnd) => (atEnd ? _endReaction : _startReaction) + (atEnd ? -2 : 2) * (forces.Sway + FixedEnd.Sway) / _length;

    /// <summary>The largest sagging moment between the ends, kNm.</summary>
    public double MostSagging(in Basic forces)
    {
        (double moment, double shear, double from, double most) = (-Moment(forces, atEnd: false), Shear(forces, atEnd: false), 0, 0);
        foreach ((double at, double weight) in _loads)
        {
            moment += shear * (at - from);
            (shear, from, most) = (shear - weight, at, Math.Max(most, moment));
        }

        return most;
    }
}

/// <summary>A brace. Its shortening takes the place of a beam's sway, so that the same limit yields it in tension and buckles it in compression.</summary>
internal sealed class BracePart : ConcretePart
{
    /// <summary>A buckled tube sheds most of its load, so it is never given more than this share of its buckling load.</summary>
    public const double BuckledShare = 0.3;

    /// <summary>Multiples of the elongation at yield, at SLV and at SLC (EN 1998-3, Annex B).</summary>
    public const double LifeSafetyDuctility = 7, CollapseDuctility = 9;

    private readonly Limit _limit;

    public BracePart(Brace brace)
    {
        (Stiffness, double compression) = (Brace.Modulus * brace.Area / brace.Length, BuckledShare * brace.Buckling);
        (_limit, Centre, YieldElongation) = (new Limit((brace.Yield + compression) / 2, 1, 0, 0, false), new Basic(0, (compression - brace.Yield) / 2, 0), brace.Yield / Stiffness);
    }

    /// <summary>kN/m.</summary>
    public double Stiffness { get; }

    /// <summary>m.</summary>
    public double YieldElongation { get; }

    public override Limit Hinge(double axial) => _limit;
}

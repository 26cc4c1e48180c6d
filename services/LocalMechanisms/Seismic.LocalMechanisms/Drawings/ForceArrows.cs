using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Drawings;

/// <summary>The arrows that show where a term of the virtual work acts.</summary>
internal static class ForceArrows
{
    /// <summary>With x inwards and y up.</summary>
    public static Shape[] InSection(WorkTerm term, Vec2 at, double length)
    {
        Words symbol = Words.Name(term.Symbol);
        var down = new Vec2(0, -0.6 * length);
        var inwards = new Vec2(1.4 * length, 0);
        if (term.Kind == WorkTermKind.Weight)
        {
            Shape weight = Shapes.Arrow(ShapeRole.Weight, at, at + down, symbol);
            return term.DisplacementM > Interval.Tolerance ? [weight, Inertia(term, at, at - inwards)] : [weight];
        }

        if (term.Kind == WorkTermKind.Thrust)
        {
            return [Shapes.Arrow(ShapeRole.Thrust, at, at - inwards * 0.5, symbol)];
        }

        // The uprights pull along the outer face, across the hinge.
        bool isUpright =
            term.LabelWords == ForceNames.ResistoUprights || term.LabelWords == ForceNames.ResistoUprightsMoment;
        return [Shapes.Arrow(ShapeRole.Restraint, at, at + (isUpright ? down : inwards), symbol)];
    }

    /// <summary>With x along a strip and y inwards.</summary>
    public static Shape[] InPlan(WorkTerm term, Vec2 at, Interval strip, double length)
    {
        Words symbol = Words.Name(term.Symbol);
        var inwards = new Vec2(0, length);
        if (term.Kind == WorkTermKind.Weight)
        {
            return [Inertia(term, at, at - inwards)];
        }

        if (term.Kind == WorkTermKind.Thrust)
        {
            return [Shapes.Arrow(ShapeRole.Thrust, at + inwards, at, symbol)];
        }

        if (term.LabelWords == ForceNames.OpposingThrust)
        {
            return [Shapes.Arrow(ShapeRole.Restraint, at - inwards, at, symbol)];
        }

        // The thrust of the arch, at both of its ends.
        return
        [
            Shapes.Arrow(ShapeRole.Restraint, new Vec2(strip.Start - length, 0), new Vec2(strip.Start, 0), symbol),
            Shapes.Arrow(ShapeRole.Restraint, new Vec2(strip.End + length, 0), new Vec2(strip.End, 0), symbol),
        ];
    }

    private static Shape Inertia(WorkTerm term, Vec2 tail, Vec2 tip) =>
        Shapes.Arrow(ShapeRole.SeismicForce, tail, tip, Words.Name($"α {term.Symbol}"));
}

using System.Runtime.CompilerServices;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Predicts where the next member meets one of its limits. Between such events the response is almost linear and no
/// member unloads, so steps that end on them follow the true path; a step across several can miss a yield that is
/// undone before its end.
/// </summary>
internal static class NextEvent
{
    // A limit that is nearer than this share of its size is the one that the member is on.
    private const double Reached = 1e-5;

    /// <param name="rate">Times <paramref name="scale"/>, the motion for a unit step along the present tangent.</param>
    /// <returns>The step that leads to the event; infinite if there is none.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Along(FrameModel model, Structure structure, ReadOnlySpan<double> rate, double scale)
    {
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        double nearest = double.PositiveInfinity;
        for (int member = 0; member < model.MemberCount; member++)
        {
            ref readonly MemberResponse response = ref structure.Responses[member];
            MemberLaw law = model.Laws[member];
            Basic strain = model.Deformation(member, rate) * scale;
            Tangent k = response.Tangent;
            double axialRate = k.AxialShare * law.Stiffness.Axial * strain.Axial;
            double swayRate = k.SwaySway * strain.Sway + k.SwayBow * strain.Bow + k.SwayByAxial * axialRate;
            double bowRate = k.SwayBow * strain.Sway + k.BowBow * strain.Bow + k.BowByAxial * axialRate;
            Approach(
                law,
                structure.Memories[member],
                response.Forces,
                new Basic(axialRate, swayRate, bowRate),
                limits,
                ref nearest
            );
        }

        return nearest;
    }

    /// <summary>The same, if forces and strengths go on changing as they have since the last commit.</summary>
    /// <returns>As a multiple of that change.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Beyond(FrameModel model, Structure structure, ReadOnlySpan<MemberResponse> committed)
    {
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        double nearest = double.PositiveInfinity;
        for (int member = 0; member < model.MemberCount; member++)
        {
            Basic forces = structure.Responses[member].Forces;
            Approach(
                model.Laws[member],
                structure.Memories[member],
                forces,
                forces + committed[member].Forces * -1,
                limits,
                ref nearest
            );
        }

        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Approach(
        MemberLaw law,
        in MemberMemory memory,
        Basic forces,
        in Basic rate,
        Span<Limit> limits,
        ref double nearest
    )
    {
        // A pier lifts off, or comes down again, also after it has failed.
        if (law.LiftsOff && forces.Axial * rate.Axial < 0)
        {
            nearest = Math.Min(nearest, -forces.Axial / rate.Axial);
        }

        if (memory.MomentLeft == 0)
        {
            return;
        }

        if (law.Part is { } part)
        {
            forces += part.Centre * -1;
        }

        int count = law.Limits(forces.Axial, limits);
        if (limits[0].Intercept <= 0)
        {
            // A pier in tension takes shear again when it closes.
            nearest = forces.Axial < 0 && rate.Axial > 0 ? Math.Min(nearest, -forces.Axial / rate.Axial) : nearest;
            return;
        }

        foreach (ref readonly Limit limit in limits[..count])
        {
            (double left, double before) = limit.IsShear
                ? (memory.ShearLeft, memory.ShearBefore)
                : (memory.MomentLeft, memory.MomentBefore);
            double intercept = left * limit.Intercept;
            double interceptRate = left * limit.InterceptRate * rate.Axial + (left - before) * limit.Intercept;
            double bowTerm = limit.Slope * forces.Bow;
            double bowTermRate = limit.Slope * rate.Bow + limit.SlopeRate * rate.Axial * forces.Bow;
            Approach(intercept, interceptRate, forces.Sway + bowTerm, rate.Sway + bowTermRate, ref nearest);
            Approach(intercept, interceptRate, forces.Sway - bowTerm, rate.Sway - bowTermRate, ref nearest);
        }
    }

    // The limit is |demand| ≤ intercept.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Approach(
        double intercept,
        double interceptRate,
        double demand,
        double demandRate,
        ref double nearest
    )
    {
        double above = intercept - demand;
        double rising = demandRate - interceptRate;
        double below = intercept + demand;
        double falling = -demandRate - interceptRate;
        if (above > Reached * intercept && above < nearest * rising)
        {
            nearest = above / rising;
        }

        if (below > Reached * intercept && below < nearest * falling)
        {
            nearest = below / falling;
        }
    }
}

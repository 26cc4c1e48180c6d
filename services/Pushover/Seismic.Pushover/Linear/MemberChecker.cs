using Seismic.Codes;
using Seismic.Core.Records;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Linear;

/// <summary>
/// Checks the strength of one member in a linear analysis, under a multiple of the design earthquake.
/// </summary>
/// <param name="law">With the partial factor already applied.</param>
/// <param name="earthquakes">Each combination's name and effect.</param>
internal sealed class MemberChecker(
    FrameMember member,
    MemberLaw law,
    Effect gravity,
    IReadOnlyList<(Combination Name, Effect Effect)> earthquakes
)
{
    /// <summary>
    /// A check must fail before this share of a known multiple to take its place, so that rounding picks no member.
    /// </summary>
    public const double ClearlyEarlier = 1 - 1e-7;

    private const int Halvings = 40;
    private const double LargestMultiple = 100;

    /// <summary>The worst combination in bending and in shear, under the design earthquake.</summary>
    public IEnumerable<MemberCheck> Checks() =>
        new[] { MemberCheckKind.Flexure, MemberCheckKind.Shear }.Select(kind =>
        {
            (Combination name, Effect worst) = earthquakes.MaxBy(earthquake =>
                Math.Round(Usage(kind, gravity + earthquake.Effect), 9)
            );
            (double demand, double capacity) = Check(kind, gravity + worst);
            return Describe(
                member,
                kind,
                demand,
                capacity,
                kind == MemberCheckKind.Flexure ? "kNm" : "kN",
                gravity.Axial + worst.Axial,
                name.ToString()
            );
        });

    /// <summary>
    /// The multiple of the design earthquake at which a check first fails, if that is below <paramref name="known"/>.
    /// </summary>
    public (double Multiple, MemberCheckKind Kind)? FirstFailure(double known)
    {
        (double Multiple, MemberCheckKind Kind)? first = null;
        foreach (MemberCheckKind kind in (MemberCheckKind[])[MemberCheckKind.Flexure, MemberCheckKind.Shear])
        {
            bool Fails(double multiple) =>
                earthquakes.Any(earthquake => Usage(kind, gravity + earthquake.Effect * multiple) > 1);
            double highest = Math.Min(first?.Multiple ?? known, LargestMultiple) * ClearlyEarlier;
            if (Fails(highest))
            {
                first = (Search.Threshold(failing: highest, holding: 0, multiple => !Fails(multiple), Halvings), kind);
            }
        }

        return first;
    }

    public static MemberCheck Describe(
        FrameMember member,
        MemberCheckKind kind,
        double demand,
        double capacity,
        string unit,
        double axialForce,
        string combination
    ) =>
        new()
        {
            Member = member.Id,
            Kind = kind,
            Demand = demand,
            Capacity = capacity,
            Unit = unit,
            AxialForceKn = axialForce,
            Combination = combination,
            Outcome = Results.OutcomeOf(demand <= capacity),
        };

    private double Usage(MemberCheckKind kind, Effect effect)
    {
        const double Nothing = 1e-9;
        (double demand, double capacity) = Check(kind, effect);
        return demand / Math.Max(capacity, Nothing);
    }

    private (double Demand, double Capacity) Check(MemberCheckKind kind, Effect effect)
    {
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        limits = limits[..law.Limits(effect.Axial, limits)];
        double moment = Math.Max(Math.Abs(effect.StartMoment), Math.Abs(effect.EndMoment));
        if (kind == MemberCheckKind.Flexure)
        {
            return (moment, limits[0].Intercept);
        }

        // Past its bending strength the section is as open as it gets.
        double sway = double.PositiveInfinity;
        foreach (Limit limit in limits[1..])
        {
            sway = Math.Min(sway, limit.SwayAtEndMoment(Math.Min(moment, limits[0].Intercept)));
        }

        return (Math.Abs(effect.Shear), law.ShearOf(new Basic(0, Math.Max(0, sway), 0)));
    }
}

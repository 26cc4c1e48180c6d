using Seismic.Codes;
using Seismic.Codes.Resisto;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>The gable turns about its base: (48) and (50) of the guideline.</summary>
internal sealed record GableOverturning(Facade Facade, Gable Gable)
    : Overturning(
        MechanismKind.GableOverturning,
        Facade,
        Facade.Top,
        new Interval(0, Gable.Height).Shift(Facade.Top.Heights.End)
    )
{
    public override Clause Clause => ResistoMechanisms.GableOverturning;

    public override Words? Obstacle =>
        Gable is { TiedToRoof: true, AnchorCapacity: null }
            ? Words.Of("mechanism.gable_tied_roof", "the gable is tied to the roof")
            : null;

    // A loose roof may sway with the gable or slip on it, so its mass is never counted on to avoid resonance.
    public override Value OwnPeriod(double buildingPeriod)
    {
        // Under the cantilever's deflected shape, a load along the slopes counts a fifth of the same load at the apex.
        const double ApexOverSlopes = 5;
        List<LumpedLoad> onSlopes = [.. From.LumpedLoads.Where(load => load.OnTop)];
        double borne = Facade.RidgeLoadOver(Span) + onSlopes.Sum(load => load.Vertical) / ApexOverSlopes;
        double loose =
            Facade.RidgeElsewhereOver(Span) + onSlopes.Sum(load => Facade.Swaying(load.Elsewhere)) / ApexOverSlopes;
        Value shortest = FreeVibration.OfGable(Gable, From.UnitWeight, From.Modulus, borne);
        Value longest = FreeVibration.OfGable(Gable, From.UnitWeight, From.Modulus, borne + loose);
        return FreeVibration.NearestTo(buildingPeriod, shortest, longest);
    }

    /// <summary>
    /// The length of slope over the facade, m. Its anchors act at half of the gable's height, on average.
    /// </summary>
    public double AnchoredLength => Gable.SlopeLength * Gable.Base.Intersect(Span).Length / Gable.Base.Length;

    /// <summary>The gable, the ridge beam and the roof on its slopes, if the facade has a gable.</summary>
    /// <param name="foot">The gable's base above the hinge.</param>
    /// <param name="face">Its outer face behind the hinge.</param>
    public static void AddGable(VirtualWork work, Facade facade, double foot, double face)
    {
        if (facade.Gable is not { } gable)
        {
            return;
        }

        double centre = face + gable.Thickness / 2;
        (double weight, double centroid) = facade.GableOver(facade.Span);
        work.Weight(ForceNames.Gable, weight, foot + centroid, centre);
        work.Weight(ForceNames.RidgeBeam, facade.RidgeLoadOver(facade.Span), foot + gable.Height, centre);
        AddElsewhere(work, facade.RidgeElsewhereOver(facade.Span), foot + gable.Height, centre);
        IEnumerable<LineLoad> onSlopes = facade.Top.Loads.Where(load => load.Height is null);
        foreach (IGrouping<double?, LineLoad> loads in onSlopes.GroupBy(load => load.Inset))
        {
            // A load along the slopes acts at their mean height under it.
            double Total(Func<LineLoad, double> perMetre) =>
                loads.Sum(load => perMetre(load) * load.Span.Intersect(facade.Span).Length);
            double MeanHeight(Func<LineLoad, double> perMetre) =>
                Total(perMetre) > 0
                    ? loads.Sum(load => perMetre(load) * gable.Over(load.Span.Intersect(facade.Span)).Area)
                        / Total(perMetre)
                    : 0;
            work.Weight(
                ForceNames.Roof,
                Total(load => load.Vertical),
                foot + MeanHeight(load => load.Vertical),
                (face + loads.Key) ?? centre
            );
            AddElsewhere(
                work,
                facade.Swaying(Total(load => load.Elsewhere)),
                foot + MeanHeight(load => load.Elsewhere),
                centre
            );
            work.Thrust(ForceNames.RoofThrust, Total(load => load.Thrust), foot + MeanHeight(load => load.Thrust));
        }
    }

    protected override void AddForces(VirtualWork work)
    {
        AddGable(work, Facade, 0, 0);
        work.Restraint(
            ForceNames.RoofAnchors,
            (Gable.AnchorCapacity ?? 0) * AnchoredLength,
            Gable.Height / 2,
            reach: Hold.Reach
        );

        // Under a unit rotation, a moment does the work of a force of the same size moved by one metre.
        work.Restraint(
            ForceNames.ResistoUprightsMoment,
            (From.Steel?.GableUprights ?? 0) * ResistoSystem.GableUprightMoment,
            1
        );
    }
}

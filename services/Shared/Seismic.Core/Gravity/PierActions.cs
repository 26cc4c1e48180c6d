using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Core.Gravity;

/// <summary>The seat of a beam on a pier.</summary>
/// <param name="Load">All that bears on the seat, kN.</param>
/// <param name="Area">m².</param>
internal readonly record struct Seat(Actions Load, double Area);

/// <summary>The characteristic forces on a pier, from the building's one load path: kN and kNm.</summary>
/// <param name="FromAbove">The part of the force at its top that the wall above brings.</param>
/// <param name="AtFoot">At the sill of the lower opening beside it, or else at the floor.</param>
/// <param name="WindMoment">At mid-height between hinges, or at the foot of a cantilever.</param>
/// <param name="ThrustMoment">At the same section, from vaults and other loads within the storey.</param>
internal sealed record PierActions(
    Actions AtTop,
    Actions FromAbove,
    Actions AtMidHeight,
    Actions AtFoot,
    Actions AtBase,
    EndMoment TopMoment,
    double WindMoment,
    double ThrustMoment,
    IReadOnlyList<Seat> Seats
)
{
    // A floor's reaction is triangular across the wall, so it lies this share of the thickness off centre.
    private const double FloorOffset = 1.0 / 6;

    public static PierActions Of(Building building, WallLine line, PierLoads loads, PierSupports supports)
    {
        Pier pier = loads.Pier;
        List<LineLoad> borne =
        [
            .. building
                .LoadsOn(line)
                .Where(load => load.Storey == pier.Panel.Storey && load.Span.Overlaps(pier.Tributary)),
        ];
        Actions atTop = loads.ActionsFromAbove + loads.ActionsBorne;
        Actions uneven = UnevenExcess(pier, borne, supports.Height);
        return new PierActions(
            AtTop: atTop + uneven,
            FromAbove: loads.ActionsFromAbove,
            AtMidHeight: atTop + uneven + new Actions(loads.UpperMasonry),
            AtFoot: loads.ActionsAtBase + uneven + new Actions(-UnderTheSills(building, pier)),
            AtBase: loads.ActionsAtBase + uneven,
            TopMoment: MomentAtTop(line, loads, borne, supports.Inwards),
            WindMoment: MomentOfWind(building, supports),
            ThrustMoment: borne.Sum(load => MomentWithin(load, pier, building.Heights(pier.Panel.Storey))),
            Seats: [.. SeatsOf(pier, borne), .. RidgeSeatOf(line, pier)]
        );
    }

    private static Actions Over(List<LineLoad> loads, Interval stretch) =>
        Actions.Sum(loads.Select(load => load.Actions * load.Span.Intersect(stretch).Length));

    // C4.5.6.2 asks for the uneven compression along a wall. A load spreads at 60° down to mid-height, and the whole
    // pier is taken to be loaded as heavily as its most loaded stretch of that width.
    private static Actions UnevenExcess(Pier pier, List<LineLoad> loads, double height)
    {
        double width = height * Math.Tan(Math.PI / 6);
        if (pier.Span.Length <= width)
        {
            return default;
        }

        var starts = new Interval(pier.Span.Start, pier.Span.End - width);
        Actions heaviest = loads
            .SelectMany(load => new[] { load.Span.Start, load.Span.End - width })
            .Select(starts.Clamp)
            .Distinct()
            .Select(start => Over(loads, new Interval(start, start + width)))
            .Aggregate(default(Actions), Actions.Greater);
        return heaviest * (pier.Span.Length / width) + Over(loads, pier.Span) * -1;
    }

    private static double UnderTheSills(Building building, Pier pier)
    {
        double floor = building.Levels[pier.Panel.Storey - 1];
        double sill = new[] { pier.Before, pier.After }.Min(opening => opening?.Start) ?? floor;
        double height = Math.Min(sill - floor, building.Heights(pier.Panel.Storey).Length / 2);
        return height * pier.Tributary.Length * pier.Panel.Thickness * pier.Panel.Section.Masonry.UnitWeight;
    }

    // Offsets are positive towards the left of the line. An outer wall that thins keeps its outer face flush.
    private static EndMoment MomentAtTop(WallLine line, PierLoads loads, List<LineLoad> borne, int inwards)
    {
        Panel panel = loads.Pier.Panel;
        Panel upper = line.PanelAt(panel.Storey + 1, loads.Pier.Span.Middle, WallPlan.Snap) ?? panel;
        double upperOffset = -inwards * (panel.Section.BareThickness - upper.Section.BareThickness) / 2;
        EndMoment moment = default(EndMoment).With(loads.ActionsFromAbove, upperOffset);
        foreach (LineLoad load in borne.Where(load => load.Height is null))
        {
            Actions force = load.Actions * load.Span.Intersect(loads.Pier.Tributary).Length;
            if (load.Inset is { } inset)
            {
                int towardsInside = inwards == 0 ? 1 : inwards;
                moment = moment.With(force, towardsInside * (inset - panel.Thickness / 2));
            }
            else if (load.Imbalance is { } imbalance)
            {
                double offset = FloorOffset * panel.Thickness;
                Actions fromLeft = force * ((1 + imbalance) / 2);
                Actions fromRight = force * ((1 - imbalance) / 2);
                moment = moment.With(fromLeft, offset).With(fromRight, -offset);
            }
        }

        return moment;
    }

    private static double MomentOfWind(Building building, PierSupports supports)
    {
        double coefficient = supports.Inwards == 0 ? WindEnvelope.FreeWall : WindEnvelope.OuterWall;
        WindClimate wind = building.Statics.Wind;
        double pressure = WindOnWalls.Pressure(
            wind.KineticPressure,
            wind.ExposureFactor(building.Height),
            coefficient,
            cd: 1
        );
        double lineLoad = pressure * supports.WindWidth;
        return lineLoad * supports.Height * supports.Height / (supports.IsCantilever ? 2 : 8);
    }

    // On a span between two hinges. A thrust at the top goes to the floor or the ties: the mechanisms check those.
    private static double MomentWithin(LineLoad load, Pier pier, Interval storey)
    {
        if (load.Height is not { } height)
        {
            return 0;
        }

        double arm = (height - storey.Start) * (storey.End - height) / storey.Length;
        double offset = Math.Abs((load.Inset ?? pier.Panel.Thickness / 2) - pier.Panel.Thickness / 2);
        return (load.Thrust * arm + load.Vertical * offset / 2) * load.Span.Intersect(pier.Tributary).Length;
    }

    private static IEnumerable<Seat> SeatsOf(Pier pier, List<LineLoad> loads) =>
        loads
            .Where(load => load.IsConcentrated && pier.Tributary.Contains(load.Span.Middle))
            .Select(load => load.Span)
            .Distinct()
            .Select(span => new Seat(Over(loads, span), span.Length * pier.Panel.Thickness));

    private static IEnumerable<Seat> RidgeSeatOf(WallLine line, Pier pier)
    {
        Wall wall = pier.Panel.Wall;
        if (
            wall.ToStorey == pier.Panel.Storey
            && wall.Gable?.Along(line.Axis, wall.Axis) is { RidgeLoad: > 0 } gable
            && pier.Tributary.Contains(gable.Apex)
        )
        {
            yield return new Seat(Actions.Unsplit(gable.RidgeLoad), PierLoads.RidgeSeat * gable.Thickness);
        }
    }
}

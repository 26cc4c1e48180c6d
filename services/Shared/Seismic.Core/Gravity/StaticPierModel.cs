using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;

namespace Seismic.Core.Gravity;

internal enum StaticCheckKind
{
    Top,
    MidHeight,
    Foot,
    Seat,
    Eccentricity,
    Bending,
}

/// <summary>One check of a pier in one combination.</summary>
/// <param name="Axial">At the section, kN.</param>
/// <param name="Eccentricity">m.</param>
/// <param name="Reduction">Φ.</param>
/// <param name="LacksWeight">Whether it is the lack of weight that limits it, so that less load is no remedy.</param>
internal readonly record struct SectionCheck(
    StaticCheckKind Kind,
    double Demand,
    double Capacity,
    double Axial = 0,
    double Eccentricity = 0,
    double Reduction = 1,
    bool LacksWeight = false
)
{
    public double Ratio => Demand > 0 ? Capacity / Demand : double.PositiveInfinity;

    public bool Passes => Capacity >= Demand;
}

/// <summary>A pier under vertical and lateral load, with no tensile strength (NTC 4.5.6.2).</summary>
/// <param name="Strength">fd, kPa.</param>
internal sealed record StaticPierModel(Pier Pier, PierSupports Supports, PierActions Actions, double Strength)
{
    // Outside the table. An end section does not buckle, and at e = 0.33 t its stress block gives twice this.
    private const double LeastReduction = WallCompression.LeastReduction;

    /// <summary>λ.</summary>
    public double Slenderness => WallSlenderness.Of(Supports.Restraint, Supports.Height, Thickness);

    private double Thickness => Pier.Panel.Thickness;

    /// <summary>ea, m.</summary>
    private double Accidental => WallCompression.Accidental(Supports.Height);

    public IEnumerable<SectionCheck> Checks(Combination combination)
    {
        double atTop = combination.Of(Actions.AtTop);
        double ofLoads = atTop > 0 ? Actions.TopMoment.In(combination) / atTop : 0;
        double atEnds = WallCompression.AtEnds(ofLoads, Accidental);
        double limit = LateralLoad.MostEccentric * Thickness;
        yield return Compression(StaticCheckKind.Top, atTop, atEnds);
        yield return Compression(StaticCheckKind.Foot, combination.Of(Actions.AtFoot), Accidental);
        yield return Compression(StaticCheckKind.MidHeight, combination.Of(Actions.AtMidHeight), atEnds / 2);
        yield return AcrossTheWall(combination, atEnds);
        if (atEnds > limit)
        {
            yield return new SectionCheck(
                StaticCheckKind.Eccentricity,
                atEnds,
                limit,
                atTop,
                atEnds,
                LacksWeight: true
            );
        }

        foreach (Seat seat in Actions.Seats)
        {
            double load = combination.Of(seat.Load);
            yield return new SectionCheck(StaticCheckKind.Seat, load, Strength * seat.Area, load);
        }
    }

    private SectionCheck Compression(StaticCheckKind kind, double axial, double eccentricity)
    {
        eccentricity = Math.Max(eccentricity, Accidental);
        double reduction = ReductionAt(eccentricity) ?? LeastReduction;
        double capacity = WallCompression.AxialStrength(reduction, Strength, Pier.Area);
        return new SectionCheck(kind, axial, capacity, axial, eccentricity, reduction);
    }

    // A wall that is more slender than the table is given its last row: it may fail by that, but cannot pass.
    private double? ReductionAt(double eccentricity)
    {
        double slenderness = Math.Min(Slenderness, LateralLoad.MostSlender);
        double ratio = WallCompression.EccentricityRatio(eccentricity, Thickness);
        return new LateralLoad(0, 0, slenderness, ratio).Reduction;
    }

    // First by the code's simplified method, with hinged ends. That fails ordinary light walls, whose ends are not
    // hinged, so a wall outside it gets the moment of a thrust line that crosses from face to face.
    private SectionCheck AcrossTheWall(Combination combination, double atEnds)
    {
        double moment = combination.Wind * Actions.WindMoment + combination.Structural * Actions.ThrustMoment;
        double axial = combination.Of(Supports.IsCantilever ? Actions.AtFoot : Actions.AtMidHeight);
        double eccentricity = WallCompression.AtGreatestMoment(atEnds, moment, axial);
        SectionCheck hinged = Compression(StaticCheckKind.MidHeight, axial, eccentricity);
        bool isWithinTable =
            eccentricity <= LateralLoad.MostEccentric * Thickness && ReductionAt(eccentricity) is not null;
        if (moment == 0 || (isWithinTable && hinged.Passes))
        {
            return hinged;
        }

        double reduction = ReductionAt(0) ?? LeastReduction;
        double crushing = reduction * PierStrength.CrushingLoad(Pier.Area, Strength);
        double Resisted(double force) => force * Math.Max(0, Thickness / 2 * (1 - force / crushing) - Accidental / 2);

        // The floors' reactions keep their own eccentricity, on the worse side.
        double atTop = Resisted(combination.Of(Actions.FromAbove)) - Actions.TopMoment.In(combination);
        double atBase = Resisted(combination.Of(Actions.AtBase));
        double fromEnds = Supports.IsCantilever ? 0 : (atTop + atBase) / 2;
        double resisting = Math.Max(0, Resisted(axial) + fromEnds);
        return new SectionCheck(StaticCheckKind.Bending, moment, resisting, axial, LacksWeight: axial < crushing / 2);
    }
}

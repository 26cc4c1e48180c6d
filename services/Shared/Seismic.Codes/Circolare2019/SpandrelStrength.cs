namespace Seismic.Codes.Circolare2019;

/// <summary>The strengths of a spandrel, kN and kNm. Its axial force is taken as unknown.</summary>
internal static class SpandrelStrength
{
    /// <summary>NTC [7.8.5]: a strut held by a tie or ring beam of the given tensile strength.</summary>
    public static double StrutMoment(in PanelSection section, in MasonryStrength masonry, double tieStrength)
    {
        double strut = Math.Min(tieStrength, 0.4 * masonry.Horizontal * section.Area);
        return strut * section.Length / 2 * (1 - strut / PierStrength.CrushingLoad(section.Area, masonry.Horizontal));
    }

    /// <summary>
    /// [C8.7.1.15] without its cohesion, at N = 0: plastic when the joints slide, elastic and brittle when the units crack.
    /// </summary>
    /// <param name="pierStress">σ0 of the piers beside it, kPa.</param>
    public static double InterlockingMoment(in PanelSection section, in MasonryStrength masonry, double pierStress)
    {
        double joints = PierStrength.JointFriction * Math.Max(0, pierStress) / 2 / masonry.Interlocking;
        double units = masonry.UnitTension / 2;
        double compression = PierStrength.StressBlock * masonry.Horizontal;
        double modulus = section.Area * section.Length;
        return units < joints ? units * modulus / 6 : joints * modulus / 2 * compression / (compression + joints);
    }

    /// <summary>NTC [7.8.4] for a tied spandrel with bed joints; otherwise the diagonal criterion at σ0 = 0.</summary>
    public static double Shear(in PanelSection section, in MasonryStrength masonry, bool tied, bool regularCriterion) =>
        tied && masonry.Fv0 > 0 ? section.Area * masonry.Fv0
        : regularCriterion ? PierStrength.DiagonalRegular(section, masonry, 0).Value
        : PierStrength.DiagonalIrregular(section, masonry, 0).Value;

    /// <summary>Chord rotation at SLC in bending (C8.7.1.3.1.1).</summary>
    public static double FlexureDriftLimit(bool tied) => tied ? 0.020 : 0.015;

    /// <summary>The share of the shear strength that the lintel keeps past the shear drift limit (C8.7.1.3.1.1).</summary>
    public static double ResidualShear(Lintel lintel) =>
        lintel switch
        {
            Lintel.ConcreteOrSteel => 0.6,
            Lintel.Timber => 0.4,
            _ => 0.1,
        };
}

using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>The strengths of a spandrel of existing masonry, kN and kNm. Its axial force is taken as unknown.</summary>
internal static class SpandrelStrength
{
    public static readonly Clause Source = Circolare.Section("C8.7.1.3.1.1");
    public static readonly Clause TiedShearSource = Ntc.Equation("7.8.4");
    public static readonly Clause StrutSource = Ntc.Equation("7.8.5");
    public static readonly Clause InterlockingSource = Circolare.Equation("C8.7.1.15");

    /// <summary>
    /// NTC [7.8.5]: Mu = Hp h / 2 [1 − Hp / (0.85 fhd h t)]. Hp is the tensile strength of the tie or ring beam, and
    /// at most 0.4 fhd h t.
    /// </summary>
    public static double StrutMoment(in PanelSection section, in MasonryStrength masonry, double tieStrength)
    {
        double strut = Math.Min(tieStrength, 0.4 * masonry.Horizontal * section.Area);
        double crushing = strut / PierStrength.CrushingLoad(section.Area, masonry.Horizontal);
        return strut * section.Length / 2 * (1 - crushing);
    }

    /// <summary>
    /// At N = 0, with the tensile strength of [C8.7.1.15] less its cohesion: min(fbtd / 2; μ σy / Φ). The section is
    /// elastic and brittle when the units crack, and plastic when the joints slide.
    /// </summary>
    /// <param name="pierStress">σ0 of the piers beside it, kPa. σy is half of it.</param>
    public static double InterlockingMoment(in PanelSection section, in MasonryStrength masonry, double pierStress)
    {
        double ofJoints = PierStrength.JointFriction * Math.Max(0, pierStress) / 2 / masonry.Interlocking;
        double ofUnits = masonry.UnitTension / 2;
        double areaTimesDepth = section.Area * section.Length;
        if (ofUnits < ofJoints)
        {
            return ofUnits * areaTimesDepth / 6;
        }

        double compression = PierStrength.StressBlock * masonry.Horizontal;
        return ofJoints * areaTimesDepth / 2 * compression / (compression + ofJoints);
    }

    /// <summary>
    /// NTC [7.8.4], Vt = h t fvd0, for a tied spandrel with bed joints; otherwise the diagonal criterion at σ0 = 0.
    /// </summary>
    public static double Shear(in PanelSection section, in MasonryStrength masonry, bool tied, bool regularCriterion)
    {
        if (tied && masonry.Fv0 > 0)
        {
            return section.Area * masonry.Fv0;
        }

        return regularCriterion
            ? PierStrength.DiagonalRegular(section, masonry, axialLoad: 0).Value
            : PierStrength.DiagonalIrregular(section, masonry, axialLoad: 0).Value;
    }

    /// <summary>Chord rotation at SLC in bending.</summary>
    public static double FlexureDriftLimit(bool tied) => tied ? 0.020 : 0.015;

    /// <summary>The share of the shear strength that the lintel keeps past the shear drift limit.</summary>
    public static double ResidualShear(Lintel lintel) =>
        lintel switch
        {
            Lintel.ConcreteOrSteel => 0.6,
            Lintel.Timber => 0.4,
            Lintel.Arch or Lintel.Unspecified => 0.1,
            _ => throw new ArgumentOutOfRangeException(nameof(lintel), lintel, "No such lintel."),
        };
}

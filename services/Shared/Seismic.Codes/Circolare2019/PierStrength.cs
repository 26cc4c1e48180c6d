using System.Runtime.CompilerServices;
using Seismic.Codes.Eurocodes;
using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>
/// The strengths of a pier of existing masonry: those of C8.7.1.3.1.1, and those of NTC 7.8.2.2 to which it refers.
/// kN and kNm, with the axial force N = σ0 l t positive in compression. The solver calls them in its inner loop.
/// </summary>
internal static class PierStrength
{
    public static readonly Clause Source = Circolare.Section("C8.7.1.3.1.1");
    public static readonly Clause CrushingSource = Ntc.Section("7.8.2.2.1");
    public static readonly Clause MomentSource = Ntc.Equation("7.8.2");
    public static readonly Clause OutOfPlaneSource = Ntc.Section("7.8.2.2.3");
    public static readonly Clause SlidingSource = Ntc.Equation("7.8.3");
    public static readonly Clause DiagonalIrregularSource = Circolare.Equation("C8.7.1.16");
    public static readonly Clause DiagonalRegularSource = Circolare.Equation("C8.7.1.17");

    /// <summary>The stress of the rectangular block over fd.</summary>
    public const double StressBlock = 0.85;

    /// <summary>μ of a mortar joint (C8.7.1.3.1.1).</summary>
    public const double JointFriction = 0.577;

    /// <summary>In fvd = fv0d + 0.4 σn of NTC [7.8.3].</summary>
    public const double SlidingFriction = 0.4;

    // ftd = 1.5 τ0d of [C8.7.1.16].
    private const double TensionOverTau0 = 1.5;

    // Of [C8.7.1.18].
    private const double UnitCrackingDivisor = 2.3;

    // Of [C8.7.1.14].
    private const double FilledJointSlidingLimit = 0.065;

    /// <summary>0.85 fd l t.</summary>
    public static double CrushingLoad(double area, double compression) => StressBlock * compression * area;

    /// <summary>
    /// NTC [7.8.2]: Mu = (l² t σ0 / 2) (1 − σ0 / (0.85 fd)). A pier in tension, or crushed by its load, carries none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strength Moment(in PanelSection section, in MasonryStrength masonry, double axialLoad)
    {
        double crushing = axialLoad / CrushingLoad(section.Area, masonry.Compression);
        return crushing is <= 0 or >= 1
            ? default
            : new Strength(axialLoad * section.Length / 2 * (1 - crushing), section.Length * (0.5 - crushing));
    }

    /// <summary>NTC 7.8.2.2.3: the same stress block across the thickness.</summary>
    public static double OutOfPlaneMoment(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        Moment(section with { Length = section.Thickness, Thickness = section.Length }, masonry, axialLoad).Value;

    /// <summary>The same for one metre of wall, kNm/m, under a compression in kN/m.</summary>
    public static double OutOfPlaneMomentPerMetre(double thickness, double fd, double load)
    {
        double crushing = load / thickness / (StressBlock * fd);
        return Math.Max(0, load * thickness / 2 * (1 - crushing));
    }

    /// <summary>[C8.7.1.16]: Vt = l t (1.5 τ0d / b) √(1 + σ0 / (1.5 τ0d)).</summary>
    public static Strength DiagonalIrregular(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        DiagonalTension(section, TensionOverTau0 * masonry.Tau0, divisor: 1, axialLoad);

    /// <summary>
    /// [C8.7.1.17]: Vt = (l t / b) (fv0d + μ σ0) / (1 + μ φ), limited by the cracking of the units,
    /// [C8.7.1.18]: Vt,lim = l t fbtd / (2.3 b) √(1 + σ0 / fbtd).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strength DiagonalRegular(in PanelSection section, in MasonryStrength masonry, double axialLoad)
    {
        double reduction = section.ShapeFactor * (1 + JointFriction * masonry.Interlocking);
        double cohesion = section.Area * masonry.Fv0;
        double friction = JointFriction * double.MaxNative(0, axialLoad);
        var stepped = new Strength((cohesion + friction) / reduction, axialLoad > 0 ? JointFriction / reduction : 0);
        return double.IsFinite(masonry.Unit)
            ? Strength.Least(stepped, DiagonalTension(section, masonry.UnitTension, UnitCrackingDivisor, axialLoad))
            : stepped;
    }

    /// <summary>
    /// NTC [7.8.3]: Vt = l' t (fv0d + 0.4 σn), while the whole length is compressed, limited by [C8.7.1.14].
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strength Sliding(in PanelSection section, in MasonryStrength masonry, double axialLoad)
    {
        double cohesion = section.Area * masonry.Fv0;
        double friction = SlidingFriction * double.MaxNative(0, axialLoad);
        var ofJoints = new Strength(cohesion + friction, axialLoad > 0 ? SlidingFriction : 0);
        var ofUnits = new Strength(section.Area * SlidingLimit(masonry), 0);
        return Strength.Least(ofJoints, ofUnits);
    }

    /// <summary>NTC [7.8.3] once the section has opened, l' = 3 (l/2 − M/N). The load must be compressive.</summary>
    public static CrackedShear CrackedSliding(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        OnCompressedLength(section, masonry.Fv0, SlidingFriction, axialLoad);

    /// <summary>[C8.7.1.14] on the same length. The load must be compressive, and the units' strength known.</summary>
    public static CrackedShear CrackedSlidingLimit(
        in PanelSection section,
        in MasonryStrength masonry,
        double axialLoad
    ) => OnCompressedLength(section, SlidingLimit(masonry), friction: 0, axialLoad);

    /// <summary>NTC [7.8.3] under a known moment, on the length that it leaves compressed.</summary>
    /// <param name="partialFactor">γM, for the friction. The masonry's strengths are over it already.</param>
    public static double SlidingUnderMoment(
        in PanelSection section,
        in MasonryStrength masonry,
        double axialLoad,
        double moment,
        double partialFactor
    )
    {
        double eccentricity = Math.Abs(moment) / axialLoad;
        double compressedLength = Math.Min(section.Length, 3 * (section.Length / 2 - eccentricity));
        if (axialLoad <= 0 || compressedLength <= 0)
        {
            return 0;
        }

        double area = compressedLength * section.Thickness;
        double ofJoints = area * masonry.Fv0 + SlidingFriction * axialLoad / partialFactor;
        return Math.Min(ofJoints, area * SlidingLimit(masonry));
    }

    /// <summary>Chord rotation at SLC in bending: 1.25% (1 − σ0 / fd), and at most 1% (C7.8.2.2.1).</summary>
    /// <param name="limit">A material's own, in place of the 1%. Compression lowers it in the same proportion.</param>
    public static double FlexureDriftLimit(
        in PanelSection section,
        in MasonryStrength masonry,
        double axialLoad,
        double limit = MasonryDrift.PierFlexure
    )
    {
        double compression = Math.Min(StressBlock, axialLoad / (section.Area * masonry.Compression));
        double ofCode = Math.Min(MasonryDrift.PierFlexure, 0.0125 * (1 - compression));
        return limit / MasonryDrift.PierFlexure * ofCode;
    }

    // [C8.7.1.14]: fv,lim = 0.065 fb / 0.7.
    private static double SlidingLimit(in MasonryStrength masonry)
    {
        double share = masonry.HasUnfilledHeadJoints ? UnfilledHeadJoints.SlidingLimit : FilledJointSlidingLimit;
        return share * masonry.Unit / 0.7;
    }

    // l' t stress + friction N, with l' = 1.5 l − 3 M / N.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CrackedShear OnCompressedLength(
        in PanelSection section,
        double stress,
        double friction,
        double axialLoad
    )
    {
        double perMoment = 3 * section.Thickness * stress / axialLoad;
        return new CrackedShear(
            new Strength(1.5 * section.Area * stress + friction * axialLoad, friction),
            new Strength(perMoment, -perMoment / axialLoad)
        );
    }

    // l t ft / (divisor b) √(1 + σ0 / ft).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Strength DiagonalTension(in PanelSection section, double tension, double divisor, double axialLoad)
    {
        double root = Math.Sqrt(1 + double.MaxNative(0, axialLoad) / (section.Area * tension));
        double scale = 1 / (section.ShapeFactor * divisor);
        return new Strength(scale * section.Area * tension * root, axialLoad > 0 ? scale / (2 * root) : 0);
    }
}

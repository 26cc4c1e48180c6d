using System.Runtime.CompilerServices;
using Seismic.Codes.Eurocodes;

namespace Seismic.Codes.Circolare2019;

/// <summary>The in-plane strengths of a pier: kN and kNm, with the axial force positive in compression.</summary>
internal static class PierStrength
{
    public const double StressBlock = 0.85;

    /// <summary>μ of a mortar joint (C8.7.1.3.1.1).</summary>
    public const double JointFriction = 0.577;

    public const double SlidingFriction = 0.4;

    public static double CrushingLoad(double area, double compression) => StressBlock * compression * area;

    /// <summary>NTC [7.8.2]. A pier in tension, or crushed by its load, carries none.</summary>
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

    /// <summary>[C8.7.1.16].</summary>
    public static Strength DiagonalIrregular(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        DiagonalTension(section, 1.5 * masonry.Tau0, 1, axialLoad);

    /// <summary>[C8.7.1.17], limited by the cracking of the units, [C8.7.1.18].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strength DiagonalRegular(in PanelSection section, in MasonryStrength masonry, double axialLoad)
    {
        double reduction = section.ShapeFactor * (1 + JointFriction * masonry.Interlocking);
        var stepped = new Strength(
            (section.Area * masonry.Fv0 + JointFriction * double.MaxNative(0, axialLoad)) / reduction,
            axialLoad > 0 ? JointFriction / reduction : 0
        );
        return double.IsFinite(masonry.Unit)
            ? Strength.Least(stepped, DiagonalTension(section, masonry.UnitTension, 2.3, axialLoad))
            : stepped;
    }

    /// <summary>NTC [7.8.3] while the whole length is compressed, limited by [C8.7.1.14].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strength Sliding(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        Strength.Least(
            new Strength(
                section.Area * masonry.Fv0 + SlidingFriction * double.MaxNative(0, axialLoad),
                axialLoad > 0 ? SlidingFriction : 0
            ),
            new Strength(section.Area * SlidingLimit(masonry), 0)
        );

    /// <summary>NTC [7.8.3] once the section has opened, l' = 3 (l/2 − M/N). The load must be compressive.</summary>
    public static CrackedShear CrackedSliding(in PanelSection section, in MasonryStrength masonry, double axialLoad) =>
        OnCompressedLength(section, masonry.Fv0, SlidingFriction, axialLoad);

    /// <summary>[C8.7.1.14] on the same length. The load must be compressive, and the units' strength known.</summary>
    public static CrackedShear CrackedSlidingLimit(
        in PanelSection section,
        in MasonryStrength masonry,
        double axialLoad
    ) => OnCompressedLength(section, SlidingLimit(masonry), 0, axialLoad);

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
        double compressed = Math.Min(section.Length, 3 * (section.Length / 2 - Math.Abs(moment) / axialLoad));
        if (axialLoad <= 0 || compressed <= 0)
        {
            return 0;
        }

        double area = compressed * section.Thickness;
        return Math.Min(area * masonry.Fv0 + SlidingFriction * axialLoad / partialFactor, area * SlidingLimit(masonry));
    }

    /// <summary>Chord rotation at SLC in bending: 1%, less under high compression (C7.8.2.2.1).</summary>
    /// <param name="limit">A material's own, in place of the 1%. Compression lowers it in the same proportion.</param>
    public static double FlexureDriftLimit(
        in PanelSection section,
        in MasonryStrength masonry,
        double axialLoad,
        double limit = MasonryDrift.PierFlexure
    )
    {
        double compression = Math.Min(StressBlock, axialLoad / (section.Area * masonry.Compression));
        return limit / MasonryDrift.PierFlexure * Math.Min(MasonryDrift.PierFlexure, 0.0125 * (1 - compression));
    }

    private static double SlidingLimit(in MasonryStrength masonry) =>
        (masonry.HasUnfilledHeadJoints ? UnfilledHeadJoints.SlidingLimit : 0.065) * masonry.Unit / 0.7;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Strength DiagonalTension(in PanelSection section, double tension, double divisor, double axialLoad)
    {
        double root = Math.Sqrt(1 + double.MaxNative(0, axialLoad) / (section.Area * tension));
        double scale = 1 / (section.ShapeFactor * divisor);
        return new Strength(scale * section.Area * tension * root, axialLoad > 0 ? scale / (2 * root) : 0);
    }
}

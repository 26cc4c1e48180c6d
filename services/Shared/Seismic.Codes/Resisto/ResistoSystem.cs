using static Seismic.Codes.Resisto.SteelFormulas;

namespace Seismic.Codes.Resisto;

/// <summary>The strengths of the standard Resisto 5.9 parts, kN and kNm (Tables A.1 to A.3 and A.4).</summary>
internal static class ResistoSystem
{
    public static readonly Clause Source = ResistoGuideline.Section("A");

    // S250GD+Z sheet, and joints of two M12 class 8.8 bolts: mm and MPa.
    private const double Sheet = 3,
        Yield = 250,
        Ultimate = 330;
    private const int Bolts = 2;
    private const double BoltDiameter = 12,
        Hole = 13,
        ThreadArea = 84.3,
        BoltStrength = 800;
    private const double CornerPlateWidth = 60,
        CornerEndDistance = 25,
        FlatWidth = 50;
    private const double AnchorDiameter = 14,
        AnchorEndDistance = 42;

    // The guideline's 32.4 kN needs the thread's pitch diameter, not the larger head that its text names. It is the
    // safer.
    private const double PunchingDiameter = 10.863;

    // Worked back from the guideline's 0.95 kNm, which gives no dimension.
    private const double BoltSpacing = 58.6;

    private static readonly AngleSection Frame = new(88, 80, Sheet);

    private static readonly double Joint = Math.Min(
        BoltTension(Bolts, BoltStrength, ThreadArea),
        Punching(Bolts, PunchingDiameter, Sheet, Ultimate)
    );

    /// <summary>Fc of A.1: one level's connection round a corner.</summary>
    public static double CornerConnection { get; } =
        AsTabulated(
            Joint,
            GrossTension(CornerPlateWidth * Sheet, Yield),
            NetTension(
                CornerPlateWidth * Sheet,
                1,
                Hole,
                Sheet,
                Ultimate,
                NetSectionFactor(1.0 / Bolts, Hole, CornerPlateWidth)
            ),
            BoltShear(Bolts, BoltStrength, ThreadArea),
            Bearing(Bolts, CornerEndDistance, BoltDiameter, Sheet, Ultimate)
        );

    /// <summary>A.2: an upright with its joints.</summary>
    public static double Upright { get; } =
        AsTabulated(Joint, GrossTension(Frame.Area, Yield), NetTension(Frame.Area, Bolts, Hole, Sheet, Ultimate));

    /// <summary>A.3: a continuous horizontal level with its joints and corners.</summary>
    public static double Level { get; } =
        AsTabulated(Upright, GrossTension(FlatWidth * Sheet, Yield), CornerConnection);

    /// <summary>The sheet bearing on one anchor.</summary>
    public static double AnchorBearing { get; } =
        AsTabulated(Bearing(1, AnchorEndDistance, AnchorDiameter, Sheet, Ultimate));

    /// <summary>MS,r of A.4: one upright at the base of a gable.</summary>
    public static double GableUprightMoment { get; } =
        Math.Min(
            ElasticMoment(Frame.HeelModulus, Yield),
            JointMoment(
                BoltSpacing,
                BoltTension(1, BoltStrength, ThreadArea),
                Punching(1, PunchingDiameter, Sheet, Ultimate)
            )
        );

    /// <summary>(64) and (103): a line of steel holds no more than the anchors of the body that has fewest.</summary>
    public static double LineForce(double memberStrength, double anchorShear, int anchors) =>
        Math.Min(memberStrength, anchors * Math.Min(anchorShear, AnchorBearing));

    // The guideline's tables, and so its results, carry the weakest link down to a tenth of a kN.
    private static double AsTabulated(params ReadOnlySpan<double> links)
    {
        double weakest = double.PositiveInfinity;
        foreach (double link in links)
        {
            weakest = Math.Min(weakest, link);
        }

        return Math.Floor(10 * weakest) / 10;
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Members;

/// <summary>The masonry that a tie's plate bears on.</summary>
/// <param name="Thickness">m.</param>
/// <param name="AtSide">Whether the wall ends beside the plate; <paramref name="AtTop"/>, above it.</param>
internal readonly record struct Anchorage(MasonryStrength Design, double Thickness, bool AtSide, bool AtTop);

/// <summary>A tie's threaded bars and its end plate: m, kN and kPa.</summary>
/// <param name="Width">Of the plate; with the height, its diameter when it is round.</param>
internal sealed record TieSteel(
    double DiameterMm,
    int Count,
    double Fy,
    double Width,
    double Height,
    bool IsRound,
    double PlateThickness,
    double BreakingStrain
)
{
    /// <summary>A tie known only by its capacity is taken to break about where steel yields.</summary>
    public const double UnknownStrain = 0.002;

    public const double UsualElongationMm = 10;

    public static readonly Bounds Capacities = new(0.1, 5000),
        Elongations = new(0.1, 1000);

    private static readonly Warning Unconfirmed = Results.Warning(
        "tie-unconfirmed",
        Words.Of(
            "member.tie_unconfirmed",
            "The code gives no formula for a tie's anchorage. Punching, bearing and the plate's bending "
                + "follow common practice; a source confirms only the punching of a round plate."
        )
    );

    /// <summary>On the stress area of a coarse metric thread.</summary>
    public double BarStrength => Steelwork.Tension(Count * Bars.ThreadedArea(DiameterMm), Fy);

    /// <summary>
    /// Under an even pressure each half of the plate is a cantilever, with a plastic hinge through the holes.
    /// </summary>
    public double PlateStrength
    {
        get
        {
            double netWidth = Math.Min(Width, Height) - Count * DiameterMm / Units.MmPerM;
            double length = Math.Max(Width, Height);
            return 2 * netWidth * PlateThickness * PlateThickness * Fy / Steelwork.PartialFactor / length;
        }
    }

    /// <summary>Of one plate, kg.</summary>
    public double PlateMass => PlateArea * PlateThickness * Bars.Density;

    // A circle has this share of both the area and the perimeter of the square round it.
    private double ShapeFactor => IsRound ? Math.PI / 4 : 1;

    private double PlateArea => ShapeFactor * Width * Height;

    public static TieSteel Read(Fields rod)
    {
        var sides = new Bounds(80, 1500);
        rod.RefuseBoth("plate_diameter_mm", "plate_width_mm");
        rod.RefuseBoth("plate_diameter_mm", "plate_height_mm");
        double? round = rod.OptionalNumber("plate_diameter_mm", sides);
        var steel = new TieSteel(
            rod.Number("bar_diameter_mm", new Bounds(8, 45)),
            (int)rod.Option("bars", new Bounds(1, 4), 1),
            Units.KpaPerMpa * rod.Option("fy_mpa", new Bounds(150, 1000), 275),
            (round ?? rod.Number("plate_width_mm", sides)) / Units.MmPerM,
            (round ?? rod.Number("plate_height_mm", sides)) / Units.MmPerM,
            round is not null,
            rod.Number("plate_thickness_mm", new Bounds(4, 100)) / Units.MmPerM,
            rod.Option("breaking_strain", new Bounds(0.001, 0.1), 0.01)
        );
        if (steel.PlateStrength <= 0)
        {
            rod.Problem("bars", Words.Of("member.plate_all_holes", "their holes leave nothing of the plate."));
        }

        rod.Findings.Warn(Unconfirmed);
        return steel;
    }

    /// <summary>τ0d on a cone at 45°, measured at mid-thickness, less its sides at a free edge.</summary>
    public double Punching(in Anchorage wall)
    {
        double across = Width + wall.Thickness;
        double up = Height + wall.Thickness;
        int levelSides = wall.AtTop ? 1 : 2;
        int uprightSides = wall.AtSide ? 1 : 2;
        double perimeter = ShapeFactor * (across * levelSides + up * uprightSides);
        return wall.Design.Tau0 * wall.Thickness * perimeter;
    }

    public double Bearing(in Anchorage wall) => wall.Design.Compression * PlateArea;

    public double Capacity(in Anchorage wall) =>
        Math.Min(Math.Min(BarStrength, PlateStrength), Math.Min(Punching(wall), Bearing(wall)));

    /// <summary>
    /// The strain at which the tie is lost: its bars are ductile only if they yield before anything else gives.
    /// </summary>
    public double Strain(double capacity) =>
        capacity < BarStrength ? capacity / (Steelwork.Modulus * Count * Bars.Area(DiameterMm)) : BreakingStrain;

    public Value[] Describe(in Anchorage wall) =>
        [
            Results.Value(
                "tie_bar_kn",
                "T1",
                BarStrength,
                "kN",
                Words.Of("member.tie_yield_bars", "Tie: yield of the bars"),
                Steelwork.TensionSource,
                "n Ares fyk / γM0"
            ),
            Results.Value(
                "tie_plate_kn",
                "T2",
                PlateStrength,
                "kN",
                Words.Of("member.tie_bending_plate", "Tie: bending of the plate"),
                Clause.None,
                "2 (b − n d) tp² fyd / a"
            ),
            Results
                .Value(
                    "tie_punching_kn",
                    "T3",
                    Punching(wall),
                    "kN",
                    Words.Of("member.tie_punching_wall", "Tie: punching of the wall"),
                    Clause.None,
                    "τ0d t u"
                )
                .With(
                    $"{wall.Design.Tau0} · {wall.Thickness} · {Punching(wall) / (wall.Design.Tau0 * wall.Thickness)}"
                ),
            Results
                .Value(
                    "tie_bearing_kn",
                    "T4",
                    Bearing(wall),
                    "kN",
                    Words.Of("member.tie_bearing_under_plate", "Tie: bearing under the plate"),
                    Clause.None,
                    "fd Ap"
                )
                .With($"{wall.Design.Compression} · {PlateArea}"),
            Results
                .Value(
                    "tie_capacity_kn",
                    "T",
                    Capacity(wall),
                    "kN",
                    Words.Of("member.tie_capacity", "Tie: capacity"),
                    Clause.None,
                    "min(T1; T2; T3; T4)"
                )
                .With($"min({BarStrength}; {PlateStrength}; {Punching(wall)}; {Bearing(wall)})"),
        ];
}

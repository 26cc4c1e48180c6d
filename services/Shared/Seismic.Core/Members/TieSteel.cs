using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;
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

    // NTC Table 4.2.VII and 11.3.4.1.
    private const double PartialFactor = 1.05,
        Modulus = 210e6;

    private static readonly Warning Unconfirmed = Results.Warning(
        "tie-unconfirmed",
        Words.Of(
            "member.code_gives_no_formula",
            "The code gives no formula for a tie's anchorage. Punching, bearing and the plate's bending follow common practice; a source confirms only the punching of a round plate."
        )
    );

    /// <summary>On the stress area of a coarse metric thread.</summary>
    public double BarStrength
    {
        get
        {
            double pitch = DiameterMm switch
            {
                <= 8 => 1.25,
                <= 10 => 1.5,
                <= 12 => 1.75,
                <= 16 => 2,
                <= 22 => 2.5,
                <= 27 => 3,
                <= 33 => 3.5,
                <= 39 => 4,
                _ => 4.5,
            };
            return Count * Bars.Area(DiameterMm - 0.9382 * pitch) * Fy / PartialFactor;
        }
    }

    /// <summary>Under an even pressure each half of the plate is a cantilever, with a plastic hinge through the holes.</summary>
    public double PlateStrength =>
        2
        * (Math.Min(Width, Height) - Count * DiameterMm / Units.MmPerM)
        * PlateThickness
        * PlateThickness
        * Fy
        / PartialFactor
        / Math.Max(Width, Height);

    /// <summary>Of one plate, kg.</summary>
    public double PlateMass => PlateArea * PlateThickness * Bars.Density;

    private double PlateArea => (IsRound ? Math.PI / 4 : 1) * Width * Height;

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
            rod.Problem(
                "bars",
                Words.Of("member.their_holes_leave_nothing", "their holes leave nothing of the plate.")
            );
        }

        rod.Findings.Warn(Unconfirmed);
        return steel;
    }

    /// <summary>τ0d on a cone at 45°, measured at mid-thickness, less its sides at a free edge.</summary>
    public double Punching(in Anchorage wall)
    {
        double across = Width + wall.Thickness;
        double up = Height + wall.Thickness;
        double perimeter = (IsRound ? Math.PI / 4 : 1) * (across * (wall.AtTop ? 1 : 2) + up * (wall.AtSide ? 1 : 2));
        return wall.Design.Tau0 * wall.Thickness * perimeter;
    }

    public double Bearing(in Anchorage wall) => wall.Design.Compression * PlateArea;

    public double Capacity(in Anchorage wall) =>
        Math.Min(Math.Min(BarStrength, PlateStrength), Math.Min(Punching(wall), Bearing(wall)));

    /// <summary>The strain at which the tie is lost: its bars are ductile only if they yield before anything else gives.</summary>
    public double Strain(double capacity) =>
        capacity < BarStrength ? capacity / (Modulus * Count * Bars.Area(DiameterMm)) : BreakingStrain;

    public Value[] Describe(in Anchorage wall) =>
        [
            Results.Value(
                "tie_bar_kn",
                "T1",
                BarStrength,
                "kN",
                Words.Of("member.tie_yield_bars", "Tie: yield of the bars"),
                "NTC 4.2.4.1.2.1",
                "n Ares fyk / γM0"
            ),
            Results.Value(
                "tie_plate_kn",
                "T2",
                PlateStrength,
                "kN",
                Words.Of("member.tie_bending_plate", "Tie: bending of the plate"),
                "",
                "2 (b − n d) tp² fyd / a"
            ),
            Results
                .Value(
                    "tie_punching_kn",
                    "T3",
                    Punching(wall),
                    "kN",
                    Words.Of("member.tie_punching_wall", "Tie: punching of the wall"),
                    "",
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
                    "",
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
                    "",
                    "min(T1; T2; T3; T4)"
                )
                .With($"min({BarStrength}; {PlateStrength}; {Punching(wall)}; {Bearing(wall)})"),
        ];
}

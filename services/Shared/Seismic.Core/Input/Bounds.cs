using System.Globalization;
using Seismic.Core.Messages;

namespace Seismic.Core.Input;

/// <summary>The values that a field can plausibly take, ends included.</summary>
internal readonly record struct Bounds(double Min, double Max)
{
    public static readonly Bounds WallThickness = new(0.08, 3);
    public static readonly Bounds WallLength = new(0.3, 500);
    public static readonly Bounds StoreyHeight = new(0.5, 30);
    public static readonly Bounds Coordinate = new(-1e7, 1e7);
    public static readonly Bounds Angle = new(-360, 360);
    public static readonly Bounds AlongWall = new(0, 500);
    public static readonly Bounds AreaLoad = new(0, 50);
    public static readonly Bounds LineLoad = new(0, 1000);
    public static readonly Bounds LineCapacity = new(0.01, 1000);
    public static readonly Bounds Force = new(0, 100_000);
    public static readonly Bounds Share = new(0, 1);
    public static readonly Bounds UnitWeight = new(4, 30);
    public static readonly Bounds ConfidenceFactor = new(1, 2);

    public static readonly Bounds PartialFactor = new(1, 4);
    public static readonly Bounds SafetyIndex = new(0.05, 3);
    public static readonly Bounds SignedForce = new(-1e6, 1e6);

    // Of masonry, MPa.
    public static readonly Bounds CompressiveStrength = new(0.2, 100);
    public static readonly Bounds ShearStrength = new(0.005, 1.5);

    private static readonly Words Metres = Words.Of("input.unit_metres", "metres");
    private static readonly Words Centimetres = Words.Of("input.unit_centimetres", "centimetres");
    private static readonly Words Millimetres = Words.Of("input.unit_millimetres", "millimetres");

    // The first suffix that fits gives a field's unit, so that kN/m is not taken for metres.
    private static readonly FieldUnit[] FieldUnits =
    [
        new("_kn_m2", Words.Name("kN/m²"), [new(100, Words.Name("kg/m²"))]),
        new("_kn_m3", Words.Name("kN/m³"), [new(100, Words.Name("kg/m³"))]),
        new("_kn_m", Words.Name("kN/m"), []),
        new("_m", Metres, [new(100, Centimetres), new(1000, Millimetres)]),
        new("_mm", Millimetres, [new(0.001, Metres)]),
        new("_g", Words.Name("g"), [new(10, Words.Of("input.unit_tenths_of_g", "tenths of g"))]),
    ];

    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>
    /// Why a value is refused, and what was probably meant when it looks like another unit (else NaN).
    /// </summary>
    public (Words Message, double Meant) Refuse(string field, double value)
    {
        Words outside = Words.Of("input.out_of_range", $"{value} is outside the range {Min} to {Max}.");
        FieldUnit? unit = Array.Find(FieldUnits, known => field.EndsWith(known.Suffix, StringComparison.Ordinal));
        if (unit is null)
        {
            return (outside, double.NaN);
        }

        foreach (OtherUnit other in unit.MistakenFor)
        {
            double meant = value / other.PerUnit;
            if (Contains(meant))
            {
                string toWrite = meant.ToString("0.#####", CultureInfo.InvariantCulture);
                Words hint = Words.Of(
                    "input.wrong_unit",
                    $"It looks like {other.Name}, and this field is in {unit.Name}: write {toWrite}."
                );
                return (Words.Join(" ", outside, hint), meant);
            }
        }

        return (outside, double.NaN);
    }

    /// <param name="Suffix">How the name of a field in this unit ends.</param>
    private sealed record FieldUnit(string Suffix, Words Name, OtherUnit[] MistakenFor);

    /// <param name="PerUnit">How many of it make one of the field's unit.</param>
    private sealed record OtherUnit(double PerUnit, Words Name);
}

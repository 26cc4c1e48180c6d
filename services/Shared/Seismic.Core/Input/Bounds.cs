namespace Seismic.Core.Input;

/// <summary>The values that a field can plausibly take, ends included.</summary>
internal readonly record struct Bounds(double Min, double Max)
{
    public static readonly Bounds WallThickness = new(0.08, 3);
    public static readonly Bounds WallLength = new(0.3, 500);
    public static readonly Bounds StoreyHeight = new(0.5, 30);
    public static readonly Bounds Coordinate = new(-1e7, 1e7);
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

    private static readonly (string Suffix, string Unit, (double Factor, string Name)[] Slips)[] UnitSlips =
    [
        ("_kn_m2", "kN/m²", [(100, "kg/m²")]),
        ("_kn_m3", "kN/m³", [(100, "kg/m³")]),
        ("_kn_m", "kN/m", []),
        ("_m", "metres", [(100, "centimetres"), (1000, "millimetres")]),
        ("_mm", "millimetres", [(0.001, "metres")]),
        ("_g", "g", [(10, "tenths of g")]),
    ];

    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>Why a value is refused, and what was probably meant when it looks like another unit (else NaN).</summary>
    public (string Message, double Meant) Refuse(string field, double value)
    {
        string message = $"{value} is outside the range {Min} to {Max}";
        (_, string unit, (double Factor, string Name)[]? slips) = UnitSlips.FirstOrDefault(slip =>
            field.EndsWith(slip.Suffix, StringComparison.Ordinal)
        );
        foreach ((double factor, string name) in slips ?? [])
        {
            if (Contains(value / factor))
            {
                return (
                    $"{message}. It looks like {name}, and this field is in {unit}: write {value / factor:0.#####}.",
                    value / factor
                );
            }
        }

        return ($"{message}.", double.NaN);
    }
}

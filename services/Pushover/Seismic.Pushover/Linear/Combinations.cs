using Seismic.Codes.Ntc2018;

namespace Seismic.Pushover.Linear;

/// <summary>
/// One seismic combination: the shares of the two earthquakes, and the sense of each one's eccentricity.
/// </summary>
internal readonly record struct Combination(double X, double Y, int ShiftInX, int ShiftInY)
{
    /// <summary>
    /// NTC [7.3.10] with both signs and the four positions of the mass: 32 in all. A lone wall has two.
    /// </summary>
    public static Combination[] All(bool planar)
    {
        if (planar)
        {
            return [new(1, 0, 0, 0), new(-1, 0, 0, 0)];
        }

        (double X, double Y)[] components =
        [
            (1, DirectionalCombination.CrossShare),
            (DirectionalCombination.CrossShare, 1),
        ];
        return
        [
            .. from shares in components
            from x in Signs
            from y in Signs
            from shiftInX in Signs
            from shiftInY in Signs
            select new Combination(x * shares.X, y * shares.Y, shiftInX, shiftInY),
        ];
    }

    public static int[] Signs => [1, -1];

    /// <param name="unsigned">
    /// For modal results: the torsion takes the sense of the earthquake's own effect or the opposite one.
    /// </param>
    public Effect On(int member, AxisEffects[] axes, bool unsigned)
    {
        Effect Part(AxisEffects axis, int shift)
        {
            Effect torsion = unsigned ? axis.Torsion[member].Abs() : axis.Torsion[member];
            return axis.Centred[member] + torsion * shift;
        }

        // The mass moves across each earthquake: in y for Ex, in x for Ey.
        return axes.Length == 1
            ? axes[0].Centred[member] * X
            : Part(axes[0], ShiftInY) * X + Part(axes[1], ShiftInX) * Y;
    }

    public override string ToString()
    {
        static string Term(double share, string name)
        {
            string sign = share < 0 ? "-" : "+";
            return Math.Abs(share) < 1 ? $"{sign}{Math.Abs(share)}{name}" : sign + name;
        }

        return Y == 0
            ? Term(X, "E")
            : $"{Term(X, "Ex")} {Term(Y, "Ey")}, e {Term(ShiftInX, "x")} {Term(ShiftInY, "y")}";
    }
}

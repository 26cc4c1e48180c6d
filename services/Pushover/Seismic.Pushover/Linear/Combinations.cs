namespace Seismic.Pushover.Linear;

/// <summary>One seismic combination: the shares of the two earthquakes, and the sense of each one's eccentricity.</summary>
internal readonly record struct Combination(double X, double Y, int ShiftInX, int ShiftInY)
{
    /// <summary>NTC [7.3.10] with both signs and the four positions of the mass: 32 in all. A lone wall has two.</summary>
    public static Combination[] All(bool planar) =>
        planar
            ? [new(1, 0, 0, 0), new(-1, 0, 0, 0)]
            :
            [
                .. from shares in new[] { (X: 1, Y: 0.3), (X: 0.3, Y: 1.0) }
                from x in Signs
                from y in Signs
                from shiftInX in Signs
                from shiftInY in Signs
                select new Combination(x * shares.X, y * shares.Y, shiftInX, shiftInY),
            ];

    public static int[] Signs => [1, -1];

    /// <param name="unsigned">For modal results: the torsion takes the sense of the earthquake's own effect or the opposite one.</param>
    public Effect On(int member, AxisEffects[] axes, bool unsigned)
    {
        Effect Part(AxisEffects axis, int shift) =>
            axis.Centred[member]
            + (unsigned ? Effect.From(index => Math.Abs(axis.Torsion[member][index])) : axis.Torsion[member]) * shift;
        // The mass moves across each earthquake: in y for Ex, in x for Ey.
        return axes.Length == 1
            ? axes[0].Centred[member] * X
            : Part(axes[0], ShiftInY) * X + Part(axes[1], ShiftInX) * Y;
    }

    public override string ToString()
    {
        static string Term(double share, string name) =>
            $"{(share < 0 ? "-" : "+")}{(Math.Abs(share) < 1 ? Math.Abs(share) : "")}{name}";
        return Y == 0
            ? Term(X, "E")
            : $"{Term(X, "Ex")} {Term(Y, "Ey")}, e {Term(ShiftInX, "x")} {Term(ShiftInY, "y")}";
    }
}

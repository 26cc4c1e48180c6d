using Seismic.Codes;

namespace Seismic.Tests.Concrete;

/// <summary>
/// A section as 2000 strips of a parabola-rectangle, with rows of 16 mm bars and any sheet on its soffit. kN, m and
/// kPa.
/// </summary>
internal sealed record FibreIntegration(
    double Width,
    double Depth,
    (double Down, int Count)[] Rows,
    double Fc = 17_400,
    double Fy = 520e3
)
{
    private const int Strips = 2000;

    public static double Moment(double width, double depth, (double Down, int Count)[] rows, double axial)
    {
        var section = new FibreIntegration(width, depth, rows);
        (double N, double M) At(double neutral) => section.Resultant(0.0035 / neutral, neutral, 0);
        return At(Search.Threshold(0, depth, neutral => At(neutral).N >= axial, 30)).M;
    }

    /// <summary>With no axial force, when the sheet reaches a strain before the concrete crushes.</summary>
    /// <param name="sheet">Its area times its modulus.</param>
    public (double Moment, double Curvature) AtSheetStrain(double sheet, double strain)
    {
        (double N, double M) At(double neutral) => Resultant(strain / (Depth - neutral), neutral, sheet);
        double balanced = Search.Threshold(0, Depth / 2, neutral => At(neutral).N >= 0, 30),
            curvature = strain / (Depth - balanced);
        Assert.InRange(curvature * balanced, 0, 0.0035);
        return (At(balanced).M, curvature);
    }

    private (double N, double M) Resultant(double curvature, double neutral, double sheet)
    {
        double Strain(double down) => curvature * (neutral - down);
        (double Force, double Down)[] fibres =
        [
            .. Enumerable
                .Range(0, Strips)
                .Select(strip => (strip + 0.5) * Depth / Strips)
                .Select(down =>
                    (Fc * (1 - Math.Pow(1 - Math.Clamp(Strain(down) / 0.002, 0, 1), 2)) * Width * Depth / Strips, down)
                ),
            .. Rows.Select(row => (row.Count * 201.06e-6 * Math.Clamp(200e6 * Strain(row.Down), -Fy, Fy), row.Down)),
            (sheet * Strain(Depth), Depth),
        ];
        return (fibres.Sum(fibre => fibre.Force), fibres.Sum(fibre => fibre.Force * (Depth / 2 - fibre.Down)));
    }
}

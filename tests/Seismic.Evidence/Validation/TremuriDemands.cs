namespace Seismic.Evidence.Validation;

/// <summary>The peak displacements of EUC-BUILD-8's two walls in Tremuri, fitted against the PGA.</summary>
internal sealed class TremuriDemands
{
    private readonly List<(double Pga, double First, double Second)> _records = [];

    /// <param name="set">a1 or a2.</param>
    public TremuriDemands(string path, string set)
    {
        foreach (DataRow row in DataRow.Read(path))
        {
            if (row.Number($"{set}_slender_mm") is double first && row.Number($"{set}_squat_mm") is double second)
            {
                _records.Add((row.Number("pga_g").Value, first, second));
            }
            else
            {
                Collapses++;
            }
        }
    }

    public static string[] SharedPath => ["data", "experiments", "euc_build_8_tremuri_demands.csv"];

    /// <summary>The records that the fit leaves out.</summary>
    public int Collapses { get; }

    public int Records => _records.Count + Collapses;

    /// <summary>mm, at a PGA in g.</summary>
    public double MeanOfWalls(double pga) => Fit(pga, (first, second) => (first + second) / 2);

    /// <summary>mm, at a PGA in g.</summary>
    public double WeakWall(double pga) => Fit(pga, Math.Max);

    // Least squares on the logarithms of both.
    private double Fit(double pga, Func<double, double, double> displacement)
    {
        List<(double X, double Y)> points =
        [
            .. _records.Select(record => (Math.Log(record.Pga), Math.Log(displacement(record.First, record.Second)))),
        ];
        double meanX = points.Average(point => point.X);
        double meanY = points.Average(point => point.Y);
        double covariance = points.Sum(point => (point.X - meanX) * (point.Y - meanY));
        double variance = points.Sum(point => Math.Pow(point.X - meanX, 2));
        return Math.Exp(meanY + covariance / variance * (Math.Log(pga) - meanX));
    }
}

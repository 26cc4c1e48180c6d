namespace Seismic.Evidence.Validation;

/// <summary>Predicted over measured values of a group of tests.</summary>
internal sealed class Ratios(IEnumerable<double> values)
{
    public const string Columns = "Tests | Median | Scatter | Lowest | Highest | Over 1";

    private readonly double[] _sorted = [.. values.Order()];

    public int Count => _sorted.Length;

    public int OverOne => _sorted.Count(ratio => ratio > 1);

    public double Median => MedianOf(_sorted);

    public double Highest => _sorted[^1];

    /// <summary>The standard deviation of the logarithms.</summary>
    public double Scatter
    {
        get
        {
            double mean = _sorted.Average(Math.Log);
            return Math.Sqrt(_sorted.Sum(ratio => Math.Pow(Math.Log(ratio) - mean, 2)) / (Count - 1));
        }
    }

    /// <summary>Under <see cref="Columns"/>.</summary>
    public string Cells =>
        $"{Count} | {Median:0.00} | {(Count > 1 ? $"{Scatter:0.00}" : "-")} | {_sorted[0]:0.00} | {Highest:0.00} | "
        + $"{OverOne}";

    public static double MedianOf(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>A sentence that names the groups whose median is over 1.</summary>
    public static string Verdict(IEnumerable<(string Name, Ratios Ratios)> groups)
    {
        string[] overrated =
        [
            .. groups
                .Where(group => Math.Round(group.Ratios.Median, 2) > 1)
                .Select(group => $"{group.Name} ({group.Ratios.Median:0.00})"),
        ];
        return overrated.Length == 0
            ? "No group's median is over 1."
            : $"**The median is unsafe for:** {string.Join("; ", overrated)}.";
    }
}

namespace Seismic.Codes.Ntc2018;

/// <summary>Which modes count, and their complete quadratic combination at 5% damping.</summary>
internal static class ModalCombination
{
    public static readonly Clause Source = Ntc.Section("7.3.3.1");

    private const double Damping = 0.05;
    private const double SignificantShare = 0.05;
    private const double LeastTotalShare = 0.85;

    /// <summary>Every mode with over 5% of the mass counts, and as many as move over 85% of it together.</summary>
    /// <param name="share">Of the mass, that this mode moves.</param>
    /// <param name="shareBefore">That the modes of longer periods move together.</param>
    public static bool Counts(double share, double shareBefore) =>
        shareBefore <= LeastTotalShare || share > SignificantShare;

    /// <summary>ρij of [7.3.5b].</summary>
    /// <param name="beta">βij = Tj / Ti.</param>
    public static double Correlation(double beta)
    {
        double numerator = 8 * Damping * Damping * Math.Pow(beta, 1.5);
        double denominator = (1 + beta) * (Math.Pow(1 - beta, 2) + 4 * Damping * Damping * beta);
        return numerator / denominator;
    }

    /// <summary>E = √(Σ Σ ρij Ei Ej), [7.3.4].</summary>
    public static double Combine(double[,] correlations, ReadOnlySpan<double> responses)
    {
        double sum = 0;
        for (int i = 0; i < responses.Length; i++)
        {
            for (int j = 0; j < responses.Length; j++)
            {
                sum += correlations[i, j] * responses[i] * responses[j];
            }
        }

        return Math.Sqrt(Math.Max(0, sum));
    }
}

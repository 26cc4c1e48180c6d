namespace Seismic.Codes;

/// <summary>Searches along one variable.</summary>
internal static class Search
{
    private const int Rounds = 48;
    private static readonly double GoldenShare = (Math.Sqrt(5) - 1) / 2;

    /// <summary>
    /// The point nearest <paramref name="failing"/> at which a condition holds, given that it changes once between the
    /// two ends.
    /// </summary>
    public static double Threshold(double failing, double holding, Func<double, bool> holds, int rounds = Rounds)
    {
        for (int round = 0; round < rounds; round++)
        {
            double middle = (failing + holding) / 2;
            (failing, holding) = holds(middle) ? (failing, middle) : (middle, holding);
        }

        return holding;
    }

    /// <summary>The lowest point of a convex function, by golden sections.</summary>
    public static (double At, double Value) Lowest(double low, double high, Func<double, double> convex)
    {
        (double, double) Try(double at) => (at, convex(at));
        (double At, double Value) left = Try(double.Lerp(high, low, GoldenShare));
        (double At, double Value) right = Try(double.Lerp(low, high, GoldenShare));
        for (int round = 0; round < Rounds; round++)
        {
            if (left.Value < right.Value)
            {
                (high, right, left) = (right.At, left, Try(double.Lerp(right.At, low, GoldenShare)));
            }
            else
            {
                (low, left, right) = (left.At, right, Try(double.Lerp(left.At, high, GoldenShare)));
            }
        }

        return left.Value < right.Value ? left : right;
    }
}

using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;

namespace Seismic.Core.Records;

internal static class SafetyIndex
{
    /// <summary>
    /// Orders indices so that among equals, such as the mirror images of a symmetric building, the first governs.
    /// </summary>
    public static double Rank(double zetaE) => Math.Round(zetaE, 9);

    /// <summary>ζE, worked through.</summary>
    /// <param name="prefix">Of the value's identifier.</param>
    public static Value Describe(string prefix, SeismicCapacity capacity, Words? method = null)
    {
        string state = Names.Short(capacity.LimitState);
        return Results
            .Value(
                $"{prefix}_zeta_e",
                $"ζE ({state})",
                capacity.ZetaE,
                "",
                Words.Join(", ", Words.Of("general.safety_index", $"Safety index at {state}"), method ?? Words.None),
                Ntc.Section("8.3"),
                "PGA,C / PGA,D"
            )
            .With($"{capacity.PgaCapacityG} / {capacity.PgaDemandG}");
    }
}

namespace Seismic.Codes.Eurocodes;

/// <summary>
/// What unfilled head joints take from the shear strength. NTC gives no rule, so this is (3.6) of EN 1996-1-1, 3.6.2:
/// fv = 0.5 fv0 + 0.4 σ, at most 0.045 fb. Unconfirmed: it was read in accounts of that standard, not in its text.
/// </summary>
internal static class UnfilledHeadJoints
{
    public static readonly Clause Source = Eurocode.Section("1996-1-1 (3.6)");

    /// <summary>The share of fv0 that is left.</summary>
    public const double CohesionShare = 0.5;

    /// <summary>The most shear stress over fb, in place of the 0.065 of filled joints.</summary>
    public const double SlidingLimit = 0.045;
}

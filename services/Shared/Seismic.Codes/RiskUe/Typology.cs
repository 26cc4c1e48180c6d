namespace Seismic.Codes.RiskUe;

/// <summary>A vulnerability index: the most probable value, and its plausible range.</summary>
/// <param name="Code">Of a type of RISK-UE, or the letter of a class of EMS-98.</param>
/// <param name="Class">From 1 to 6, in the simplified method of D.M. 65/2017; 0 when it is not masonry.</param>
/// <param name="IsConfirmed">Whether all three values were seen in a source.</param>
internal sealed record Typology(
    string Code,
    double Low,
    double Likely,
    double High,
    int Class,
    bool IsConfirmed = false
)
{
    public bool IsEmsClass { get; init; }

    public Typology Plus(double modifier) =>
        this with
        {
            Low = Low + modifier,
            Likely = Likely + modifier,
            High = High + modifier,
        };

    public Typology Spanning(Typology best, Typology worst) =>
        this with
        {
            Low = best.Low,
            High = worst.High,
            IsConfirmed = false,
        };
}

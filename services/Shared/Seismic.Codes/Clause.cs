namespace Seismic.Codes;

/// <summary>Where a formula is printed, as the sheets cite it in every language: "NTC [7.8.2]".</summary>
internal sealed record Clause(string Citation)
{
    /// <summary>For an input, or a step of plain statics.</summary>
    public static Clause None { get; } = new("");

    public override string ToString() => Citation;
}

namespace Seismic.Codes.Resisto;

/// <summary>Cites the design guidelines of Resisto 5.9, 2022.</summary>
internal static class ResistoGuideline
{
    public static Clause Section(string number) => new($"Resisto {number}");

    public static Clause Equation(string number) => new($"Resisto ({number})");
}

namespace Seismic.Codes.Circolare2019;

/// <summary>Cites Circolare 7 of 21 January 2019. Its numbers start with C.</summary>
internal static class Circolare
{
    public static Clause Section(string number) => new($"{number}");

    public static Clause Equation(string number) => new($"[{number}]");

    public static Clause Table(string number) => new($"Tab. {number}");
}

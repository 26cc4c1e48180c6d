namespace Seismic.Codes.P100;

/// <summary>Cites the Romanian codes: P100-1 for the earthquake, and P100-3 for existing buildings.</summary>
internal static class RomanianCodes
{
    public static Clause Part1(string number) => new($"P100-1/2013, {number}");

    public static Clause Part3(string number) => new($"P100-3, {number}");
}

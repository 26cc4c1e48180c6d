namespace Seismic.Codes.Eurocodes;

/// <summary>Cites the Eurocodes.</summary>
internal static class Eurocode
{
    public static Clause Section(string number) => new($"EN {number}");
}

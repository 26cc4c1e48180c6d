namespace Seismic.Codes.Ntc2018;

/// <summary>Cites the Norme Tecniche per le Costruzioni, D.M. 17 January 2018.</summary>
internal static class Ntc
{
    public static Clause Section(string number) => new($"NTC {number}");

    public static Clause Equation(string number) => new($"NTC [{number}]");

    public static Clause Table(string number) => new($"NTC Tab. {number}");
}

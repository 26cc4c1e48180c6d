namespace Seismic.Codes.Heritage2011;

/// <summary>Cites the directive on cultural heritage, DPCM 9 February 2011.</summary>
internal static class HeritageDirective
{
    public static Clause Section(string number) => new($"DPCM 2011, {number}");
}

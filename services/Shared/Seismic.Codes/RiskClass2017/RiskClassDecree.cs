namespace Seismic.Codes.RiskClass2017;

/// <summary>Cites the guidelines on seismic risk classes.</summary>
internal static class RiskClassDecree
{
    public static Clause Whole { get; } = new("D.M. 65/2017");
}

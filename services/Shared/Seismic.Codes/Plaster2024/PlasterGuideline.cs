namespace Seismic.Codes.Plaster2024;

/// <summary>Cites the guideline on reinforced plaster of Scamardo, Cattaneo and Crespi, 2024.</summary>
internal static class PlasterGuideline
{
    public static Clause Equation(string number) => new($"PROFIS ({number})");
}

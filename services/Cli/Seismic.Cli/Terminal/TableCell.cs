using Seismic.Core.Messages;

namespace Seismic.Cli.Terminal;

/// <param name="Outcome">Adds a colour to a cell whose text, or whose row, already says the same.</param>
internal sealed record TableCell(Words Text, Outcome Outcome = Outcome.Unspecified)
{
    public static TableCell Empty { get; } = new(Words.None);

    public static implicit operator TableCell(Words text) => new(text);

    public static TableCell Name(string name) => Words.Name(name);

    public static TableCell Number(double value, int decimals = 3) => Words.Number(Figures.Fixed(value, decimals));

    /// <summary>Four significant digits; a dash for null.</summary>
    public static TableCell Significant(double? value) =>
        Words.Number(value is { } known ? Figures.Significant(known) : Figures.None);

    /// <summary>A safety index; a dash for null.</summary>
    public static TableCell Zeta(double? index) =>
        Words.Number(index is { } known ? Figures.Index(known) : Figures.None);
}

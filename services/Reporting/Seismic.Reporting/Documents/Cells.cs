using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Documents;

/// <summary>Cells and tables in a document's language.</summary>
internal static class Cells
{
    public static Cell Number(this Wording words, double? value, int decimals = 0) =>
        new(value is { } known ? words.Fixed(known, decimals) : Figures.None, IsNumber: true);

    public static Cell Significant(this Wording words, double? value) =>
        new(
            value is not { } known ? Figures.None
                : double.IsFinite(known) ? words.Decimals(Figures.Significant(known))
                : double.IsNaN(known) ? Figures.None
                : "∞",
            IsNumber: true
        );

    public static Cell Millimetres(this Wording words, double metres) => words.Number(metres * Units.MmPerM, 2);

    public static Cell Index(this Wording words, double? zeta) =>
        zeta is { } known ? new(words.Zeta(known), IsNumber: true, Results.OutcomeOf(known >= 1)) : words.Number(null);

    public static Cell Verdict(this Wording words, Outcome outcome) => new(words.Say(outcome), Outcome: outcome);

    /// <param name="caption">In the document's language.</param>
    /// <param name="headers">In English: they are translated here.</param>
    public static Table Table<T>(
        this Wording words,
        string caption,
        string[] headers,
        IEnumerable<T> items,
        Func<T, Cell[]> row
    ) => new(caption, [.. headers.Select(words.Say)], [.. items.Select(row)]);

    /// <summary>Names, in English, with their values. One with an empty value is left out.</summary>
    public static Table Facts(this Wording words, string caption, params (string Name, string Value)[] facts) =>
        words.Table(caption, [], facts.Where(fact => fact.Value.Length > 0), fact =>
            [words.Say(fact.Name), fact.Value]
        );
}

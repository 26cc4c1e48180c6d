using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Reporting.Documents;

/// <summary>Cells and tables in a document's language.</summary>
internal static class Cells
{
    public static Cell Number(this Language language, double? value, int decimals = 0) =>
        new(value is { } known ? language.Fixed(known, decimals) : Figures.None, IsNumber: true);

    public static Cell Significant(this Language language, double? value) =>
        new(
            value switch
            {
                null or double.NaN => Figures.None,
                double known when double.IsFinite(known) => language.Decimals(Figures.Significant(known)),
                _ => "∞",
            },
            IsNumber: true
        );

    public static Cell Millimetres(this Language language, double metres) => language.Number(metres * Units.MmPerM, 2);

    public static Cell Index(this Language language, double? zeta) =>
        zeta is { } known
            ? new(language.Zeta(known), IsNumber: true, Results.OutcomeOf(known >= 1))
            : language.Number(null);

    public static Cell Verdict(this Language language, Outcome outcome) => new(language.Say(outcome), Outcome: outcome);

    public static string YesOrNo(this Language language, bool flag) =>
        language.Say(flag ? Words.Of("report.yes", "yes") : Words.Of("report.no", "no"));

    /// <summary>A quantity with no unit is a number of pieces.</summary>
    public static string UnitOf(this Language language, Quantity quantity) =>
        quantity.Unit.Length > 0 ? language.Unit(quantity.Unit) : language.Say("report.pieces", "no.");

    /// <param name="caption">In the document's language.</param>
    public static Table Table<T>(
        this Language language,
        string caption,
        Words[] headers,
        IEnumerable<T> items,
        Func<T, Cell[]> row
    ) => new(caption, [.. headers.Select(language.Say)], [.. items.Select(row)]);

    /// <summary>Names with their values. One with an empty value is left out.</summary>
    public static Table Facts(this Language language, string caption, params (Words Name, string Value)[] facts) =>
        language.Table(caption, [], facts.Where(fact => fact.Value.Length > 0), fact =>
            [language.Say(fact.Name), fact.Value]
        );
}

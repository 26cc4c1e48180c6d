using Seismic.Codes;
using Seismic.Core.Messages;

namespace Seismic.Core.Records;

/// <summary>Short ways to write on a calculation sheet.</summary>
internal static class Sheets
{
    /// <returns>The value, so that a calculation can go on with it.</returns>
    public static double Put(
        this CalculationSheet sheet,
        string id,
        string symbol,
        double value,
        string unit,
        Words description,
        Clause? clause = null,
        string formula = "",
        FormattableString? numbers = null
    )
    {
        Value line = Results.Value(id, symbol, value, unit, description, clause, formula);
        sheet.Values.Add(numbers is null ? line : line.With(numbers));
        return value;
    }

    public static Verification Verify(
        this CalculationSheet sheet,
        string id,
        Words description,
        double demand,
        double capacity,
        string unit,
        Clause clause
    )
    {
        sheet.Verifications.Add(Results.Verification(id, description, demand, capacity, unit, clause));
        return sheet.Verifications[^1];
    }

    /// <summary>A check with no demand and capacity to show.</summary>
    public static void Settle(
        this CalculationSheet sheet,
        string id,
        Words description,
        Outcome outcome,
        Words reason,
        Clause clause
    ) => sheet.Verifications.Add(Results.Unanswered(id, description, outcome, reason, clause));

    public static void Conclude(
        this CalculationSheet sheet,
        string id,
        Words description,
        Words text,
        Clause? clause = null
    ) =>
        sheet.Conclusions.Add(
            new Conclusion
            {
                Id = id,
                DescriptionWords = description,
                TextWords = text,
                Clause = clause?.Citation ?? "",
            }
        );

    public static void Warn(this CalculationSheet sheet, string code, Words message) =>
        sheet.Warnings.Add(Results.Warning(code, message));
}

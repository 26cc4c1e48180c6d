using System.Globalization;
using Seismic.Codes;
using Seismic.Core.Messages;

namespace Seismic.Core.Records;

/// <summary>Short ways to build and read the result messages.</summary>
internal static class Results
{
    public static Warning Warning(string code, Words message) => new() { Code = code, MessageWords = message };

    public static Value Value(
        string id,
        string symbol,
        double value,
        string unit,
        Words description,
        Clause? clause = null,
        string formula = ""
    ) =>
        new()
        {
            Id = id,
            Symbol = symbol,
            Value_ = value,
            Unit = unit,
            DescriptionWords = description,
            Clause = clause?.Citation ?? "",
            Formula = formula,
        };

    /// <summary>Adds the formula with its numbers put in: <c>.With($"{resisting} / {driving}")</c>.</summary>
    public static Value With(this Value value, FormattableString numbers)
    {
        value.Numbers = string.Format(
            CultureInfo.InvariantCulture,
            numbers.Format,
            [.. numbers.GetArguments().Select(operand => operand is double number ? Operand(number) : operand)]
        );
        return value;
    }

    /// <summary>Adds the numbers of a formula that is a sum.</summary>
    public static Value WithSum(this Value value, IEnumerable<double> terms)
    {
        string sum = string.Concat(
            terms.Where(term => term != 0).Select(term => (term < 0 ? " − " : " + ") + Operand(Math.Abs(term)))
        );
        value.Numbers = sum.StartsWith(" + ", StringComparison.Ordinal) ? sum[3..] : sum.TrimStart();
        return value;
    }

    public static Outcome OutcomeOf(bool verified) => verified ? Outcome.Verified : Outcome.NotVerified;

    public static Verification Verification(
        string id,
        Words description,
        double demand,
        double capacity,
        string unit,
        Clause clause
    ) =>
        new()
        {
            Id = id,
            DescriptionWords = description,
            Demand = demand,
            Capacity = capacity,
            Unit = unit,
            Clause = clause.Citation,
            Outcome = OutcomeOf(capacity >= demand),
        };

    public static Verification Unanswered(string id, Words description, Outcome outcome, Words reason, Clause clause) =>
        new()
        {
            Id = id,
            DescriptionWords = description,
            Outcome = outcome,
            ReasonWords = reason,
            Clause = clause.Citation,
        };

    public static Safety LifeSafety(this StateResult state) =>
        state.Safety.Single(safety => safety.LimitState == LimitState.Slv);

    public static DisplacementCheck LifeSafety(this PushoverResult pushover) =>
        pushover.Checks.Single(check => check.LimitState == LimitState.Slv);

    /// <summary>The earlier of the ductile and the brittle one; null without concrete frames.</summary>
    public static FirstFailure? FirstFailure(this DisplacementCheck check) =>
        check.Brittle?.DisplacementM < check.Ductile?.DisplacementM ? check.Brittle : check.Ductile;

    private static string Operand(double number)
    {
        string digits = Figures.Significant(Math.Abs(number));
        digits = digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits;
        return number < 0 ? $"(−{digits})" : digits;
    }
}

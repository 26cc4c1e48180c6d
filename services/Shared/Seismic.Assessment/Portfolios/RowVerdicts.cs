using Seismic.Assessment.Verdicts;
using Seismic.Core.Gravity;
using Seismic.Core.Portfolios;
using Seismic.Core.Records;

namespace Seismic.Assessment.Portfolios;

/// <summary>Gives the rows that have a model the verdict of the engines.</summary>
internal sealed class RowVerdicts
{
    private readonly Dictionary<(int Row, int Variant), CaseOutput> _halves = [];
    private readonly Dictionary<int, List<Verdict>> _ofRow = [];

    /// <summary>Each building comes twice: from the mechanisms, and from the pushovers.</summary>
    public void Add(CaseOutput output)
    {
        if (!_halves.Remove((output.RowNumber, output.Variant), out CaseOutput? first))
        {
            _halves[(output.RowNumber, output.Variant)] = output;
            return;
        }

        StateResult? state =
            first.Output is null || output.Output is null
                ? null
                : AssessmentAssembler.Judge(
                    output.Name,
                    [first.Output, output.Output],
                    output.Site,
                    AssessmentScope.Unspecified
                );
        _ofRow.TryAdd(output.RowNumber, []);
        _ofRow[output.RowNumber]
            .Add(
                state?.LifeSafety() is { HasZetaE: true } safety
                    ? new Verdict(output.Name, safety.ZetaE, state.RiskClass.Grade, safety.GovernedBy)
                    {
                        StaticFailure = state.FailsUnderGravity() ? state.StaticCheck.GovernedBy : null,
                    }
                    : new Verdict(
                        output.Name,
                        null,
                        "",
                        state?.LifeSafety().Reason ?? (first.Problem.Length > 0 ? first.Problem : output.Problem)
                    )
            );
    }

    public void Apply(ScreenedRow row)
    {
        if (!_ofRow.Remove(row.Row.Number, out List<Verdict>? verdicts))
        {
            return;
        }

        bool generated = row.Method == ScreeningMethod.GeneratedBuilding;
        if (verdicts[0] is not { Zeta: { } zeta } likely)
        {
            row.Method = generated ? ScreeningMethod.Macroseismic : ScreeningMethod.Unspecified;
            row.Messages.Add(
                generated
                    ? $"Its generated building has no index, so the macroseismic estimate stands: {verdicts[0].Cause}"
                    : $"{row.Row.BuildingFile}: {verdicts[0].Cause}"
            );
            return;
        }

        row.ZetaE = zeta;
        row.RiskClass = likely.Class;
        row.GovernedByWords = likely.Cause;
        if (generated)
        {
            // Its piers are invented, so their failure is a reason to survey it, and takes nothing from the estimate.
            if (likely.StaticFailure is not null)
            {
                row.Messages.Add(
                    Words.Of(
                        "ranking.generated_building_fails_under",
                        "Its generated building fails under static loads: survey its walls and floors."
                    )
                );
            }

            row.Assumptions.Add(GeneratedBuilding.Assumptions(row.Row));
            row.ZetaELow = verdicts.Min(verdict => verdict.Zeta ?? 0);
            row.ZetaEHigh = verdicts.Max(verdict => verdict.Zeta ?? 0);
            row.Messages.Add(
                verdicts
                    .Where(verdict => verdict.Zeta is null)
                    .Take(1)
                    .Select(verdict => $"One variant has no index, so the range starts at zero: {verdict.Cause}")
            );
            return;
        }

        row.RiskClass = likely.ClassIfSound;
        if (likely.StaticFailure is { } failure)
        {
            row.Messages.Add(
                Words.Of(
                    "ranking.fails_under_static_loads",
                    $"It fails under its static loads, so it has no risk class: {failure}."
                )
            );
        }

        foreach (Verdict retrofit in verdicts.Skip(1))
        {
            row.Retrofits.Add(
                retrofit.Zeta is { } known
                    ? new RetrofitEstimate
                    {
                        Name = retrofit.Name,
                        ZetaE = known,
                        RiskClass = retrofit.ClassIfSound,
                    }
                    : new RetrofitEstimate { Name = retrofit.Name }
            );
            row.Messages.Add(
                retrofit.Zeta is null
                    ? [$"Retrofit '{retrofit.Name}' has no index: {retrofit.Cause}"]
                    : Array.Empty<string>()
            );
        }
    }

    /// <param name="Cause">What governs, or why there is no index.</param>
    private sealed record Verdict(string Name, double? Zeta, string Class, string Cause)
    {
        /// <summary>The pier that fails the static check; null when none does.</summary>
        public string? StaticFailure { get; init; }

        public string ClassIfSound => StaticFailure is null ? Class : "";
    }
}

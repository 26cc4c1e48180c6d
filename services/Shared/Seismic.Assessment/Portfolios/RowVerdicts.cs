using Seismic.Assessment.Verdicts;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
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

        _ofRow.TryAdd(output.RowNumber, []);
        _ofRow[output.RowNumber].Add(Judge(first, output));
    }

    public void Apply(ScreenedRow row)
    {
        if (!_ofRow.Remove(row.Row.Number, out List<Verdict>? verdicts))
        {
            return;
        }

        if (row.Method == ScreeningMethod.GeneratedBuilding)
        {
            ApplyToGenerated(row, verdicts);
        }
        else
        {
            ApplyToGiven(row, verdicts);
        }
    }

    private static Verdict Judge(CaseOutput first, CaseOutput second)
    {
        string name = second.Name;
        if (first.Output is null || second.Output is null)
        {
            return new Verdict(name, null, "", first.ProblemWords.IsEmpty ? second.ProblemWords : first.ProblemWords);
        }

        StateResult state = AssessmentAssembler.Judge(
            name,
            [first.Output, second.Output],
            second.Site,
            AssessmentScope.Unspecified
        );
        Safety safety = state.LifeSafety();
        if (!safety.HasZetaE)
        {
            return new Verdict(name, null, "", safety.ReasonWords);
        }

        return new Verdict(name, safety.ZetaE, state.RiskClass.Grade, safety.GovernedByWords)
        {
            StaticFailure = state.FailsUnderGravity() ? state.StaticCheck.GovernedByWords : null,
        };
    }

    /// <param name="variants">The likely one first.</param>
    private static void ApplyToGenerated(ScreenedRow row, List<Verdict> variants)
    {
        Verdict likely = variants[0];
        if (likely.Zeta is not { } zeta)
        {
            row.Method = ScreeningMethod.Macroseismic;
            row.MessageWords.Add(
                Words.Of(
                    "ranking.generated_without_index",
                    $"Its generated building has no index, so the macroseismic estimate stands: {likely.Cause}"
                )
            );
            return;
        }

        row.ZetaE = zeta;
        row.ZetaELow = variants.Min(variant => variant.Zeta ?? 0);
        row.ZetaEHigh = variants.Max(variant => variant.Zeta ?? 0);
        row.RiskClass = likely.Class;
        row.GovernedByWords = likely.Cause;
        row.AssumptionWords.Add(GeneratedBuilding.Assumptions(row.Row));

        // Its piers are invented, so their failure is a reason to survey it, and takes nothing from the estimate.
        if (likely.StaticFailure is not null)
        {
            row.MessageWords.Add(
                Words.Of(
                    "ranking.generated_static_failure",
                    "Its generated building fails under static loads: survey its walls and floors."
                )
            );
        }

        if (variants.Find(variant => variant.Zeta is null) is { } unanswered)
        {
            row.MessageWords.Add(
                Words.Of(
                    "ranking.variant_without_index",
                    $"One variant has no index, so the range starts at zero: {unanswered.Cause}"
                )
            );
        }
    }

    /// <param name="states">The building as it is, then each retrofit.</param>
    private static void ApplyToGiven(ScreenedRow row, List<Verdict> states)
    {
        Verdict asIs = states[0];
        if (asIs.Zeta is not { } zeta)
        {
            row.Method = ScreeningMethod.Unspecified;
            row.MessageWords.Add(Words.Join(": ", Words.Name(row.Row.BuildingFile), asIs.Cause));
            return;
        }

        row.ZetaE = zeta;
        row.RiskClass = asIs.ClassIfSound;
        row.GovernedByWords = asIs.Cause;
        if (asIs.StaticFailure is { } failure)
        {
            row.MessageWords.Add(
                Words.Of(
                    "ranking.static_failure",
                    $"It fails under its static loads, so it has no risk class: {failure}."
                )
            );
        }

        foreach (Verdict retrofit in states.Skip(1))
        {
            AddRetrofit(row, retrofit);
        }
    }

    private static void AddRetrofit(ScreenedRow row, Verdict retrofit)
    {
        var estimate = new RetrofitEstimate { Name = retrofit.Name };
        row.Retrofits.Add(estimate);
        if (retrofit.Zeta is { } zeta)
        {
            estimate.ZetaE = zeta;
            estimate.RiskClass = retrofit.ClassIfSound;
        }
        else
        {
            row.MessageWords.Add(
                Words.Of("ranking.retrofit_without_index", $"Retrofit '{retrofit.Name}' has no index: {retrofit.Cause}")
            );
        }
    }

    /// <param name="Cause">What governs, or why there is no index.</param>
    private sealed record Verdict(string Name, double? Zeta, string Class, Words Cause)
    {
        /// <summary>The pier that fails the static check; null when none does.</summary>
        public Words? StaticFailure { get; init; }

        public string ClassIfSound => StaticFailure is null ? Class : "";
    }
}

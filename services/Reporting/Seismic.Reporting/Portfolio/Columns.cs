using Seismic.Core.Messages;

namespace Seismic.Reporting.Portfolio;

/// <summary>A column of the results: text, or a number with so many decimals.</summary>
/// <param name="Key">Its name in the CSV and the GeoJSON.</param>
/// <param name="Title">Its heading in the workbook.</param>
/// <param name="Width">In the workbook, in characters.</param>
/// <param name="Text">The user's own text, or a word for programs to read, which no language changes.</param>
/// <param name="Said">Its text for people. Beside <paramref name="Text"/>, only the workbook shows it.</param>
internal sealed record Column(
    string Key,
    Words Title,
    int Width,
    Func<ScreenedRow, string>? Text = null,
    Func<ScreenedRow, double?>? Number = null,
    int Decimals = 0,
    Func<ScreenedRow, Language, string>? Said = null
)
{
    public bool IsText => Text is not null || Said is not null;

    /// <summary>For the CSV and the GeoJSON; null in a column of numbers.</summary>
    public string? TextForPrograms(ScreenedRow row, Language language) =>
        Text?.Invoke(row) ?? Said?.Invoke(row, language);

    /// <summary>For the workbook; null in a column of numbers.</summary>
    public string? TextForPeople(ScreenedRow row, Language language) =>
        Said?.Invoke(row, language) ?? Text?.Invoke(row);

    /// <summary>An index below 1 is never rounded up to it.</summary>
    public double? Rounded(ScreenedRow row)
    {
        if (Number?.Invoke(row) is not { } value || !double.IsFinite(value))
        {
            return null;
        }

        double rounded = Math.Round(value, Decimals);
        bool isFailingIndex = Key.Contains("zeta", StringComparison.Ordinal) && value < 1;
        return isFailingIndex ? Math.Min(rounded, 1 - Math.Pow(10, -Decimals)) : rounded;
    }
}

/// <summary>The one list of columns that all three files of rows share.</summary>
internal static class Columns
{
    public static IReadOnlyList<Column> All { get; } =
    [
        new("id", Words.Name("Id"), 12, row => row.Row.Id),
        new("name", Words.Of("report_portfolio.name", "Name"), 30, row => row.Row.Name),
        new(
            "status",
            Words.Of("report_portfolio.status", "Status"),
            11,
            row => row.HasZetaE ? "assessed" : "refused",
            Said: (row, language) =>
                language.Say(
                    row.HasZetaE
                        ? Words.Of("report_portfolio.assessed", "assessed")
                        : Words.Of("report_portfolio.refused", "refused")
                )
        ),
        new(
            "method",
            Words.Of("report_portfolio.method", "Method"),
            20,
            row => MethodOf(row.Method),
            Said: (row, language) => MethodIn(language, row.Method)
        ),
        new("rank", Words.Of("report_portfolio.rank", "Rank"), 9, Number: row => row.Rank > 0 ? row.Rank : null),
        new("risk_class", Words.Of("report.risk_class", "Risk class"), 10, row => row.RiskClass),
        new(
            "zeta_e",
            Words.Of("report.zeta_slv", "ζE at SLV"),
            10,
            Number: row => row.HasZetaE ? row.ZetaE : null,
            Decimals: 6
        ),
        new("message", Words.Of("report_portfolio.message", "Message"), 40, Said: (row, language) =>
            string.Join(' ', row.MessageWords.Select(language.Say))
        ),
        new(
            "zeta_e_low",
            Words.Of("report_portfolio.zeta_low", "ζE, low"),
            9,
            Number: row => row.HasZetaELow ? row.ZetaELow : null,
            Decimals: 4
        ),
        new(
            "zeta_e_high",
            Words.Of("report_portfolio.zeta_high", "ζE, high"),
            9,
            Number: row => row.HasZetaEHigh ? row.ZetaEHigh : null,
            Decimals: 4
        ),
        new(
            "priority",
            Words.Of("report_portfolio.priority", "Priority"),
            10,
            Number: row => row.HasPriority ? row.Priority : null,
            Decimals: 2
        ),
        new("priority_rank", Words.Of("report_portfolio.rank_priority", "Rank by priority"), 10, Number: row =>
            row.PriorityRank > 0 ? row.PriorityRank : null
        ),
        new("governed_by", Words.Of("report.governed_by", "Governed by"), 36, Said: (row, language) =>
            language.Say(row.GovernedByWords)
        ),
        new("assumptions", Words.Of("report_portfolio.assumptions", "Assumptions"), 56, Said: (row, language) =>
            string.Join("; ", row.AssumptionWords.Select(language.Say))
        ),
        new("best_retrofit", Words.Of("report_portfolio.best_retrofit", "Best retrofit"), 14, row =>
            Best(row)?.Name ?? ""
        ),
        new(
            "retrofit_zeta_e",
            Words.Of("report_portfolio.retrofit_zeta", "Its ζE"),
            9,
            Number: row => Best(row)?.ZetaE,
            Decimals: 6
        ),
        new("retrofit_risk_class", Words.Of("report_portfolio.retrofit_class", "Its class"), 9, row =>
            Best(row)?.RiskClass ?? ""
        ),
        new(
            "latitude",
            Words.Of("report_portfolio.latitude", "Latitude"),
            11,
            Number: row => row.Row.HasLatitude ? row.Row.Latitude : null,
            Decimals: 6
        ),
        new(
            "longitude",
            Words.Of("report_portfolio.longitude", "Longitude"),
            11,
            Number: row => row.Row.HasLongitude ? row.Row.Longitude : null,
            Decimals: 6
        ),
        new(
            "pga_demand_g",
            Words.Of("report_portfolio.pga_slv_g", "PGA at SLV (g)"),
            10,
            Number: row => row.HasZetaE ? row.PgaDemandG : null,
            Decimals: 4
        ),
        new(
            "vulnerability",
            Words.Of("report_portfolio.vulnerability_index", "Vulnerability index"),
            13,
            Number: row => row.Macroseismic?.Vulnerability,
            Decimals: 3
        ),
        new(
            "vulnerability_low",
            Words.Of("report_portfolio.v_low", "V, low"),
            8,
            Number: row => row.Macroseismic?.VulnerabilityLow,
            Decimals: 3
        ),
        new(
            "vulnerability_high",
            Words.Of("report_portfolio.v_high", "V, high"),
            8,
            Number: row => row.Macroseismic?.VulnerabilityHigh,
            Decimals: 3
        ),
        new(
            "intensity",
            Words.Of("report_portfolio.intensity", "Intensity"),
            10,
            Number: row => row.Macroseismic?.Intensity,
            Decimals: 2
        ),
        new(
            "mean_damage",
            Words.Of("report_portfolio.mean_damage", "Mean damage"),
            10,
            Number: row => row.Macroseismic?.MeanDamage,
            Decimals: 3
        ),
        .. Enumerable
            .Range(0, 6)
            .Select(grade => new Column(
                $"damage_d{grade}",
                Words.Name($"D{grade}"),
                7,
                Number: row => row.Macroseismic?.DamageShares[grade],
                Decimals: 4
            )),
    ];

    public static string MethodIn(Language language, ScreeningMethod method) =>
        language.Say(
            method switch
            {
                ScreeningMethod.Macroseismic => Words.Of("report_portfolio.macroseismic_index", "macroseismic index"),
                ScreeningMethod.GeneratedBuilding => Words.Of(
                    "report_portfolio.generated_building",
                    "generated building"
                ),
                ScreeningMethod.BuildingFile => Words.Of("report_portfolio.building_file", "building file"),
                ScreeningMethod.HeritageLv1 => Words.Of("report_portfolio.heritage_lv1", "heritage LV1"),
                ScreeningMethod.Unspecified => Words.None,
                _ => throw new ArgumentOutOfRangeException(nameof(method), method, "No such method."),
            }
        );

    private static string MethodOf(ScreeningMethod method) =>
        method switch
        {
            ScreeningMethod.Macroseismic => "macroseismic",
            ScreeningMethod.GeneratedBuilding => "generated_building",
            ScreeningMethod.BuildingFile => "building_file",
            ScreeningMethod.HeritageLv1 => "heritage_lv1",
            ScreeningMethod.Unspecified => "",
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "No such method."),
        };

    private static RetrofitEstimate? Best(ScreenedRow row) =>
        row.Retrofits.Count == 0
            ? null
            : row.Retrofits.Where(retrofit => retrofit.HasZetaE).MaxBy(retrofit => retrofit.ZetaE);
}

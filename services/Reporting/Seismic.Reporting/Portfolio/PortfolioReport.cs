using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Portfolio;

/// <summary>The summary of a screening: the counts, the map, and where to look first.</summary>
internal static class PortfolioReport
{
    private const int RowsListed = 30;

    public static IEnumerable<ReportFile> Render(
        Job job,
        PortfolioResult result,
        PortfolioIndex index,
        ReportOptions options
    ) => Reports.Write(Compose(job, result, index, Language.Of(options.Language)), options);

    public static Document Compose(Job job, PortfolioResult result, PortfolioIndex index, Language language)
    {
        int below = index.ZetaE.Take(result.Assessed).Count(zeta => zeta < 1);
        return new Document(
            language,
            result.Name,
            language.Say("report_portfolio.seismic_screening_building_stock", "Seismic screening of a building stock"),
            [
                new Cards([
                    new Card(
                        language.Say("report_portfolio.buildings_assessed", "Buildings assessed"),
                        $"{result.Assessed}",
                        "",
                        Outcome.Unspecified,
                        [language.Say("report_portfolio.out_rows_read", $"out of {result.RowsRead} rows read")]
                    ),
                    new Card(
                        language.Say("report_portfolio.below_code_demand", "Below the code's demand"),
                        $"{below}",
                        "",
                        Outcome.Unspecified,
                        [language.Say("report_portfolio.estimated_zeta_slv_under", "estimated ζE at SLV under 1")]
                    ),
                    new Card(
                        language.Say("report_portfolio.rows_refused", "Rows refused"),
                        $"{result.Refused}",
                        "",
                        Outcome.Unspecified,
                        result.Refused > 0
                            ? [language.Say("report_portfolio.results_csv_gives_each", "results.csv gives each reason")]
                            : []
                    ),
                ]),
                .. result.Assessed > 0 ? Findings(result, index, language) : [],
                new Heading(language.Say("report_portfolio.limits_screening", "Limits of this screening")),
                new Bullets([.. result.Warnings.Select(warning => language.Say(warning.MessageWords))]),
                Provenance.Software(language, new GetJobResponse { Job = job }, result.Software, result.InputSha256),
            ],
            Provenance.Footer(language, result.Software, result.InputSha256)
        );
    }

    private static IEnumerable<Block> Findings(PortfolioResult result, PortfolioIndex index, Language language)
    {
        yield return new Heading(language.Say("report_portfolio.classes_methods", "Classes and methods"));
        yield return new Figure(
            language.Say("report_portfolio.buildings_each_risk_class", "Buildings in each risk class"),
            [PortfolioPictures.Counts(result, language)]
        );
        if (PortfolioPictures.Map(index, language) is { } map)
        {
            yield return new Figure(
                language.Say(
                    "report_portfolio.buildings_risk_class_north",
                    "The buildings by risk class, north up. Where several share a spot the weakest is drawn, "
                        + "and the first ones carry their rank"
                ),
                map
            );
        }

        yield return language.Table(
            language.Say("report_portfolio.each_row_takes_best", "Each row takes the best method that its data allows"),
            [Words.Of("report_portfolio.method", "Method"), Words.Of("report_portfolio.buildings", "Buildings")],
            result.Methods,
            count => [Columns.MethodIn(language, count.Method), language.Number(count.Rows)]
        );
        yield return new Heading(language.Say("report_portfolio.where_look_first", "Where to look first"));
        yield return language.Table(
            language.Say("report_portfolio.lowest_indices", "The lowest indices"),
            [
                Words.Of("report_portfolio.rank", "Rank"),
                Words.Name("Id"),
                Words.Of("report_portfolio.name", "Name"),
                Words.Of("report.zeta_slv", "ζE at SLV"),
                Words.Of("report_portfolio.range", "Range"),
                Words.Of("report.risk_class", "Risk class"),
                Words.Of("report_portfolio.method", "Method"),
            ],
            result.Rows.Where(row => row.HasZetaE).Take(RowsListed),
            row =>
                [
                    language.Number(row.Rank),
                    row.Row.Id,
                    row.Row.Name,
                    language.Index(row.ZetaE),
                    row.HasZetaELow ? $"{language.Zeta(row.ZetaELow)} – {language.Zeta(row.ZetaEHigh)}" : "",
                    row.RiskClass,
                    new Cell(
                        Columns.MethodIn(language, row.Method),
                        Detail: string.Join("; ", row.AssumptionWords.Select(language.Say))
                    ),
                ]
        );
        int[] urgent =
        [
            .. Enumerable
                .Range(0, index.Id.Count)
                .Where(row => index.PriorityRank[row] is > 0 and <= RowsListed)
                .OrderBy(row => index.PriorityRank[row]),
        ];
        if (urgent.Length > 0)
        {
            yield return language.Table(
                language.Say(
                    "report_portfolio.highest_priorities_occupants_times",
                    "The highest priorities: occupants times the use class's factor, over the index"
                ),
                [
                    Words.Of("report_portfolio.priority", "Priority"),
                    Words.Name("Id"),
                    Words.Of("report_portfolio.name", "Name"),
                    Words.Of("report.zeta_slv", "ζE at SLV"),
                    Words.Of("report.risk_class", "Risk class"),
                ],
                urgent,
                row =>
                    [
                        language.Number(index.PriorityRank[row]),
                        index.Id[row],
                        index.Name[row],
                        language.Index(index.ZetaE[row]),
                        index.RiskClass[row],
                    ]
            );
        }
    }
}

using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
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
    ) => Reports.Write(Compose(job, result, index, new Wording(options.Language)), options);

    public static Document Compose(Job job, PortfolioResult result, PortfolioIndex index, Wording words)
    {
        int below = index.ZetaE.Take(result.Assessed).Count(zeta => zeta < 1);
        return new Document(
            words,
            result.Name,
            words.Say("Seismic screening of a building stock"),
            [
                new Cards([
                    new Card(
                        words.Say("Buildings assessed"),
                        $"{result.Assessed}",
                        "",
                        Outcome.Unspecified,
                        [words.Say($"out of {result.RowsRead} rows read")]
                    ),
                    new Card(
                        words.Say("Below the code's demand"),
                        $"{below}",
                        "",
                        Outcome.Unspecified,
                        [words.Say("estimated ζE at SLV under 1")]
                    ),
                    new Card(
                        words.Say("Rows refused"),
                        $"{result.Refused}",
                        "",
                        Outcome.Unspecified,
                        result.Refused > 0 ? [words.Say("results.csv gives each reason")] : []
                    ),
                ]),
                .. result.Assessed > 0 ? Findings(result, index, words) : [],
                new Heading(words.Say("Limits of this screening")),
                new Bullets([.. result.Warnings.Select(warning => words.Say(warning.Message))]),
                Provenance.Software(words, new GetJobResponse { Job = job }, result.Software, result.InputSha256),
            ],
            Provenance.Footer(words, result.Software, result.InputSha256)
        );
    }

    private static IEnumerable<Block> Findings(PortfolioResult result, PortfolioIndex index, Wording words)
    {
        yield return new Heading(words.Say("Classes and methods"));
        yield return new Figure(words.Say("Buildings in each risk class"), [PortfolioPictures.Counts(result, words)]);
        if (PortfolioPictures.Map(index, words) is { } map)
        {
            yield return new Figure(
                words.Say(
                    "The buildings by risk class, north up. Where several share a spot the weakest is drawn, and the first ones carry their rank"
                ),
                map
            );
        }

        yield return words.Table(
            words.Say("Each row takes the best method that its data allows"),
            ["Method", "Buildings"],
            result.Methods,
            count => [Columns.MethodIn(words, count.Method), words.Number(count.Rows)]
        );
        yield return new Heading(words.Say("Where to look first"));
        yield return words.Table(
            words.Say("The lowest indices"),
            ["Rank", "Id", "Name", "ζE at SLV", "Range", "Risk class", "Method"],
            result.Rows.Where(row => row.HasZetaE).Take(RowsListed),
            row =>
                [
                    words.Number(row.Rank),
                    row.Row.Id,
                    row.Row.Name,
                    words.Index(row.ZetaE),
                    row.HasZetaELow ? $"{words.Zeta(row.ZetaELow)} – {words.Zeta(row.ZetaEHigh)}" : "",
                    row.RiskClass,
                    new Cell(
                        Columns.MethodIn(words, row.Method),
                        Detail: string.Join("; ", row.Assumptions.Select(words.Say))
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
            yield return words.Table(
                words.Say("The highest priorities: occupants times the use class's factor, over the index"),
                ["Priority", "Id", "Name", "ζE at SLV", "Risk class"],
                urgent,
                row =>
                    [
                        words.Number(index.PriorityRank[row]),
                        index.Id[row],
                        index.Name[row],
                        words.Index(index.ZetaE[row]),
                        index.RiskClass[row],
                    ]
            );
        }
    }
}

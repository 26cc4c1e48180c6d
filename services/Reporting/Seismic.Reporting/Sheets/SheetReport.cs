using System.Security.Cryptography;
using Google.Protobuf;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Sheets;

/// <summary>The calculation sheet of any stand-alone check. It prints what the sheet holds, and knows no kind of check.</summary>
internal static class SheetReport
{
    public static Document Compose(GetJobResponse job, Wording words)
    {
        CalculationSheet sheet = job.Result.Check;
        string name = job.Input?.Check.Check.Name.Trim() ?? "";

        // The sheet's title ends in the user's name for the check.
        string title = words.Say(
            name.Length > 0 && sheet.Title.EndsWith($": {name}", StringComparison.Ordinal)
                ? sheet.Title[..^(name.Length + 2)]
                : sheet.Title
        );
        string hash = job.Input is null
            ? ""
            : Convert.ToHexStringLower(SHA256.HashData(job.Input.Check.Check.ToByteArray()));
        List<MechanismResult> worked = [.. sheet.Mechanisms.Where(mechanism => mechanism.Drawing is not null)];

        // A mechanism's values are printed with its forces.
        List<Value> values =
        [
            .. sheet.Values.Where(value =>
                !worked.Any(mechanism =>
                    mechanism.Values.Contains(value)
                    || value.Id.StartsWith($"{mechanism.Id}/", StringComparison.Ordinal)
                )
            ),
        ];
        Block[] Chapter(string heading, bool isShown, Func<IEnumerable<Block>> blocks) =>
            isShown ? [new Heading(words.Say(heading)), .. blocks()] : [];
        return new Document(
            words,
            name.Length > 0 ? name : title,
            name.Length > 0 ? words.Say($"Calculation sheet: {title}") : words.Say("Calculation sheet"),
            [
                .. Chapter("Conclusions", sheet.Conclusions.Count > 0, () => [Conclusions(sheet, words)]),
                .. Chapter("Verifications", sheet.Verifications.Count > 0, () => Verifications(sheet, words)),
                .. Chapter("Warnings", sheet.Warnings.Count > 0, () =>
                    [new Bullets([.. sheet.Warnings.Select(warning => words.Say(warning.Message))])]
                ),
                .. Chapter("Site and seismic action", sheet.Site is { LimitStates.Count: > 0 }, () =>
                    SiteSection.Tables(words, sheet.Site)
                ),
                .. Chapter("Calculation", values.Count + sheet.Drawings.Count > 0, () =>
                    [
                        .. sheet.Drawings.Select(drawing => new Figure(
                            words.Say(drawing.Caption),
                            [EngineDrawing.Of(drawing, words, "", Page.Full), EngineDrawing.KeyOf(drawing, words)]
                        )),
                        .. values.Count > 0
                            ? [Workings.Values(words, words.Say("Data and results"), values)]
                            : Array.Empty<Block>(),
                        .. sheet is { Pushover.Bilinear: not null, Site: not null } ? Curve(sheet, words) : [],
                    ]
                ),
                .. Chapter("Local mechanisms", worked.Count > 0, () =>
                    [
                        Workings.Mechanisms(words, words.Say("The mechanisms that can form"), worked),
                        .. worked.SelectMany(mechanism => Workings.Mechanism(words, mechanism, null)),
                    ]
                ),
                new Heading(words.Say("Input, options and software")),
                .. job.Input is null ? [] : InputListing.Of(words, [job.Input.Check.Check]),
                .. sheet.Assumptions.Count > 0 ? [Provenance.Options(words, sheet.Assumptions)] : Array.Empty<Block>(),
                Provenance.Software(words, job, sheet.Software, hash),
                new FillIn(words.Say("Place and date; the engineer's stamp and signature"), 3),
            ],
            Provenance.Footer(words, sheet.Software, hash)
        );
    }

    public static Table Conclusions(CalculationSheet sheet, Wording words) =>
        words.Table("", ["Subject", "Result", "Clause"], sheet.Conclusions, each =>
            [words.Say(each.Description), words.Say(each.Text), words.Say(each.Clause)]
        );

    private static Block[] Curve(CalculationSheet sheet, Wording words) =>
        [
            Workings.Verification(words, sheet.Pushover, sheet.Site),
            .. sheet.Pushover.Values.Count > 0
                ? [Workings.Values(words, words.Say("The verification at SLV, worked through"), sheet.Pushover.Values)]
                : Array.Empty<Block>(),
        ];

    private static Block[] Verifications(CalculationSheet sheet, Wording words)
    {
        string Reason(Verification check) =>
            sheet.Mechanisms.Any(mechanism => mechanism.ExcludedByEngineer && mechanism.Id == check.Id)
                ? check.Reason
                : words.Say(check.Reason);
        return
        [
            new Paragraph(
                string.Join(
                    "; ",
                    sheet
                        .Verifications.CountBy(check => check.Outcome)
                        .OrderBy(count => count.Key)
                        .Select(
                            (count, index) =>
                                $"{(index == 0 ? Wording.Capital(words.Say(count.Key)) : words.Say(count.Key))}: {count.Value}"
                        )
                ) + "."
            ),
            Workings.Verifications(words, words.Say("Demand against capacity"), sheet.Verifications, Reason),
        ];
    }
}

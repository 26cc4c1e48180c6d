using System.Security.Cryptography;
using Google.Protobuf;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Sheets;

/// <summary>
/// The calculation sheet of any stand-alone check. It prints what the sheet holds, and knows no kind of check.
/// </summary>
internal static class SheetReport
{
    public static Document Compose(GetJobResponse job, Language language)
    {
        CalculationSheet sheet = job.Result.Check;
        string name = job.Input?.Check.Check.Name.Trim() ?? "";

        string title = KindOfCheck(sheet, name, language);
        string hash = job.Input is null
            ? ""
            : Convert.ToHexStringLower(SHA256.HashData(job.Input.Check.Check.ToByteArray()));
        List<MechanismResult> worked = [.. sheet.Mechanisms.Where(mechanism => mechanism.Drawing is not null)];

        Block[] Chapter(Words heading, IReadOnlyList<Block> content) =>
            content.Count > 0 ? [new Heading(language.Say(heading)), .. content] : [];

        Block[] blocks =
        [
            .. Chapter(
                Words.Of("report.conclusions", "Conclusions"),
                sheet.Conclusions.Count > 0 ? [Workings.Conclusions(sheet, language)] : []
            ),
            .. Chapter(
                Words.Of("report.verifications", "Verifications"),
                sheet.Verifications.Count > 0 ? Verifications(sheet, language) : []
            ),
            .. Chapter(Words.Of("report.warnings", "Warnings"), Warnings(sheet, language)),
            .. Chapter(
                Words.Of("report.site_seismic_action", "Site and seismic action"),
                sheet.Site is { LimitStates.Count: > 0 } ? SiteSection.Tables(language, sheet.Site) : []
            ),
            .. Chapter(Words.Of("report.calculation", "Calculation"), Calculation(sheet, worked, language)),
            .. Chapter(Words.Of("report.local_mechanisms", "Local mechanisms"), Mechanisms(worked, language)),
            .. Chapter(
                Words.Of("report.input_options_software", "Input, options and software"),
                Input(job, hash, language)
            ),
        ];
        string subtitle =
            name.Length > 0
                ? language.Say("report.calculation_sheet_of", $"Calculation sheet: {title}")
                : language.Say("report.calculation_sheet", "Calculation sheet");
        return new Document(
            language,
            name.Length > 0 ? name : title,
            subtitle,
            blocks,
            Provenance.Footer(language, sheet.Software, hash)
        );
    }

    private static Block[] Warnings(CalculationSheet sheet, Language language)
    {
        List<string> warnings = [.. sheet.Warnings.Select(warning => language.Say(warning.MessageWords)).Distinct()];
        return warnings.Count > 0 ? [new Bullets(warnings)] : [];
    }

    private static List<Block> Calculation(CalculationSheet sheet, List<MechanismResult> worked, Language language)
    {
        // A mechanism's values are printed with its forces.
        bool IsOfMechanism(Value value) =>
            worked.Any(mechanism =>
                mechanism.Values.Contains(value) || value.Id.StartsWith($"{mechanism.Id}/", StringComparison.Ordinal)
            );

        List<Block> blocks = [];
        foreach (Drawing drawing in sheet.Drawings)
        {
            Picture[] pictures =
            [
                EngineDrawing.Of(drawing, language, "", Page.Full),
                EngineDrawing.KeyOf(drawing, language),
            ];
            blocks.Add(new Figure(language.Say(drawing.CaptionWords), pictures));
        }

        List<Value> values = [.. sheet.Values.Where(value => !IsOfMechanism(value))];
        if (values.Count > 0)
        {
            blocks.Add(Workings.Values(language, language.Say("report.data_results", "Data and results"), values));
        }

        if (blocks.Count > 0 && sheet is { Pushover.Bilinear: not null, Site: not null })
        {
            blocks.AddRange(Curve(sheet, language));
        }

        return blocks;
    }

    private static Block[] Mechanisms(List<MechanismResult> worked, Language language)
    {
        if (worked.Count == 0)
        {
            return [];
        }

        string caption = language.Say("report.mechanisms_can_form", "The mechanisms that can form");
        return
        [
            Workings.Mechanisms(language, caption, worked),
            .. worked.SelectMany(mechanism => Workings.Mechanism(language, mechanism, null)),
        ];
    }

    private static List<Block> Input(GetJobResponse job, string hash, Language language)
    {
        const int LinesToSign = 3;
        CalculationSheet sheet = job.Result.Check;
        List<Block> blocks = job.Input is null ? [] : [.. InputListing.Of(language, [job.Input.Check.Check])];
        if (sheet.Assumptions.Count > 0)
        {
            blocks.Add(Provenance.Options(language, sheet.Assumptions));
        }

        blocks.Add(Provenance.Software(language, job, sheet.Software, hash));
        string prompt = language.Say(
            "report.place_date_engineer_stamp",
            "Place and date; the engineer's stamp and signature"
        );
        blocks.Add(new FillIn(prompt, LinesToSign));
        return blocks;
    }

    // A sheet's title ends in the user's name for the check.
    private static string KindOfCheck(CalculationSheet sheet, string name, Language language)
    {
        string WithoutName(string title) =>
            name.Length > 0 && title.EndsWith($": {name}", StringComparison.Ordinal)
                ? title[..^(name.Length + 2)]
                : title;

        // Version 0.1.0 stored no phrase, and its titles are known only without the name.
        Words title = sheet.TitleWords;
        return title.Phrase is null
            ? language.Say(Words.Stored(WithoutName(title.English), null))
            : WithoutName(language.Say(title));
    }

    private static Block[] Curve(CalculationSheet sheet, Language language) =>
        [
            Workings.Verification(language, sheet.Pushover, sheet.Site),
            .. sheet.Pushover.Values.Count > 0
                ?
                [
                    Workings.Values(
                        language,
                        language.Say(
                            "report.verification_slv_worked_through",
                            "The verification at SLV, worked through"
                        ),
                        sheet.Pushover.Values
                    ),
                ]
                : Array.Empty<Block>(),
        ];

    private static Block[] Verifications(CalculationSheet sheet, Language language)
    {
        string Reason(Verification check) =>
            sheet.Mechanisms.Any(mechanism => mechanism.ExcludedByEngineer && mechanism.Id == check.Id)
                ? check.Reason
                : language.Say(check.ReasonWords);
        IEnumerable<string> counts = sheet
            .Verifications.CountBy(check => check.Outcome)
            .OrderBy(count => count.Key)
            .Select(count => $"{language.Say(count.Key)}: {count.Value}");
        return
        [
            new Paragraph(Language.Capital(string.Join("; ", counts)) + "."),
            Workings.Verifications(
                language,
                language.Say("report.demand_against_capacity", "Demand against capacity"),
                sheet.Verifications,
                Reason
            ),
        ];
    }
}

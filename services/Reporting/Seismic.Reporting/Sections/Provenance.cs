using Seismic.Core.Messages;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Sections;

/// <summary>What makes a calculation repeatable: the program, the input and the options.</summary>
internal static class Provenance
{
    public static string Footer(Language language, Software? software, string hash) =>
        language.Say(
            "report.footer",
            $"{software?.Name ?? ""} {software?.Version ?? ""} · input {hash[..Math.Min(12, hash.Length)]}"
        );

    public static Table Software(Language language, GetJobResponse job, Software? software, string hash) =>
        language.Facts(
            language.Say("report.program_input", "The program and the input"),
            (Words.Of("report.program", "Program"), software?.Name ?? ""),
            (Words.Of("report.version", "Version"), software?.Version ?? ""),
            (
                Words.Of("report.author_producer", "Author and producer"),
                language.Say("report.contributors_seismic_platform", "the contributors to Seismic Platform")
            ),
            (Words.Of("report.licence", "Licence"), language.Say("report.mit_open_source", "MIT, open source")),
            (Words.Of("report.job", "Job"), job.Job?.Id ?? ""),
            (Words.Of("report.date_calculation_utc", "Date of the calculation (UTC)"), language.Say(DateOf(job.Job))),
            (Words.Of("report.sha_input", "SHA-256 of the input"), hash)
        );

    private static Words DateOf(Job? job) =>
        job?.SubmittedAt?.ToDateTime() is { } day
            ? Words.Of("report.date", $"{day.Year:0000}-{day.Month:00}-{day.Day:00}")
            : Words.None;

    public static Table Options(Language language, IEnumerable<Assumption> options) =>
        language.Table(
            language.Say("report.every_option_default_force", "Every option and default in force"),
            [
                Words.Of("report.option", "Option"),
                Words.Of("report.key_file", "Key in the file"),
                Words.Of("report.value", "Value"),
                Words.Of("report.source", "Source"),
            ],
            options,
            option =>
                [
                    language.Say(OptionWords.NameOf(option)),
                    option.Path,
                    language.Say(OptionWords.ValueOf(option)),
                    language.Say(
                        option.IsDefault
                            ? Words.Of("report.default", "default")
                            : Words.Of("report.set_in_file", "set in the file")
                    ),
                ]
        );
}

using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Sections;

/// <summary>What makes a calculation repeatable: the program, the input and the options.</summary>
internal static class Provenance
{
    // The endings of keys that name a unit; one that ends another comes after it.
    private static readonly (string Suffix, string Unit)[] UnitsOfKeys =
    [
        ("_kn_m3", "kN/m³"),
        ("_kn_m2", "kN/m²"),
        ("_kn_m", "kN/m"),
        ("_m_s", "m/s"),
        ("_knm", "kNm"),
        ("_kn", "kN"),
        ("_mpa", "MPa"),
        ("_mm2", "mm²"),
        ("_m2", "m²"),
        ("_mm", "mm"),
        ("_m", "m"),
        ("_deg", "°"),
        ("_years", "years"),
        ("_percent", "%"),
        ("_s", "s"),
        ("_g", "g"),
        ("_t", "t"),
    ];

    public static string Footer(Language language, Software? software, string hash) =>
        language.Say(
            "report.input",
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
            // Protobuf writes a time as "2026-12-31T…", in quotes.
            (
                Words.Of("report.date_calculation_utc", "Date of the calculation (UTC)"),
                job.Job?.SubmittedAt?.ToString() is { } time
                    ? language.Say("report.provenance_parts", $"{time[1..5]}-{time[6..8]}-{time[9..11]}")
                    : ""
            ),
            (Words.Of("report.sha_input", "SHA-256 of the input"), hash)
        );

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
                    Meaning(language, option.Path),
                    option.Path,
                    ValueOf(language, option.Value),
                    language.Say(
                        option.IsDefault
                            ? Words.Of("report.default", "default")
                            : Words.Of("report.set_file", "set in the file")
                    ),
                ]
        );

    private static string Meaning(Language language, string path)
    {
        string key = path[(path.LastIndexOf('.') + 1)..].Replace("gamma_m", "γM");
        (string suffix, string unit) = UnitsOfKeys.FirstOrDefault(
            entry => key.EndsWith(entry.Suffix, StringComparison.Ordinal),
            (Suffix: "", Unit: "")
        );
        return Language.Capital(language.Say(key[..^suffix.Length].Replace('_', ' ')))
            + (unit.Length > 0 ? $" ({language.Unit(unit)})" : "");
    }

    private static string ValueOf(Language language, string value) =>
        string.Join(", ", value.Split(", ").Select(part => language.Decimals(language.Say(part.Replace('_', ' ')))));
}

using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;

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

    public static string Footer(Wording words, Software? software, string hash) =>
        words.Say($"{software?.Name ?? ""} {software?.Version ?? ""} · input {hash[..Math.Min(12, hash.Length)]}");

    public static Table Software(Wording words, GetJobResponse job, Software? software, string hash) =>
        words.Facts(
            words.Say("The program and the input"),
            ("Program", software?.Name ?? ""),
            ("Version", software?.Version ?? ""),
            ("Author and producer", words.Say("the contributors to Seismic Platform")),
            ("Licence", words.Say("MIT, open source")),
            ("Job", job.Job?.Id ?? ""),
            // Protobuf writes a time as "2026-12-31T…", in quotes.
            (
                "Date of the calculation (UTC)",
                job.Job?.SubmittedAt?.ToString() is { } time
                    ? words.Say($"{time[1..5]}-{time[6..8]}-{time[9..11]}")
                    : ""
            ),
            ("SHA-256 of the input", hash)
        );

    public static Table Options(Wording words, IEnumerable<Assumption> options) =>
        words.Table(
            words.Say("Every option and default in force"),
            ["Option", "Key in the file", "Value", "Source"],
            options,
            option =>
                [
                    Meaning(words, option.Path),
                    option.Path,
                    ValueOf(words, option.Value),
                    words.Say(option.IsDefault ? "default" : "set in the file"),
                ]
        );

    private static string Meaning(Wording words, string path)
    {
        string key = path[(path.LastIndexOf('.') + 1)..].Replace("gamma_m", "γM");
        (string suffix, string unit) = UnitsOfKeys.FirstOrDefault(
            entry => key.EndsWith(entry.Suffix, StringComparison.Ordinal),
            (Suffix: "", Unit: "")
        );
        return Wording.Capital(words.Say(key[..^suffix.Length].Replace('_', ' ')))
            + (unit.Length > 0 ? $" ({words.Say(unit)})" : "");
    }

    private static string ValueOf(Wording words, string value) =>
        string.Join(", ", value.Split(", ").Select(part => words.Decimals(words.Say(part.Replace('_', ' ')))));
}

using System.Text.Json.Nodes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Sites;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Cases;

/// <summary>One expected value beside what the program gives: a number, or a text such as "&lt;30".</summary>
/// <param name="IsPrinted">Whether the value is the source's own, and not a correction or an addition to it.</param>
internal sealed record Comparison(
    string Case,
    string Source,
    string Key,
    JsonNode Expected,
    double Tolerance,
    bool IsPrinted,
    JsonNode? Printed,
    object? Actual
)
{
    /// <summary>Those of its case.</summary>
    public required JsonNode Inputs { get; init; }

    public bool Holds =>
        Actual is double number && Expected.GetValueKind() == System.Text.Json.JsonValueKind.Number
            ? Math.Abs(number - (double)Expected) <= Tolerance + 1e-9
            : Equals(Actual, Expected.ToString());

    public string Shown => Actual is double number ? $"{number:G4}" : $"{Actual}";

    public override string ToString() => $"{Case} {Key}: expected {Expected} ± {Tolerance}, got {Actual ?? "nothing"}";
}

/// <summary>The worked numbers of a source in one file under tests/cases, and how the program answers them.</summary>
internal sealed class PublishedCases(string file, Func<string, JsonNode, Dictionary<string, object>> answer)
{
    private readonly Dictionary<string, JsonNode> _cases = Json.Load($"{file}.json")
        .AsArray()
        .ToDictionary(entry => entry.Text("id"));

    public static PublishedCases Mechanisms { get; } = new("local-mechanisms", MechanismCases.Answer);

    public static PublishedCases N2 { get; } = new("n2-verification", N2Cases.Answer);

    public static PublishedCases Components { get; } = new("resisto-components", ComponentCases.Answer);

    public static PublishedCases Heritage { get; } = new("heritage-lv1", HeritageCases.Answer);

    public static PublishedCases Plaster { get; } = new("reinforced-plaster", PlasterCases.Answer);

    public static PublishedCases Walls { get; } = new("heritage-walls", WallCases.Answer);

    public static PublishedCases Actions { get; } = new("heritage-actions", ActionCases.Answer);

    public static PublishedCases Romania { get; } = new("p100", RomanianCases.Answer);

    public static PublishedCases Kinematics { get; } = new("heritage-kinematics", KinematicCases.Answer);

    public IEnumerable<string> Ids => _cases.Keys;

    public static SiteInput SiteInput(JsonNode site) =>
        new()
        {
            Soil = Enum.Parse<SoilCategory>(site.Text("soil")),
            Hazard =
            {
                site.Items("hazard")
                    .Select(row => new HazardRow
                    {
                        ReturnPeriodYears = row.Number("TR"),
                        AgG = row.Number("ag"),
                        F0 = row.Number("F0"),
                        TcStarS = row.Number("Tcs"),
                    }),
            },
        };

    public static SeismicSite Site(JsonNode site) => Buildings.Examples.Site(SiteInput(site));

    public static Dictionary<string, object> Spectrum(JsonNode inputs)
    {
        Spectrum spectrum = Site(inputs["site"]).At(inputs.Number("TR"));
        return new()
        {
            ["ag"] = spectrum.Ag,
            ["F0"] = spectrum.F0,
            ["Tcs"] = spectrum.TcStar,
            ["S"] = spectrum.S,
            ["TB"] = spectrum.TB,
            ["TC"] = spectrum.TC,
            ["TD"] = spectrum.TD,
            ["PGA"] = spectrum.Pga,
        };
    }

    public List<Comparison> All() => [.. Ids.SelectMany(Compare)];

    public List<Comparison> Compare(string id)
    {
        Dictionary<string, object> actual = answer(id, _cases[id]["inputs"]);
        return
        [
            .. _cases[id]
                ["expected"]
                .AsObject()
                .Select(entry => new Comparison(
                    id,
                    _cases[id].Text("source"),
                    entry.Key,
                    entry.Value["value"],
                    entry.Value.Number("tolerance"),
                    JsonNode.DeepEquals(entry.Value["value"], entry.Value["printed"]),
                    entry.Value["printed"],
                    actual.GetValueOrDefault(entry.Key)
                )
                {
                    Inputs = _cases[id]["inputs"],
                }),
        ];
    }
}

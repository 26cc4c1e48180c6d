using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Tests.Reports;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>The tool under `--lang it`.</summary>
public sealed class ItalianTerminalTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task An_assessment_has_Italian_tables_progress_and_warnings_and_an_English_result_file()
    {
        Ran ran = await Run("assess", Example("house.yaml"), "--out", Out, "--report", "none");

        AssessmentResult result = AssessmentResult.Parser.ParseJson(await Read("result.json"));
        string zeta = Figures.Index(result.States[0].LifeSafety().ZetaE);
        Assert.Equal(0, ran.ExitCode);
        Assert.Equal("as-is", result.States[0].Name);
        Assert.All(["stato di fatto", "ζE allo SLV", "Classe di rischio", zeta.Replace('.', ',')], words =>
            Assert.Contains(words, ran.Out)
        );
        Assert.DoesNotContain(zeta, ran.Out);
        Assert.All(["completata 100%", "Avvertenza: ", "Scritto "], words => Assert.Contains(words, ran.Error));
        AssertNoEnglish(ran with { Out = ran.Out.Replace(result.Name, "") });
    }

    [Fact]
    public async Task A_check_is_Italian_without_a_folder_and_its_JSON_is_the_same_in_both_languages()
    {
        Ran ran = await Run("check", Example("tie.yaml"));

        Assert.Equal(0, ran.ExitCode);
        Assert.All(["Significato", "Capacità", "35,00", "verificato"], words => Assert.Contains(words, ran.Out));
        Italian.AssertNoEnglish(ran.Out.Split('\n'));
        Ran english = await _scratch.Run("check", Example("tie.yaml"), "--json");
        Assert.Equal(english.Out, (await Run("check", Example("tie.yaml"), "--json")).Out);
    }

    [Fact]
    public async Task A_bad_building_file_is_refused_in_Italian_with_its_keys_and_places()
    {
        string house = await File.ReadAllTextAsync(Example("house.yaml"), Cancellation);
        string path = _scratch.Write(
            "bad.yaml",
            house.Replace("topography", "topografy").Replace("height_m: 3.3", "height_m: 330")
        );

        Ran ran = await Run("validate", path);

        Assert.Equal((2, ""), (ran.ExitCode, ran.Out));
        Assert.Contains("site.topografy: chiave sconosciuta", ran.Error);
        Assert.Contains("storeys[0].height_m", ran.Error);
        AssertNoEnglish(ran);
    }

    [Theory]
    [InlineData("il file non esiste", "assess", "missing.yaml")]
    [InlineData("--lat: '44,8' non è un numero", "spectrum", "--lat", "44,8", "--lon", "11")]
    [InlineData("--state: 'lost' non è tra i valori ammessi", "jobs", "list", "--state", "lost")]
    public async Task A_mistake_on_the_command_line_is_refused_in_Italian(string words, params string[] args)
    {
        Ran ran = await Run(args);

        Assert.Equal(2, ran.ExitCode);
        Assert.Contains(words, ran.Error);
        AssertNoEnglish(ran);
    }

    [Fact]
    public async Task A_portfolio_has_Italian_texts_in_its_rows_and_keeps_its_columns_status_words_and_numbers()
    {
        string path = _scratch.Write(
            "rows.csv",
            "id,structure,year,storeys\n1,solid_brick,1930,2\n2,solid_brick,1930,200\n"
        );

        Ran ran = await Run("portfolio", path, "--site", Example("site.yaml"), "--out", Out, "--report", "none");

        Assert.Equal(0, ran.ExitCode);
        Assert.Contains("righe lette 2, valutate 1, scartate 1", ran.Out);
        AssertNoEnglish(ran);

        string refusal = ran
            .Error.Split('\n')
            .Single(line => line.StartsWith("Riga scartata: ", StringComparison.Ordinal))["Riga scartata: ".Length..]
            .TrimEnd();
        string[] csv = (await Read("results.csv")).Split('\n');
        Assert.StartsWith("id,name,status,method,rank,risk_class,zeta_e,message,", csv[0]);
        Assert.Matches(@"^1,,assessed,macroseismic,1,[^,]*,\d\.\d+,", csv[1]);
        Assert.StartsWith("2,,refused,", csv[2]);
        Assert.Contains(refusal, csv[2]);
        Italian.AssertNoEnglish(csv[1..]);

        JsonNode refused = JsonNode.Parse(await Read("results.geojson"))["features"][1]["properties"];
        Assert.Equal(("refused", refusal), ((string)refused["status"], (string)refused["message"]));
        using var workbook = new XLWorkbook(Path.Combine(Out, "results.xlsx"));
        Assert.Contains(refusal, workbook.Worksheet(1).Row(3).Cells().Select(cell => cell.GetString()));
    }

    private static void AssertNoEnglish(Ran ran) => Italian.AssertNoEnglish($"{ran.Out}\n{ran.Error}".Split('\n'));

    private Task<Ran> Run(params string[] args) => _scratch.Run([.. args, "--lang", "it"]);

    private Task<string> Read(string name) => File.ReadAllTextAsync(Path.Combine(Out, name), Cancellation);
}

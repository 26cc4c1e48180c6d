using System.Diagnostics;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Google.Protobuf;
using Microsoft.Data.Sqlite;
using Seismic.Cli.Hosting;
using Seismic.Core.Portfolios;
using Seismic.Core.Records;
using Seismic.Files.Yaml;
using Seismic.Gateway.Store;
using Seismic.Reporting.Portfolio;
using Seismic.Tests.Reports;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Portfolios;

public sealed class PortfolioCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Each_row_gets_its_best_method_and_the_engines_own_numbers()
    {
        PortfolioResult result = await Screen(Example("portfolio.csv"), "--site", Example("site.yaml"), "--lang", "it");

        Dictionary<string, ScreenedRow> rows = result.Rows.ToDictionary(row => row.Row.Id);
        IList<StateResult> house = Assessed.Job(Examples.Read<BuildingInput>("house.yaml")).Result.Assessment.States;
        StateResult[] variants =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(variant =>
                    Assessed
                        .Job(GeneratedBuilding.Describe(rows["004"].Row, variant, Examples.House.Site))
                        .Result.Assessment.States[0]
                ),
        ];
        Assert.Equal(
            [
                (ScreeningMethod.Macroseismic, 5),
                (ScreeningMethod.GeneratedBuilding, 2),
                (ScreeningMethod.BuildingFile, 1),
                (ScreeningMethod.HeritageLv1, 1),
            ],
            result.Methods.Select(count => (count.Method, count.Rows))
        );
        Assert.Equal(result.Rows.Select(row => row.ZetaE).Order(), result.Rows.Select(row => row.ZetaE));
        Assert.Equal(
            (house[0].LifeSafety().ZetaE, house[0].RiskClass.Grade, house[1].LifeSafety().ZetaE),
            (rows["005"].ZetaE, rows["005"].RiskClass, rows["005"].Retrofits[0].ZetaE)
        );
        Assert.Equal(
            (
                variants[0].LifeSafety().ZetaE,
                variants[0].RiskClass.Grade,
                variants.Min(state => state.LifeSafety().ZetaE),
                variants.Max(state => state.LifeSafety().ZetaE)
            ),
            (rows["004"].ZetaE, rows["004"].RiskClass, rows["004"].ZetaELow, rows["004"].ZetaEHigh)
        );
        Assert.Equal(140 * 1.5 / rows["002"].ZetaE, rows["002"].Priority, 1e-9);
        Assert.True(rows["002"].PgaDemandG > rows["001"].PgaDemandG);
        Assert.Equal(
            ["report.html", "result.json", "results.csv", "results.geojson", "results.xlsx"],
            Directory.GetFiles(Out).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            result.Rows.Select(row => (row.Row.Id, $"{row.Rank}", row.RiskClass)),
            Csv().Select(row => (row["id"], row["rank"], row["risk_class"]))
        );
        Assert.Contains(
            "Da dove cominciare",
            await File.ReadAllTextAsync(Path.Combine(Out, "report.html"), Cancellation)
        );
        var index = new PortfolioIndex
        {
            Id = { "1" },
            Name = { "" },
            Latitude = { 44 },
            Longitude = { 11 },
            Method = { 1 },
            ZetaE = { 1 },
            RiskClass = { "" },
            PriorityRank = { 1 },
        };
        Italian.AssertComplete(language => PortfolioReport.Compose(null, result, index, language));
        Italian.AssertNoEnglish(Csv().SelectMany(row => row.Values));

        string id = ListJobsResponse.Parser.ParseJson((await _scratch.Run("jobs", "list", "--json")).Out).Jobs[0].Id;
        (
            await _scratch.Run(
                "jobs",
                "report",
                id,
                "--report",
                "pdf",
                "--lang",
                "it",
                "--out",
                _scratch.PathOf("again")
            )
        ).Succeeded();
        Assert.Equal(
            await File.ReadAllBytesAsync(Path.Combine(Out, "results.csv"), Cancellation),
            await File.ReadAllBytesAsync(_scratch.PathOf("again", "results.csv"), Cancellation)
        );
        Assert.True(File.Exists(_scratch.PathOf("again", "report.pdf")));
    }

    [Fact]
    public async Task A_name_stays_text_in_every_output_and_no_row_is_lost()
    {
        string[] names = ["=1+1", "<b>x</b> & \"y\", z", "@SUM(A1)", "-"];
        string path = _scratch.Write(
            "rows.csv",
            "id;name;lat;lon;structure;storeys\n"
                + string.Concat(names.Select((name, row) => $"00{row};{name};{(row < 3 ? "44.8" : "0")};11;adobe;1\n"))
        );

        PortfolioResult result = await Screen(path, "--site", Example("site.yaml"));

        using var book = new XLWorkbook(Path.Combine(Out, "results.xlsx"));
        IXLCell[] cells = [.. book.Worksheet(1).Range(2, 2, 5, 2).Cells()];
        JsonArray features = JsonNode
            .Parse(await File.ReadAllTextAsync(Path.Combine(Out, "results.geojson"), Cancellation))["features"]
            .AsArray();
        Assert.Equal((4, 3, 1), (result.RowsRead, result.Assessed, result.Refused));
        Assert.Equal(["'=1+1", names[1], "'@SUM(A1)", "'-"], Csv().Select(row => row["name"]));
        Assert.Equal(
            ("003", "refused", ""),
            Csv()[^1] is var last ? (last["id"], last["status"], last["zeta_e"]) : default
        );
        Assert.Equal(names, cells.Select(cell => cell.HasFormula ? "a formula" : cell.GetText()));
        Assert.Equal(
            ("000", result.Rows[0].ZetaE),
            (book.Worksheet(1).Cell("A2").GetText(), book.Worksheet(1).Cell("G2").GetDouble()),
            (a, b) => a.Item1 == b.Item1 && Math.Abs(a.Item2 - b.Item2) < 1e-6
        );
        Assert.Equal(names, features.Select(feature => (string)feature["properties"]["name"]));
        Assert.Equal(
            ("[11,44.8]", null),
            (features[0]["geometry"]["coordinates"].ToJsonString(), features[3]["geometry"])
        );
        Assert.DoesNotContain("<b>x", await File.ReadAllTextAsync(Path.Combine(Out, "report.html"), Cancellation));
    }

    [Fact]
    public async Task A_row_reaches_no_file_but_those_beside_its_inventory_and_none_of_the_servers()
    {
        Directory.CreateDirectory(_scratch.PathOf("office", "files"));
        string outside = _scratch.Write("outside.yaml", YamlWriter.Write(Build.Box()));
        File.Copy(outside, _scratch.PathOf("office", "files", "inside.yaml"));
        File.CreateSymbolicLink(_scratch.PathOf("office", "link.yaml"), outside);
        string text = $"id,building_file\n1,files\\inside.yaml\n2,../outside.yaml\n3,{outside}\n4,link.yaml\n";

        PortfolioResult byTool = await Screen(_scratch.Write(Path.Combine("office", "rows.csv"), text));
        await using PlatformClient platform = await PlatformClient.OpenAsync(
            _scratch.Settings,
            EmbeddedRole.Jobs,
            Cancellation
        );
        var bare = new PortfolioJob
        {
            Inventory = new InputFile
            {
                Name = _scratch.PathOf("office", "rows.csv"),
                Content = ByteString.CopyFromUtf8(text),
            },
        };
        PortfolioResult byApi = (
            await platform.Result(await platform.Submit(new JobInput { Portfolio = bare }))
        ).Portfolio;

        Assert.Equal(["1"], byTool.Rows.Where(row => row.HasZetaE).Select(row => row.Row.Id));
        Assert.Equal(4, byApi.Rows.Count(row => row.Messages[0].Contains("did not come with the inventory")));
    }

    [Fact]
    public async Task Without_the_grid_or_with_a_bad_map_the_tool_says_what_to_do()
    {
        Ran gridless = await _scratch.Run("portfolio", Example("portfolio.csv"), "--out", Out);
        Ran mapped = await _scratch.Run(
            "portfolio",
            Example("portfolio.csv"),
            "--map",
            _scratch.Write("map.yaml", "columns:\n  id: id\n  storeys: Levels\n"),
            "--out",
            Out
        );

        Assert.Equal((2, 2), (gridless.ExitCode, mapped.ExitCode));
        Assert.Contains("`--site` takes a file with those rows", gridless.Error);
        Assert.Contains("map.yaml:3: columns.storeys: the inventory has no column 'Levels'", mapped.Error);
    }

    [Fact]
    public async Task The_real_inventories_and_the_reference_example_run_as_they_are()
    {
        (
            await _scratch.Run(
                "hazard",
                "import",
                Shared("data", "hazard", "ntc-grid.csv"),
                Shared("data", "hazard", "municipalities.csv")
            )
        ).Succeeded();

        PortfolioResult accumoli = await Screen(
            Shared("data", "inventories", "Accumoli.shp"),
            "--map",
            Example("maps/accumoli.yaml")
        );
        PortfolioResult reference = await Screen(Shared("examples", "portfolio.csv"));
        PortfolioResult byName = await Screen(
            _scratch.Write("towns.csv", "Comune;Struttura;Piani\nFORLI';tufo;2\n40012;tufo;2\nAtlantide;tufo;2\n")
        );
        PortfolioResult aquila = await Screen(
            Shared("data", "inventories", "aquila.csv"),
            "--map",
            Example("maps/aquila.yaml")
        );

        Assert.Equal(
            [(1198, 1198), (5, 5), (3, 2), (56_410, 56_410)],
            new[] { accumoli, reference, byName, aquila }.Select(result => (result.RowsRead, result.Assessed))
        );
        Assert.All(accumoli.Rows, row =>
            Assert.True(
                row.Row is { Id.Length: 20, Latitude: > 42.6 and < 42.8, Longitude: > 13.1 and < 13.4 },
                $"{row.Row}"
            )
        );
        Assert.Equal(byName.Rows[0].ZetaE, byName.Rows[1].ZetaE);
        Assert.Contains("no municipality 'Atlantide'", byName.Rows[2].Messages[0]);
        Assert.Equal(56_410, Csv().Select(row => row["id"]).Distinct().Count());
    }

    [Fact]
    public async Task A_killed_portfolio_goes_on_without_repeating_its_finished_tasks()
    {
        string path = _scratch.Write(
            "rows.csv",
            "structure,floors,storeys,length_m,width_m,wall_thickness_m\n"
                + string.Concat(Enumerable.Range(0, 40).Select(row => $"solid_brick,rigid,2,{9 + row / 10.0},8,0.4\n"))
        );
        string[] arguments = ["--site", Example("site.yaml")];
        long Scalar(string sql)
        {
            using var connection = new SqliteConnection(SqliteStore.ConnectionString(_scratch.Home));
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            return (long)(command.ExecuteScalar() ?? 0L);
        }

        await _scratch.Run("jobs", "list");
        using (
            Process first = Shell.Start(
                "dotnet",
                [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), "portfolio", path, "--out", Out, .. arguments],
                _scratch.Settings.All
            )
        )
        {
            await Until(() =>
                first.HasExited || Scalar("select count(*) from Tasks where Delivery = 4 and Worker = 2") > 0
            );
            first.Kill();
            await first.WaitForExitAsync(Cancellation);
        }

        // A finished task that ran again would find this in place of its command, and the job would never end.
        Assert.InRange(Scalar("select count(*) from Tasks where Delivery < 4"), 1, 100);
        Scalar("update TaskMessages set Command = x'0a020a00', CommandType = 'NoSuchCommand' where Output is not null");
        PortfolioResult result = await Screen(path, arguments);

        Assert.Equal(
            (40, ScreeningMethod.GeneratedBuilding, 1),
            (result.Assessed, Assert.Single(result.Methods).Method, Scalar("select count(*) from Jobs"))
        );
    }

    private async Task<PortfolioResult> Screen(string path, params string[] options) =>
        PortfolioResult.Parser.ParseJson(
            (await _scratch.Run(["portfolio", path, "--out", Out, "--json", .. options])).Succeeded()
        );

    private List<Dictionary<string, string>> Csv()
    {
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(Path.Combine(Out, "results.csv"))
        {
            Delimiters = [","],
        };
        string[] header = parser.ReadFields();
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(header.Zip(cells).ToDictionary());
        }

        return rows;
    }
}

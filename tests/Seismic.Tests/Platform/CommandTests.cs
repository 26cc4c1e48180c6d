using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Seismic.Cli.Hosting;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Tests.Hazard;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>The tool as a user runs it.</summary>
public sealed partial class CommandTests : IDisposable
{
    private static readonly string House = File.ReadAllText(Example("house.yaml"));

    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Assess_prints_the_verdict_and_writes_the_same_numbers_to_both_files()
    {
        Ran ran = await _scratch.Run("assess", Example("house.yaml"), "--out", Out);

        AssessmentResult result = AssessmentResult.Parser.ParseJson(await Read("result.json"));
        string report = await Read("report.html");
        Assert.Equal(0, ran.ExitCode);
        Assert.Contains("succeeded 100%", ran.Error);
        Assert.Equal(["as-is", "resisto"], result.States.Select(state => state.Name));
        Assert.All(result.States, state => Assert.Equal((16, 4), (state.Pushovers.Count, state.Safety.Count)));
        Assert.All(result.States.SelectMany(state => state.Safety), safety =>
            Assert.All([ran.Out, report], text => Assert.Contains(Figures.Index(safety.ZetaE), text))
        );
        Assert.True(
            result.States[1].Safety[2].ZetaE > result.States[0].Safety[2].ZetaE
                && result.States[1].Safety[3].ZetaE > result.States[0].Safety[3].ZetaE
        );
        Assert.Contains("<svg", report);
        Assert.DoesNotMatch(OutsideReference(), report);
    }

    [Fact]
    public async Task Json_has_the_fixed_field_names_and_nothing_else_on_standard_output()
    {
        Ran ran = await _scratch.Run(
            "assess",
            Shared("examples", "house.yaml"),
            "--out",
            Out,
            "--json",
            "--report",
            "none"
        );

        JsonNode result = JsonNode.Parse(ran.Out),
            state = result["states"][0];
        static void Has(JsonNode node, params string[] keys) =>
            Assert.Superset(keys.ToHashSet(), node.AsObject().Select(entry => entry.Key).ToHashSet());
        Has(result["site"]["hazard"][0], "return_period_years", "ag_g", "f0", "tc_star_s");
        Has(
            result["site"]["limit_states"][0],
            "limit_state",
            "return_period_years",
            "ag_g",
            "f0",
            "tc_star_s",
            "s",
            "pga_g"
        );
        Has(state["safety"][0], "limit_state", "zeta_e", "pga_capacity_g", "governed_by");
        Has(state["risk_class"], "grade", "pam_percent", "is_v_percent");
        Assert.All(state.Items("mechanisms"), mechanism =>
            Has(mechanism, "wall", "kind", "from_storey", "to_storey", "alpha0", "e_star", "a0_g")
        );
        Has(state["modes"][0], "period_s");
        Has(state["pushovers"][0], "direction", "pattern", "peak_base_shear_kn", "ultimate_displacement_m");
        Assert.Equal(["result.json"], Directory.GetFiles(Out).Select(Path.GetFileName));
    }

    [Fact]
    public async Task The_keys_in_the_design_example_s_comments_work_too()
    {
        string text = Regex
            .Replace(
                await File.ReadAllTextAsync(Shared("examples", "house.yaml"), Cancellation),
                "^# (ring_beams|ties|analysis|   +stirrup)",
                "$1",
                RegexOptions.Multiline
            )
            .Replace("diaphragm: rigid ", "diaphragm: flexible ")
            .Replace("thickness_m: 0.25   ", "thickness_by_storey_m: [0.38, 0.25] ");

        Ran ran = await _scratch.Run("assess", _scratch.Write("all.yaml", text), "--out", Out, "--json");

        StateResult state = AssessmentResult.Parser.ParseJson(ran.Out).States[0];
        Assert.True(state.RiskClass.HasPamPercent);
        Assert.NotEmpty(state.Frame.Membranes);
        Assert.Contains(state.Frame.Members, member => member.Kind == MemberKind.Beam);
    }

    [Theory]
    [InlineData("local", true, false)]
    [InlineData("global", false, true)]
    public async Task Half_an_assessment_says_so_and_gives_no_class(string only, bool local, bool global)
    {
        Ran ran = await _scratch.Run("assess", Example("house.yaml"), "--out", Out, "--only", only);

        StateResult state = AssessmentResult.Parser.ParseJson(await Read("result.json")).States[1];
        Assert.Equal(
            (0, local, global, global),
            (ran.ExitCode, state.Mechanisms.Count > 0, state.Pushovers.Count > 0, state.Safety[3].HasGlobalZetaE)
        );
        Assert.Equal(("", Outcome.NotComputed), (state.RiskClass.Grade, state.RetrofitChecks[0].Outcome));
        Assert.Contains("can be weaker than these indices say", await Read("report.html"));
    }

    [Fact]
    public async Task Users_text_stays_text_and_an_exclusion_is_printed()
    {
        const string Markup = "<script>alert(1)</script> [red]x^{2}";
        string text =
            House
                .Replace("name: Two-storey brick house, Cavezzo", $"name: '{Markup}'")
                .Replace("name: resisto", $"name: '{Markup}'")
            + $"mechanisms: [{{kind: horizontal_bending, exclude: 'because {Markup}'}}]";

        Ran ran = await _scratch.Run("assess", _scratch.Write("markup.yaml", text), "--out", Out);

        string report = await Read("report.html");
        Assert.Contains(Markup, ran.Out);
        Assert.DoesNotContain("<script", report);
        Assert.Contains($"because {WebUtility.HtmlEncode(Markup)}", report);
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("validate")]
    public async Task Bad_input_exits_2_with_each_problem_s_file_and_line(string command)
    {
        string path = _scratch.Write(
            "bad.yaml",
            House.Replace("  soil: B", "  soil: B\n  topografy: T2").Replace("height_m: 3.30", "height_m: 330")
        );

        Ran ran = await _scratch.Run(command, path);

        Assert.Equal((2, ""), (ran.ExitCode, ran.Out));
        Assert.Collection(
            ran.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.StartsWith($"{path}:11: site.topografy: unknown key", line),
            line => Assert.StartsWith($"{path}:32: storeys[0].height_m (storey 1): 330 is outside", line)
        );
    }

    [Theory]
    [InlineData("there is no such file", "assess", "missing.yaml")]
    [InlineData("is not one of local, global", "assess", "house.yaml", "--only", "both")]
    [InlineData("--report: 'odt' is not one of html, pdf, docx", "assess", "house.yaml", "--report", "pdf,odt")]
    [InlineData("--lang: 'de' is not one of en, it", "assess", "house.yaml", "--lang", "de")]
    [InlineData("--report: needs --out", "check", "facade.yaml", "--report", "pdf")]
    [InlineData("run `seismic check`", "assess", "facade.yaml")]
    [InlineData("run `seismic assess`", "check", "house.yaml")]
    [InlineData("write decimals with a point", "spectrum", "--lat", "44,8", "--lon", "11")]
    [InlineData("--lon: is required", "spectrum", "--lat", "44.8")]
    [InlineData("Tabella 1 of the decree of 14 January 2008", "spectrum", "--lat", "44.8", "--lon", "11")]
    [InlineData("Tabella 2 of the decree", "spectrum", "--lat", "39.2", "--lon", "9.1")]
    [InlineData("there is no job 'x'", "jobs", "get", "x")]
    [InlineData("seismic --help", "frobnicate")]
    public async Task A_mistake_on_the_command_line_exits_2(string words, params string[] args)
    {
        Ran ran = await _scratch.Run([.. args.Select(arg => File.Exists(Example(arg)) ? Example(arg) : arg)]);

        Assert.Equal(2, ran.ExitCode);
        Assert.Contains(words, ran.Error);
        Assert.DoesNotContain("   at ", ran.Error);
    }

    [Fact]
    public async Task A_fault_that_only_the_frame_shows_also_exits_2_with_its_line()
    {
        string path = _scratch.Write(
            "loose.yaml",
            Seismic.Files.Yaml.YamlWriter.Write(
                new BuildingInput(Build.Box(3))
                {
                    Frame = Build.From<Frame>(
                        """
                        nodes: [{id: 1, position_m: {}}, {id: 2, position_m: {z: 3}, level: 1}]
                        members: [{id: 1, kind: pier, storey: 1, node_i: 1, node_j: 2, start_m: {}, end_m: {z: 3}, depth_m: 1, thickness_m: 0.3, e_mpa: 700, g_mpa: 250, fixed_strength: {moment_knm: 9, shear_kn: 9}}]
                        masses: [{node: 2, position_m: {x: 0, y: 0}, mass_t: 1}]
                        gravity_loads: [{node: 2, position_m: {x: 0, y: 0}, weight_kn: 10}]
                        """
                    ),
                }
            )
        );

        Ran ran = await _scratch.Run("assess", path, "--out", Out);

        Assert.Equal(2, ran.ExitCode);
        Assert.Matches(@"loose\.yaml:\d+: frame: the frame is a mechanism: nothing stops node \d", ran.Error);
    }

    [Fact]
    public async Task An_imported_grid_gives_a_site_and_survives_a_bad_import()
    {
        Assert.Equal(
            0,
            (await _scratch.Run("hazard", "import", _scratch.Write("grid.csv", ImportTests.Grid))).ExitCode
        );
        Assert.Equal(
            2,
            (
                await _scratch.Run(
                    "hazard",
                    "import",
                    _scratch.Write("bad.csv", ImportTests.Grid.Replace(",0.15,", ",x,"))
                )
            ).ExitCode
        );

        Ran ran = await _scratch.Run(
            "spectrum",
            "--lat",
            "42.0375",
            "--lon",
            "12.01675",
            "--datum",
            "ed50",
            "--interpolation",
            "ruled",
            "--soil",
            "b",
            "--topography",
            "t2",
            "--use-class",
            "IV",
            "--floor-height",
            "3",
            "--building-height",
            "6",
            "--storeys",
            "2",
            "--json"
        );

        // A quarter of the way east and south from the node with 0.14 g.
        SiteHazard site = SiteHazard.Parser.ParseJson(ran.Out);
        Assert.Equal(0.14 + 0.25 * 0.01 + 0.25 * 0.02, site.Hazard[6].AgG, tolerance: 1e-9);
        Assert.Equal((100, 1.2), (site.ReferencePeriodYears, site.TopographicFactor));
        Assert.All(site.LimitStates[2].Ordinates, at =>
            Assert.True(at.HorizontalG > 0 && at.VerticalG > 0 && at.DesignG > 0 && at.FloorG > 0)
        );
    }

    [Fact]
    public async Task Check_takes_a_facade_alone()
    {
        CalculationSheet sheet = CalculationSheet.Parser.ParseJson(
            (await _scratch.Run("check", Example("facade.yaml"), "--json")).Out
        );

        double Value(string id) => sheet.Values.Single(value => value.Id == id).Value_;
        Assert.Equal(0.035, Value("as-is/simple_overturning/1-2/alpha0"), tolerance: 0.0005);
        Assert.Equal(0.155, Value("resisto/horizontal_bending/2-2/alpha0"), tolerance: 0.0005);
        Assert.Equal(
            Outcome.NotVerified,
            sheet.Verifications.Single(check => check.Id == "as-is/simple_overturning/1-2/slv").Outcome
        );
    }

    [Fact]
    public async Task Check_fits_and_verifies_a_curve_from_another_program()
    {
        CalculationSheet sheet = CalculationSheet.Parser.ParseJson(
            (await _scratch.Run("check", Example("capacity-curve.yaml"), "--json")).Out
        );

        // By hand: Γ = 190/155; k = 280/0.002; du = 17 mm; the area is 0.28 + 0.66 + 2.34 + 2.4 + 0.36 = 6.04 kNm.
        Bilinear system = sheet.Pushover.Bilinear;
        Assert.Equal(
            [1.225806, 190, 140_000, 0.017],
            new[]
            {
                system.ParticipationFactor,
                system.EquivalentMassT,
                system.StiffnessKnM,
                system.UltimateDisplacementM,
            }.Select(value => Math.Round(value, 6))
        );
        Assert.Equal(6.04, system.YieldShearKn * (0.017 - system.YieldDisplacementM / 2), tolerance: 1e-9);
        Assert.Equal(6, sheet.Verifications.Count);
    }

    [Fact]
    public async Task The_same_commands_work_against_a_server_and_side_by_side()
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        using var client = new Scratch();

        Ran[] ran = await Task.WhenAll(
            client.Run("assess", Example("house.yaml"), "--out", Out, "--json", "--server", server.Address.ToString()),
            _scratch.Run("assess", Example("house.yaml"), "--out", _scratch.PathOf("own"), "--json")
        );
        ListJobsResponse list = ListJobsResponse.Parser.ParseJson(
            (await client.Run("jobs", "list", "--json", "--server", server.Address.ToString())).Out
        );

        Assert.Equal(ran[0].Out, ran[1].Out);
        Assert.Equal([JobState.Succeeded, JobState.Succeeded], list.Jobs.Select(job => job.State));
        Assert.False(Directory.Exists(client.Home.Folder));
        Assert.Equal(ran[0].Out, (await _scratch.Run("jobs", "watch", list.Jobs[0].Id, "--json")).Out);
        Assert.Contains("had already succeeded", (await _scratch.Run("jobs", "cancel", list.Jobs[0].Id)).Out);
        Assert.Contains("ζE at SLV", (await _scratch.Run("jobs", "get", list.Jobs[0].Id)).Out);
    }

    [Fact]
    public async Task An_exported_frame_gives_the_same_result_until_it_is_edited()
    {
        string exported = _scratch.PathOf("frame.yaml");
        async Task<StateResult> Assess(string path) =>
            AssessmentResult.Parser.ParseJson((await _scratch.Run("assess", path, "--out", Out, "--json")).Out).States[
                1
            ];

        // With rigid floors, the masonry alone sets the periods.
        string house = _scratch.Write(
            "house.yaml",
            House.Replace("flexible\n    floor_type: double_boarding", "rigid")
        );
        Assert.Equal(0, (await _scratch.Run("frame", house, "--out", exported)).ExitCode);
        string stiffer = _scratch.Write(
            "edited.yaml",
            (await File.ReadAllTextAsync(exported, Cancellation)).Replace(
                "e_mpa: 750, g_mpa: 250",
                "e_mpa: 3000, g_mpa: 1000"
            )
        );

        StateResult built = await Assess(house);
        StateResult same = await Assess(exported);
        StateResult edited = await Assess(stiffer);

        Assert.Equal(built.Pushovers, same.Pushovers);
        Expect.Near(built.Modes[0].PeriodS / 2, edited.Modes[0].PeriodS, 0.002);
        Assert.Equal(2, (await _scratch.Run("frame", Example("house.yaml"), "--out", exported)).ExitCode);
    }

    [GeneratedRegex("(src|href)=\"(?!#)|@import|url\\((?!#|data:)")]
    private static partial Regex OutsideReference();

    private Task<string> Read(string name) => File.ReadAllTextAsync(Path.Combine(Out, name), Cancellation);
}

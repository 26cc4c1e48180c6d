using System.Text;
using System.Text.Json;
using Microsoft.Playwright;
using Seismic.Cli.Hosting;
using Seismic.Files.Yaml;
using Seismic.Tests.Designs;
using Seismic.Tests.Verdicts;
using static Microsoft.Playwright.Assertions;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Portfolios;

/// <summary>The dashboard in Chromium, against a real server. Screenshots go to artifacts/screenshots.</summary>
public sealed class DashboardTests : IAsyncLifetime
{
    private const string Markup = "<img src=x onerror=alert(1)><b>Casa</b>";
    private static readonly string Axe = Repository.PathOf("tests", "tools", "node_modules", "axe-core", "axe.min.js");

    private readonly Scratch _scratch = new();
    private readonly List<string> _faults = [];
    private IPlaywright _playwright;
    private IBrowser _browser;
    private IPage _page;
    private EmbeddedPlatform _server;

    public async ValueTask InitializeAsync()
    {
        string chromium = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Assert.SkipUnless(
            chromium is not null && File.Exists(Axe),
            "This needs Chromium and the test tools: tests/run installs them."
        );
        SetDefaultExpectTimeout(120_000);
        _server = await _scratch.Serve();
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
            }
        );
        _page = await _browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 900 },
            }
        );
        _page.SetDefaultTimeout(120_000);
        _page.PageError += (_, fault) => _faults.Add(fault);
        _page.Dialog += (_, dialog) => _faults.Add($"A script ran: {dialog.Message}");
        _page.Console += (_, message) =>
            _faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        _page.Request += (_, request) =>
            _faults.AddRange(request.Url.Contains("//127.0.0.1:") ? [] : [$"It asked for {request.Url}"]);
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        _scratch.Dispose();
    }

    [Fact]
    public async Task A_building_shows_its_problems_then_its_verdict_and_its_damage_step_by_step()
    {
        string house = (await File.ReadAllTextAsync(Example("house.yaml"), Cancellation)).Replace(
            "Two-storey brick house, Cavezzo",
            Markup
        );
        await Open("#/new");

        await Upload(("house.yaml", house.Replace("height_m: 3.30", "height_m: 330")));
        await Expect(_page.Locator(".refused")).ToContainTextAsync("house.yaml:31: storeys[0].height_m");
        await Expect(Button("Run")).ToHaveCountAsync(0);
        await Upload(("house.yaml", house));
        await Expect(_page.GetByText("2 storeys, 5 walls, 1 retrofit")).ToBeVisibleAsync();
        await Check("upload");
        await Button("Run").PressAsync("Enter");

        StateResult clad = Assessed.Job(Examples.Read<BuildingInput>("house.yaml")).Result.Assessment.States[1];
        await Expect(_page.Locator(".card .figure"))
            .ToHaveTextAsync(["0.257", "F", $"{clad.Safety[2].ZetaE:0.000}", clad.RiskClass.Grade]);
        await Expect(_page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(_page.Locator(".walls .member:not(.elastic)")).Not.ToHaveCountAsync(0);
        await Check("building");
        await _page.GetByLabel("Step").PressAsync("Home");
        await Expect(_page.Locator("output")).ToContainTextAsync("Step 0 of");
        await Expect(_page.Locator(".walls .shear-failed, .walls .flexure-failed")).ToHaveCountAsync(0);
        await _page.GetByLabel("State shown below").SelectOptionAsync("resisto");
        await Expect(_page.Locator("figcaption.legend").First).ToHaveTextAsync("resistoits bilinearas-is");
        IDownload download = await _page.RunAndWaitForDownloadAsync(() => Button("report.pdf").ClickAsync());
        Assert.StartsWith("%PDF", await File.ReadAllTextAsync(await download.PathAsync(), Cancellation));
    }

    [Fact]
    public async Task A_building_that_fails_under_gravity_says_so_in_place_of_a_class()
    {
        await Open("#/new");
        await Upload(("rubble.yaml", Seismic.Files.Yaml.YamlWriter.Write(Verdicts.Case.Read("overloaded-rubble"))));
        await Button("Run").PressAsync("Enter");

        await Expect(_page.Locator(".card .failure"))
            .ToContainTextAsync("Fails under its static loads, ζV 0.000: compression at the foot: pier of south");
        await Expect(_page.Locator(".card .grade")).ToHaveCountAsync(0);
        await Expect(_page.GetByRole(AriaRole.Cell, new() { Name = "floor anchors" })).ToHaveCountAsync(12);
        await Check("static-failure");
    }

    [Fact]
    public async Task A_Romanian_building_shows_its_indicators_and_no_Italian_index()
    {
        await Open("#/new");
        await Upload(("house.yaml", await File.ReadAllTextAsync(Example("romanian-house.yaml"), Cancellation)));
        await Button("Run").ClickAsync();

        await Expect(_page.Locator(".card").Last)
            .ToContainTextAsync("risk class by P100-3/201984.0R1: Rs III95.0R2: Rs IV");
        await Expect(_page.GetByText("System of walls: sparse walls")).ToBeVisibleAsync();
        await Expect(_page.GetByText("tied: R3 gives no credit for ties")).ToBeVisibleAsync();
        await Expect(_page.Locator("main")).Not.ToContainTextAsync("ζE");
        await Check("romanian");
    }

    [Fact]
    public async Task An_example_portfolio_leads_by_keyboard_to_a_buildings_assessment()
    {
        await Open("#/new");
        await Button("A small town").PressAsync("Enter");
        await Expect(_page.GetByText("9 rows: 5 by macroseismic")).ToBeVisibleAsync();
        await Button("Run").PressAsync("Enter");
        await Expect(Names).ToHaveCountAsync(9);
        await Check("small-portfolio");

        await _page.GetByLabel("Search by id or name").PressSequentiallyAsync("in matt");
        await Expect(Names).ToHaveTextAsync(["Casa in mattoni"]);
        string zeta = await _page.Locator("table[aria-label=Ranking] td:nth-child(4)").TextContentAsync();
        await Button("004").PressAsync("Enter");
        await Expect(_page.Locator(".detail")).ToBeFocusedAsync();
        await _page.Keyboard.PressAsync("Tab");
        await _page.Keyboard.PressAsync("Enter");

        await Expect(_page.Locator("h1")).ToHaveTextAsync("Casa in mattoni");
        await Expect(_page.Locator(".card .figure").First).ToHaveTextAsync(zeta);
    }

    [Fact]
    public async Task A_city_of_56410_rows_is_mapped_sorted_and_filtered()
    {
        var random = new Random(3);
        string[] structures = ["rubble_stone", "solid_brick", "massive_stone", "rc_frame"];
        (double North, double East, double Size)[] villages =
        [
            .. Enumerable
                .Range(0, 90)
                .Select(_ =>
                    (
                        44.7 + 0.25 * random.NextDouble(),
                        10.8 + 0.55 * random.NextDouble(),
                        0.002 + 0.02 * Math.Pow(random.NextDouble(), 4)
                    )
                ),
        ];
        double Spread() => random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5;
        string rows =
            "id,name,lat,lon,structure,storeys,year,occupants,zona sismica\n"
            + string.Concat(
                Enumerable
                    .Range(1, 56_410)
                    .Select(row =>
                        villages[row % 90] is var at
                            ? $"{row:00000},{(row == 7 ? Markup : $"Edificio {row}")},{(row == 9 ? 0 : at.North + at.Size * Spread()):0.00000},{at.East + 1.4 * at.Size * Spread():0.00000},"
                                + $"{structures[random.Next(row % 90 % 3, 4)]},{random.Next(1, 6)},{random.Next(1850, 2020)},{random.Next(1, 30)},{(at.East < 11 ? 3 : 2)}\n"
                            : ""
                    )
            );
        await Open("#/new");
        await Upload(
            ("An invented province.csv", rows),
            ("site.yaml", await File.ReadAllTextAsync(Example("site.yaml"), Cancellation))
        );
        await Expect(_page.GetByText("line 10: latitude 0")).ToBeVisibleAsync();
        await Button("Run").ClickAsync();

        await Expect(_page.GetByText("1 to 25 of 56,410")).ToBeVisibleAsync();
        ILocator map = _page.Locator("canvas.map");
        await Expect(map).ToHaveAttributeAsync("data-drawn", new System.Text.RegularExpressions.Regex(@"^\d{4}$"));
        await Check("portfolio");
        string drawn = await map.GetAttributeAsync("data-drawn");
        await map.PressAsync("+");
        await Expect(map).Not.ToHaveAttributeAsync("data-drawn", drawn);
        await Button("Id").ClickAsync();
        await Expect(Names.Nth(6)).ToHaveTextAsync(Markup);
        await Button("Id").ClickAsync();
        await Expect(Names.First).ToHaveTextAsync("Edificio 56410");
        await _page.GetByLabel("Method").SelectOptionAsync("refused");
        await Expect(Names).ToHaveTextAsync(["Edificio 9"]);
        await _page.GetByLabel("Method").SelectOptionAsync("all");
        await _page.GetByLabel("Search by id or name").FillAsync("<b>casa");
        await Button("Fit").ClickAsync();
        await Expect(map).ToHaveAttributeAsync("data-drawn", "1");
        await map.ClickAsync();
        await Expect(_page.Locator(".detail h2")).ToHaveTextAsync(Markup);
        Assert.Empty(_faults);
    }

    [Fact]
    public async Task With_keys_it_signs_in_and_shows_the_organisations_jobs_live()
    {
        string key = _scratch.Environment["SEISMIC_API_KEY"] = CreateKeyResponse
            .Parser.ParseJson((await _scratch.Run("keys", "create", "--organisation", "ferrara", "--json")).Out)
            .Secret;
        await using PlatformClient own = await PlatformClient.OpenAsync(
            _scratch.Settings.With("SEISMIC_SERVER", $"{_server.Address}"),
            EmbeddedRole.Jobs,
            Cancellation
        );
        await new PlatformClient(_server.Connection, null).Submit(
            new BuildingInput(Build.Box()) { Name = "Another organisation's" }
        );
        var gridless = new PortfolioJob
        {
            Inventory = new InputFile
            {
                Name = "schools.csv",
                Content = Google.Protobuf.ByteString.CopyFromUtf8("lat,lon,structure,storeys\n44,11,adobe,1"),
            },
        };
        await own.End(await own.Submit(new JobInput { Portfolio = gridless }));
        await Open("");

        await _page.GetByLabel("API key").FillAsync("wrong");
        await _page.Keyboard.PressAsync("Enter");
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not known");
        await Check("sign-in");
        await _page.Keyboard.TypeAsync(key);
        await _page.Keyboard.PressAsync("Enter");
        await Expect(_page.Locator("tbody tr")).ToContainTextAsync(["the national hazard grid has not been imported"]);
        JobInput endless = Endless();
        endless.Assessment.Building.Name = Markup;
        await own.Submit(endless);

        await Expect(_page.Locator("tbody tr").First)
            .ToContainTextAsync(new System.Text.RegularExpressions.Regex("running.*%, about .* left"));
        await Expect(_page.Locator(".card", new() { HasText = "pushover" })).ToContainTextAsync("1 running · 1 worker");
        await Expect(_page.Locator("tbody a")).ToHaveTextAsync([Markup, "schools"]);
        await Check("jobs");
        await Button("Cancel").PressAsync("Enter");
        await Expect(_page.Locator("tbody tr").First).ToContainTextAsync("cancelled");
        await Button("Sign out").ClickAsync();
        await Expect(_page.Locator("h1")).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task A_job_is_deleted_from_the_list_or_from_its_page_after_a_question()
    {
        var platform = new PlatformClient(_server.Connection, null);
        foreach (string name in (string[])["Town hall", "School"])
        {
            await platform.End(await platform.Submit(new BuildingInput(Build.Box()) { Name = name }));
        }

        await Open("");

        await Button("Delete").First.PressAsync("Enter");
        await _page.Keyboard.PressAsync("Enter");
        await Expect(Button("Delete").First).ToBeFocusedAsync();
        await _page.Keyboard.PressAsync("Enter");
        await Check("delete-in-list");
        await Button("Delete for good").ClickAsync();
        await Expect(_page.Locator("tbody a")).ToHaveTextAsync(["Town hall"]);

        await _page.Locator("tbody a").ClickAsync();
        await Expect(_page.Locator("h1")).ToHaveTextAsync("Town hall");
        await Button("Delete").ClickAsync();
        await Check("delete-on-page");
        await Button("Delete for good").ClickAsync();
        await Expect(_page.GetByText("There are no jobs yet.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_scripts_pass_a_strict_type_check() =>
        Assert.Contains(
            "portfolio.js",
            (
                await Shell.RunAsync(
                    "node",
                    ["tests/tools/node_modules/typescript/bin/tsc", "--project", "tests/tools", "--listFiles"]
                )
            ).Succeeded()
        );

    [Fact]
    public async Task A_concrete_building_shows_the_hinges_on_its_frames()
    {
        await Open("#/new");
        await Upload(("town-hall.yaml", await File.ReadAllTextAsync(Example("town-hall.yaml"), Cancellation)));
        await Button("Run").PressAsync("Enter");

        await Expect(_page.Locator(".walls figure")).ToHaveCountAsync(8);
        await Expect(_page.Locator(".hinge[visibility=visible]")).Not.ToHaveCountAsync(0);
        await _page.GetByLabel("State shown below").SelectOptionAsync("strengthened");
        await Check("concrete");
        await _page.GetByLabel("Step").PressAsync("Home");
        await Expect(_page.Locator(".hinge[visibility=visible]")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_design_takes_its_target_from_the_form_and_its_prices_from_a_file()
    {
        await Open("#/new");
        await Upload(
            ("cottage.yaml", Seismic.Files.Yaml.YamlWriter.Write(Designs.Cottage.Building)),
            ("brief.yaml", "effort: 1"),
            ("prices.yaml", "prices: [{id: floor_tying/length_m, unit_price_eur: 0.25}]")
        );
        await _page.GetByLabel("Target").SelectOptionAsync("Improvement, NTC 8.4.2");
        await _page.GetByLabel("Listed walls").FillAsync("sud");
        await Button("Design").PressAsync("Enter");
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("there is no wall 'sud'");
        await Check("design-form");
        await _page.GetByLabel("Listed walls").FillAsync("south");
        await Button("Design").PressAsync("Enter");

        await Expect(_page.Locator(".card").First)
            .ToContainTextAsync(new System.Text.RegularExpressions.Regex(@"NTC 8\.4\.2: ζE at least [\d.]+: reached"));
        await Expect(_page.GetByRole(AriaRole.Group, new() { Name = "Bill" })).ToContainTextAsync("0.25");
        await Expect(Button("retrofitted.yaml")).ToBeVisibleAsync();
        await Check("design");
    }

    private ILocator Names => _page.Locator("table[aria-label=Ranking] td:nth-child(3)");

    private ILocator Button(string name) => _page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private Task Open(string hash) => _page.GotoAsync($"{_server.Listeners.Http}{hash}");

    private Task Upload(params (string Name, string Text)[] files) =>
        _page
            .GetByLabel("Files")
            .SetInputFilesAsync(
                files.Select(file => new FilePayload
                {
                    Name = file.Name,
                    MimeType = "text/plain",
                    Buffer = Encoding.UTF8.GetBytes(file.Text),
                })
            );

    /// <summary>Keeps a screenshot, and checks the page against WCAG 2.1 AA as far as a program can.</summary>
    private async Task Check(string name)
    {
        await _page.ScreenshotAsync(
            new() { Path = Repository.PathOf("artifacts", "screenshots", $"{name}.png"), FullPage = true }
        );
        await _page.EvaluateAsync($"() => {{ {await File.ReadAllTextAsync(Axe, Cancellation)} }}");
        JsonElement violations = await _page.EvaluateAsync<JsonElement>(
            "async () => (await axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'], preload: false "
                + "})).violations.map((each) => `${each.id}: ${each.nodes[0].html}`)"
        );
        Assert.Empty(violations.EnumerateArray().Select(violation => violation.GetString()).Concat(_faults));
    }
}

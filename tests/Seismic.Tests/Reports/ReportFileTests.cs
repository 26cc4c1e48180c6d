using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Seismic.Reporting;
using UglyToad.PdfPig;
using static Seismic.Tests.Support.Scratch;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Seismic.Tests.Reports;

/// <summary>The files that the tool writes, read back with other libraries than those that wrote them.</summary>
public sealed class ReportFileTests : IDisposable
{
    private static readonly string[] Formats = ["html", "pdf", "docx"];
    private static readonly Lazy<Dictionary<string, byte[]>> House = new(() => Render(Assessed.House));

    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("en", ".")]
    [InlineData("it", ",")]
    public async Task Every_format_gives_the_numbers_of_result_json_row_by_row(string language, string mark)
    {
        Ran ran = await _scratch.Run(
            "assess",
            Example("house.yaml"),
            "--out",
            Out,
            "--report",
            "html, PDF,docx",
            "--lang",
            language
        );

        JsonNode result = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Out, "result.json"), Cancellation));
        string N(JsonNode node, string key, int decimals, double factor = 1) =>
            Math.Round(factor * (double)(node[key] ?? 0.0), decimals)
                .ToString($"F{decimals}", CultureInfo.InvariantCulture)
                .Replace(".", mark);
        List<string> rows =
        [
            .. result["site"]
                .Items("limit_states")
                .Select(state =>
                    $"{N(state, "return_period_years", 0)} {N(state, "ag_g", 3)} {N(state, "f0", 3)} "
                    + $"{N(state, "tc_star_s", 3)} {N(state, "s", 3)} {N(state, "pga_g", 3)}"
                ),
            .. result
                .Items("states")
                .SelectMany(state =>
                    (IEnumerable<string>)
                        [
                            $"ζE = {N(state["safety"][2], "zeta_e", 3)}",
                            $"{N(state["risk_class"], "pam_percent", 2)} {state["risk_class"]["pam_grade"]} "
                                + $"{N(state["risk_class"], "is_v_percent", 1)} {state["risk_class"]["is_v_grade"]} "
                                + $"{state["risk_class"]["grade"]}",
                            .. state
                                .Items("safety")
                                .Select(safety => $"{N(safety, "global_zeta_e", 3)} {N(safety, "zeta_e", 3)}"),
                            .. state
                                .Items("modes")
                                .Select(mode =>
                                    $"{N(mode, "period_s", 3)} {N(mode, "mass_ratio_x", 1, 100)} "
                                    + $"{N(mode, "mass_ratio_y", 1, 100)}"
                                ),
                            .. state
                                .Items("mechanisms")
                                .Select(each =>
                                    $"{N(each, "alpha0", 3)} {N(each, "e_star", 3)} {N(each, "a0_g", 3)} "
                                    + $"{N(each["sld"], "zeta_e", 3)} {N(each["slv"], "zeta_e", 3)}"
                                ),
                            .. state
                                .Items("pushovers")
                                .Select(each =>
                                    $"{N(each["bilinear"], "yield_shear_kn", 1)} "
                                    + $"{N(each, "ultimate_displacement_m", 2, 1000)} "
                                    + $"{N(each, "peak_base_shear_kn", 1)}"
                                ),
                            .. state
                                .Items("pushovers")
                                .SelectMany(
                                    pushover => pushover.Items("checks"),
                                    (pushover, check) =>
                                        $"{pushover["number"]}{((bool?)check["wall"]?["governs"] == true ? " †" : "")} "
                                        + $"{N(check, "demand_m", 2, 1000)} {N(check, "capacity_m", 2, 1000)} "
                                        + $"{N(check, "q_star", 2)} {N(check["safety"], "pga_demand_g", 3)} "
                                        + $"{N(check["safety"], "pga_capacity_g", 3)} "
                                        + $"{N(check["safety"], "zeta_e", 3)}"
                                ),
                        ]
                ),
            (string)result["input_sha256"],
        ];
        Assert.Equal(0, ran.ExitCode);
        Assert.True(rows.Count > 200);
        Assert.All(Formats, format =>
        {
            string text = $" {string.Join(" \n ", Lines($"report.{format}"))} ";
            Assert.Empty(rows.FindAll(row => !text.Contains($" {row} ", StringComparison.Ordinal)));
        });
    }

    [Fact]
    public void The_docx_is_valid_and_has_real_headings_tables_and_fields()
    {
        using var package = WordprocessingDocument.Open(
            new MemoryStream(House.Value["report.docx"]),
            isEditable: false
        );
        MainDocumentPart main = package.MainDocumentPart;
        HashSet<string> styles =
        [
            .. main.StyleDefinitionsPart.Styles.Elements<Word.Style>().Select(style => style.StyleId.Value),
        ];
        HashSet<string> used = [.. main.Document.Descendants<Word.ParagraphStyleId>().Select(style => style.Val.Value)];

        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Office2019)
                .Validate(package, Cancellation)
                .Select(error => $"{error.Path?.XPath}: {error.Description}")
        );
        Assert.Superset(new HashSet<string> { "Title", "Heading1", "Heading2", "Heading3", "Caption", "TOC1" }, used);
        Assert.Subset(styles, used);
        Assert.True(main.Document.Descendants<Word.TableHeader>().Count() > 30);
        Assert.Contains(main.Document.Descendants<Word.FieldCode>(), field => field.Text.Contains("TOC"));
        Assert.All(main.FooterParts, footer => Assert.Matches(@"Pagina  PAGE 1 di  NUMPAGES", footer.Footer.InnerText));
        Assert.Equal(2, main.FontTablePart.FontParts.Count());
    }

    [Fact]
    public void The_pdf_has_true_contents_page_numbers_and_headers_on_a_table_s_later_pages()
    {
        List<List<string>> pages = ReadBack.Pages(House.Value["report.pdf"]);
        List<Match> entries = [.. pages[1].Skip(2).SkipLast(1).Select(line => Regex.Match(line, @"^(.+) (\d+)$"))];
        List<List<string>> listing = pages.FindAll(page =>
            page.Any(line => Regex.IsMatch(line, @"^\d+ (maschio|fascia) (south|north|east|west|spine) "))
        );

        Assert.True(entries.Count > 20 && listing.Count > 1);
        Assert.All(entries, entry =>
            Assert.Contains(
                entry.Groups[1].Value,
                pages[int.Parse(entry.Groups[2].Value, CultureInfo.InvariantCulture) - 1]
            )
        );
        Assert.All(pages.Index(), page => Assert.EndsWith($"Pagina {page.Index + 1} di {pages.Count}", page.Item[^1]));
        Assert.All(listing, page =>
            Assert.Contains(page, line => line.StartsWith("N. Tipo Parete", StringComparison.Ordinal))
        );
        Assert.All(pages.Skip(2), page => Assert.DoesNotContain(entries, entry => entry.Groups[1].Value == page[^2]));
    }

    [Fact]
    public void Markup_and_long_names_stay_text_within_the_margins_of_every_format()
    {
        const string Markup = "<b>&amp;</w:t> {0} x^{2} (\\) 1.5";
        string longName = new('W', 90);
        BuildingInput box = Build.Box();
        box.Name = Markup;
        box.Walls[0].Id = Markup;
        box.Walls[1].Id = longName;
        box.Retrofits.Add(
            new RetrofitInput
            {
                Name = Markup,
                Interventions = { new Intervention { Resisto = new ResistoInput { AnchorShearKn = 5 } } },
            }
        );
        box.Mechanisms.Add(new MechanismChoice { Kind = MechanismKind.CompoundOverturning, Exclude = "wall" });

        Dictionary<string, byte[]> files = Render(Assessed.Job(box));

        Assert.All(files, file =>
        {
            List<string> lines = ReadBack.Lines(file.Key, file.Value);
            Assert.Contains(Markup, lines);
            Assert.Contains(lines, line => line.Contains($"della parete {Markup}", StringComparison.Ordinal));
            Assert.Contains(lines, line =>
                line.StartsWith("ribaltamento composto", StringComparison.Ordinal)
                && line.EndsWith(" wall", StringComparison.Ordinal)
            );
        });
        Assert.Empty(ReadBack.Html(files["report.html"]).Descendants("b"));
        using var pdf = PdfDocument.Open(files["report.pdf"]);
        Assert.All(pdf.GetPages().SelectMany(page => page.Letters), letter =>
            Assert.True(letter.StartBaseLine is { X: > 56, Y: > 30 and < 810 } && letter.EndBaseLine.X < 540)
        );
    }

    [Fact]
    public async Task A_check_prints_as_a_calculation_sheet()
    {
        Ran ran = await _scratch.Run(
            "check",
            Example("facade.yaml"),
            "--out",
            Out,
            "--report",
            "html,pdf,docx",
            "--lang",
            "it",
            "--json"
        );

        CalculationSheet sheet = CalculationSheet.Parser.ParseJson(ran.Out);
        Italian.AssertComplete(
            new GetJobResponse
            {
                Input = new JobInput { Check = new CheckJob { Check = Examples.Read<CheckInput>("facade.yaml") } },
                Result = new JobResult { Check = sheet },
            }
        );
        Assert.Contains(
            "facade.storeys[1] height_m: 3,045; thickness_m: 0,25; floor_load_kn_m: 3,8",
            Lines("report.html")
        );
        Calculator.AssertFollows(sheet.Mechanisms.SelectMany(mechanism => mechanism.Values));
        Assert.All(Formats, format =>
            Assert.Superset(
                sheet
                    .Mechanisms.SelectMany(mechanism => mechanism.Values)
                    .Where(value => value.Id == "alpha0")
                    .Select(value => $"= {value.Numbers.Replace('.', ',')}")
                    .ToHashSet(),
                Lines($"report.{format}").Select(line => Regex.Match(line, @"= [\d,]+ / [\d,]+").Value).ToHashSet()
            )
        );
    }

    [Fact]
    public async Task Validate_draws_the_model_and_analyses_nothing()
    {
        Ran ran = await _scratch.Run("validate", Example("house.yaml"), "--out", Out, "--report", "html,pdf");
        Ran check = await _scratch.Run("validate", Example("facade.yaml"), "--out", Out);

        Assert.Equal((0, 2), (ran.ExitCode, check.ExitCode));
        Assert.Equal(["drawings.html", "drawings.pdf"], Directory.GetFiles(Out).Select(Path.GetFileName).Order());
        Assert.Superset(
            new HashSet<string> { "Storey 1", "Storey 2", "south", "spine", "2.10 kN/m²", "54" },
            Lines("drawings.html").ToHashSet()
        );
        Assert.False(Directory.Exists(_scratch.PathOf("home")));
        Assert.Contains("a check file has no plans to draw", check.Error);
    }

    private static Dictionary<string, byte[]> Render(GetJobResponse job) =>
        Reporting
            .Reports.Render(
                job,
                new ReportOptions
                {
                    Formats = { ReportFormat.Html, ReportFormat.Pdf, ReportFormat.Docx },
                    Language = ReportLanguage.It,
                }
            )
            .ToDictionary(file => file.Name, file => file.Content);

    private List<string> Lines(string name) => ReadBack.Lines(name, File.ReadAllBytes(Path.Combine(Out, name)));
}

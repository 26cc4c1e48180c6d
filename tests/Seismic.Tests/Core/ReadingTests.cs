using System.Text;
using Google.Protobuf;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Files.Text;
using Seismic.Files.Yaml;

namespace Seismic.Tests.Core;

public sealed class ReadingTests
{
    private static readonly string House = File.ReadAllText(Scratch.Example("house.yaml"))
        .Replace("Cavezzo\n", "Forlì\n");

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("iso-8859-1", false, "\r")]
    public void A_file_reads_the_same_however_it_was_saved(string encodingName, bool withMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        BuildingInput read = Read([
            .. withMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes(House.Replace("\n", lineEnd)),
        ]);

        Assert.Equal("Two-storey brick house, Forlì", read.Name);
        Assert.Equal(Read(House), read);
    }

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, "\t")]
    public void Json_is_another_spelling(bool originalNames, string indent)
    {
        JsonFormatter.Settings settings = JsonFormatter.Settings.Default.WithPreserveProtoFieldNames(originalNames);
        BuildingInput house = Read(House);
        house.Name = "Casa \"🏠\" <b>";

        Assert.Equal(
            house,
            Read(new JsonFormatter(indent == "" ? settings : settings.WithIndentation(indent)).Format(house))
        );
    }

    [Fact]
    public void Two_encodings_can_share_a_line() =>
        Assert.Equal(
            "Forlì, città\u00A0» Cefalù",
            TextDecoder.Decode([.. "Forlì, "u8, .. Encoding.Latin1.GetBytes("città\u00A0» Cefalù")])
        );

    [Fact]
    public void No_break_spaces_after_keys_are_spaces() =>
        Assert.Equal(Read(House), Read(House.Replace(": ", ":\u00A0")));

    [Fact]
    public void A_tab_is_reported_at_its_own_line() =>
        Assert.Equal(
            5,
            Assert
                .Throws<InvalidInputException>(() => Read("format_version: 1\nname: a\n\nsite:\n\tsoil: B\n"))
                .Problems[0]
                .Line
        );

    [Fact]
    public void What_is_written_reads_back_the_same()
    {
        BuildingInput house = Read(House);
        house.Name = "null";

        Assert.Equal(house, Read(YamlWriter.Write(house)));
    }

    [Fact]
    public void Choices_take_any_case_and_anchors_merge()
    {
        var read = Build.From<BuildingInput>(
            """
            site: {soil: b, use_class: USE_CLASS_iii}
            walls:
              - &wall {id: a, thickness_m: 0.3, lintel: Concrete or steel}
              - {<<: *wall, id: 007}
            """
        );

        Assert.Equal((SoilCategory.B, UseClass.Iii), (read.Site.Soil, read.Site.UseClass));
        Assert.Equal(
            ("007", 0.3, Lintel.ConcreteOrSteel),
            (read.Walls[1].Id, read.Walls[1].ThicknessM, read.Walls[1].Lintel)
        );
    }

    [Theory]
    [InlineData(
        "thickness_m: 0.25",
        "thicknes_m: 0.25",
        "unknown key 'thicknes_m'; the nearest known key is 'thickness_m'"
    )]
    [InlineData("thickness_m: 0.25", "thickness: 0.25", "the nearest known key is 'thickness_m'")]
    [InlineData(
        "thickness_m: 0.25",
        "thickness_m: 25",
        "looks like centimetres, and this field is in metres: write 0.25"
    )]
    [InlineData("thickness_m: 0.25", "thickness_m: 0,25", "write decimals with a point")]
    [InlineData("thickness_m: 0.25", "thickness_m: .nan", "is not a number")]
    [InlineData("thickness_m: 0.25", "thickness_m:", "has no value")]
    [InlineData("{x: 9.89, y: 0}", "{x: 9,89, y: 0}", "write decimals with a point")]
    [InlineData("soil: B", "soil: Z", "is not one of A, B, C, D, E")]
    [InlineData("topography: T1", "soil: C", "given twice")]
    [InlineData("material: brick", "material: brik", "the nearest is 'brick'")]
    [InlineData("format_version: 1", "format_version: 2", "needs a newer one")]
    [InlineData("[south, north,", "[suoth, north,", "there is no wall 'suoth'; the nearest is 'south'")]
    [InlineData("  soil: B", "\tsoil: B", "indent with spaces")]
    public void A_slip_is_one_problem_on_its_own_line(string right, string wrong, string words)
    {
        int at = House.IndexOf(right, StringComparison.Ordinal);

        Problem problem = Assert.Single(Refusal(House[..at] + wrong + House[(at + right.Length)..]));

        Assert.Contains(words, problem.Message);
        Assert.Equal("house.yaml", problem.File);
        Assert.InRange(
            problem.Line,
            House.AsSpan(0, at).Count('\n') + (wrong[0] == '\t' ? 0 : 1),
            House.AsSpan(0, at).Count('\n') + 1
        );
    }

    [Fact]
    public void Aliases_cannot_grow_a_file_past_its_limit()
    {
        string bomb =
            "a0: &a0 [xxxxxxxxxx]\n"
            + string.Concat(
                Enumerable
                    .Range(1, 12)
                    .Select(level =>
                        $"a{level}: &a{level} [{string.Join(',', Enumerable.Repeat($"*a{level - 1}", 10))}]\n"
                    )
            );

        Assert.Contains("over the limit of 10 MB", Assert.Single(Refusal(bomb)).Message);
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("# only a comment", "the file is empty")]
    [InlineData("just words", "expected keys such as")]
    [InlineData("a: &a [*a]", "has no anchor before it")]
    [InlineData("a: [1, 2", "not valid YAML")]
    [InlineData("a: 1\n---\nb: 2", "a second document")]
    public void What_is_not_a_building_says_why(string text, string words) =>
        Assert.Contains(words, Assert.Single(Refusal(text)).Message);

    [Fact]
    public void Nesting_stops_at_its_limit() =>
        Assert.Contains(
            "limit of 32 levels",
            Assert.Single(Refusal(string.Concat(Enumerable.Repeat("- ", 100_000)))).Message
        );

    [Fact]
    public void A_damaged_file_is_refused_or_read_and_never_crashes()
    {
        var random = new Random(1);
        string[] junk =
        [
            "-1",
            "0",
            "1e308",
            "99999999999",
            "[",
            "}",
            "\"",
            "*a",
            "&a",
            ": ",
            "\n",
            "",
            "~",
            "0.001",
            "\0",
            "- ",
        ];
        int refused = 0;
        for (int round = 0; round < 1500; round++)
        {
            int at = random.Next(House.Length - 8);
            Exception fault = Record.Exception(() =>
                Read(House[..at] + junk[random.Next(junk.Length)] + House[(at + random.Next(8))..])
            );
            Assert.True(fault is null or InvalidInputException, $"round {round}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 750, 1499);
    }

    private static BuildingInput Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static BuildingInput Read(byte[] content) =>
        InputDocument.Parse("house.yaml", content).Read<BuildingInput>(input => BuildingFile.Read(input));

    private static IReadOnlyList<Problem> Refusal(string text) =>
        Assert.Throws<InvalidInputException>(() => Read(text)).Problems;
}

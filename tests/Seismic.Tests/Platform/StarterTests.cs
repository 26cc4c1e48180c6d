using System.CommandLine;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Seismic.Cli;
using Seismic.Cli.Commands;
using Seismic.Cli.Starter;
using Seismic.Cli.Terminal;
using Seismic.Files.Yaml;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace Seismic.Tests.Platform;

/// <summary>What a newcomer meets in an empty folder: init, the schemas and the help.</summary>
public sealed class StarterTests : IDisposable
{
    private static readonly Lazy<Dictionary<string, JsonSchema>> Schemas = new(() =>
        FileSchemas.Kinds.Keys.ToDictionary(
            name => name,
            name => JsonSchema.FromText(Encoding.UTF8.GetString(FileSchemas.Write(name)))
        )
    );

    private readonly Scratch _scratch = new();

    [Fact]
    public async Task The_starter_assesses_as_it_is_and_fits_the_schema_that_it_points_to()
    {
        string path = _scratch.PathOf("new", "mine.yaml");
        (await _scratch.Run("init", path)).Succeeded();
        string text = await File.ReadAllTextAsync(path, Scratch.Cancellation);
        AssessmentResult result = AssessmentResult.Parser.ParseJson(
            (
                await _scratch.Run("assess", path, "--out", _scratch.PathOf("out"), "--report", "none", "--json")
            ).Succeeded()
        );
        JsonSchema schema = JsonSchema.FromFile(
            _scratch.PathOf("new", Regex.Match(text, @"^# yaml-language-server: \$schema=(\S+)").Groups[1].Value)
        );

        Assert.Equal(["as-is", "ties"], result.States.Select(state => state.Name));
        Assert.All(result.States.SelectMany(state => state.Safety), safety => Assert.True(safety.ZetaE > 0));
        Assert.True(schema.Evaluate(Parse(text)).IsValid);
    }

    [Fact]
    public async Task Init_replaces_no_file_and_writes_every_example()
    {
        Directory.CreateDirectory(_scratch.PathOf("examples"));
        string[] own =
        [
            .. ((string[])["mine.yaml", FileSchemas.Building, "examples/house.yaml"]).Select(name =>
                _scratch.Write(name, "edited")
            ),
        ];
        Ran refused = await _scratch.Run("init", own[0]),
            examples = await _scratch.Run("init", own[0], "--examples");

        Assert.Equal((2, 0), (refused.ExitCode, examples.ExitCode));
        Assert.Contains("exists already", refused.Error);
        Assert.All(own, path => Assert.Equal("edited", File.ReadAllText(path)));
        Assert.All(ExampleFiles().Except(["house.yaml"]), name =>
            Assert.Equal(File.ReadAllBytes(Scratch.Example(name)), File.ReadAllBytes(_scratch.PathOf("examples", name)))
        );
        Assert.Equal(2, (await _scratch.Run("init", _scratch.PathOf("mine.json"))).ExitCode);
        Assert.Contains(
            "cannot be made",
            (await _scratch.Run("init", _scratch.PathOf("mine.yaml", "below.yaml"))).Error
        );
    }

    [Fact]
    public async Task The_schemas_are_valid_and_carry_the_contracts_comments()
    {
        (await _scratch.Run("schema", "--out", _scratch.PathOf("schemas"))).Succeeded();
        JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(_scratch.PathOf("schemas", name)));
        JsonNode building = Read(FileSchemas.Building),
            diaphragm = building["definitions"]["seismic.v1.Diaphragm"]["anyOf"];

        Assert.All(FileSchemas.Kinds.Keys, name => Assert.True(MetaSchemas.Draft7.Evaluate(Read(name)).IsValid));
        Assert.Equal("Numbered from 1 at the ground.", building["properties"]["storeys"].Text("description"));
        Assert.Equal(
            ("none", "No stiffness in its plane."),
            (diaphragm[2].Text("const"), diaphragm[2].Text("description"))
        );
    }

    [Fact]
    public void Every_example_fits_a_schema_but_not_with_its_deepest_key_misspelt() =>
        Assert.All(ExampleFiles().Where(name => name.EndsWith(".yaml")), name =>
        {
            JsonNode example = Parse(File.ReadAllText(Scratch.Example(name)));
            JsonSchema schema = Assert.Single(
                Schemas.Value.Values.Where(each => each.Evaluate(example).IsValid).Take(1)
            );
            JsonObject deepest = Objects(example)
                .Where(each => each.Count > 0)
                .MaxBy(each => each.GetPath().Count(sign => sign == '.'));
            string key = deepest.First().Key;
            deepest[$"{key}x"] = deepest[key].DeepClone();
            deepest.Remove(key);

            Assert.False(schema.Evaluate(example).IsValid);
        });

    [Theory]
    [InlineData("rubble_stone", true)]
    [InlineData("Rubble Stone", true)]
    [InlineData("MASONRY_TYPE_RUBBLE_STONE", true)]
    [InlineData("rubble", false)]
    public void The_schema_and_the_reader_take_the_same_choices(string choice, bool taken)
    {
        string file = $$"""{"$schema": "building.schema.json", "materials": [{"masonry_type": "{{choice}}"}]}""";

        Assert.Equal(taken, Schemas.Value[FileSchemas.Building].Evaluate(JsonNode.Parse(file)).IsValid);
        Assert.Equal(
            taken,
            Record.Exception(() =>
                InputDocument.Parse("a.json", Encoding.UTF8.GetBytes(file)).Read<BuildingInput>(_ => { })
            )
                is null
        );
    }

    [Fact]
    public async Task Every_command_s_help_has_an_example_of_it_that_parses()
    {
        RootCommand root = Tool.CreateCommands(
            new CommonOptions(new Surroundings(new Screen(TextWriter.Null, TextWriter.Null), _scratch.Settings))
        );
        foreach ((Command command, string[] words) in Tree(root, []))
        {
            string help = (await _scratch.Run([.. words, "--help"])).Succeeded(),
                description = Regex.Replace(help[..help.IndexOf("Usage:")], @"\s+", " ");
            string example = Regex.Match(description, "Example: seismic (.+)").Groups[1].Value.Trim();
            ParseResult parsed = root.Parse(example);

            Assert.True(
                example.Length > 0 && parsed.Errors.Count == 0,
                $"seismic {string.Join(' ', words)}: '{example}' {string.Join(' ', parsed.Errors)}"
            );
            Assert.Contains(parsed.CommandResult.Command, Tree(command, []).Select(below => below.Command));
            Assert.All(example.Split(' ').Where(word => word.StartsWith("examples/")), file =>
                Assert.Contains(file, Shipped.Examples.Select(shipped => shipped.Path))
            );
        }
    }

    public void Dispose() => _scratch.Dispose();

    private static IEnumerable<(Command Command, string[] Words)> Tree(Command command, string[] words) =>
        command.Subcommands.SelectMany(below => Tree(below, [.. words, below.Name])).Prepend((command, words));

    // The Node client needs the contracts, and so a checkout.
    private static IEnumerable<string> ExampleFiles() =>
        Directory
            .EnumerateFiles(Scratch.Example(""), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Scratch.Example(""), path))
            .Where(name => !name.StartsWith("node-client"));

    // As an editor reads it, with nothing of our own reader.
    private static JsonNode Parse(string yaml) =>
        JsonSerializer.SerializeToNode(
            new DeserializerBuilder()
                .WithAttemptingUnquotedStringTypeDeserialization()
                .Build()
                .Deserialize(new MergingParser(new Parser(new StringReader(yaml))))
        );

    private static IEnumerable<JsonObject> Objects(JsonNode node) =>
        node switch
        {
            JsonObject map => map.SelectMany(entry => Objects(entry.Value)).Prepend(map),
            JsonArray list => list.SelectMany(Objects),
            _ => [],
        };
}

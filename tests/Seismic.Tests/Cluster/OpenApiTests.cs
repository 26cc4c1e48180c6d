using System.Text.Json.Nodes;
using Google.Api;
using Google.Protobuf.Reflection;
using Json.Schema;
using Seismic.Cli.Hosting;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

public sealed class OpenApiTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task The_document_needs_no_key_is_valid_and_has_every_route_of_the_contracts()
    {
        string validator = Repository.PathOf("tests", "tools", "node_modules", ".bin", "validate-api");
        Assert.SkipUnless(File.Exists(validator), "This needs the validators that tests/run installs.");
        ServiceDescriptor[] services =
        [
            JobService.Descriptor,
            PortfolioService.Descriptor,
            HazardService.Descriptor,
            KeyService.Descriptor,
        ];
        IEnumerable<string> routes = services
            .SelectMany(service => service.Methods)
            .Select(method => method.GetOptions()?.GetExtension(AnnotationsExtensions.Http))
            .OfType<HttpRule>()
            .Select(rule => rule.HasGet ? $"get {rule.Get}" : $"post {rule.Post}")
            .Append("get /v1/jobs/{id}/files/{name}");
        await using EmbeddedPlatform embedded = await Scratch.Serve();

        JsonNode document = await Document(Cluster.Address("gateway.http"));

        JsonObject paths = document["paths"].AsObject();
        Ran validated = await Shell.RunAsync(validator, [Scratch.Write("openapi.json", document.ToJsonString())]);
        Assert.True((bool)JsonNode.Parse(validated.Succeeded())["valid"]);
        Assert.Equal(
            routes.Order(),
            paths.SelectMany(path => path.Value.AsObject(), (path, verb) => $"{verb.Key} {path.Key}").Order()
        );
        Assert.Equal(
            "The topographic category of NTC 3.2.2. Default `T1`.",
            (string)document["components"]["schemas"]["SiteInput"]["properties"]["topography"]["description"]
        );
        Assert.Equal(
            ["id in path", "include_result in query", "include_input in query"],
            paths["/v1/jobs/{id}"]["get"]["parameters"].AsArray().Select(each => $"{each["name"]} in {each["in"]}")
        );
        Assert.True(JsonNode.DeepEquals(document, await Document(embedded.Listeners.Http)));
    }

    [Fact]
    public async Task Real_answers_fit_the_documents_schemas_with_no_key_left_over()
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        JsonNode document = await Document(http.BaseAddress);
        string id = await Platform.Submit(Build.Box());
        await Platform.End(id);

        JsonNode job = JsonNode.Parse(
            await http.GetStringAsync($"/v1/jobs/{id}?include_result=true&include_input=true", Cancellation)
        );
        using HttpResponseMessage refused = await http.GetAsync($"/v1/jobs/{id}?result=true", Cancellation);

        JsonSchema answer = SchemaOfGetJob(document, "200");
        JsonNode error = JsonNode.Parse(await refused.Content.ReadAsStringAsync(Cancellation));
        Assert.Empty(Misfits(answer, job));
        Assert.Empty(Misfits(SchemaOfGetJob(document, "default"), error));
        job["result"]["assessment"]["states"][0]["unheardOf"] = 1;
        Assert.Contains(Misfits(answer, job), misfit => misfit.StartsWith("/result/assessment/states/0/unheardOf"));
    }

    private static IEnumerable<string> Misfits(JsonSchema schema, JsonNode value) =>
        from part in schema.Evaluate(value, new EvaluationOptions { OutputFormat = OutputFormat.List }).Details
        where part.HasErrors
        select $"{part.InstanceLocation}: {string.Join(' ', part.Errors.Values)}";

    private static async Task<JsonNode> Document(Uri server)
    {
        using var anonymous = new HttpClient { BaseAddress = server };
        return JsonNode.Parse(await anonymous.GetStringAsync("/openapi.json", Cancellation));
    }

    // The document lets an answer have more keys, as a later version's may. Here it must name them all.
    private static JsonSchema SchemaOfGetJob(JsonNode document, string status)
    {
        JsonNode answer = document["paths"]["/v1/jobs/{id}"]["get"]["responses"][status];
        JsonNode schema = answer["content"]["application/json"]["schema"].DeepClone();
        schema["$defs"] = document["components"]["schemas"].DeepClone();
        foreach ((_, JsonNode message) in schema["$defs"].AsObject())
        {
            message["additionalProperties"] = false;
        }

        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
    }
}

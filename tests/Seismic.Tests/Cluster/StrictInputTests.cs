using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Grpc.Core;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>No key of a request is dropped in silence, in JSON or in gRPC.</summary>
public sealed class StrictInputTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    private const string Building = "input.assessment.building";

    [Fact]
    public async Task Misspelt_keys_refuse_the_job_each_with_its_path_and_the_nearest_known_key()
    {
        JsonNode request = JsonNode.Parse($"{new SubmitJobRequest { Input = Assess(Examples.House) }}");
        JsonNode building = request["input"]["assessment"]["building"];
        building["site"]["topografy"] = "TOPOGRAPHY_T4";
        building["walls"][1]["opening"] = new JsonArray();
        ListJobsResponse before = await Newest();

        List<string> problems = await Refusal("/v1/jobs", request.ToJsonString());

        Assert.Equal(
            [
                $"{Building}.site.topografy: unknown key 'topografy'; the nearest known key is 'topography'.",
                $"{Building}.walls[1].opening: unknown key 'opening'; the nearest known key is 'openings'.",
            ],
            problems.Order()
        );
        Assert.Equal(before.Jobs.Select(job => job.Id), (await Newest()).Jobs.Select(job => job.Id));
    }

    [Fact]
    public async Task A_repeated_key_a_wrong_type_and_broken_JSON_are_refused_with_their_place()
    {
        (string Body, string Problem)[] cases =
        [
            ("""{"site": {"latitude": 44, "latitude": 45}}""", "site.latitude: this key is given twice."),
            ("""{"site": {"use_class": 2, "useClass": 4}}""", "site.use_class: this key is given twice."),
            ("""{"site": {"hazard": [], "h\u0061zard": []}}""", "site.hazard: this key is given twice."),
            ("""{"site": {"Soil": 2}}""", "site.Soil: unknown key 'Soil'; the nearest known key is 'soil'."),
            ("""{"site": {"latitude": "44,8"}}""", "site.latitude: expected a number, not the text '44,8'."),
            ("""{"site": {"municipality": 38008}}""", "site.municipality: expected text, not 38008."),
            ("""{"site": {"hazard": {"agG": 0.1}}}""", "site.hazard: expected a list, not a set of keys."),
            ("""{"site": {"hazard": [{}, null]}}""", "site.hazard[1]: expected a set of keys, not null."),
            ("""{"site": [{}]}""", "site: expected a set of keys, not a list."),
            (
                """{"site": {"datum": "ED50"}}""",
                "site.datum: expected one of DATUM_WGS84, DATUM_ED50, not the text 'ED50'."
            ),
            ("""{"site": {"datum": 9}}""", "site.datum: choice 9 of Datum is not known to this server"),
            (
                """{"spectra": {"floor": {"storeys": 2.5}}}""",
                "spectra.floor.storeys: expected a whole number, not 2.5."
            ),
            ("""{"\ud800": 1}""", ": the body holds text that is not valid Unicode."),
            ("{\n\"site\": {,}}", ": the body is not valid JSON at line 2, byte 10."),
            ("{} {}", ": the body is not valid JSON at line 1, byte 4."),
            ("", ": the body is not valid JSON at line 1, byte 1."),
            ("[]", ": the body must be a set of keys, not a list."),
        ];

        foreach ((string body, string problem) in cases)
        {
            Assert.StartsWith(problem, Assert.Single(await Refusal("/v1/hazard/site", body)));
        }

        Assert.Equal(
            ["input.check: give either this or 'assessment', not both."],
            await Refusal("/v1/previews", """{"input": {"assessment": {}, "check": {}}}""")
        );
        Assert.Equal(
            ["content: expected base64 text, not the text 'lon;lat'."],
            await Refusal("/v1/hazard/tables", """{"content": "lon;lat"}""")
        );
        Assert.Equal(
            ["sight: unknown key 'sight'; the nearest known key is 'site'."],
            await Refusal("/v1/hazard/site", """{"sight": {}}""", Encoding.Unicode)
        );
    }

    [Fact]
    public async Task A_query_is_read_as_strictly_as_a_body()
    {
        Assert.Equal(
            ["include_reslt: unknown key 'include_reslt'; the nearest known key is 'include_result'."],
            await Refusal("/v1/jobs/any?include_reslt=true")
        );
        Assert.Equal(
            ["include_result: expected true or false, not 'yes'."],
            await Refusal("/v1/jobs/any?include_result=yes")
        );
        Assert.Equal(
            ["submitted_since: expected a time such as 2026-01-31T12:00:00Z, not '2026-01-31'."],
            await Refusal("/v1/jobs?submitted_since=2026-01-31&submitted_before=2026-02-01T00:00:00%2B01:00")
        );
        Assert.Equal(["page_size: this key is given twice."], await Refusal("/v1/jobs?page_size=1&pageSize=2"));
        Assert.Equal(
            ["service: unknown key 'service'; none is taken here."],
            await Refusal("/v1/load?service=pushover")
        );
        Assert.Equal(
            ["request_id: this call takes its keys in the body, not in the query."],
            await Refusal("/v1/jobs?request_id=a", "{}")
        );
    }

    [Fact]
    public async Task Both_spellings_nulls_and_other_charsets_are_still_taken()
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        var request = new GetSiteHazardRequest { Site = Examples.House.Site };
        GetSiteHazardResponse expected = await Platform.Hazard.GetSiteHazardAsync(
            request,
            cancellationToken: Cancellation
        );
        JsonNode withNulls = JsonNode.Parse($"{request}");
        withNulls["spectra"] = null;
        withNulls["site"]["altitudeM"] = null;
        withNulls["site"]["soil"] = (int)request.Site.Soil;

        (string Body, Encoding Charset)[] forms =
        [
            ($"{request}", Encoding.Unicode),
            ($"\uFEFF{request}", Encoding.UTF8),
            (ResultJson.Format(request), Encoding.UTF8),
            (withNulls.ToJsonString(), Encoding.UTF8),
        ];

        foreach ((string body, Encoding charset) in forms)
        {
            using HttpResponseMessage answer = await http.PostJson("/v1/hazard/site", body, charset);
            Assert.Equal(
                expected,
                GetSiteHazardResponse.Parser.ParseJson(await answer.Content.ReadAsStringAsync(Cancellation))
            );
        }
    }

    [Fact]
    public async Task A_newer_clients_field_or_choice_is_refused_over_gRPC()
    {
        BuildingInput box = Build.Box();
        box.Site = box.Site.Clone();
        box.Site.Topography = (Topography)77;
        box.Walls[2].MergeFrom(Field(900));
        box.Walls[3].MergeFrom(Field(WallInput.ThicknessMFieldNumber));
        var watch = new WatchJobRequest { Id = "any" };
        watch.MergeFrom(Field(901));

        RpcException submitted = await Assert.ThrowsAsync<RpcException>(() => Platform.Submit(box));
        using AsyncServerStreamingCall<WatchJobResponse> stream = Platform.Jobs.WatchJob(
            watch,
            cancellationToken: Cancellation
        );
        RpcException watched = await Assert.ThrowsAsync<RpcException>(() =>
            stream.ResponseStream.MoveNext(Cancellation)
        );

        Assert.Equal(StatusCode.InvalidArgument, submitted.StatusCode);
        Assert.Collection(
            RpcProblems.FromRpc(submitted).Select(problem => $"{problem.Path}: {problem.Message}").Order(),
            problem => Assert.StartsWith($"{Building}.site.topography: choice 77 of Topography is not known", problem),
            problem => Assert.StartsWith($"{Building}.walls[2]: field 900 of WallInput is not known", problem),
            problem => Assert.StartsWith($"{Building}.walls[3].thickness_m: was sent as another type", problem)
        );
        Assert.StartsWith("field 901 of WatchJobRequest is not known", watched.Status.Detail);
    }

    [Fact]
    public void An_unknown_field_is_found_in_every_message_of_the_contracts()
    {
        IEnumerable<MessageDescriptor> messages = typeof(Job)
            .Assembly.GetTypes()
            .Where(typeof(IMessage).IsAssignableFrom)
            .Select(type => ((IMessage)Activator.CreateInstance(type)).Descriptor);

        Assert.Contains(BuildingInput.Descriptor, messages);
        Assert.All(messages, message => Assert.Single(UnknownFields.In(message.Parser.ParseFrom(Field(900)))));
    }

    /// <summary>A whole number under a field's number, as it is on the wire.</summary>
    private static byte[] Field(int number)
    {
        using var encoded = new MemoryStream();
        using (var output = new CodedOutputStream(encoded, leaveOpen: true))
        {
            output.WriteTag(number, WireFormat.WireType.Varint);
            output.WriteInt32(1);
        }

        return encoded.ToArray();
    }

    private async Task<ListJobsResponse> Newest() =>
        await Platform.Jobs.ListJobsAsync(new ListJobsRequest { PageSize = 1 }, cancellationToken: Cancellation);

    /// <param name="body">Null for a GET.</param>
    private async Task<List<string>> Refusal(string path, string body = null, Encoding charset = null)
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        using HttpResponseMessage answer = await (
            body is null ? http.GetAsync(path, Cancellation) : http.PostJson(path, body, charset)
        );
        JsonNode error = JsonNode.Parse(await answer.Content.ReadAsStringAsync(Cancellation));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Equal((int)StatusCode.InvalidArgument, (int)error["code"]);
        JsonArray violations = error["details"][1]["fieldViolations"].AsArray();
        return [.. violations.Select(each => $"{each["field"]}: {each["description"]}")];
    }
}

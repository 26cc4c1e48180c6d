using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Seismic.Files.Inventories.Sources;
using Seismic.Tests.Platform;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>The stated limit of an inventory, under the heap that a Gateway's pod has.</summary>
public sealed class LargestInputTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    private const int Rows = 5000;

    // The runtime takes three quarters of the pod's 4 GiB.
    private const string ThreeGibibytes = "0xC0000000";

    [Fact]
    public async Task Two_inventories_of_500_MB_sent_at_once_as_JSON_and_by_gRPC_are_screened_in_3_GiB()
    {
        await Change("gateway", ("DOTNET_GCHeapHardLimit", ThreeGibibytes));
        byte[] site = await File.ReadAllBytesAsync(Example("site.yaml"), Cancellation);

        // As a spreadsheet saves it, and as a GIS does, on one line.
        byte[] table = Inventory(
            "\uFEFFstructure,storeys,notes\r\n",
            "adobe,1,{0}\r\n",
            "",
            Bundle.MostBytes - site.Length
        );
        const string Feature = """{{"properties":{{"structure":"adobe","storeys":1,"notes":"{0}"}}}},""";
        byte[] features = Inventory("""{"type":"FeatureCollection","features":[""", Feature, "]}", Bundle.MostBytes);
        var file = new InputFile { Name = "rows.geojson", Content = UnsafeByteOperations.UnsafeWrap(features) };
        var portfolio = new PortfolioJob { Inventory = file, Site = Examples.House.Site };

        string[] ids = await Task.WhenAll(
            PostAsync(table, site),
            Platform.Submit(new JobInput { Portfolio = portfolio })
        );

        foreach ((string id, byte[] sent) in ids.Zip([table, features]))
        {
            PortfolioResult result = (await Platform.Result(id)).Portfolio;
            Assert.Equal(Rows, result.Assessed);
            Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(sent)), result.InputSha256);
            await Platform.Delete(id);
        }

        Assert.DoesNotContain("OutOfMemory", Cluster.Log("gateway"));
    }

    /// <param name="row">With {0} for the notes, which make up the size.</param>
    private static byte[] Inventory(string head, string row, string tail, int size)
    {
        string notes = new('n', (size / Rows) - 100);
        byte[] each = Encoding.UTF8.GetBytes(string.Format(null, row, notes));
        byte[] whole = new byte[size];
        Array.Fill(whole, (byte)' ');
        int filled = Encoding.UTF8.GetBytes(head, whole);
        for (int index = 0; index < Rows; index++)
        {
            each.CopyTo(whole, filled);
            filled += each.Length;
        }

        Encoding.UTF8.GetBytes(tail, whole.AsSpan(filled));
        return whole;
    }

    // The dashboard's route. It is told to try again if the other inventory keeps the place for long.
    private async Task<string> PostAsync(byte[] table, byte[] site)
    {
        string siteFile = $$"""{"name":"site.yaml","content":"{{Convert.ToBase64String(site)}}"}""";
        byte[] head = Encoding.UTF8.GetBytes(
            $"{{\"input\":{{\"upload\":{{\"files\":[{siteFile},{{\"name\":\"rows.csv\",\"content\":\""
        );
        byte[] tail = "\"}]}}}"u8.ToArray();
        byte[] json = new byte[head.Length + Base64.GetMaxEncodedToUtf8Length(table.Length) + tail.Length];
        head.CopyTo(json, 0);
        Base64.EncodeToUtf8(table, json.AsSpan(head.Length), out _, out int written);
        tail.CopyTo(json, head.Length + written);
        using var http = new HttpClient(new SocketsHttpHandler { Expect100ContinueTimeout = TimeSpan.FromMinutes(1) })
        {
            BaseAddress = Cluster.Address("gateway.http"),
            Timeout = TimeSpan.FromMinutes(5),
            DefaultRequestHeaders =
            {
                { "x-api-key", Scratch.Environment["SEISMIC_API_KEY"] },
                { "Expect", "100-continue" },
            },
        };
        for (int tries = 1; ; tries++)
        {
            using var body = new ByteArrayContent(json) { Headers = { ContentType = new("application/json") } };
            using HttpResponseMessage answer = await http.PostAsync("/v1/jobs", body, Cancellation);
            string said = await answer.Content.ReadAsStringAsync(Cancellation);
            if (answer.StatusCode != HttpStatusCode.ServiceUnavailable || tries == 6)
            {
                Assert.True(answer.IsSuccessStatusCode, said);
                return SubmitJobResponse.Parser.ParseJson(said).Job.Id;
            }
        }
    }
}

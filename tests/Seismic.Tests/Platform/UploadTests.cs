using System.Buffers.Binary;
using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json;
using Google.Protobuf;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Core.Input;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Tables;
using Seismic.Files.Text;
using Seismic.Gateway.Limits;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>Files as they arrive: streamed, bounded, and refused past their limits.</summary>
public sealed class UploadTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(49_152)]
    [InlineData(200_000)]
    public async Task Base64_is_decoded_in_every_spelling_however_it_is_cut(int length)
    {
        byte[] content = new byte[length];
        new Random(length).NextBytes(content);
        string plain = Convert.ToBase64String(content);
        string[] spellings =
        [
            $"\"{plain}\"",
            $"\"{plain.Replace("/", "\\/")}\"",
            $"\"{plain.TrimEnd('=').Replace('+', '-').Replace('/', '_')}\"",
            JsonSerializer.Serialize(Convert.ToBase64String(content, Base64FormattingOptions.InsertLineBreaks)),
        ];
        const string Name = "a\\\"content\\\": \\\"b";
        string files = string.Join(',', spellings.Select(text => $"{{\"name\": \"{Name}\", \"content\" :\n {text}}}"));
        using var body = new Trickle(
            Encoding.UTF8.GetBytes($"{{\"upload\": {{\"files\": [{files}, {{\"name\": \"content\"}}]}}}}")
        );
        using var rest = new MemoryStream();

        JsonUpload upload = await JsonUpload.ReadAsync(body, rest, Cancellation);
        var input = JobInput.Parser.ParseJson(Encoding.UTF8.GetString(rest.ToArray()));
        upload.Restore(input.Upload.Files);

        var expected = new InputFile { Name = "a\"content\": \"b", Content = ByteString.CopyFrom(content) };
        Assert.Equal([expected, expected, expected, expected, new InputFile { Name = "content" }], input.Upload.Files);
        Assert.InRange(rest.Length, 1, 500);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void Text_read_in_blocks_gives_the_rows_of_the_whole(string encoding)
    {
        var random = new Random(5);
        string[] pieces =
        [
            "a",
            "Forlì",
            "12.5",
            ",",
            ",",
            ",",
            "\r\n",
            "\n",
            "\r",
            ",\"two\r\nlines, quoted\",",
            "\"",
            " ",
            "\n\n",
        ];
        string text = string.Concat(Enumerable.Range(0, 100_000).Select(_ => pieces[random.Next(pieces.Length)]));
        byte[] content = Encoding.GetEncoding(encoding).GetBytes(text);
        IEnumerable<string> blocks = new InventoryText(new InventoryMap(), blockBytes: 7001).Blocks(content);
        static string Print(TableRow row) => $"{row.Line}: {string.Join('|', row.Cells)}";

        Assert.True(blocks.Count() > 40);
        Assert.Equal(
            DelimitedText.Rows(TextDecoder.Decode(content), ',').Select(Print),
            DelimitedBlocks.Rows(blocks, ',').Select(Print)
        );
    }

    [Fact]
    public void Text_of_another_code_page_is_refused_with_its_line_in_a_later_block()
    {
        byte[] content =
        [
            .. Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("a,b\r\n", 999))),
            0xC4,
            0xEE,
            0xEC,
            0xE0,
        ];

        var fault = Assert.Throws<InvalidInputException>(() =>
            new InventoryText(new InventoryMap(), blockBytes: 100).Blocks(content).ToList()
        );

        Assert.Equal(1000, Assert.Single(fault.Problems).Line);
    }

    [Fact]
    public async Task An_upload_past_a_limit_is_resource_exhausted_by_every_route()
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        await using PlatformClient client = await Client(server);
        using HttpClient http = Http(server);
        JobInput building = UploadOf("house.yaml", Encoding.ASCII.GetBytes(new string('#', InputLimits.FileBytes + 1)));
        JobInput zipped = UploadOf("rows.zip", ZipThatHolds(500_000_001));
        var portfolio = new JobInput { Portfolio = new PortfolioJob { Inventory = zipped.Upload.Files[0] } };

        foreach (
            (JobInput input, string limit) in ((JobInput, string)[])
                [(building, "10 MB"), (zipped, "500 MB"), (portfolio, "500 MB")]
        )
        {
            Status status = await Refusal(() => client.Submit(input));
            using HttpResponseMessage answer = await http.PostAsync("/v1/jobs", new HeldJson(input), Cancellation);

            Assert.Equal(StatusCode.ResourceExhausted, status.StatusCode);
            Assert.Contains($"over the limit of {limit}", status.Detail);
            Assert.Equal(HttpStatusCode.TooManyRequests, answer.StatusCode);
            Assert.Contains($"over the limit of {limit}", await answer.Content.ReadAsStringAsync(Cancellation));
        }

        // One that announces its size is refused before any of it is sent.
        using var announced = new HeldJson(building) { Headers = { ContentLength = 2_000_000_000 } };
        using HttpResponseMessage early = await http.PostAsync("/v1/jobs", announced, Cancellation);
        Assert.Equal(HttpStatusCode.TooManyRequests, early.StatusCode);
        Assert.False(announced.Asked.Task.IsCompleted);
    }

    [Fact]
    public async Task Content_that_is_not_base64_is_refused()
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        using HttpClient http = Http(server);
        const string Json = """{"input": {"upload": {"files": [{"name": "house.yaml", "content": "walls: []"}]}}}""";
        using var body = new StringContent(Json, Encoding.UTF8, "application/json");

        using HttpResponseMessage answer = await http.PostAsync("/v1/jobs", body, Cancellation);

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains("content", await answer.Content.ReadAsStringAsync(Cancellation));
    }

    [Fact]
    public async Task A_second_large_upload_waits_for_the_first_and_a_building_for_neither()
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        await using PlatformClient client = await Client(server);
        using HttpClient http = Http(server);
        await client.Run(Quick());
        var release = new TaskCompletionSource();
        using var first = new HeldJson(Heavy(17_000_000), release.Task);
        using var second = new HeldJson(Heavy(17_000_000));
        Task<HttpResponseMessage> firstAnswer = http.PostAsync("/v1/previews", first, Cancellation);
        await first.Asked.Task;

        Task<HttpResponseMessage> secondAnswer = http.PostAsync("/v1/previews", second, Cancellation);
        Task<string> byGrpc = client.Submit(Heavy(17_000_000));
        await client.Submit(Quick());

        Assert.False(second.Asked.Task.IsCompleted);
        Assert.False(byGrpc.IsCompleted);
        release.SetResult();
        Assert.Equal(HttpStatusCode.OK, (await firstAnswer).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await secondAnswer).StatusCode);
        await client.Result(await byGrpc);
    }

    private static JobInput UploadOf(string name, byte[] content) =>
        new()
        {
            Upload = new Upload
            {
                Files =
                {
                    new InputFile { Name = name, Content = ByteString.CopyFrom(content) },
                },
            },
        };

    // Only its directory says so, which is all that is read of it.
    private static byte[] ZipThatHolds(int bytes)
    {
        const int SizeInDirectory = 24;
        using var buffer = new MemoryStream();
        using (var archive = new ZipArchive(buffer, ZipArchiveMode.Create))
        {
            archive.CreateEntry("rows.csv");
        }

        byte[] zip = buffer.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(
            zip.AsSpan(zip.AsSpan().IndexOf("PK\x01\x02"u8) + SizeInDirectory),
            bytes
        );
        return zip;
    }

    // It sends a body only once the server has asked for it.
    private static HttpClient Http(EmbeddedPlatform server) =>
        new(new SocketsHttpHandler { Expect100ContinueTimeout = TimeSpan.FromMinutes(2) })
        {
            BaseAddress = server.Listeners.Http,
            DefaultRequestHeaders = { ExpectContinue = true },
        };

    private Task<PlatformClient> Client(EmbeddedPlatform server) =>
        PlatformClient.OpenAsync(
            _scratch.Settings.With(PlatformClient.ServerVariable, $"{server.Address}"),
            EmbeddedRole.Jobs,
            Cancellation
        );

    /// <summary>Gives a few bytes at each read.</summary>
    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        private int _reads;

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            base.ReadAsync(buffer[..(1 + (_reads++ % 7))], cancellationToken);
    }

    /// <summary>A request whose last byte can be held back.</summary>
    private sealed class HeldJson : HttpContent
    {
        private readonly byte[] _json;
        private readonly Task _release;

        public HeldJson(JobInput input, Task release = null)
        {
            _json = Encoding.UTF8.GetBytes(new PreviewJobRequest { Input = input }.ToString());
            _release = release ?? Task.CompletedTask;
            Headers.ContentType = new("application/json");
        }

        public TaskCompletionSource Asked { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext context)
        {
            Asked.TrySetResult();
            await stream.WriteAsync(_json.AsMemory(..^1));
            await _release;
            await stream.WriteAsync(_json.AsMemory(^1..));
        }

        protected override bool TryComputeLength(out long length)
        {
            length = _json.Length;
            return true;
        }
    }
}

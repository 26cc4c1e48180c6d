using System.IO.Compression;
using System.Net;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Net.Client;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>Answers are compressed for a caller that asks, which does not lift a client's limit.</summary>
public sealed class CompressedAnswerTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task JSON_and_files_are_compressed_on_request()
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        string id = await Platform.Submit(Build.Box());
        await Platform.End(id);

        foreach (string path in new[] { $"/v1/jobs/{id}?include_result=true", $"/v1/jobs/{id}/files/report.html" })
        {
            byte[] plain = await http.GetByteArrayAsync(path, Cancellation);
            foreach (string encoding in new[] { "gzip", "br" })
            {
                using var request = new HttpRequestMessage(HttpMethod.Get, path);
                request.Headers.Add("Accept-Encoding", encoding);
                using HttpResponseMessage answer = await http.SendAsync(request, Cancellation);
                byte[] packed = await answer.Content.ReadAsByteArrayAsync(Cancellation);

                Assert.Equal([encoding], answer.Content.Headers.ContentEncoding);
                Assert.InRange(packed.Length, 1, plain.Length / 2);
                Assert.Equal(plain, Unpack(packed, encoding));
            }
        }
    }

    [Fact]
    public async Task A_watch_that_accepts_gzip_still_gets_each_line_as_it_comes()
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        http.DefaultRequestHeaders.Add("Accept-Encoding", "gzip");
        string id = await Platform.Submit(Endless());
        try
        {
            using var lines = new StreamReader(await http.GetStreamAsync($"/v1/jobs/{id}/watch", Cancellation));

            Job first = WatchJobResponse.Parser.ParseJson(await lines.ReadLineAsync(Cancellation)).Job;

            Assert.InRange(first.State, JobState.Queued, JobState.Running);
        }
        finally
        {
            await Platform.Cancel(id);
        }
    }

    [Fact]
    public async Task A_gRPC_answer_is_compressed_for_a_caller_that_accepts_gzip()
    {
        string id = await Platform.Submit(Build.Box());
        await Platform.End(id);
        GetJobResponse expected = await Platform.Get(id);

        byte[] plain = await GetJobFrame(id, Cluster.Secrets["admin_key"], "identity");
        byte[] packed = await GetJobFrame(id, Cluster.Secrets["admin_key"], "gzip");
        byte[] internally = await GetJobFrame(id, Cluster.Secrets["service_token"], "gzip");

        // A frame is a flag for compression, four bytes of length and the message.
        Assert.Equal([0, 1, 0], new[] { plain[0], packed[0], internally[0] });
        Assert.Equal(expected, GetJobResponse.Parser.ParseFrom(plain[5..]));
        Assert.Equal(expected, GetJobResponse.Parser.ParseFrom(Unpack(packed[5..], "gzip")));
        Assert.InRange(packed.Length, 1, plain.Length - 1);
    }

    [Fact]
    public async Task A_result_over_4_MB_fails_in_a_client_with_the_default_limit_and_its_file_does_not()
    {
        string id = await JobWithLongWarning(5_000_000);
        using var channel = GrpcChannel.ForAddress(Cluster.Address("gateway.grpc"));
        var jobs = new JobService.JobServiceClient(channel);
        var call = new CallOptions([new("x-api-key", Cluster.Secrets["admin_key"])], cancellationToken: Cancellation);

        RpcException refused = await Assert.ThrowsAsync<RpcException>(() =>
            jobs.GetJobAsync(new GetJobRequest { Id = id, IncludeResult = true }, call).ResponseAsync
        );
        using var file = jobs.DownloadFile(new DownloadFileRequest { Id = id, Name = "result.json" }, call);
        List<DownloadFileResponse> parts = await file
            .ResponseStream.ReadAllAsync(Cancellation)
            .ToListAsync(Cancellation);

        Assert.Equal(StatusCode.ResourceExhausted, refused.StatusCode);
        Assert.InRange(parts.Sum(part => part.Chunk.Length), 5_000_000, int.MaxValue);
    }

    private static byte[] Unpack(byte[] packed, string encoding)
    {
        using var source = new MemoryStream(packed);
        using Stream unpacking =
            encoding == "br"
                ? new BrotliStream(source, CompressionMode.Decompress)
                : new GZipStream(source, CompressionMode.Decompress);
        using var plain = new MemoryStream();
        unpacking.CopyTo(plain);
        return plain.ToArray();
    }

    // A real result of this size takes many pushovers, so the test answers in the worker's place.
    private async Task<string> JobWithLongWarning(int length)
    {
        await Stop("pushover");
        string id = await Platform.Submit(Build.Box());
        await Until(() => Logged("local-mechanisms", id, "completed") > 0);
        GlobalResults results = Examples.Global(Build.Box());
        results.Warnings.Add(new Warning { Message = string.Concat(Enumerable.Repeat("long ", length / 5)) });
        var completed = new TaskCompleted
        {
            Task = new TaskId { Job = id, Key = "0/global/0" },
            Output = new TaskOutput { Global = results },
        };
        var gateway = new WorkerService.WorkerServiceClient(
            Cluster.Connect(key: Cluster.Secrets["service_token"]).Calls
        );
        await gateway.CompleteTaskAsync(
            new CompleteTaskRequest { Completed = completed },
            cancellationToken: Cancellation
        );
        await Platform.Result(id);
        return id;
    }

    private async Task<byte[]> GetJobFrame(string id, string key, string encoding)
    {
        byte[] message = new GetJobRequest { Id = id, IncludeResult = true }.ToByteArray();
        using var http = new HttpClient { BaseAddress = Cluster.Address("gateway.grpc") };
        using var request = new HttpRequestMessage(HttpMethod.Post, "/seismic.v1.JobService/GetJob")
        {
            Version = HttpVersion.Version20,
            VersionPolicy = HttpVersionPolicy.RequestVersionExact,
            Headers = { { "x-api-key", key }, { "grpc-accept-encoding", encoding } },
            Content = new ByteArrayContent([0, 0, 0, 0, (byte)message.Length, .. message]),
        };
        request.Content.Headers.ContentType = new("application/grpc");
        using HttpResponseMessage answer = await http.SendAsync(request, Cancellation);
        return await answer.Content.ReadAsByteArrayAsync(Cancellation);
    }
}

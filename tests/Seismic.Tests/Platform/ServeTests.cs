using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Files.Yaml;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>The embedded mode as a server, and beside other processes.</summary>
public sealed class ServeTests : IDisposable
{
    private static readonly string Tool = Path.Combine(AppContext.BaseDirectory, "seismic.dll");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_killed_server_resumes_its_job_while_another_command_runs()
    {
        BuildingInput building = Slow(10);
        string id;
        using (Process first = Shell.Start("dotnet", [Tool, "serve", "--port", "0"], _scratch.Settings.All))
        {
            try
            {
                await using PlatformClient client = await Client(
                    (await first.StandardOutput.ReadLineAsync(Cancellation)).Split('=')[1]
                );
                id = await client.Submit(building);
                await Until(async () => (await client.Get(id)).Job.Progress > 0);
            }
            finally
            {
                first.Kill();
                await first.WaitForExitAsync(Cancellation);
            }
        }

        Assert.Contains("running", (await _scratch.Run("jobs", "get", id)).Succeeded());
        Task<Ran> beside = Shell.RunAsync(
            "dotnet",
            [
                Tool,
                "assess",
                _scratch.Write("slow.yaml", YamlWriter.Write(building)),
                "--out",
                _scratch.PathOf("out"),
                "--json",
            ],
            _scratch.Settings.All
        );
        await using EmbeddedPlatform second = await _scratch.Serve();
        await using PlatformClient resumed = await Client($"{second.Address}");

        Assert.Equal(
            (await resumed.Result(id)).Assessment,
            AssessmentResult.Parser.ParseJson((await beside).Succeeded())
        );
    }

    [Fact]
    public async Task Keys_are_needed_from_the_first_on_even_when_all_are_revoked()
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        string[] list = ["jobs", "list", "--server", $"{server.Address}"];
        Assert.Equal(0, (await _scratch.Run(list)).ExitCode);

        CreateKeyResponse made = CreateKeyResponse.Parser.ParseJson(
            (await _scratch.Run("keys", "create", "--json")).Succeeded()
        );
        Ran without = await _scratch.Run(list);
        _scratch.Environment["SEISMIC_API_KEY"] = made.Secret;
        Ran with = await _scratch.Run(list);
        (await _scratch.Run("keys", "revoke", made.Key.Id)).Succeeded();

        Assert.Equal((1, 0, 1), (without.ExitCode, with.ExitCode, (await _scratch.Run(list)).ExitCode));
        Assert.Contains("this needs an API key. The key comes from SEISMIC_API_KEY.", without.Error);
        Assert.Contains(made.Key.Id, (await _scratch.Run("keys", "list")).Succeeded());
    }

    [Fact]
    public async Task Another_address_is_refused_without_keys()
    {
        // Reserved for documentation, so no machine has it and nothing could open there.
        Ran ran = await _scratch.Run("serve", "--port", "0", "--bind", "192.0.2.1");

        Assert.Equal(2, ran.ExitCode);
        Assert.Contains("--bind: an address other than loopback needs API keys", ran.Error);
    }

    [Theory]
    [InlineData("Origin", "https://elsewhere.example")]
    [InlineData("Host", "elsewhere.example")]
    public async Task Without_keys_a_page_of_another_site_cannot_call(string header, string value)
    {
        await using EmbeddedPlatform server = await _scratch.Serve();
        using var http = new HttpClient { BaseAddress = server.Listeners.Http };
        Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("/v1/jobs", Cancellation)).StatusCode);

        http.DefaultRequestHeaders.Add(header, value);

        Assert.Equal(HttpStatusCode.Forbidden, (await http.GetAsync("/v1/jobs", Cancellation)).StatusCode);
    }

    [Fact]
    public async Task With_TLS_only_a_client_that_trusts_the_certificate_connects()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=seismic", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 certificate = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        string path = _scratch.Environment["SEISMIC_TLS_CERTIFICATE"] = _scratch.Write(
            "certificate.pem",
            certificate.ExportCertificatePem()
        );
        _scratch.Environment["SEISMIC_TLS_KEY"] = _scratch.Write("key.pem", key.ExportPkcs8PrivateKeyPem());
        await using EmbeddedPlatform server = await _scratch.Serve();

        await using var wary = new PlatformClient(
            new Connection(server.Address, null, new CallPolicy(0, 0, TimeSpan.FromMinutes(1)), _scratch.Settings),
            null
        );
        RpcException refusal = await Assert.ThrowsAsync<RpcException>(() => wary.Submit(Build.Box()));
        _scratch.Environment["SEISMIC_TLS_CA"] = path;
        await using PlatformClient trusting = await Client($"{server.Address}");

        Assert.Equal("https", server.Address.Scheme);
        Assert.Contains("SSL", refusal.Status.Detail);
        await trusting.Result(await trusting.Submit(Build.Box()));
    }

    [Fact]
    public async Task Calls_are_retried_then_cut_off_by_the_breaker_and_each_has_a_time_limit()
    {
        var policy = new CallPolicy(2, 2, TimeSpan.FromMilliseconds(50));
        int attempts = 0;
        Task<int> Failing(CancellationToken _) =>
            throw new RpcException(
                new Status(StatusCode.Unavailable, $"attempt {Interlocked.Increment(ref attempts)}")
            );

        RpcException first = await Assert.ThrowsAsync<RpcException>(() => policy.RunAsync(Failing, Cancellation));
        RpcException[] later = await Task.WhenAll(
            Enumerable
                .Range(0, 30)
                .Select(_ => Assert.ThrowsAsync<RpcException>(() => policy.RunAsync(Failing, Cancellation)))
        );

        // This port takes connections, and never answers.
        using var silent = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        await using var waiting = new PlatformClient(
            new Connection(
                new Uri($"http://{silent.LocalEndpoint}"),
                null,
                new CallPolicy(0, 0, TimeSpan.FromMilliseconds(50)),
                _scratch.Settings
            ),
            null
        );

        Assert.Equal("attempt 3", first.Status.Detail);
        Assert.Contains(later, fault => fault.Status.Detail == "the last calls to it have all failed.");
        Assert.InRange(attempts, 20, 3 * 31 - 1);
        Assert.Equal(
            "the call timed out.",
            (await Assert.ThrowsAsync<RpcException>(() => waiting.Get("any"))).Status.Detail
        );
    }

    private Task<PlatformClient> Client(string server) =>
        PlatformClient.OpenAsync(
            _scratch.Settings.With(PlatformClient.ServerVariable, server),
            EmbeddedRole.Jobs,
            Cancellation
        );
}

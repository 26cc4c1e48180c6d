using System.Net;
using Grpc.Core;
using Npgsql;
using Seismic.Cli.Hosting;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

public sealed class AccessTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task An_organisation_sees_only_its_own_jobs_and_files()
    {
        CreateKeyResponse first = await MakeKey("Forlì");
        CreateKeyResponse second = await MakeKey("Cefalù");
        PlatformClient owner = Client(key: first.Secret);
        PlatformClient other = Client(key: second.Secret);
        Job job = await owner.End(await owner.Submit(Build.Box(), "request 1"));
        using var http = new HttpClient
        {
            BaseAddress = Cluster.Address("gateway.http"),
            DefaultRequestHeaders = { { "x-api-key", second.Secret } },
        };

        Func<Task>[] attempts =
        [
            () => other.Get(job.Id),
            () => other.End(job.Id),
            () => other.Cancel(job.Id),
            () => other.DownloadAsync(job, Scratch.PathOf(), Cancellation),
            () => Platform.Get(job.Id),
            () =>
                other
                    .Jobs.ReportJobAsync(
                        new ReportJobRequest
                        {
                            Id = job.Id,
                            Report = new ReportOptions { Formats = { ReportFormat.Html } },
                        },
                        cancellationToken: Cancellation
                    )
                    .ResponseAsync,
        ];

        await Assert.AllAsync(attempts, async attempt => Assert.Equal(StatusCode.NotFound, await CodeOf(attempt)));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await http.GetAsync($"/v1/jobs/{job.Id}/files/result.json", Cancellation)).StatusCode
        );
        Assert.Empty((await other.Jobs.ListJobsAsync(new ListJobsRequest(), cancellationToken: Cancellation)).Jobs);
        Assert.NotEqual(job.Id, await other.Submit(Build.Box(), "request 1"));
        Assert.Equal(
            [job.Id],
            (await owner.Jobs.ListJobsAsync(new ListJobsRequest(), cancellationToken: Cancellation)).Jobs.Select(own =>
                own.Id
            )
        );
    }

    [Fact]
    public async Task A_call_needs_a_living_key_of_the_right_kind()
    {
        CreateKeyResponse made = await MakeKey("Ferrara");
        PlatformClient member = Client(key: made.Secret);
        await member.Submit(Build.Box());

        Assert.Equal(StatusCode.Unauthenticated, await CodeOf(() => Client(key: "").Submit(Build.Box())));
        Assert.Equal(StatusCode.Unauthenticated, await CodeOf(() => Client(key: "wrong").Submit(Build.Box())));
        Assert.Equal(
            StatusCode.PermissionDenied,
            await CodeOf(() =>
                member.Keys.CreateKeyAsync(new CreateKeyRequest(), cancellationToken: Cancellation).ResponseAsync
            )
        );
        Assert.Equal(
            StatusCode.PermissionDenied,
            await CodeOf(() =>
                member
                    .Hazard.ImportHazardTableAsync(new ImportHazardTableRequest(), cancellationToken: Cancellation)
                    .ResponseAsync
            )
        );
        Assert.Equal(
            StatusCode.PermissionDenied,
            await CodeOf(() =>
                new WorkerService.WorkerServiceClient(Cluster.Connect().Calls)
                    .StoreFileAsync(new StoreFileRequest(), cancellationToken: Cancellation)
                    .ResponseAsync
            )
        );
        Assert.Equal(
            StatusCode.Unauthenticated,
            await CodeOf(() =>
                Client("hazard")
                    .Hazard.GetSiteHazardAsync(new GetSiteHazardRequest(), cancellationToken: Cancellation)
                    .ResponseAsync
            )
        );
        Assert.Contains("is revoked", (await Scratch.Run("keys", "revoke", made.Key.Id)).Succeeded());
        Assert.Equal(StatusCode.Unauthenticated, await CodeOf(() => member.Submit(Build.Box())));
    }

    [Fact]
    public async Task No_secret_is_in_a_log_or_in_the_database()
    {
        CreateKeyResponse made = await MakeKey("Ravenna");
        PlatformClient member = Client(key: made.Secret);
        await member.Result(await member.Submit(Build.Box()));
        await using var database = NpgsqlDataSource.Create(Servers.Database);
        await using NpgsqlCommand query = database.CreateCommand("""select string_agg(k::text, ' ') from "Keys" k""");

        string[] texts =
        [
            (string)await query.ExecuteScalarAsync(Cancellation),
            (await Scratch.Run("keys", "list", "--json")).Succeeded(),
            .. Directory.GetFiles(Cluster.PathOf("logs")).Select(File.ReadAllText),
        ];

        Assert.All(texts[..2], text => Assert.Contains(made.Key.Id, text));
        Assert.All([made.Secret, .. Cluster.Secrets.Values], secret =>
            Assert.DoesNotContain(texts, text => text.Contains(secret))
        );
    }

    private static async Task<StatusCode> CodeOf(Func<Task> call) =>
        (await Assert.ThrowsAsync<RpcException>(call)).StatusCode;

    private async Task<CreateKeyResponse> MakeKey(string organisation) =>
        CreateKeyResponse.Parser.ParseJson(
            (await Scratch.Run("keys", "create", "--organisation", organisation, "--json")).Succeeded()
        );
}

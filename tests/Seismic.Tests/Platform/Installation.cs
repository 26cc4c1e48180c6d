using System.Data.Common;
using System.Globalization;
using Google.Protobuf;
using Grpc.Core;
using Seismic.Cli.Hosting;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>A running platform on either database, for the checks that must hold on both.</summary>
/// <param name="Client">Takes a key's secret.</param>
/// <param name="BytesOnDisk">What the database's files take.</param>
internal sealed record Installation(
    PlatformClient Operator,
    Func<string, PlatformClient> Client,
    Func<DbConnection> Database,
    Func<Task<long>> BytesOnDisk
)
{
    /// <summary>A job that ends at once.</summary>
    public static JobInput Quick(string name = "box")
    {
        BuildingInput box = Build.Box();
        box.Name = name;
        return new JobInput
        {
            Assessment = new AssessmentJob { Building = box, Scope = AssessmentScope.Local },
        };
    }

    /// <summary>A portfolio with an attachment that no compression can shrink.</summary>
    /// <param name="models">How many rows need a pushover. A few thousand outlast any test.</param>
    public static JobInput Heavy(int bytes, int models = 0)
    {
        byte[] noise = new byte[bytes];
        new Random(1).NextBytes(noise);
        string rows =
            "structure,floors,storeys,length_m,width_m,wall_thickness_m\nadobe,,1,,,\n"
            + string.Concat(Enumerable.Repeat("solid_brick,rigid,1,6,5,0.4\n", models));
        var portfolio = new PortfolioJob
        {
            Inventory = new InputFile { Name = "rows.csv", Content = ByteString.CopyFromUtf8(rows) },
            Attachments =
            {
                new InputFile { Name = "photo.jpg", Content = ByteString.CopyFrom(noise) },
            },
            Site = Examples.House.Site,
        };
        return new JobInput { Portfolio = portfolio };
    }

    public static async Task<Status> Refusal(Func<Task> call) => (await Assert.ThrowsAsync<RpcException>(call)).Status;

    /// <summary>A key of an organisation that no other test has.</summary>
    public async Task<(PlatformClient Client, ApiKey Key)> NewOrganisation(bool asItsAdmin = false)
    {
        var request = new CreateKeyRequest { Organisation = $"{Guid.NewGuid():N}", OrganisationAdmin = asItsAdmin };
        CreateKeyResponse made = await Operator.MakeKey(request);
        return (Client(made.Secret), made.Key);
    }

    /// <returns>The first column.</returns>
    public async Task<List<string>> Sql(string sql)
    {
        await using DbConnection connection = Database();
        await connection.OpenAsync(Cancellation);
        await using DbCommand command = connection.CreateCommand();
        command.CommandText = sql;
        await using DbDataReader rows = await command.ExecuteReaderAsync(Cancellation);
        List<string> values = [];
        while (await rows.ReadAsync(Cancellation))
        {
            values.Add(Convert.ToString(rows.GetValue(0), CultureInfo.InvariantCulture));
        }

        return values;
    }
}

internal static class StoreCalls
{
    public static async Task<Job> Run(this PlatformClient platform, JobInput input)
    {
        Job job = await platform.End(await platform.Submit(input));
        Assert.True(job.State == JobState.Succeeded, $"{job}");
        return job;
    }

    public static async Task Delete(this PlatformClient platform, string id) =>
        await platform.Jobs.DeleteJobAsync(new DeleteJobRequest { Id = id }, cancellationToken: Cancellation);

    public static async Task<JobInput> Input(this PlatformClient platform, string id) =>
        (
            await platform.Jobs.GetJobAsync(
                new GetJobRequest { Id = id, IncludeInput = true },
                cancellationToken: Cancellation
            )
        ).Input;

    public static async Task<IList<Job>> List(this PlatformClient platform, ListJobsRequest request = null) =>
        (await platform.Jobs.ListJobsAsync(request ?? new ListJobsRequest(), cancellationToken: Cancellation)).Jobs;

    public static async Task<CreateKeyResponse> MakeKey(this PlatformClient platform, CreateKeyRequest request) =>
        await platform.Keys.CreateKeyAsync(request, cancellationToken: Cancellation);

    public static async Task Revoke(this PlatformClient platform, string id) =>
        await platform.Keys.RevokeKeyAsync(new RevokeKeyRequest { Id = id }, cancellationToken: Cancellation);
}

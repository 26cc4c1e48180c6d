using Seismic.Cli.Hosting;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Support;

/// <summary>Short ways to use the job API.</summary>
internal static class Calls
{
    /// <summary>Not a measure of speed: only a bound on a test that would otherwise hang.</summary>
    private static readonly TimeSpan Eternity = TimeSpan.FromMinutes(3);

    public static JobInput Assess(BuildingInput building) =>
        new()
        {
            Assessment = new AssessmentJob
            {
                Building = building,
                Report = new ReportOptions { Formats = { ReportFormat.Html } },
            },
        };

    /// <summary>The house with a tenth of the step, under so many retrofits.</summary>
    public static BuildingInput Slow(int retrofits)
    {
        BuildingInput house = Examples.House;
        house.Analysis = new AnalysisOptions { StepDrift = 5e-6 };
        house.Retrofits.Add(
            Enumerable
                .Range(1, retrofits - 1)
                .Select(index => new RetrofitInput(house.Retrofits[0]) { Name = $"copy {index}" })
                .ToList()
        );
        return house;
    }

    /// <summary>A job whose tasks outlast any test of them.</summary>
    public static JobInput Endless()
    {
        BuildingInput building = Tenement.Of(7, 7, 6);
        building.Analysis = new AnalysisOptions
        {
            StepDrift = 5e-6,
            Patterns =
            {
                ForcePattern.Uniform,
                ForcePattern.Triangular,
                ForcePattern.StoreyForces,
                ForcePattern.Adaptive,
            },
        };
        return new JobInput
        {
            Assessment = new AssessmentJob { Building = building, Scope = AssessmentScope.Global },
        };
    }

    public static async Task<string> Submit(this PlatformClient platform, JobInput input, string requestId = "") =>
        (
            await platform.Jobs.SubmitJobAsync(
                new SubmitJobRequest { RequestId = requestId, Input = input },
                cancellationToken: Cancellation
            )
        )
            .Job
            .Id;

    public static Task<string> Submit(this PlatformClient platform, BuildingInput building, string requestId = "") =>
        platform.Submit(Assess(building), requestId);

    public static Task<Job> End(this PlatformClient platform, string id) =>
        platform.WatchAsync(id, _ => { }, Cancellation).WaitAsync(Eternity, Cancellation);

    public static async Task<GetJobResponse> Get(this PlatformClient platform, string id) =>
        await platform.Jobs.GetJobAsync(
            new GetJobRequest { Id = id, IncludeResult = true },
            cancellationToken: Cancellation
        );

    public static async Task<Job> Cancel(this PlatformClient platform, string id) =>
        (await platform.Jobs.CancelJobAsync(new CancelJobRequest { Id = id }, cancellationToken: Cancellation)).Job;

    /// <summary>Waits for a job, which must succeed.</summary>
    public static async Task<JobResult> Result(this PlatformClient platform, string id)
    {
        Job job = await platform.End(id);
        Assert.True(job.State == JobState.Succeeded, $"{job}");
        return (await platform.Get(id)).Result;
    }

    public static async Task Until(Func<Task<bool>> holds)
    {
        using var bound = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        bound.CancelAfter(Eternity);
        while (!await holds())
        {
            await Task.Delay(50, bound.Token);
        }
    }

    public static Task Until(Func<bool> holds) => Until(() => Task.FromResult(holds()));
}

using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Seismic.Cli.Hosting;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>What the store must do, on SQLite and on PostgreSQL.</summary>
internal static class StorageChecks
{
    private const int Heaviness = 3_000_000;

    /// <summary>The settings that <see cref="QuotaAndRetention"/> needs.</summary>
    public static (string Name, string Value)[] Settings =>
        [("SEISMIC_MAX_STORED_MEGABYTES", "7"), ("SEISMIC_RETENTION_DAYS", "30")];

    public static async Task DeletionGivesTheSpaceBack(Installation platform)
    {
        (PlatformClient owner, _) = await platform.NewOrganisation();
        (PlatformClient other, _) = await platform.NewOrganisation();
        Job heavy = await owner.Run(Heavy(Heaviness));
        var again = new ReportJobRequest
        {
            Id = heavy.Id,
            Report = new ReportOptions { Formats = { ReportFormat.Html } },
        };
        Job copy = await owner.End((await owner.Jobs.ReportJobAsync(again, cancellationToken: Cancellation)).Job.Id);

        // A later job stands behind them in the database's files, and must stay whole.
        Job kept = await owner.Run(Quick());
        JobResult result = await owner.Result(kept.Id);
        Assert.Equal(Heavy(Heaviness), await owner.Input(heavy.Id));
        Assert.Equal(Heavy(Heaviness).Portfolio.Attachments, (await owner.Input(copy.Id)).Portfolio.Attachments);
        Assert.Equal(StatusCode.NotFound, (await Refusal(() => other.Delete(heavy.Id))).StatusCode);
        long before = await platform.BytesOnDisk();

        await owner.Delete(heavy.Id);
        await owner.Delete(copy.Id);

        await Until(async () => await platform.BytesOnDisk() < before - (2 * Heaviness));
        Assert.Equal(StatusCode.NotFound, (await Refusal(() => owner.Get(heavy.Id))).StatusCode);
        Assert.Empty(await platform.Sql($"""SELECT "Name" FROM "Files" WHERE "JobId" = '{heavy.Id}'"""));
        Assert.Equal([kept], await owner.List());
        Assert.Equal(result, await owner.Result(kept.Id));

        // A result is stored twice, as its message and as JSON, in less than a third of the JSON's bytes.
        Assert.InRange(kept.StoredBytes, 1, kept.Files.Single().SizeBytes / 3);
    }

    public static async Task CancellingDropsALargeInput(Installation platform)
    {
        (PlatformClient owner, _) = await platform.NewOrganisation();
        string large = await owner.Submit(Heavy(Heaviness, models: 5000));
        string small = await owner.Submit(Endless());
        Assert.Equal(StatusCode.FailedPrecondition, (await Refusal(() => owner.Delete(large))).StatusCode);
        long before = await platform.BytesOnDisk();

        Job cancelled = await owner.Cancel(large);
        await owner.Cancel(small);

        Assert.Null(await owner.Input(large));
        Assert.InRange(cancelled.StoredBytes, 0, Heaviness / 100);
        Assert.Equal(Endless(), await owner.Input(small));
        await Until(async () => await platform.BytesOnDisk() < before - (Heaviness / 2));
    }

    public static async Task QuotaAndRetention(Installation platform)
    {
        (PlatformClient owner, _) = await platform.NewOrganisation();
        (PlatformClient other, _) = await platform.NewOrganisation();
        Job old = await owner.Run(Heavy(Heaviness));
        Job recent = await owner.Run(Heavy(Heaviness));

        Status full = await Refusal(() => owner.Submit(Heavy(Heaviness)));
        Job others = await other.Run(Heavy(Heaviness));
        string open = await owner.Submit(Endless());

        Assert.Equal(StatusCode.ResourceExhausted, full.StatusCode);
        Assert.Contains("may store 7 MB (SEISMIC_MAX_STORED_MEGABYTES). Yours has 6.0 MB", full.Detail);
        await Age(platform, old.Id, days: 31);
        await Age(platform, recent.Id, days: 29);
        await Age(platform, open, days: 31);

        // A deletion starts the round that would otherwise come within a minute.
        await other.Delete(others.Id);

        await Until(async () => (await owner.List()).Count < 3);
        Assert.Equal([open, recent.Id], (await owner.List()).Select(job => job.Id));
        await owner.Cancel(open);
        await owner.Delete((await owner.Run(Heavy(Heaviness))).Id);
        await owner.Delete(recent.Id);
    }

    public static async Task ListsAreFiltered(Installation platform)
    {
        (PlatformClient first, ApiKey key) = await platform.NewOrganisation();
        CreateKeyResponse colleague = await platform.Operator.MakeKey(
            new CreateKeyRequest { Organisation = key.Organisation }
        );
        Job school = await first.Run(Quick("Scuola di FORLÌ"));
        Job rows = await platform.Client(colleague.Secret).Run(Heavy(bytes: 1));
        Job hall = await first.Run(Quick("100% town_hall"));
        Job cancelled = await first.Cancel(await first.Submit(Endless()));
        async Task Lists(Job[] expected, ListJobsRequest request) => Assert.Equal(expected, await first.List(request));

        Assert.Equal([key.Id, colleague.Key.Id], [school.KeyId, rows.KeyId]);
        await Lists([cancelled], new() { States = { JobState.Cancelled, JobState.Failed } });
        await Lists([rows], new() { Kinds = { JobKind.Portfolio } });
        await Lists([rows], new() { KeyId = colleague.Key.Id });
        await Lists([school], new() { NameContains = "sCUOLA" });
        await Lists([school], new() { NameContains = "FORLÌ" });
        await Lists([hall], new() { NameContains = "%" });
        await Lists([hall], new() { NameContains = "_" });
        await Lists([hall, rows], new() { SubmittedSince = rows.SubmittedAt, SubmittedBefore = cancelled.SubmittedAt });
        await Lists(
            [school],
            new()
            {
                Kinds = { JobKind.Assessment },
                States = { JobState.Succeeded },
                PageToken = hall.Id,
            }
        );
        ListJobsRequest[] mistakes =
        [
            new() { States = { (JobState)99 } },
            new() { KeyId = "mine" },
            new() { NameContains = "\0" },
            new() { SubmittedSince = new Timestamp { Seconds = long.MaxValue } },
        ];
        await Assert.AllAsync(mistakes, async request =>
            Assert.Equal(StatusCode.InvalidArgument, (await Refusal(() => first.List(request))).StatusCode)
        );
    }

    public static Task Age(Installation platform, string id, int days)
    {
        long span = (long)TimeSpan.FromDays(days).TotalMilliseconds;
        return platform.Sql(
            $"""
            UPDATE "Jobs" SET "SubmittedAt" = "SubmittedAt" - {span}, "EndedAt" = "EndedAt" - {span}
            WHERE "Id" = '{id}'
            """
        );
    }
}

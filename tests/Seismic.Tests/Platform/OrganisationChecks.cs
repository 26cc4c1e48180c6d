using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Gateway.Store;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>What keeps organisations apart, in the embedded mode and in the cluster.</summary>
internal static class OrganisationChecks
{
    public static async Task AnAdministratorIsConfined(Installation platform)
    {
        (PlatformClient admin, ApiKey own) = await platform.NewOrganisation(asItsAdmin: true);
        (_, ApiKey foreign) = await platform.NewOrganisation();
        var operatorsRequest = new CreateKeyRequest { Organisation = own.Organisation, Admin = true };
        ApiKey operators = (await platform.Operator.MakeKey(operatorsRequest)).Key;
        async Task<StatusCode> CodeOf(Func<Task> call) => (await Refusal(call)).StatusCode;

        CreateKeyResponse member = await admin.MakeKey(new CreateKeyRequest());
        CreateKeyResponse deputy = await admin.MakeKey(new CreateKeyRequest { OrganisationAdmin = true });
        ListKeysResponse listed = await admin.Keys.ListKeysAsync(
            new ListKeysRequest(),
            cancellationToken: Cancellation
        );

        Assert.Equal(own.Organisation, member.Key.Organisation);
        Assert.Equal(new[] { own.Id, member.Key.Id, deputy.Key.Id }.Order(), listed.Keys.Select(key => key.Id).Order());
        Func<Task>[] forbidden =
        [
            () => admin.MakeKey(new CreateKeyRequest { Organisation = foreign.Organisation }),
            () => admin.MakeKey(new CreateKeyRequest { Organisation = "default" }),
            () => admin.MakeKey(new CreateKeyRequest { Admin = true }),
            () =>
                admin
                    .Hazard.ImportHazardTableAsync(new ImportHazardTableRequest(), cancellationToken: Cancellation)
                    .ResponseAsync,
            () => platform.Client(member.Secret).MakeKey(new CreateKeyRequest()),
        ];
        await Assert.AllAsync(forbidden, async call => Assert.Equal(StatusCode.PermissionDenied, await CodeOf(call)));
        Assert.Equal(StatusCode.NotFound, await CodeOf(() => admin.Revoke(foreign.Id)));
        Assert.Equal(StatusCode.NotFound, await CodeOf(() => admin.Revoke(operators.Id)));
        var both = new CreateKeyRequest { Admin = true, OrganisationAdmin = true };
        Assert.Equal(StatusCode.InvalidArgument, await CodeOf(() => platform.Operator.MakeKey(both)));
        await admin.Revoke(member.Key.Id);
        Assert.Equal(StatusCode.Unauthenticated, await CodeOf(() => platform.Client(member.Secret).List()));
    }

    public static async Task ARevokedKeysWatchEnds(Installation platform)
    {
        (PlatformClient watcher, ApiKey key) = await platform.NewOrganisation();
        CreateKeyResponse made = await platform.Operator.MakeKey(
            new CreateKeyRequest { Organisation = key.Organisation }
        );
        string id = await watcher.Submit(Endless());
        var begun = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task watch = watcher.WatchAsync(id, _ => begun.TrySetResult(), Cancellation);
        await begun.Task;

        await platform.Operator.Revoke(key.Id);

        Status ending = await Refusal(() => watch.WaitAsync(TimeSpan.FromMinutes(1), Cancellation));
        Assert.Equal(new Status(StatusCode.Unauthenticated, "the API key was revoked."), ending);
        Assert.Equal(JobState.Cancelled, (await platform.Client(made.Secret).Cancel(id)).State);
    }

    /// <summary>
    /// The twelve never end by themselves, so the other's job ends only if it need not wait for them all.
    /// </summary>
    public static async Task OrganisationsTakeTurns(Installation platform)
    {
        (PlatformClient eager, _) = await platform.NewOrganisation();
        (PlatformClient other, _) = await platform.NewOrganisation();
        List<string> twelve = [];
        while (twelve.Count < 12)
        {
            twelve.Add(await eager.Submit(Endless()));
        }

        async Task<List<string>> JobsWithTasks(Delivery least) =>
            await platform.Sql($"""SELECT DISTINCT "JobId" FROM "Tasks" WHERE "Delivery" >= {(int)least}""");
        try
        {
            await Until(async () => !twelve.Except(await JobsWithTasks(Delivery.Ready)).Any());
            var brief = new AssessmentJob { Building = Build.Box(), Scope = AssessmentScope.Global };
            string id = await other.Submit(new JobInput { Assessment = brief });
            await Until(async () => (await JobsWithTasks(Delivery.Sent)).Contains(id));
            string[] ahead = [.. twelve.Intersect(await JobsWithTasks(Delivery.Sent))];

            // Two for each worker, and one that an earlier test has stopped may still count.
            Assert.InRange(ahead.Length, 1, 4);
            await Task.WhenAll(ahead.Select(eager.Cancel));
            await other.Result(id);

            // The places that they left go to the next of the twelve.
            await Until(async () =>
                (await eager.List(new ListJobsRequest { States = { JobState.Running } })).Count > 0
            );
        }
        finally
        {
            await Task.WhenAll(twelve.Select(eager.Cancel));
        }
    }
}

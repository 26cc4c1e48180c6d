using System.Data.Common;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Jobs;

/// <summary>Sends the saved commands of this process's jobs. One may be sent twice, which its job ignores; none is lost.</summary>
internal sealed partial class OutboxDispatcher(IDbContextFactory<JobsContext> contexts, JobOwner owner, ChangeSignal changes, IBus bus, ILogger<OutboxDispatcher> logger) : BackgroundService
{
    private const int Batch = 16;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            Task change = changes.Next;
            try
            {
                await using JobsContext store = await contexts.CreateDbContextAsync(stoppingToken);
                if (owner.AdoptsOrphans)
                {
                    await AdoptOrphansAsync(store, stoppingToken);
                }

                if (await SendAsync(store, stoppingToken) == Batch)
                {
                    continue;
                }
            }
            catch (DbException fault)
            {
                LogStoreFault(fault);
            }

            await ChangeSignal.WaitAsync(change, Interval, stoppingToken);
        }
    }

    private async Task<int> SendAsync(JobsContext store, CancellationToken cancellation)
    {
        string self = owner.Id;
        List<TaskMessageRow> waiting = await store.TaskMessages.AsNoTracking()
            .Where(message => !message.Sent && store.Jobs.Any(job => job.Id == message.JobId && job.Owner == self))
            .OrderBy(message => message.JobId).ThenBy(message => message.Key).Take(Batch).ToListAsync(cancellation);
        foreach (TaskMessageRow message in waiting)
        {
            MessageDescriptor type = TasksReflection.Descriptor.FindTypeByName<MessageDescriptor>(message.CommandType);
            IMessage command = type.Parser.ParseFrom(message.Command);
            await (command is RunCheck check
                ? (await bus.GetSendEndpoint(new Uri($"queue:{ServiceDefaults.Bus.Queues.Tasks(Core.Checks.CheckFile.Read(check.Check).Worker)}"))).Send(check, cancellation)
                : bus.Publish(command, type.ClrType, cancellation));
            await store.TaskMessages.Where(row => row.JobId == message.JobId && row.Key == message.Key).ExecuteUpdateAsync(set => set.SetProperty(row => row.Sent, true), cancellation);
        }

        return waiting.Count;
    }

    // The bus of a dead owner took its commands with it: those with no output yet are sent again.
    private async Task AdoptOrphansAsync(JobsContext store, CancellationToken cancellation)
    {
        string self = owner.Id;
        List<string> others = await store.Jobs.Where(job => job.State < JobState.Succeeded && job.Owner != self).Select(job => job.Owner).Distinct().ToListAsync(cancellation);
        foreach (string dead in others.Where(owner.HasDied))
        {
            await using IDbContextTransaction transaction = await store.Database.BeginTransactionAsync(cancellation);
            IQueryable<JobRow> orphans = store.Jobs.Where(job => job.State < JobState.Succeeded && job.Owner == dead);
            await store.TaskMessages.Where(message => message.Output == null && orphans.Any(job => job.Id == message.JobId))
                .ExecuteUpdateAsync(set => set.SetProperty(message => message.Sent, false), cancellation);
            await orphans.ExecuteUpdateAsync(set => set.SetProperty(job => job.Owner, self), cancellation);
            await transaction.CommitAsync(cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The job database did not answer; trying again")]
    private partial void LogStoreFault(Exception fault);
}

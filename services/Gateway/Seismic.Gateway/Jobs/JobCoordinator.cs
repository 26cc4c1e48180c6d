using Google.Protobuf;
using Microsoft.EntityFrameworkCore;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Gateway.Jobs;

/// <summary>
/// Applies events to jobs. A job's new state and the commands that follow from it are saved in one transaction.
/// </summary>
internal sealed class JobCoordinator(
    JobStore jobs,
    Signals signals,
    MessageSender sender,
    JobSettings jobSettings,
    JobMetrics metrics,
    StoreCleaner cleaner,
    TimeProvider clock
)
{
    private const int BytesPerSave = 4_000_000;
    private const int BytesPerRow = 10_000;
    private const string Arriving = "..";

    public Task HandleAsync(string id, JobEvent happened, CancellationToken cancellation) =>
        HandleAsync(id, happened, null, null, cancellation);

    public Task CompleteAsync(TaskCompleted completed, CancellationToken cancellation) =>
        HandleAsync(
            completed.Task.Job,
            new JobEvent.Completed(completed.Task.Key),
            completed.Output ?? new TaskOutput(),
            null,
            cancellation
        );

    /// <param name="before">How many stages came before this one.</param>
    public Task BeginAsync(string id, int before, Stage stage, CancellationToken cancellation) =>
        HandleAsync(
            id,
            new JobEvent.Planned(before, stage.Tasks.Count, stage.Reaches, stage.Result is not null),
            null,
            stage,
            cancellation
        );

    /// <returns>False when the job is not waiting for its report, as after it was cancelled.</returns>
    public Task<bool> StoreFileAsync(StoreFileRequest file, CancellationToken cancellation) =>
        jobs.WriteAsync(
            async store =>
            {
                if (await store.LockAsync(file.JobId, cancellation) is not { State: JobState.Reporting })
                {
                    return false;
                }

                // Two workers may write the same report at once: each fills a file of its own, and the last to finish
                // keeps the name.
                string id = file.JobId;
                string name = file.Name;
                string arriving = $"{Arriving}{file.Upload}";
                await store
                    .Files.Where(old => old.JobId == id && old.Name == arriving && old.Part == file.Part)
                    .ExecuteDeleteAsync(cancellation);
                IQueryable<FileRow> arrived = store.Files.Where(part => part.JobId == id && part.Name == arriving);
                if (file.Last && await arrived.CountAsync(cancellation) != file.Part)
                {
                    // The last part has been sent again, after the file was completed.
                    return true;
                }

                store.Add(FileRow.Of(id, file.Last ? name : arriving, file.Part, file.MediaType, file.Content.Span));
                if (file.Last)
                {
                    await store
                        .Files.Where(old => old.JobId == id && old.Name == name)
                        .ExecuteDeleteAsync(cancellation);
                    await arrived.ExecuteUpdateAsync(set => set.SetProperty(part => part.Name, name), cancellation);
                }

                return true;
            },
            cancellation
        );

    private static async Task DropTasksAsync(JobsContext store, string job, CancellationToken cancellation)
    {
        await store.Tasks.Where(task => task.JobId == job).ExecuteDeleteAsync(cancellation);
        await store.TaskMessages.Where(message => message.JobId == job).ExecuteDeleteAsync(cancellation);
    }

    private async Task HandleAsync(
        string id,
        JobEvent happened,
        TaskOutput? output,
        Stage? stage,
        CancellationToken cancellation
    )
    {
        (JobCommands commands, JobRow? ended) = await jobs.WriteAsync(
            store => ApplyAsync(store, id, happened, output, stage, cancellation),
            cancellation
        );
        signals.Of(id).Raise();
        metrics.Note(commands, ended);
        if (commands.HasFlag(JobCommands.PlanNextStage))
        {
            signals.StageDue.Raise();
        }

        // A task that has ended leaves its place on the bus to the next.
        const JobCommands MovesTasks = JobCommands.KeepStage | JobCommands.KeepOutput | JobCommands.SendAgain;
        if (ended is not null || (commands & MovesTasks) != 0)
        {
            signals.TaskReady.Raise();
        }

        if (ended is { State: JobState.Cancelled, InputBytes: > StoredInput.LargestInline })
        {
            cleaner.NoteFreedSpace();
        }

        if (commands.HasFlag(JobCommands.StopWorkers))
        {
            // Nobody waits for this: a worker that misses it is told again at its next sign of life.
            _ = sender.TrySendAsync(Queues.Stops, new StopJob { Job = id }, jobSettings.Lease, CancellationToken.None);
        }
    }

    private async Task<(JobCommands Commands, JobRow? Ended)> ApplyAsync(
        JobsContext store,
        string id,
        JobEvent happened,
        TaskOutput? output,
        Stage? stage,
        CancellationToken cancellation
    )
    {
        if (await store.LockAsync(id, cancellation) is not { } job)
        {
            return (JobCommands.StopWorkers, null);
        }

        TaskRow? task = happened is JobEvent.OfTask { Task: string key }
            ? await store.Tasks.SingleOrDefaultAsync(row => row.JobId == id && row.Key == key, cancellation)
            : null;
        JobStatus before = job.Status();
        (JobStatus after, TaskState? state, JobCommands commands) = JobMachine.Apply(before, task?.State(), happened);
        if (before.HasEnded)
        {
            return (commands, null);
        }

        long now = clock.Now();
        job.Take(after);
        job.StartedAt ??= after.State == JobState.Queued ? null : now;
        if ((commands & (JobCommands.KeepStage | JobCommands.PlanNextStage)) != 0 || after.HasEnded)
        {
            job.PlanAt = commands.HasFlag(JobCommands.PlanNextStage) ? now : null;
            job.Plannings = 0;
            job.StageChangedAt = now;
        }

        if (commands.HasFlag(JobCommands.KeepStage) && stage is not null)
        {
            await KeepStageAsync(store, job, stage, cancellation);
        }

        if (after.HasEnded)
        {
            job.EndedAt = now;
            await CloseAsync(store, job, cancellation);
            return (commands, job);
        }

        if (task is { Delivery: not Delivery.Done } && state is not null)
        {
            task.Take(state);
            task.HeardAt = now;
            task.Delivery = DeliveryAfter(happened, state, commands) ?? task.Delivery;
        }

        if (commands.HasFlag(JobCommands.KeepOutput) && task is not null && output is not null)
        {
            await KeepOutputAsync(store, job, task.Key, output, cancellation);
        }

        return (commands, null);
    }

    /// <returns>Null when it stays as it was.</returns>
    private static Delivery? DeliveryAfter(JobEvent happened, TaskState task, JobCommands commands) =>
        happened switch
        {
            _ when task.Done => Delivery.Done,
            _ when commands.HasFlag(JobCommands.SendAgain) => Delivery.Ready,
            JobEvent.Started or JobEvent.Progressed => Delivery.Started,
            JobEvent.Returned => Delivery.Sent,
            _ => null,
        };

    // A held task then takes its place.
    private async Task KeepOutputAsync(
        JobsContext store,
        JobRow job,
        string key,
        TaskOutput output,
        CancellationToken cancellation
    )
    {
        string id = job.Id;
        byte[] bytes = output.ToByteArray();
        long now = clock.Now();
        await store
            .TaskMessages.Where(message => message.JobId == id && message.Key == key)
            .ExecuteUpdateAsync(set => set.SetProperty(message => message.Output, bytes), cancellation);
        TaskRow? next =
            job.Tasks == job.TasksDone
                ? null
                : await store
                    .Tasks.Where(task => task.Delivery == Delivery.Held && task.JobId == id)
                    .OrderBy(task => task.Sequence)
                    .FirstOrDefaultAsync(cancellation);
        if (next is not null)
        {
            next.Delivery = Delivery.Ready;
            next.HeardAt = now;
        }
    }

    private async Task KeepStageAsync(JobsContext store, JobRow job, Stage stage, CancellationToken cancellation)
    {
        string id = job.Id;
        byte[]? notes = stage.Notes?.ToByteArray();
        byte[]? result = stage.Result is null ? null : Compression.Pack(stage.Result);
        if (job.Stage > 1)
        {
            await DropTasksAsync(store, id, cancellation);
        }

        if (notes is not null || result is not null)
        {
            await store
                .Contents.Where(content => content.JobId == id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(content => content.Notes, notes).SetProperty(content => content.Result, result),
                    cancellation
                );
        }

        // A large stage is written a little at a time, still within the one transaction.
        long unsaved = 0;
        async Task AddAsync(int bytes, params object[] rows)
        {
            store.AddRange(rows);
            unsaved += bytes + BytesPerRow;
            if (unsaved > BytesPerSave)
            {
                await store.SaveChangesAsync(cancellation);
                store.ChangeTracker.Clear();
                store.Attach(job);
                unsaved = 0;
            }
        }

        foreach (StageFile file in stage.Files)
        {
            foreach ((int part, byte[] content) in file.Parts.Index())
            {
                await AddAsync(content.Length, FileRow.Of(id, file.Name, part, file.MediaType, content));
            }
        }

        foreach ((int sequence, PlannedTask task) in stage.Tasks.Index())
        {
            Delivery delivery = sequence < jobSettings.TasksInFlight ? Delivery.Ready : Delivery.Held;
            await AddAsync(
                task.Command.Length,
                new TaskRow
                {
                    JobId = id,
                    Key = task.Key,
                    Sequence = sequence,
                    Worker = task.Worker,
                    Bulk = stage.IsBulk,
                    Delivery = delivery,
                    HeardAt = clock.Now(),
                },
                new TaskMessageRow
                {
                    JobId = id,
                    Key = task.Key,
                    CommandType = task.CommandType,
                    Command = task.Command,
                }
            );
        }
    }

    // A cancelled job keeps no large input and no result, even one that was only waiting for its report.
    private static async Task CloseAsync(JobsContext store, JobRow job, CancellationToken cancellation)
    {
        string id = job.Id;
        await DropTasksAsync(store, id, cancellation);
        bool keepsResult = job.State != JobState.Cancelled;
        await store
            .Files.Where(file => file.JobId == id && (!keepsResult || file.Name.StartsWith(Arriving)))
            .ExecuteDeleteAsync(cancellation);
        if (!keepsResult)
        {
            await StoredInput.DropIfLargeAsync(store, id, cancellation);
        }

        if (job.State != JobState.Succeeded)
        {
            await store
                .Contents.Where(content => content.JobId == id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(content => content.Notes, (byte[]?)null)
                            .SetProperty(content => content.Result, content => keepsResult ? content.Result : null),
                    cancellation
                );
        }

        // The files of a last stage with no tasks have only just been added.
        await store.SaveChangesAsync(cancellation);
        job.StoredBytes = await store.MeasureAsync(id, cancellation);
    }
}

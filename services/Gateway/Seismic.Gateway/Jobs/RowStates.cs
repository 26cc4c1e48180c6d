using Google.Protobuf;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Jobs;

/// <summary>The state machine's values, out of their rows and back.</summary>
internal static class RowStates
{
    public static JobStatus Status(this JobRow row) =>
        new(
            row.State,
            row.Stage,
            row.Tasks,
            row.TasksDone,
            row.Work,
            row.ProgressFrom,
            row.ProgressTo,
            row.Failure is null ? null : JobFailure.Parser.ParseFrom(row.Failure)
        );

    public static TaskState State(this TaskRow row) =>
        new(
            row.Key,
            row.Progress,
            row.Delivery == Delivery.Done,
            [.. Words(row.Attempts)],
            [.. Words(row.Returns)],
            row.Losses
        );

    public static void Take(this JobRow row, JobStatus status) =>
        (row.State, row.Stage, row.Tasks, row.TasksDone, row.Work, row.ProgressFrom, row.ProgressTo, row.Failure) = (
            status.State,
            status.Stage,
            status.Tasks,
            status.TasksDone,
            status.Work,
            status.From,
            status.To,
            status.Failure?.ToByteArray()
        );

    public static void Take(this TaskRow row, TaskState state)
    {
        row.Progress = state.Progress;
        row.Attempts = string.Join(' ', state.Attempts);
        row.Returns = string.Join(' ', state.Returns);
        row.Losses = state.Losses;
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

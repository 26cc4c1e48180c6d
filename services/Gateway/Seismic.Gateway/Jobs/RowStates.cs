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
            [.. Split(row.Attempts)],
            [.. Split(row.Returns)],
            row.Losses
        );

    public static void Take(this JobRow row, JobStatus status)
    {
        row.State = status.State;
        row.Stage = status.Stage;
        row.Tasks = status.Tasks;
        row.TasksDone = status.TasksDone;
        row.Work = status.Work;
        row.ProgressFrom = status.From;
        row.ProgressTo = status.To;
        row.Failure = status.Failure?.ToByteArray();
    }

    public static void Take(this TaskRow row, TaskState state)
    {
        row.Progress = state.Progress;
        row.Attempts = string.Join(' ', state.Attempts);
        row.Returns = string.Join(' ', state.Returns);
        row.Losses = state.Losses;
    }

    private static string[] Split(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

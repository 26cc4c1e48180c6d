using System.Text;
using Google.Protobuf;
using Seismic.Core;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Plans;

/// <param name="Key">Unique over all the stages of its job.</param>
internal sealed record PlannedTask(string Key, WorkerKind Worker, string CommandType, byte[] Command);

/// <param name="Name">With a leading dot, a file that only the platform reads.</param>
internal sealed record StageFile(string Name, string MediaType, IReadOnlyList<byte[]> Parts)
{
    private const int PartBytes = 1 << 20;

    public static StageFile OfText(string name, string mediaType, string text) =>
        new(name, mediaType, [.. Encoding.UTF8.GetBytes(text).Chunk(PartBytes)]);
}

/// <param name="Reaches">The job's progress when these tasks are done.</param>
internal sealed record Stage(IReadOnlyList<PlannedTask> Tasks, double Reaches)
{
    /// <summary>Sends the tasks by the queues of large jobs.</summary>
    public bool IsBulk { get; init; }

    /// <summary>For the next stage.</summary>
    public IMessage? Notes { get; init; }

    public JobResult? Result { get; init; }

    public IReadOnlyList<StageFile> Files { get; init; } = [];
}

/// <param name="Before">How many stages have run.</param>
/// <param name="Outputs">Of the last stage's tasks, in their order.</param>
internal sealed record StageInput(
    string Job,
    int Before,
    SiteHazard? Site,
    byte[]? Notes,
    IAsyncEnumerable<TaskOutput> Outputs,
    Func<Task<int>> PushoverWorkers,
    IServiceChannels Channels
)
{
    public PlannedTask Task(string key, WorkerKind worker, Func<TaskId, IMessage> describe)
    {
        IMessage command = describe(new TaskId { Job = Job, Key = key });
        return new PlannedTask(key, worker, command.Descriptor.Name, command.ToByteArray());
    }
}

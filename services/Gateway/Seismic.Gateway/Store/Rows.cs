using Seismic.Core;

namespace Seismic.Gateway.Store;

/// <summary>What changes as a job runs. In every row, times are milliseconds since 1970, UTC.</summary>
internal sealed class JobRow
{
    public required string Id { get; init; }

    public required string Organisation { get; init; }

    /// <summary>The key that submitted it, if one did.</summary>
    public string? KeyId { get; init; }

    public string? RequestId { get; init; }

    /// <summary>SHA-256 of the request, which tells a repeat from another use of its identifier.</summary>
    public required byte[] RequestHash { get; init; }

    public JobKind Kind { get; init; }

    public required string Name { get; init; }

    public JobState State { get; set; }

    public long SubmittedAt { get; init; }

    public long? StartedAt { get; set; }

    public long? EndedAt { get; set; }

    /// <summary>The size of its input in memory, with any zip opened.</summary>
    public long InputBytes { get; init; }

    /// <summary>
    /// What its contents and files take in the store. It is counted when the job is admitted and when it ends.
    /// </summary>
    public long StoredBytes { get; set; }

    /// <summary>A JobFailure message.</summary>
    public byte[]? Failure { get; set; }

    public required string SoftwareVersion { get; init; }

    /// <summary>The bus that carries the job's tasks: the cluster's, or that of one embedded process.</summary>
    public required string Owner { get; set; }

    /// <summary>The W3C trace context of its submission.</summary>
    public string? Trace { get; init; }

    /// <summary>How many stages have been planned. The next six fields describe the last.</summary>
    public int Stage { get; set; }

    public int Tasks { get; set; }

    public int TasksDone { get; set; }

    /// <summary>The sum of its tasks' progress.</summary>
    public double Work { get; set; }

    public double ProgressFrom { get; set; }

    public double ProgressTo { get; set; }

    public long StageChangedAt { get; set; }

    /// <summary>
    /// When its next stage is due to be planned, or null. A Gateway that is planning keeps it in the future.
    /// </summary>
    public long? PlanAt { get; set; }

    /// <summary>How many Gateways have begun to plan that stage.</summary>
    public int Plannings { get; set; }

    /// <summary>Raising it locks the row until the transaction ends.</summary>
    public long Revision { get; set; }
}

/// <summary>What it takes to reproduce a job, as JobInput, SiteHazard and JobResult messages.</summary>
internal sealed class JobContentRow
{
    public required string JobId { get; init; }

    /// <summary>Compressed, as the result is. Empty for a large one: see <see cref="StoredInput"/>.</summary>
    public required byte[] Input { get; init; }

    public byte[]? Site { get; init; }

    /// <summary>What one stage of the job's plan leaves for the next.</summary>
    public byte[]? Notes { get; set; }

    public byte[]? Result { get; set; }
}

internal enum Delivery
{
    /// <summary>Its job has enough tasks on the bus already.</summary>
    Held = 0,
    Ready = 1,
    Sent = 2,
    Started = 3,
    Done = 4,
}

/// <summary>
/// A task of a job's present stage. It is saved with the state that calls for it and sent afterwards, which makes this
/// table the outbox.
/// </summary>
internal sealed class TaskRow
{
    public required string JobId { get; init; }

    public required string Key { get; init; }

    public int Sequence { get; init; }

    public WorkerKind Worker { get; init; }

    public bool Bulk { get; init; }

    public Delivery Delivery { get; set; }

    /// <summary>While it is ready: when it may next be sent, and the dispatch that has claimed it.</summary>
    public long SendAt { get; set; }

    public string? Claim { get; set; }

    /// <summary>When it was last planned, sent or heard from.</summary>
    public long HeardAt { get; set; }

    public double Progress { get; set; }

    /// <summary>The identifiers of its attempts, and of those that were handed back, with spaces between.</summary>
    public string Attempts { get; set; } = "";

    public string Returns { get; set; } = "";

    public int Losses { get; set; }
}

/// <summary>A task's command and, later, its output.</summary>
internal sealed class TaskMessageRow
{
    public required string JobId { get; init; }

    public required string Key { get; init; }

    /// <summary>The protobuf name of the command's message.</summary>
    public required string CommandType { get; init; }

    public required byte[] Command { get; init; }

    /// <summary>A TaskOutput message.</summary>
    public byte[]? Output { get; set; }
}

/// <summary>A part of a job's file, so that no large file is ever in memory whole.</summary>
internal sealed class FileRow
{
    public required string JobId { get; init; }

    /// <summary>With a leading dot for the platform's own files, and with two for one that is still arriving.</summary>
    public required string Name { get; init; }

    public int Part { get; init; }

    public required string MediaType { get; init; }

    /// <summary>Before compression.</summary>
    public long Size { get; init; }

    /// <summary>Compressed if it is shorter than <see cref="Size"/>.</summary>
    public required byte[] Content { get; init; }

    public static FileRow Of(string job, string name, int part, string mediaType, ReadOnlySpan<byte> bytes) =>
        new()
        {
            JobId = job,
            Name = name,
            Part = part,
            MediaType = mediaType,
            Size = bytes.Length,
            Content = Compression.PackPart(bytes),
        };

    public byte[] Unpack() => Compression.UnpackPart(Content, Size);
}

/// <summary>A worker's last heartbeat on one queue.</summary>
internal sealed class WorkerRow
{
    public required string Id { get; init; }

    public required string Queue { get; init; }

    public required string Owner { get; init; }

    public long SeenAt { get; set; }

    /// <summary>When it last said that the queue was empty.</summary>
    public long IdleAt { get; set; }

    /// <summary>How many of the queue's tasks it takes at once. A worker of version 0.1.0 leaves it at 0.</summary>
    public int Slots { get; set; }
}

internal sealed class KeyRow
{
    public required string Id { get; init; }

    /// <summary>SHA-256 of the secret, in hexadecimal.</summary>
    public required string Hash { get; init; }

    public required string Organisation { get; init; }

    public required string Name { get; init; }

    /// <summary>The platform's operator.</summary>
    public bool Admin { get; init; }

    public bool OrganisationAdmin { get; init; }

    /// <summary>Its secret is, or once was, the value of SEISMIC_ADMIN_KEY.</summary>
    public bool FromSetting { get; set; }

    public long CreatedAt { get; init; }

    public long? RevokedAt { get; set; }
}

using Microsoft.EntityFrameworkCore;

namespace Seismic.Gateway.Store;

/// <summary>
/// A job's input as the store keeps it: a small one in the job's contents, a large one as a file in parts.
/// </summary>
/// <param name="Inline">Empty for a large one.</param>
internal sealed record StoredInput(byte[] Inline, IReadOnlyList<FileRow> Parts)
{
    public const string FileName = ".input";
    public const int LargestInline = 1_000_000;

    private const int PartsPerSave = 4;

    public long Bytes => Inline.Length + Parts.Sum(part => (long)part.Content.Length);

    public static StoredInput Of(string job, JobInput input)
    {
        if (input.CalculateSize() <= LargestInline)
        {
            return new StoredInput(Compression.Pack(input), []);
        }

        List<FileRow> parts = [];
        PartStream.Serialise(input, bytes =>
            parts.Add(FileRow.Of(job, FileName, parts.Count, "application/x-protobuf", bytes))
        );
        return new StoredInput([], parts);
    }

    /// <returns>Null once it has been dropped.</returns>
    public static async Task<JobInput?> ReadAsync(JobsContext store, string job, CancellationToken cancellation)
    {
        byte[]? inline = await store
            .Contents.Where(content => content.JobId == job)
            .Select(content => content.Input)
            .SingleOrDefaultAsync(cancellation);
        if (inline is { Length: > 0 })
        {
            return Compression.Unpack(JobInput.Parser, inline);
        }

        IQueryable<FileRow> parts = store
            .Files.AsNoTracking()
            .Where(file => file.JobId == job && file.Name == FileName);
        byte[] whole = new byte[await parts.SumAsync(part => part.Size, cancellation)];
        int filled = 0;
        IAsyncEnumerable<FileRow> inOrder = parts.OrderBy(part => part.Part).AsAsyncEnumerable();
        await foreach (FileRow part in inOrder.WithCancellation(cancellation))
        {
            part.Unpack().CopyTo(whole, filled);
            filled += (int)part.Size;
        }

        return filled == 0 ? null : JobInput.Parser.ParseFrom(whole);
    }

    /// <summary>Drops a large input, also one that version 0.1.0 kept in the job's contents.</summary>
    public static async Task DropIfLargeAsync(JobsContext store, string job, CancellationToken cancellation)
    {
        byte[] nothing = [];
        await store.Files.Where(file => file.JobId == job && file.Name == FileName).ExecuteDeleteAsync(cancellation);
        await store
            .Contents.Where(content => content.JobId == job && content.Input.Length > LargestInline)
            .ExecuteUpdateAsync(set => set.SetProperty(content => content.Input, nothing), cancellation);
    }

    public async Task SavePartsAsync(JobsContext store, CancellationToken cancellation)
    {
        foreach (FileRow[] batch in Parts.Chunk(PartsPerSave))
        {
            store.AddRange(batch);
            await store.SaveChangesAsync(cancellation);
            store.ChangeTracker.Clear();
        }
    }
}

namespace Seismic.ServiceDefaults;

/// <summary>Replaces a file in one step, so that a failure or a reader never meets half of it.</summary>
internal static class WholeFile
{
    public static Task WriteAsync(string path, ReadOnlyMemory<byte> content, CancellationToken cancellation) =>
        WriteAsync(path, file => file.WriteAsync(content, cancellation).AsTask());

    public static async Task<string> WriteAsync(string path, Func<Stream, Task> write)
    {
        string partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            await using (FileStream file = File.Create(partial))
            {
                await write(file);
            }

            File.Move(partial, path, overwrite: true);
            return path;
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }
}

namespace Seismic.Gateway.Store;

/// <summary>A lock between processes, which the operating system releases when its holder dies.</summary>
internal static class FileLock
{
    // A sharing violation on Windows, and EWOULDBLOCK elsewhere. Any other fault, such as a read-only disk, will not
    // pass.
    private static int HeldByAnother =>
        Environment.OSVersion.Platform switch
        {
            PlatformID.Win32NT => unchecked((int)0x80070020),
            _ when OperatingSystem.IsLinux() => 11,
            _ => 35,
        };

    /// <summary>Null while another holds it.</summary>
    public static FileStream? TryTake(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException fault) when (fault.HResult == HeldByAnother)
        {
            return null;
        }
    }

    public static async Task<FileStream> TakeAsync(string path, CancellationToken cancellation)
    {
        FileStream? held;
        while ((held = TryTake(path)) is null)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellation);
        }

        return held;
    }
}

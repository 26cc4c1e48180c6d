using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Seismic.Tests.Deployment;

/// <summary>
/// One container's command under bubblewrap, as the image's user. It sees the system's libraries, .NET and /app, all
/// read-only, and its own volumes. It has no home, no /etc and no fonts, and no variable but those given.
/// </summary>
internal sealed class Sandbox : IAsyncDisposable
{
    private static readonly string[] SystemFolders = ["/usr/lib", "/usr/lib64", "/lib", "/lib64", "/proc"];

    private readonly Process _process;

    public Sandbox(Container container, Dictionary<string, string> environment, string programs)
    {
        string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        string[] arguments =
        [
            "--unshare-user",
            "--uid",
            Image.User,
            "--gid",
            Image.User,
            "--clearenv",
            .. SystemFolders.SelectMany(folder => new[] { "--ro-bind-try", folder, folder }),
            "--ro-bind",
            dotnet,
            "/usr/share/dotnet",
            "--symlink",
            "/usr/share/dotnet/dotnet",
            "/usr/bin/dotnet",
            "--ro-bind",
            programs,
            "/app",
            "--dev",
            "/dev",
            "--dir",
            "/data",
            .. container.Writable.SelectMany(folder => new[] { "--tmpfs", folder }),
            "--remount-ro",
            "/",
            "--chdir",
            Image.WorkingFolder,
            .. environment.SelectMany(variable => new[] { "--setenv", variable.Key, variable.Value }),
            .. container.Command,
        ];
        _process = Shell.Start("bwrap", arguments);
        Log = _process.StandardError.ReadToEndAsync();
    }

    public bool HasEnded => _process.HasExited;

    /// <summary>Ends when the process does.</summary>
    public Task<string> Log { get; }

    public async ValueTask DisposeAsync()
    {
        _process.Kill(entireProcessTree: true);
        await _process.WaitForExitAsync();
        _process.Dispose();
    }
}

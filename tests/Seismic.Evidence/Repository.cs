namespace Seismic.Evidence;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The `seismic` tool, as built.</summary>
    public static string Tool =>
        PathOf("artifacts", "bin", "Seismic.Cli", "debug", "seismic.dll") is var tool && File.Exists(tool)
            ? tool
            : throw new FileNotFoundException("Run `dotnet build` first.");

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>
    /// Public data that is not part of the project: in SEISMIC_SHARED, or in a folder named shared beside the checkout.
    /// </summary>
    public static string SharedPathOf(params string[] parts) =>
        Path.GetFullPath(
            Path.Combine([Environment.GetEnvironmentVariable("SEISMIC_SHARED") ?? PathOf("..", "shared"), .. parts])
        );

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Directory.Packages.props")))
        {
            folder = folder.Parent
                ?? throw new DirectoryNotFoundException("This program runs from a checkout of the project.");
        }

        return folder.FullName;
    }
}

namespace Seismic.ServiceDefaults;

/// <summary>The folder that holds the job database and the imported hazard tables.</summary>
internal sealed record SeismicHome(string Folder)
{
    public const string Variable = "SEISMIC_HOME";

    public static SeismicHome At(string? chosen) =>
        new(
            Path.GetFullPath(
                chosen
                    ?? Path.Combine(
                        Environment.GetFolderPath(
                            Environment.SpecialFolder.UserProfile,
                            Environment.SpecialFolderOption.DoNotVerify
                        ),
                        ".seismic"
                    )
            )
        );

    /// <summary>The path of a file in it, with its folder made.</summary>
    public string FileAt(params string[] parts)
    {
        string path = Path.Combine([Folder, .. parts]);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? Folder);
        return path;
    }
}

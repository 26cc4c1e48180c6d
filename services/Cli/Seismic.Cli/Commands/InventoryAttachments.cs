using Google.Protobuf;
using Seismic.Core.Input;
using Seismic.Files.Inventories;
using Seismic.Files.Inventories.Sources;

namespace Seismic.Cli.Commands;

/// <summary>
/// The files that travel with an inventory. It may come from anyone, so its rows reach no file outside its own folder.
/// </summary>
internal static class InventoryAttachments
{
    /// <param name="path">Of the inventory.</param>
    public static void Add(PortfolioJob job, string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        if (Bundle.HasExtension(job.Inventory, ".shp"))
        {
            job.Attachments.Add(ShapefileParts(folder, Path.GetFileNameWithoutExtension(path)));
        }

        var inventory = Inventory.Open(job);
        if (!inventory.CanNameFiles || Bundle.HasExtension(job.Inventory, ".zip"))
        {
            return;
        }

        foreach (string name in inventory.Rows().Select(read => read.Row.Row.BuildingFile).Distinct())
        {
            if (Within(folder, name) is { } found)
            {
                job.Attachments.Add(LoadBuilding(name, found));
            }
        }
    }

    private static IEnumerable<InputFile> ShapefileParts(string folder, string stem) =>
        Directory
            .EnumerateFiles(folder)
            .Where(part => Path.GetFileNameWithoutExtension(part) == stem)
            .Where(part => Path.GetExtension(part).ToLowerInvariant() is ".dbf" or ".prj")
            .Order(StringComparer.Ordinal)
            .Select(part => UserFiles.Load(Path.GetFileName(part), part, Bundle.MostBytes));

    // A file past the limit travels as a stand-in of that size, which refuses only its own rows.
    private static InputFile LoadBuilding(string name, FileInfo file) =>
        file.Length <= InputLimits.FileBytes
            ? UserFiles.Load(name, file.FullName, InputLimits.FileBytes)
            : new InputFile { Name = name, Content = ByteString.CopyFrom(new byte[InputLimits.FileBytes + 1]) };

    private static FileInfo? Within(string folder, string name)
    {
        string relative = name.Length > 0 ? name.Replace('\\', '/') : ".";
        var file = new FileInfo(Path.GetFullPath(relative, folder));
        if (!file.Exists || file.Extension.ToLowerInvariant() is not (".yaml" or ".yml" or ".json"))
        {
            return null;
        }

        // A link could lead anywhere.
        FileSystemInfo? step = file;
        while (step is { LinkTarget: null } && step.FullName != folder)
        {
            step = Directory.GetParent(step.FullName);
        }

        return step?.FullName == folder ? file : null;
    }
}

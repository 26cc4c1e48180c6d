using Google.Protobuf;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files;
using Seismic.Files.Yaml;

namespace Seismic.Cli.Commands;

/// <summary>The files and folders that a user names.</summary>
internal static class UserFiles
{
    /// <summary>
    /// Reads no more than one byte past the limit, so that a huge file or an endless stream is refused at once.
    /// </summary>
    public static byte[] Read(string path, int limit)
    {
        try
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int read; content.Length <= limit && (read = file.Read(buffer)) > 0; )
            {
                content.Write(buffer, 0, read);
            }

            if (content.Length > limit)
            {
                throw Refuse(
                    path,
                    Words.Of("terminal.file_too_large", $"the file is over the limit of {limit / 1_000_000} MB.")
                );
            }

            return content.ToArray();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refuse(path, WhyUnreadable(path, fault));
        }
    }

    /// <param name="name">By which a job knows it.</param>
    public static InputFile Load(string name, string path, int limit) =>
        new() { Name = name, Content = UnsafeByteOperations.UnsafeWrap(Read(path, limit)) };

    public static InputDocument Open(string path) => InputDocument.Parse(path, Read(path, InputLimits.FileBytes));

    /// <param name="read">Default under NTC 2018, which refuses a Romanian site.</param>
    public static BuildingInput ReadBuilding(
        InputDocument document,
        string path,
        Func<BuildingInput, BuildingFile>? read = null
    ) =>
        document.IsCheck()
            ? throw Refuse(path, Words.Of("terminal.is_check_file", "this is a check file: run `seismic check` on it."))
            : document.Read<BuildingInput>(input => (read ?? BuildingFile.Read)(input));

    /// <summary>
    /// A check file, with the table that it names read into it; or a building file with a Romanian site.
    /// </summary>
    public static CheckInput ReadCheck(InputDocument document, string path)
    {
        if (!document.IsBuilding())
        {
            return document.ReadCheck(name =>
                Read(Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/')), InputLimits.FileBytes)
            );
        }

        BuildingInput building = document.Read<BuildingInput>(input =>
        {
            if (input.Site?.Romania is not null || input.P100 is not null)
            {
                RomanianBuildingFile.Read(input);
            }
        });
        return building.Site?.Romania is null
            ? throw Refuse(
                path,
                Words.Of("terminal.is_building_file", "this is a building file: run `seismic assess` on it.")
            )
            : new CheckInput
            {
                FormatVersion = building.FormatVersion,
                Name = building.Name,
                RomanianBuilding = building,
            };
    }

    /// <summary>Makes the folder for the results before any time is spent on them.</summary>
    public static string MakeFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            return path;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw InvalidInputException.At(
                "--out",
                Words.Of("terminal.folder_not_made", $"the folder '{path}' cannot be made: {fault.Message}")
            );
        }
    }

    private static Words WhyUnreadable(string path, Exception fault)
    {
        if (Directory.Exists(path))
        {
            return Words.Of("terminal.is_folder", "this is a folder, not a file.");
        }

        return File.Exists(path)
            ? Words.Of("terminal.file_unreadable", $"the file cannot be read: {fault.Message}")
            : Words.Of("terminal.no_such_file", "there is no such file.");
    }

    private static InvalidInputException Refuse(string path, Words message) =>
        InvalidInputException.AtLine(0, message).InFile(path);
}

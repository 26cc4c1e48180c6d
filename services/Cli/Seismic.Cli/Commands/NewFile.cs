using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

/// <summary>Writes a file that the user will edit, and so must never replace one.</summary>
internal static class NewFile
{
    /// <returns>False if something has that name already.</returns>
    /// <exception cref="InvalidInputException">The file cannot be made.</exception>
    public static bool TryWrite(string path, ReadOnlySpan<byte> content)
    {
        FileStream file;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            file = new FileStream(path, FileMode.CreateNew);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (Path.Exists(path))
            {
                return false;
            }

            throw InvalidInputException.At(
                path,
                Words.Of("terminal.file_not_made", $"the file cannot be made: {fault.Message}")
            );
        }

        using (file)
        {
            file.Write(content);
            return true;
        }
    }

    public static InvalidInputException Taken(string path) =>
        InvalidInputException.At(
            "",
            Words.Of("terminal.file_exists", $"'{path}' exists already; choose another name, or delete it first.")
        );
}

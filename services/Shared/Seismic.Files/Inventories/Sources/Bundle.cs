using System.IO.Compression;
using System.Runtime.InteropServices;
using Google.Protobuf;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories.Sources;

/// <summary>The files that came with a job. Rows can name these and no others: nothing here touches a disk.</summary>
internal sealed class Bundle(IEnumerable<InputFile> files)
{
    public const int MostMegabytes = 500,
        MostBytes = MostMegabytes * 1_000_000;
    private const int MostFiles = 100_000;

    // Deflate shrinks nothing by more.
    private const int BestCompression = 1032;

    private readonly ILookup<string, InputFile> _byFileName = files.ToLookup(file => FileName(file.Name));

    /// <summary>The bytes, without a copy where that can be.</summary>
    public static byte[] BytesOf(InputFile file) =>
        MemoryMarshal.TryGetArray(file.Content.Memory, out ArraySegment<byte> whole)
        && whole.Array?.Length == whole.Count
            ? whole.Array
            : file.Content.ToByteArray();

    public static bool HasExtension(InputFile file, params string[] extensions) =>
        extensions.Any(extension => file.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// What a zip says that it holds, bytes. For a damaged zip, which fails later, or another file: its own size.
    /// </summary>
    public static long SizeUnzipped(InputFile file)
    {
        if (!HasExtension(file, ".zip"))
        {
            return file.Content.Length;
        }

        try
        {
            using var archive = new ZipArchive(new MemoryStream(BytesOf(file)));
            return archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, MostBytes + 1L));
        }
        catch (Exception fault)
            when (fault is InvalidDataException or IOException or NotSupportedException or OverflowException)
        {
            return file.Content.Length;
        }
    }

    /// <summary>The files, with each zip replaced by what it holds.</summary>
    /// <param name="size">Of the files that came before these, bytes.</param>
    /// <exception cref="InvalidInputException">A zip is damaged, or they are too large together.</exception>
    public static List<InputFile> Unzip(IEnumerable<InputFile> files, long size = 0)
    {
        List<InputFile> plain = [];
        foreach (InputFile file in files)
        {
            try
            {
                if (!HasExtension(file, ".zip"))
                {
                    TableReader.RefusePast(MostBytes, size += file.Content.Length);
                    plain.Add(file);
                    continue;
                }

                using var archive = new ZipArchive(new MemoryStream(BytesOf(file)));
                TableReader.RefusePast(
                    MostBytes,
                    size += archive.Entries.Sum(entry => Math.Min(entry.Length, MostBytes + 1L))
                );
                foreach (
                    ZipArchiveEntry entry in archive.Entries.Count > MostFiles
                        ? throw InvalidInputException.AtLine(
                            0,
                            Words.Of("inventory.zip_too_many_files", $"the zip holds more than {MostFiles} files.")
                        )
                        : archive.Entries
                )
                {
                    // A Mac adds a hidden twin of each file.
                    if (entry.Name.Length > 0 && !entry.Name.StartsWith('.'))
                    {
                        byte[] content =
                            entry.Length / BestCompression <= Math.Min(entry.CompressedLength, file.Content.Length)
                                ? new byte[entry.Length]
                                : throw new InvalidDataException(
                                    $"'{Spelling.Shorten(entry.Name)}' is shorter than it says."
                                );
                        using Stream stream = entry.Open();
                        stream.ReadExactly(content);
                        plain.Add(
                            new InputFile { Name = entry.FullName, Content = UnsafeByteOperations.UnsafeWrap(content) }
                        );
                    }
                }
            }
            catch (Exception fault)
                when (fault
                        is InvalidDataException
                            or IOException
                            or NotSupportedException
                            or InvalidInputException
                            or OverflowException
                )
            {
                throw (
                    fault as InvalidInputException
                    ?? InvalidInputException.AtLine(
                        0,
                        Words.Of("inventory.zip_damaged", $"the zip is damaged or protected: {fault.Message}")
                    )
                ).InFile(file.Name);
            }
        }

        return plain;
    }

    /// <summary>
    /// By its path, or by as much of it as both have: a browser sends only the last part. Null when none or several
    /// match.
    /// </summary>
    public InputFile? Find(string name)
    {
        string wanted = $"/{Normal(name)}";
        List<InputFile> matches = [.. _byFileName[FileName(name)]];
        return matches.Find(file => $"/{Normal(file.Name)}" == wanted)
            ?? (
                matches.FindAll(file =>
                    $"/{Normal(file.Name)}".EndsWith(wanted, StringComparison.Ordinal)
                    || !Normal(file.Name).Contains('/')
                )
                    is [InputFile only]
                    ? only
                    : null
            );
    }

    /// <summary>The file with the same name and another extension.</summary>
    public InputFile? Beside(InputFile file, string extension) => Find(Path.ChangeExtension(file.Name, extension));

    private static string Normal(string name) =>
        string.Join('/', name.Split('/', '\\').Where(part => part is not ("" or "."))).ToLowerInvariant();

    private static string FileName(string name) => Normal(name).Split('/')[^1];
}

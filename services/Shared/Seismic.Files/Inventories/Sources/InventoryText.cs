using System.Text;
using System.Text.Unicode;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Text;

namespace Seismic.Files.Inventories.Sources;

/// <summary>Decodes an inventory's text, in the code page that its map file names if it is not Unicode.</summary>
/// <param name="blockBytes">About how much of a large file is decoded at a time.</param>
internal sealed class InventoryText(InventoryMap map, int blockBytes = 1 << 20)
{
    private static readonly Words Remedy = Words.Of(
        "inventory.name_code_page",
        "save the file as UTF-8, or name its `code_page` in a map file"
    );

    private readonly Encoding? _codePage = map.CodePage.Trim() is not { Length: > 0 } name
        ? null
        : TextDecoder.CodePage(name)
            ?? throw InvalidInputException.At(
                "map.code_page",
                Words.Of(
                    "inventory.unknown_code_page",
                    $"'{Spelling.Shorten(name)}' is not a code page, such as windows-1251 or shift_jis."
                )
            );

    public string Decode(ReadOnlySpan<byte> bytes) => TextDecoder.Decode(bytes, _codePage, Remedy);

    /// <summary>
    /// The same text in blocks, decoded afresh at each pass: whole, it would be twice the file's size.
    /// </summary>
    public IEnumerable<string> Blocks(byte[] content)
    {
        // In UTF-16 and UTF-32 the byte of a line end can be part of another character. Their text is no larger than
        // the file.
        bool isWide =
            content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            || content.AsSpan(0, Math.Min(4, content.Length)).Contains((byte)0);
        if (isWide || content.Length <= blockBytes)
        {
            return [Decode(content)];
        }

        return Blocks(content, Utf8.IsValid(content) ? Encoding.UTF8 : _codePage);
    }

    private static string DecodeWestern(ReadOnlySpan<byte> block, int linesBefore)
    {
        try
        {
            return WesternText.Decode(block, Remedy);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(
                fault.Problems.Select(problem => new Problem(problem) { Line = problem.Line + linesBefore })
            );
        }
    }

    private IEnumerable<string> Blocks(byte[] content, Encoding? encoding)
    {
        int start = 0;
        int lines = 0;
        while (start < content.Length)
        {
            int end = EndOfBlock(content, Math.Min(content.Length, start + blockBytes), encoding);
            ReadOnlySpan<byte> bytes = content.AsSpan(start..end);
            string decoded = encoding?.GetString(bytes) ?? DecodeWestern(bytes, lines);
            string block = decoded.Replace("\uFEFF", "").Replace("\r\n", "\n").Replace('\r', '\n');
            lines += block.AsSpan().Count('\n');
            start = end;
            yield return end < content.Length ? block : block.TrimEnd('\u001A', '\0');
        }
    }

    // GeoJSON is often one line, so a block may also end after a comma, which is no part of a longer character.
    private static int EndOfBlock(byte[] content, int from, Encoding? encoding)
    {
        bool isCommaSafe = encoding is null or UTF8Encoding or { IsSingleByte: true };
        int found = content.AsSpan(from).IndexOfAny(isCommaSafe ? "\r\n,"u8 : "\r\n"u8);
        if (found < 0)
        {
            return content.Length;
        }

        int mark = from + found;
        return mark + (content.AsSpan(mark).StartsWith("\r\n"u8) ? 2 : 1);
    }
}

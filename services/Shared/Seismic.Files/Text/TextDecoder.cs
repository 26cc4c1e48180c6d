using System.Text;
using System.Text.Unicode;
using Seismic.Core.Messages;

namespace Seismic.Files.Text;

/// <summary>Turns a file's bytes into text with LF line ends, whichever way it was saved.</summary>
internal static class TextDecoder
{
    /// <param name="codePage">For text that is not Unicode. Default the Western one.</param>
    /// <param name="remedy">What to tell the user of text that is not Western either.</param>
    /// <exception cref="Input.InvalidInputException">It looks like text of another code page.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? codePage = null, Words? remedy = null)
    {
        string text = (WideEncoding(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : codePage))?.GetString(bytes)
            ?? WesternText.Decode(bytes, remedy ?? Words.Of("file.save_as_utf8", "save the file as UTF-8"));
        return text.Replace("\uFEFF", "").Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\u001A', '\0');
    }

    /// <summary>By its name or number, such as windows-1251 or 1251. Null when it is not known.</summary>
    public static Encoding? CodePage(string name)
    {
        if (!int.TryParse(name, out int number))
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name);
        }

        return number is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null;
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
}

using System.Buffers;
using System.Buffers.Text;
using System.Globalization;

namespace Seismic.Gateway.Limits;

/// <summary>
/// Decodes the base64 of a JSON string as it arrives, in either alphabet and with or without padding.
/// </summary>
internal sealed class Base64Text
{
    private const int BlockLetters = 1 << 16;

    private static readonly SearchValues<byte> NotLetters = SearchValues.Create([
        .. Enumerable.Range(0, ' ' + 1).Select(code => (byte)code),
        (byte)'"',
        (byte)'\\',
    ]);

    private readonly byte[] _letters = new byte[BlockLetters];
    private readonly List<byte[]> _blocks = [];
    private readonly List<byte> _escape = [];
    private int _count;
    private bool _isValid = true;

    /// <summary>How many bytes it has decoded, over all strings.</summary>
    public long Decoded { get; private set; }

    /// <summary>
    /// Takes the string's text from the start of <paramref name="json"/>, and its closing quotation mark.
    /// </summary>
    /// <returns>Whether the string has ended.</returns>
    public bool Take(ref ReadOnlySpan<byte> json)
    {
        while (!json.IsEmpty)
        {
            int run = _escape.Count > 0 ? 0 : json.IndexOfAny(NotLetters);
            if (run != 0)
            {
                ReadOnlySpan<byte> letters = run < 0 ? json : json[..run];
                Add(letters);
                json = json[letters.Length..];
                continue;
            }

            byte sign = json[0];
            json = json[1..];
            if (_escape.Count > 0 || sign == '\\')
            {
                AddToEscape(sign);
            }
            else if (sign == '"')
            {
                return true;
            }
            else
            {
                _isValid &= sign == ' ';
            }
        }

        return false;
    }

    /// <summary>Ends one string, and is then ready for the next.</summary>
    /// <returns>Null when it was not base64.</returns>
    public byte[]? Finish()
    {
        while (_count % 4 != 0)
        {
            _letters[_count++] = (byte)'=';
        }

        DecodeBlock(isLast: true);
        byte[]? whole = _isValid ? Join(_blocks) : null;
        _blocks.Clear();
        _isValid = true;
        return whole;
    }

    private static byte[] Join(List<byte[]> blocks)
    {
        byte[] whole = GC.AllocateUninitializedArray<byte>(blocks.Sum(block => block.Length));
        int filled = 0;
        foreach (byte[] block in blocks)
        {
            block.CopyTo(whole, filled);
            filled += block.Length;
        }

        return whole;
    }

    // Writers of JSON escape the slash or the plus sign, and some break base64 into lines.
    private void AddToEscape(byte sign)
    {
        _escape.Add(sign);
        if (_escape is [_] or [_, (byte)'u', ..] and { Count: < 6 })
        {
            return;
        }

        byte letter = _escape[1] switch
        {
            (byte)'/' => (byte)'/',
            (byte)'n' or (byte)'r' or (byte)'t' => (byte)' ',
            (byte)'u' when byte.TryParse([.. _escape[2..]], NumberStyles.HexNumber, null, out byte code) => code,
            _ => (byte)'?',
        };
        _escape.Clear();
        if (!" \t\r\n"u8.Contains(letter))
        {
            Add([letter]);
        }
    }

    private void Add(ReadOnlySpan<byte> letters)
    {
        while (!letters.IsEmpty)
        {
            if (_count == BlockLetters)
            {
                DecodeBlock(isLast: false);
            }

            int length = Math.Min(letters.Length, BlockLetters - _count);
            letters[..length].CopyTo(_letters.AsSpan(_count));
            _count += length;
            letters = letters[length..];
        }
    }

    private void DecodeBlock(bool isLast)
    {
        Span<byte> letters = _letters.AsSpan(0, _count);
        letters.Replace((byte)'-', (byte)'+');
        letters.Replace((byte)'_', (byte)'/');
        byte[] block = new byte[_count / 4 * 3];
        _isValid &= Base64.DecodeFromUtf8(letters, block, out _, out int written, isLast) == OperationStatus.Done;
        _blocks.Add(written == block.Length ? block : block[..written]);
        Decoded += written;
        _count = 0;
    }
}

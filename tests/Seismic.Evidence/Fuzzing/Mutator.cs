using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace Seismic.Evidence.Fuzzing;

/// <summary>Damages a sample in one to three places. The same seed gives the same damage.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0",
        "-1",
        "1",
        "2",
        "0.001",
        "0.5",
        "30",
        "499",
        "1e-300",
        "1e308",
        "-1e308",
        "1e999",
        "NaN",
        "2147483647",
        "-2147483648",
        "4294967296",
        "9999999",
        "1,5",
        "1.250",
        "٣",
        "",
    ];

    private static readonly string[] Words =
    [
        "",
        "null",
        "true",
        "[]",
        "{}",
        "[[1]]",
        "*a",
        "&a",
        "<<",
        "!!binary",
        "\"",
        "'",
        "\\ud800",
        "%",
        "|",
        "---",
        "\0",
        "\t",
        "\uFEFF",
        "=1+1",
        "../x.yaml",
        new('x', 300),
    ];

    private static readonly int[] Lengths = [0, 1, -1, 255, 65_535, 1 << 24, 1 << 28, int.MaxValue, int.MinValue];

    private readonly Random _random = new(seed);

    public Sample Damage(Sample sample)
    {
        InputFile[] files = [.. sample.Files];
        for (int count = Pick([1, 1, 1, 2, 3]); count > 0; count--)
        {
            int victim = _random.Next(files.Length);
            files[victim] = Damage(files[victim], isWhole: files[victim] == sample.Files[victim]);
        }

        return sample with
        {
            Files = files,
        };
    }

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"[A-Za-z_]\w*")]
    private static partial Regex Word();

    private InputFile Damage(InputFile file, bool isWhole)
    {
        // Damage to a zip's own bytes seldom gets past its decompression.
        if (isWhole && file.Content.Span is [0x50, 0x4B, ..] && _random.Next(5) > 0)
        {
            List<InputFile> entries = Seeds.Unzip(file);
            int victim = _random.Next(entries.Count);
            entries[victim] = Damage(entries[victim], isWhole: false);
            return Sample.Of(file.Name, Seeds.Zip(entries));
        }

        byte[] bytes = file.Content.ToByteArray();
        return bytes.Length < sizeof(int)
            ? file
            : Sample.Of(
                file.Name,
                bytes.Contains((byte)0) || _random.Next(6) == 0
                    ? InBytes(bytes)
                    : Encoding.UTF8.GetBytes(InText(Encoding.UTF8.GetString(bytes)))
            );
    }

    private byte[] InBytes(byte[] bytes)
    {
        int at = _random.Next(bytes.Length - sizeof(int) + 1);
        switch (_random.Next(6))
        {
            case 0:
                return bytes[..at];
            case 1:
                BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(at), Pick(Lengths));
                return bytes;
            case 2 or 3:
                BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(at & ~1), Pick(Lengths));
                return bytes;
            default:
                bytes[at] = (byte)_random.Next(256);
                return bytes;
        }
    }

    private string InText(string text)
    {
        string[] lines = text.Split('\n');
        int line = _random.Next(lines.Length);
        return _random.Next(10) switch
        {
            0 => string.Join('\n', [.. lines[..line], .. lines[(line + 1)..]]),
            1 => string.Join('\n', [.. lines[..line], Pick(lines), .. lines[line..]]),
            2 => Replace(text, Word(), _ => Pick(Words)),
            3 => Replace(text, Word(), Pick),
            4 => Replace(text, Number(), _ => Pick(Words)),
            5 or 6 => Replace(text, Number(), Pick),
            _ => Replace(text, Number(), _ => Pick(Numbers)),
        };
    }

    /// <param name="replacement">Given all the matches.</param>
    private string Replace(string text, Regex pattern, Func<string[], string> replacement)
    {
        Match[] found = pattern.Matches(text).ToArray();
        return found.Length > 0 && Pick(found) is var match
            ? text[..match.Index]
                + replacement([.. found.Select(each => each.Value)])
                + text[(match.Index + match.Length)..]
            : text;
    }

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];
}

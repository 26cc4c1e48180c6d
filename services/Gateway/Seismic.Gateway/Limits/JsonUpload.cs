using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories.Sources;

namespace Seismic.Gateway.Limits;

/// <summary>
/// A JSON request whose files are decoded as they arrive. A JSON reader would hold each one's text whole, several times
/// over. It reads the rest instead, in which a short stand-in takes the place of each file's content.
/// </summary>
internal sealed class JsonUpload
{
    /// <summary>For all but the files of a job. The largest hazard table fits, as base64.</summary>
    public const long MostJsonBytes = 140_000_000;

    private const int MarkBytes = 14;

    private readonly byte[] _mark = RandomNumberGenerator.GetBytes(MarkBytes);
    private readonly Base64Text _base64 = new();
    private readonly List<byte[]> _contents = [];
    private readonly MemoryStream _rest;
    private Position _position;
    private int _textStart;

    private JsonUpload(MemoryStream rest) => _rest = rest;

    private enum Position
    {
        Elsewhere,
        InText,
        InEscape,
        AfterContentKey,
        BeforeContent,
        InContent,
    }

    /// <param name="rest">Gets the request with the stand-ins. It is well-formed JSON only if the request was.</param>
    public static async Task<JsonUpload> ReadAsync(Stream body, MemoryStream rest, CancellationToken cancellation)
    {
        var upload = new JsonUpload(rest);
        byte[] buffer = new byte[1 << 16];
        int count;
        while ((count = await body.ReadAsync(buffer, cancellation)) > 0)
        {
            upload.Take(buffer.AsSpan(0, count));
        }

        rest.Position = 0;
        return upload;
    }

    /// <summary>Gives each file of the request's input its content back.</summary>
    public void Restore(IEnumerable<InputFile> files)
    {
        int restored = 0;
        foreach (InputFile file in files.Where(file => file.Content.Span.StartsWith(_mark)))
        {
            int index = BinaryPrimitives.ReadInt32LittleEndian(file.Content.Span[MarkBytes..]);
            file.Content = UnsafeByteOperations.UnsafeWrap(_contents[index]);
            restored++;
        }

        if (restored != _contents.Count)
        {
            throw InvalidInputException.At(
                "input",
                Words.Of("job.stray_content_key", "has a key `content` that is repeated, or is not a file's.")
            );
        }
    }

    private void Take(ReadOnlySpan<byte> json)
    {
        while (!json.IsEmpty)
        {
            if (_position != Position.InContent)
            {
                _rest.WriteByte(json[0]);
                _position = After(json[0]);
                json = json[1..];
            }
            else if (_base64.Take(ref json))
            {
                WriteStandIn(_base64.Finish());
                _position = Position.Elsewhere;
            }
        }

        if (_base64.Decoded > Bundle.MostBytes)
        {
            throw SizeLimit.Passed(Bundle.MostBytes);
        }

        if (_rest.Length > MostJsonBytes)
        {
            throw SizeLimit.Passed(MostJsonBytes);
        }
    }

    private Position After(byte sign)
    {
        switch (_position, (char)sign)
        {
            case (Position.InEscape, _):
                return Position.InText;
            case (Position.InText, '\\'):
                return Position.InEscape;
            case (Position.InText, '"'):
                ReadOnlySpan<byte> text = _rest.GetBuffer().AsSpan(_textStart..((int)_rest.Length - 1));
                return text.SequenceEqual("content"u8) ? Position.AfterContentKey : Position.Elsewhere;
            case (Position.InText, _) or (_, ' ' or '\t' or '\r' or '\n'):
                return _position;
            case (Position.AfterContentKey, ':'):
                return Position.BeforeContent;
            case (Position.BeforeContent, '"'):
                return Position.InContent;
            case (_, '"'):
                _textStart = (int)_rest.Length;
                return Position.InText;
            default:
                return Position.Elsewhere;
        }
    }

    /// <param name="content">
    /// Null for text that is not base64. Nor is its stand-in, so the JSON reader refuses it with its path.
    /// </param>
    private void WriteStandIn(byte[]? content)
    {
        if (content is null)
        {
            _rest.Write("?\""u8);
            return;
        }

        byte[] standIn = [.. _mark, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32LittleEndian(standIn.AsSpan(MarkBytes), _contents.Count);
        _contents.Add(content);
        _rest.Write(Encoding.ASCII.GetBytes($"{Convert.ToBase64String(standIn)}\""));
    }
}

using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Google.Protobuf.Reflection;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Api.Json;

/// <summary>Finds the unknown keys, repeated keys and wrong types in the JSON of a message.</summary>
internal ref struct BodyCheck
{
    private const int LongestQuoted = 240;

    private readonly Findings _findings;
    private Utf8JsonReader _json;

    private BodyCheck(ReadOnlySpan<byte> json, Findings findings)
    {
        _json = new Utf8JsonReader(json);
        _findings = findings;
    }

    public static void Run(ReadOnlySpan<byte> json, MessageDescriptor message, Findings findings)
    {
        try
        {
            new BodyCheck(json, findings).CheckDocument(message);
        }
        catch (JsonException fault)
        {
            findings.Problem(
                "",
                Words.Of(
                    "job.body_not_json",
                    $"the body is not valid JSON at line {fault.LineNumber + 1}, byte {fault.BytePositionInLine + 1}."
                )
            );
        }
        catch (InvalidOperationException)
        {
            // The reader throws this on decoding a text.
            findings.Problem("", Words.Of("job.body_not_unicode", "the body holds text that is not valid Unicode."));
        }
    }

    private void CheckDocument(MessageDescriptor message)
    {
        _json.Read();
        if (_json.TokenType != JsonTokenType.StartObject)
        {
            _findings.Problem("", Words.Of("job.body_not_object", $"the body must be a set of keys, not {Found()}."));
            return;
        }

        CheckMessage(message, "");

        // This throws if anything follows.
        _json.Read();
    }

    private void CheckMessage(MessageDescriptor message, string path)
    {
        List<FieldDescriptor> given = [];
        Dictionary<OneofDescriptor, FieldDescriptor>? chosen = null;
        while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
        {
            string key = _json.GetString() ?? "";
            _json.Read();
            if (_findings.IsFull)
            {
                _json.Skip();
            }
            else if (JsonKeys.Find(message, key) is not { } field)
            {
                Words cause = JsonKeys.Unknown(key, message.Fields.InDeclarationOrder());
                Refuse(Fields.Join(path, Spelling.Shorten(key)), cause);
            }
            else if (given.Contains(field))
            {
                Refuse(Fields.Join(path, field.Name), JsonKeys.GivenTwice);
            }
            else
            {
                given.Add(field);
                if (field.RealContainingOneof is { } oneof && _json.TokenType != JsonTokenType.Null)
                {
                    chosen ??= [];
                    NoteChoice(chosen, oneof, field, path);
                }

                CheckField(field, Fields.Join(path, field.Name));
            }
        }
    }

    private readonly void NoteChoice(
        Dictionary<OneofDescriptor, FieldDescriptor> chosen,
        OneofDescriptor oneof,
        FieldDescriptor field,
        string path
    )
    {
        if (!chosen.TryAdd(oneof, field))
        {
            _findings.Problem(
                Fields.Join(path, field.Name),
                Words.Of("job.either_key", $"give either this or '{chosen[oneof].Name}', not both.")
            );
        }
    }

    private void CheckField(FieldDescriptor field, string path)
    {
        if (field.IsRepeated)
        {
            CheckList(field, path);
        }
        else if (_json.TokenType != JsonTokenType.Null)
        {
            // In protobuf's mapping, null is a key left out.
            CheckValue(field, path);
        }
    }

    private void CheckList(FieldDescriptor field, string path)
    {
        if (_json.TokenType != JsonTokenType.StartArray)
        {
            Refuse(path, Words.Of("job.list_expected", $"expected a list, not {Found()}."));
            return;
        }

        for (int index = 0; _json.Read() && _json.TokenType != JsonTokenType.EndArray; index++)
        {
            CheckValue(field, $"{path}[{index}]");
        }
    }

    private void CheckValue(FieldDescriptor field, string path)
    {
        bool holdsKeys = field.FieldType == FieldType.Message && !JsonKeys.IsTime(field);
        if (holdsKeys && _json.TokenType == JsonTokenType.StartObject)
        {
            CheckMessage(field.MessageType, path);
        }
        else if (!Fits(field))
        {
            Refuse(path, JsonKeys.WrongType(field, Found()));
        }
    }

    // The range of a number, and a choice given by its number, are checked later with those of a gRPC call.
    private bool Fits(FieldDescriptor field) =>
        (field.FieldType, _json.TokenType) switch
        {
            (FieldType.String, JsonTokenType.String) => true,
            (FieldType.Bool, JsonTokenType.True or JsonTokenType.False) => true,
            (FieldType.Double or FieldType.Float, JsonTokenType.Number) => true,
            (FieldType.Double or FieldType.Float, JsonTokenType.String) => Text() is "NaN" or "Infinity" or "-Infinity",
            (FieldType.Int32 or FieldType.Enum, JsonTokenType.Number) => _json.TryGetInt32(out _),
            (FieldType.UInt32, JsonTokenType.Number) => _json.TryGetUInt32(out _),
            (FieldType.Int64, JsonTokenType.Number) => _json.TryGetInt64(out _),
            (FieldType.Int64, JsonTokenType.String) => long.TryParse(Text(), CultureInfo.InvariantCulture, out _),
            (FieldType.Enum, JsonTokenType.String) => field.EnumType.FindValueByName(Text()) is not null,
            (FieldType.Bytes, JsonTokenType.String) => IsBase64(),
            (FieldType.Message, JsonTokenType.String) => JsonKeys.IsTime(field),
            _ => false,
        };

    private bool IsBase64() =>
        _json.ValueIsEscaped ? _json.TryGetBytesFromBase64(out _) : Base64.IsValid(_json.ValueSpan);

    private string Text() => _json.GetString() ?? "";

    private readonly Words Found()
    {
        ReadOnlySpan<byte> start = _json.ValueSpan[..Math.Min(_json.ValueSpan.Length, LongestQuoted)];
        string written = Spelling.Shorten(Encoding.UTF8.GetString(start));
        return _json.TokenType switch
        {
            JsonTokenType.StartObject => JsonKeys.SetOfKeys,
            JsonTokenType.StartArray => Words.Of("job.json_list", "a list"),
            JsonTokenType.String => Words.Of("job.json_given_text", $"the text '{written}'"),
            _ => Words.Name(written),
        };
    }

    private void Refuse(string path, Words cause)
    {
        _findings.Problem(path, cause);
        _json.Skip();
    }
}

using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Api.Json;

/// <summary>The keys of a message in a body or a query, and the words for what is wrong with one.</summary>
internal static class JsonKeys
{
    public static Words GivenTwice => Words.Of("job.key_given_twice", "this key is given twice.");

    public static Words SetOfKeys => Words.Of("job.json_object", "a set of keys");

    /// <summary>By either spelling. Null when the message has no such field.</summary>
    public static FieldDescriptor? Find(MessageDescriptor message, string key) =>
        message.Fields.InDeclarationOrder().FirstOrDefault(field => field.Name == key || field.JsonName == key);

    public static bool IsTime(FieldDescriptor field) =>
        field.FieldType == FieldType.Message && field.MessageType.FullName == Timestamp.Descriptor.FullName;

    public static Words Unknown(string key, IEnumerable<FieldDescriptor> known)
    {
        string written = Spelling.Shorten(key);
        return Spelling.Nearest(key, known.Select(field => field.Name)) is { } nearest
            ? Words.Of("job.unknown_key", $"unknown key '{written}'; the nearest known key is '{nearest}'.")
            : Words.Of("job.takes_no_key", $"unknown key '{written}'; none is taken here.");
    }

    /// <param name="found">What stands in the place of one value of the field.</param>
    public static Words WrongType(FieldDescriptor field, Words found) =>
        Words.Of("job.wrong_type", $"expected {Expectation(field)}, not {found}.");

    private static Words Expectation(FieldDescriptor field) =>
        field.FieldType switch
        {
            FieldType.Message when IsTime(field) => Words.Of("job.json_time", "a time such as 2026-01-31T12:00:00Z"),
            FieldType.Message => SetOfKeys,
            FieldType.Enum => Words.Of("job.json_choice", $"one of {Choices(field.EnumType)}"),
            FieldType.Bool => Words.Of("job.json_boolean", "true or false"),
            FieldType.String => Words.Of("job.json_text", "text"),
            FieldType.Bytes => Words.Of("job.json_base64", "base64 text"),
            FieldType.Double or FieldType.Float => Words.Of("job.json_number", "a number"),
            FieldType.UInt32 => Words.Of("job.json_natural_number", "a whole number from 0 up"),
            _ => Words.Of("job.json_whole_number", "a whole number"),
        };

    private static string Choices(EnumDescriptor choices) =>
        string.Join(", ", Names.Choices(choices).Select(choice => choice.Name));
}

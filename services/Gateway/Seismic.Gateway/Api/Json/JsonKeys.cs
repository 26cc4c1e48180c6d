using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Api.Json;

/// <summary>The keys of a message in a body or a query, and the words for what is wrong with one.</summary>
internal static class JsonKeys
{
    public const string GivenTwice = "this key is given twice.";

    /// <summary>By either spelling. Null when the message has no such field.</summary>
    public static FieldDescriptor? Find(MessageDescriptor message, string key) =>
        message.Fields.InDeclarationOrder().FirstOrDefault(field => field.Name == key || field.JsonName == key);

    public static bool IsTime(FieldDescriptor field) =>
        field.FieldType == FieldType.Message && field.MessageType.FullName == Timestamp.Descriptor.FullName;

    public static string Unknown(string key, IEnumerable<FieldDescriptor> known)
    {
        string? nearest = Spelling.Nearest(key, known.Select(field => field.Name));
        string advice = nearest is null ? "none is taken here" : $"the nearest known key is '{nearest}'";
        return $"unknown key '{Spelling.Shorten(key)}'; {advice}.";
    }

    /// <param name="found">What stands in the place of one value of the field.</param>
    public static string WrongType(FieldDescriptor field, string found) =>
        $"expected {Expectation(field)}, not {found}.";

    private static string Expectation(FieldDescriptor field) =>
        field.FieldType switch
        {
            FieldType.Message when IsTime(field) => "a time such as 2026-01-31T12:00:00Z",
            FieldType.Message => "a set of keys",
            FieldType.Enum =>
                $"one of {string.Join(", ", Names.Choices(field.EnumType).Select(choice => choice.Name))}",
            FieldType.Bool => "true or false",
            FieldType.String => "text",
            FieldType.Bytes => "base64 text",
            FieldType.Double or FieldType.Float => "a number",
            FieldType.UInt32 => "a whole number from 0 up",
            _ => "a whole number",
        };
}

using System.Text.Json.Nodes;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;

namespace Seismic.Gateway.Api.Json;

/// <summary>The JSON Schemas of messages in protobuf's own mapping, with the contracts' comments.</summary>
internal sealed class OpenApiSchemas
{
    /// <summary>Every message and enum that has been referred to, by its name.</summary>
    public JsonObject Components { get; } = [];

    public static JsonObject Described(JsonObject target, DescriptorBase source)
    {
        const StringSplitOptions Trimmed = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        if (source.Declaration?.LeadingComments.Split('\n', Trimmed) is { Length: > 0 } lines)
        {
            target["description"] = string.Join(' ', lines);
        }

        return target;
    }

    public JsonObject Of(MessageDescriptor message)
    {
        if (message.FullName == Timestamp.Descriptor.FullName)
        {
            return Scalar("string", "date-time");
        }

        if (message.FullName == Any.Descriptor.FullName)
        {
            return new JsonObject { ["type"] = "object", ["required"] = new JsonArray("@type") };
        }

        return Reference(message, () => Define(message));
    }

    public JsonObject Of(FieldDescriptor field) =>
        field.IsRepeated ? new JsonObject { ["type"] = "array", ["items"] = OfValue(field) } : OfValue(field);

    private static JsonObject Scalar(string type, string format) => new() { ["type"] = type, ["format"] = format };

    private static JsonObject Define(EnumDescriptor choices) =>
        new()
        {
            ["type"] = "string",
            ["enum"] = new JsonArray([.. choices.Values.Select(choice => JsonValue.Create(choice.Name))]),
        };

    private JsonObject Define(MessageDescriptor message)
    {
        JsonObject properties = [];
        foreach (FieldDescriptor field in message.Fields.InDeclarationOrder())
        {
            JsonObject property = Described(Of(field), field);
            if (field.RealContainingOneof is { } oneof)
            {
                string rivals = string.Join(", ", oneof.Fields.Select(rival => rival.JsonName));
                property["description"] = $"{property["description"]} At most one of {rivals}.".TrimStart();
            }

            properties[field.JsonName] = property;
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties };
    }

    private JsonObject OfValue(FieldDescriptor field) =>
        field.FieldType switch
        {
            FieldType.Message when !field.IsMap => Of(field.MessageType),
            FieldType.Enum => Reference(field.EnumType, () => Define(field.EnumType)),
            FieldType.String => new JsonObject { ["type"] = "string" },
            FieldType.Bool => new JsonObject { ["type"] = "boolean" },
            FieldType.Bytes => new JsonObject { ["type"] = "string", ["contentEncoding"] = "base64" },
            FieldType.Double => Scalar("number", "double"),
            FieldType.Float => Scalar("number", "float"),
            FieldType.Int32 => Scalar("integer", "int32"),

            // Protobuf's own formatter quotes a 64-bit number, but ASP.NET's does not.
            FieldType.UInt32 or FieldType.Int64 => Scalar("integer", "int64"),
            _ => throw new NotSupportedException($"{field.FullName} has a type that the JSON API does not describe."),
        };

    private JsonObject Reference(DescriptorBase type, Func<JsonObject> define)
    {
        string ownPackage = $"{JobsReflection.Descriptor.Package}.";
        string name = type.FullName.Replace(ownPackage, "", StringComparison.Ordinal);

        // Its name is taken first, in case it holds itself.
        if (Components.TryAdd(name, null))
        {
            Components[name] = Described(define(), type);
        }

        return new JsonObject { ["$ref"] = $"#/components/schemas/{name}" };
    }
}

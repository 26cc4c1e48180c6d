using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;

namespace Seismic.Cli.Starter;

/// <summary>The JSON Schemas of the input files, made from the contracts and their comments.</summary>
internal sealed class FileSchemas
{
    public const string Building = "building.schema.json";

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    // The generated classes' own descriptors have no comments.
    private static readonly Lazy<TypeRegistry> Commented = new(() =>
    {
        var contracts = FileDescriptorSet.Parser.ParseFrom(
            new BuiltInFiles(typeof(BuildingInput).Assembly).Bytes("contracts.binpb")
        );
        return TypeRegistry.FromFiles(
            FileDescriptor.BuildFromByteStrings(contracts.File.Select(file => file.ToByteString()))
        );
    });

    private readonly JsonObject _definitions = [];

    private FileSchemas() { }

    /// <summary>The message that each describes, by the name of its file.</summary>
    public static IReadOnlyDictionary<string, MessageDescriptor> Kinds { get; } =
        new OrderedDictionary<string, MessageDescriptor>
        {
            [Building] = BuildingInput.Descriptor,
            ["check.schema.json"] = CheckInput.Descriptor,
            ["site.schema.json"] = SiteFile.Descriptor,
            ["map.schema.json"] = InventoryMap.Descriptor,
            ["brief.schema.json"] = DesignBrief.Descriptor,
            ["prices.schema.json"] = PriceList.Descriptor,
        };

    /// <summary>In draft 7, which most editors read.</summary>
    public static byte[] Write(string name)
    {
        var schemas = new FileSchemas();
        JsonObject root = schemas.OfMessage(Commented.Value.Find(Kinds[name].FullName));
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root["properties"]?.AsObject().Add(InputDocument.SchemaKey, new JsonObject { ["type"] = "string" });
        root["definitions"] = schemas._definitions;
        return [.. JsonSerializer.SerializeToUtf8Bytes(root, Layout), (byte)'\n'];
    }

    private static JsonObject Described(JsonObject schema, DescriptorBase source)
    {
        string[] lines = source.Declaration?.LeadingComments.Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        ) ?? [];
        if (lines.Length > 0)
        {
            schema["description"] = string.Join(' ', lines);
        }

        return schema;
    }

    // Editors offer the short spellings. The pattern keeps them from marking the others that the reader takes.
    private static JsonObject OfEnum(EnumDescriptor type)
    {
        EnumValueDescriptor[] choices = [.. Names.Choices(type)];
        string prefix = choices[0].Name[..^Names.Short(choices[0]).Length];
        string anyChoice = string.Join('|', choices.Select(choice => AnyCase(Names.Short(choice))));
        var anySpelling = new JsonObject { ["type"] = "string", ["pattern"] = $"^({AnyCase(prefix)})?({anyChoice})$" };
        IEnumerable<JsonObject> offered = choices.Select(choice =>
            Described(new JsonObject { ["const"] = Spell(choice) }, choice)
        );
        var spellings = new JsonArray([.. offered, anySpelling]);
        return Described(new JsonObject { ["anyOf"] = spellings }, type);
    }

    // YAML reads a choice such as 2019 as a number.
    private static JsonNode Spell(EnumValueDescriptor choice) =>
        int.TryParse(Names.InFile(choice), out int number) ? number : Names.InFile(choice);

    private static string AnyCase(string name) =>
        string.Concat(
            name.Select(sign =>
                sign switch
                {
                    '_' => "[_ -]",
                    _ when char.IsLetter(sign) => $"[{sign}{char.ToLowerInvariant(sign)}]",
                    _ => $"{sign}",
                }
            )
        );

    private JsonObject OfMessage(MessageDescriptor type)
    {
        JsonObject properties = [];
        foreach (FieldDescriptor field in type.Fields.InDeclarationOrder())
        {
            properties[field.Name] = Described(
                field.IsRepeated ? new JsonObject { ["type"] = "array", ["items"] = OfValue(field) } : OfValue(field),
                field
            );
        }

        return Described(
            new JsonObject
            {
                ["type"] = "object",
                ["properties"] = properties,
                ["additionalProperties"] = false,
            },
            type
        );
    }

    private JsonObject OfValue(FieldDescriptor field) =>
        field.FieldType switch
        {
            FieldType.Message => Reference(field.MessageType, OfMessage),
            FieldType.Enum => Reference(field.EnumType, OfEnum),

            // In YAML, a name such as 12 needs no quotation marks.
            FieldType.String => new JsonObject { ["type"] = new JsonArray("string", "number") },
            FieldType.Double => new JsonObject { ["type"] = "number" },
            FieldType.Int32 or FieldType.UInt32 => new JsonObject { ["type"] = "integer" },
            FieldType.Bool => new JsonObject { ["type"] = "boolean" },
            _ => throw new NotSupportedException($"{field.FullName} has a type that input files do not take."),
        };

    private JsonObject Reference<T>(T type, Func<T, JsonObject> describe)
        where T : DescriptorBase
    {
        // Its name is taken first, in case it holds itself.
        if (_definitions.TryAdd(type.FullName, null))
        {
            _definitions[type.FullName] = describe(type);
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{type.FullName}" };
    }
}

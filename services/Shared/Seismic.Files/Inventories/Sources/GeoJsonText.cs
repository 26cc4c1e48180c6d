using System.Text;
using System.Text.Json;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Inventories.Sources;

/// <summary>
/// Finds the features in GeoJSON, and parses one at a time: a tree of the whole file takes several times its size.
/// </summary>
internal sealed class GeoJsonText
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = InputLimits.Nesting,
    };

    private readonly byte[] _json;
    private List<Range>? _features;

    private GeoJsonText(byte[] json) => _json = json;

    /// <summary>It stops counting at one past an inventory's limit.</summary>
    public int Count => _features?.Count ?? 0;

    public IEnumerable<JsonElement> Features => (_features ?? []).Select(Parse);

    /// <summary>The top key `crs`, if there is one.</summary>
    public JsonElement Crs { get; private set; }

    /// <exception cref="InvalidInputException">It is not JSON, or holds neither features nor a geometry.</exception>
    public static GeoJsonText Read(IEnumerable<string> blocks)
    {
        var text = new GeoJsonText(Encode(blocks));
        try
        {
            text.FindFeatures();
        }
        catch (JsonException fault)
        {
            int line = (int)(fault.LineNumber ?? -1) + 1;
            throw InvalidInputException.AtLine(
                line,
                Words.Of(
                    "inventory.not_well_formed_json",
                    $"this is not well-formed JSON: {fault.Message.Split(" LineNumber")[0]}"
                )
            );
        }
        catch (InvalidOperationException)
        {
            throw HalfCharacter();
        }

        return text._features is null
            ? throw InvalidInputException.AtLine(
                0,
                Words.Of("inventory.not_geojson", "this JSON is not a GeoJSON FeatureCollection.")
            )
            : text;
    }

    public static InvalidInputException HalfCharacter() =>
        InvalidInputException.AtLine(
            0,
            Words.Of(
                "inventory.half_escape",
                "this is not well-formed JSON: a key has a \\u escape that is only half of a character."
            )
        );

    private static byte[] Encode(IEnumerable<string> blocks)
    {
        byte[] json = new byte[blocks.Sum(Encoding.UTF8.GetByteCount)];
        int filled = 0;
        foreach (string block in blocks)
        {
            filled += Encoding.UTF8.GetBytes(block, json.AsSpan(filled));
        }

        return json;
    }

    private static Range SkipValue(ref Utf8JsonReader reader)
    {
        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        return start..(int)reader.BytesConsumed;
    }

    private static List<Range> ReadList(ref Utf8JsonReader reader)
    {
        List<Range> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            Range item = SkipValue(ref reader);
            if (items.Count <= SourceTable.MostRows)
            {
                items.Add(item);
            }
        }

        return items;
    }

    private JsonElement Parse(Range value) => JsonElement.Parse(_json.AsSpan(value), Lenient);

    private void FindFeatures()
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = Lenient.AllowTrailingCommas,
            CommentHandling = Lenient.CommentHandling,
            MaxDepth = Lenient.MaxDepth,
        };
        var reader = new Utf8JsonReader(_json, options);
        reader.Read();
        bool isObject = reader.TokenType == JsonTokenType.StartObject;
        bool isOneFeature = false;
        while (isObject && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string? key = reader.GetString();
            reader.Read();
            if (key == "features" && reader.TokenType == JsonTokenType.StartArray)
            {
                _features = ReadList(ref reader);
                continue;
            }

            Range value = SkipValue(ref reader);
            Crs = key == "crs" ? Parse(value) : Crs;
            isOneFeature |= key == "geometry";
        }

        // The reader refuses whatever is ill-formed in the rest.
        while (reader.Read()) { }

        _features ??= isOneFeature ? [Range.All] : null;
    }
}

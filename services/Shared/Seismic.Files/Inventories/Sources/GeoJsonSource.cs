using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories.Sources;

internal static class GeoJsonSource
{
    private const int MostProperties = 2000;

    private static readonly JsonSerializerOptions Geometries = new()
    {
        Converters = { new GeoJsonConverterFactory() },
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    public static SourceTable Open(GeoJsonText text)
    {
        IEnumerable<JsonElement> features = text.Features;
        OrderedDictionary<string, int> columns = [];
        foreach ((int index, JsonElement feature) in features.Index())
        {
            HashSet<string> own = [];
            foreach ((string name, _) in Properties(feature))
            {
                columns.TryAdd(
                    own.Add(name)
                        ? name
                        : throw InvalidInputException.AtLine(
                            0,
                            Words.Of(
                                "inventory.feature_property_twice",
                                $"feature {index + 1} has the property '{Spelling.Shorten(name)}' twice."
                            )
                        ),
                    columns.Count
                );
            }

            if (columns.Count > MostProperties)
            {
                throw InvalidInputException.AtLine(
                    0,
                    Words.Of(
                        "inventory.too_many_properties",
                        $"the features have more than {MostProperties} different properties."
                    )
                );
            }
        }

        string? named = Child(Child(text.Crs, "properties"), "name") is { ValueKind: JsonValueKind.String } crs
            ? Text(crs)
            : null;
        CoordinateSystem? system = named is null ? null : CoordinateSystem.Named(named);
        IEnumerable<SourceRow> rows = features.Select((feature, index) => Row(feature, index + 1, columns));
        var header = new TableRow(0, [.. columns.Keys]);
        string? unknown = system is null ? named : null;
        return new SourceTable(header, rows, HasGeometry: true, system, unknown) { RowBound = text.Count };
    }

    private static JsonElement Child(JsonElement parent, string name)
    {
        try
        {
            return parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out JsonElement child)
                ? child
                : default;
        }
        catch (InvalidOperationException)
        {
            throw GeoJsonText.HalfCharacter();
        }
    }

    // Half of a surrogate pair is well-formed JSON, but no text.
    private static string Text(JsonElement value) =>
        Readable(() =>
            value.ValueKind switch
            {
                JsonValueKind.String => value.GetString() ?? "",
                JsonValueKind.Null => "",
                _ => value.GetRawText(),
            }
        );

    private static string Readable(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            return "\uFFFD";
        }
    }

    // A feature's own id stands in for a property of that name.
    private static IEnumerable<(string Name, JsonElement Value)> Properties(JsonElement feature)
    {
        List<(string Name, JsonElement Value)> properties = Child(feature, "properties")
            is { ValueKind: JsonValueKind.Object } all
            ? [.. all.EnumerateObject().Select(property => (Readable(() => property.Name), property.Value))]
            : [];
        return
            Child(feature, "id") is { ValueKind: JsonValueKind.String or JsonValueKind.Number } id
            && !properties.Exists(property => property.Name == "fid")
            ? [.. properties, ("fid", id)]
            : properties;
    }

    private static SourceRow Row(JsonElement feature, int number, OrderedDictionary<string, int> columns)
    {
        string[] cells = [.. Enumerable.Repeat("", columns.Count)];
        bool[] isNumber = new bool[columns.Count];
        foreach ((string name, JsonElement value) in Properties(feature))
        {
            cells[columns[name]] = Text(value);
            isNumber[columns[name]] = value.ValueKind == JsonValueKind.Number;
        }

        (double, double)? point;
        try
        {
            point = Child(feature, "geometry") is { ValueKind: JsonValueKind.Object } geometry
                ? SourceRow.PointOf(geometry.Deserialize<Geometry>(Geometries))
                : null;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            point = (double.NaN, double.NaN);
        }

        return new SourceRow(TableRow.Of(number, cells, isNumber) ?? new TableRow(number, []), point);
    }
}

using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Portfolio;

internal sealed record RowFile(
    string Name,
    string MediaType,
    Func<Stream, IAsyncEnumerable<ScreenedRow>, Language, CancellationToken, Task> WriteAsync
);

/// <summary>The files that hold every row. Each is written as the rows arrive.</summary>
internal static class RowFiles
{
    private const int BufferBytes = 1 << 16;

    public static IReadOnlyList<RowFile> All { get; } =
    [
        new("results.csv", Csv.MediaType, WriteCsvAsync),
        new("results.geojson", "application/geo+json", WriteGeoJsonAsync),
        new(
            "results.xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ResultsWorkbook.WriteAsync
        ),
    ];

    private static async Task WriteCsvAsync(
        Stream stream,
        IAsyncEnumerable<ScreenedRow> rows,
        Language language,
        CancellationToken cancellation
    )
    {
        var text = new StringBuilder(string.Join(',', Columns.All.Select(column => column.Key))).Append('\n');
        await foreach (ScreenedRow row in rows.WithCancellation(cancellation))
        {
            foreach (Column column in Columns.All)
            {
                if (column.TextForPrograms(row, language) is { } cell)
                {
                    text.Append(Csv.Text(cell));
                }
                else if (column.Rounded(row) is { } number)
                {
                    text.Append(CultureInfo.InvariantCulture, $"{(decimal)number}");
                }

                text.Append(',');
            }

            text[^1] = '\n';
            if (text.Length > BufferBytes)
            {
                await stream.WriteAsync(Encoding.UTF8.GetBytes(text.ToString()), cancellation);
                text.Clear();
            }
        }

        await stream.WriteAsync(Encoding.UTF8.GetBytes(text.ToString()), cancellation);
    }

    // RFC 7946. A row with no position is a feature with no geometry, so that none is lost.
    private static async Task WriteGeoJsonAsync(
        Stream stream,
        IAsyncEnumerable<ScreenedRow> rows,
        Language language,
        CancellationToken cancellation
    )
    {
        await using var json = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
        );
        (Column Column, JsonEncodedText Key)[] properties =
        [
            .. Columns
                .All.Where(column => column.Key is not ("latitude" or "longitude"))
                .Select(column => (column, JsonEncodedText.Encode(column.Key))),
        ];
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        await foreach (ScreenedRow row in rows.WithCancellation(cancellation))
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WritePropertyName("geometry");
            json.WriteRawValue(
                row.Row.HasLatitude
                    ? string.Create(
                        CultureInfo.InvariantCulture,
                        $$"""{"type":"Point","coordinates":[{{Math.Round(row.Row.Longitude, 6)}},{{Math.Round(row.Row.Latitude, 6)}}]}"""
                    )
                    : "null",
                skipInputValidation: true
            );
            json.WriteStartObject("properties");
            foreach ((Column column, JsonEncodedText key) in properties)
            {
                if (column.TextForPrograms(row, language) is { Length: > 0 } text)
                {
                    json.WriteString(key, text);
                }
                else if (column.Rounded(row) is { } number)
                {
                    json.WriteNumber(key, number);
                }
            }

            json.WriteEndObject();
            json.WriteEndObject();
            if (json.BytesPending > BufferBytes)
            {
                await json.FlushAsync(cancellation);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}

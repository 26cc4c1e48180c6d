using System.Drawing;
using Seismic.Core.Messages;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Seismic.Reporting.Portfolio;

/// <summary>The rows as a workbook. Text goes into cells of the text type, which are never read as formulas.</summary>
internal static class ResultsWorkbook
{
    private const int MostDecimals = 3;

    public static async Task WriteAsync(
        Stream stream,
        IAsyncEnumerable<ScreenedRow> rows,
        Language language,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<Column> columns = Columns.All;
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(
            stream,
            new SpreadCheetahOptions
            {
                CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
                DocumentProperties = null,
            },
            cancellation
        );
        var sheet = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 2,
            AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}1"),
        };
        foreach ((int index, Column column) in columns.Index())
        {
            sheet.Column(index + 1).Width = column.Width + 2;
        }

        await book.StartWorksheetAsync(language.Say("report_portfolio.ranking", "Ranking"), sheet, cancellation);
        StyleId heading = book.AddStyle(
            new Style
            {
                Font = { Bold = true, Color = Color.White },
                Fill = { Color = Of(Palette.Accent) },
                Alignment = { WrapText = true, Vertical = VerticalAlignment.Center },
            }
        );
        await book.AddRowAsync(
            [.. columns.Select(column => new StyledCell(language.Say(column.Title), heading))],
            new RowOptions { Height = 32 },
            cancellation
        );

        StyleId[] styles =
        [
            .. columns.Select(column => book.AddStyle(new Style { Format = NumberFormat.Custom(FormatOf(column)) })),
        ];
        Dictionary<string, StyleId> ofClass = RiskScale.Classes.ToDictionary(
            grade => grade.Grade,
            grade =>
                book.AddStyle(
                    new Style
                    {
                        Font = { Bold = true },
                        Fill = { Color = Of(Palette.Rgb(grade.Colour)) },
                        Alignment = { Horizontal = HorizontalAlignment.Center },
                    }
                )
        );
        var cells = new StyledCell[columns.Count];
        await foreach (ScreenedRow row in rows.WithCancellation(cancellation))
        {
            for (int index = 0; index < cells.Length; index++)
            {
                Column column = columns[index];
                if (column.TextForPeople(row, language) is { Length: > 0 } text)
                {
                    bool isClass = column.Key.EndsWith("risk_class", StringComparison.Ordinal);
                    cells[index] = new StyledCell(text, isClass ? ofClass[text.TrimEnd('*')] : styles[index]);
                }
                else
                {
                    cells[index] = column.Rounded(row) is { } number ? new StyledCell(number, styles[index]) : default;
                }
            }

            await book.AddRowAsync(cells, cancellation);
        }

        await book.FinishAsync(cancellation);
    }

    private static string FormatOf(Column column)
    {
        if (column.IsText)
        {
            return "@";
        }

        int decimals = column.Key is "latitude" or "longitude"
            ? column.Decimals
            : Math.Min(column.Decimals, MostDecimals);
        return decimals == 0 ? "0" : $"0.{new string('0', decimals)}";
    }

    private static Color Of(OxyPlot.OxyColor colour) => Color.FromArgb(colour.R, colour.G, colour.B);
}

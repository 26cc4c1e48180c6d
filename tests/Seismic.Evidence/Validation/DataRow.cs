using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Seismic.Evidence.Validation;

/// <summary>One row of a CSV table of public data, by its columns' names.</summary>
internal sealed class DataRow(Dictionary<string, string> cells)
{
    public string this[string column] => cells[column];

    public static List<DataRow> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        string[] header = parser.ReadFields();
        List<DataRow> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(new DataRow(header.Zip(fields).ToDictionary()));
        }

        return rows;
    }

    /// <summary>Null when the cell holds no number.</summary>
    public double? Number(string column) =>
        double.TryParse(cells[column], CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The mean size of a result in the two directions, or that of the one reported.</summary>
    public double? BothWays(string forward, string backward) =>
        new[] { Number(forward), Number(backward) }.Average(each => each is double value ? Math.Abs(value) : null);
}

using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Files.Tables;

namespace Seismic.Files.HazardSheets;

/// <summary>Where a hazard table keeps its columns; −1 for one that it lacks.</summary>
/// <param name="Values">ag, F0 and Tc* at each of the nine return periods in turn.</param>
internal sealed partial record HazardColumns(int[] Values, int Longitude, int Latitude, int Id)
{
    public const int ValueCount = 27;

    private static readonly string[] Parameters = ["ag", "F0", "Tc*"];

    public static Words Name(int value) =>
        Words.Of("hazard.column", $"{Parameters[value % 3]} at {SeismicSite.NationalReturnPeriods[value / 3]} years");

    /// <summary>
    /// By the header where one names all 27 values; else they are the last 27 numbers of a row, in the decree's order.
    /// </summary>
    public static HazardColumns Find(IEnumerable<TableRow> headers, TableRow first)
    {
        foreach (TableRow header in headers)
        {
            string[] names = [.. header.Cells.Select(Spelling.Fold)];
            ILookup<int, int> columns = Enumerable.Range(0, names.Length).ToLookup(column => ValueNamed(names[column]));
            if (columns.Count(found => found.Key >= 0) < ValueCount / 2)
            {
                continue;
            }

            if (
                Enumerable.Range(0, ValueCount).FirstOrDefault(value => columns[value].Count() != 1, -1)
                is >= 0
                    and int faulty
            )
            {
                throw InvalidInputException.AtLine(
                    header.Line,
                    Words.Of(
                        "hazard.header_must_name_once",
                        $"the header must name {Name(faulty)} once; it does so {columns[faulty].Count()} times."
                    )
                );
            }

            int Column(params string[] known) => Array.FindIndex(names, known.Contains);
            var named = new HazardColumns(
                [.. Enumerable.Range(0, ValueCount).Select(value => columns[value].Single())],
                Column("lon", "long", "longitude", "longitudine"),
                Column("lat", "latitude", "latitudine"),
                Column("id", "database")
            );
            return named.Longitude >= 0 && named.Latitude >= 0 ? named : WithPosition(named.Values, first);
        }

        int end = Array.FindLastIndex(first.Cells, cell => TableImport.Number(cell) is not null) + 1;
        return WithPosition([.. Enumerable.Range(end - ValueCount, ValueCount)], first);
    }

    private static HazardColumns WithPosition(int[] values, TableRow first)
    {
        int start = values.Min();
        double? before = TableImport.Number(first[start - 2]);
        double? last = TableImport.Number(first[start - 1]);
        return TableImport.IsLongitude(before) && TableImport.IsLatitude(last)
                ? new(values, start - 2, start - 1, start - 3)
            : TableImport.IsLatitude(before) && TableImport.IsLongitude(last)
                ? new(values, start - 1, start - 2, start - 3)
            : new(values, -1, -1, -1);
    }

    // "T30ag", "30_ag" and "ag_30" all name the first value.
    private static int ValueNamed(string name)
    {
        Match match = ValueName().Match(name);
        int period = match.Success
            ? SeismicSite
                .NationalReturnPeriods.ToList()
                .IndexOf(double.Parse(match.Groups["years"].Value, CultureInfo.InvariantCulture))
            : -1;
        return period < 0
            ? -1
            : 3 * period
                + match.Groups["what"].Value[0] switch
                {
                    'a' => 0,
                    'f' => 1,
                    _ => 2,
                };
    }

    [GeneratedRegex(
        "^(?:(?:tr?)?(?<years>[0-9]{2,4})(?<what>ag|f[0o]|tcs?)|(?<what>ag|f[0o]|tcs?)(?:tr)?(?<years>[0-9]{2,4}))$"
    )]
    private static partial Regex ValueName();
}

using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.HazardSheets;

/// <summary>Reads a list of municipalities with their WGS84 coordinates, under English or Italian headers.</summary>
internal static class MunicipalitySheet
{
    private const int RowsSearchedForHeader = 20;
    private const int IstatDigits = 6;

    private static readonly string[] NameHeaders = ["name", "nome", "comune", "denominazione", "municipality"];
    private static readonly string[] LatitudeHeaders = ["lat", "latitude", "latitudine"];
    private static readonly string[] LongitudeHeaders = ["lon", "lng", "long", "longitude", "longitudine"];

    /// <summary>Null when the sheet is no such list.</summary>
    public static ImportedTable? Read(List<TableRow> sheet)
    {
        TableRow? header = sheet
            .Take(RowsSearchedForHeader)
            .FirstOrDefault(row =>
                new[] { NameHeaders, LatitudeHeaders, LongitudeHeaders }.All(names => Column(row, names) >= 0)
            );
        if (header is null)
        {
            return null;
        }

        int name = Column(header, NameHeaders);
        int latitude = Column(header, LatitudeHeaders);
        int longitude = Column(header, LongitudeHeaders);
        int code = Column(header, ["istat", "codiceistat", "istatcode", "procomt"]),
            province = Column(header, ["province", "provincia", "sigla", "siglaprovincia"]);
        int zone = Column(header, ["seismiczone", "zonasismica"]);
        var table = new StoredHazardTable();
        List<Problem> problems = [];
        foreach (
            TableRow row in sheet.Where(row =>
                row.Line > header.Line
                && row.Cells.Count(cell => cell.Length > 0) > 1
                && !row.Cells.SequenceEqual(header.Cells)
            )
        )
        {
            double? north = TableImport.Number(row[latitude]);
            double? east = TableImport.Number(row[longitude]);
            if (
                row[name].Length is 0 or > InputLimits.NameLength
                || !TableImport.IsLatitude(north)
                || !TableImport.IsLongitude(east)
            )
            {
                problems.Add(
                    new Problem
                    {
                        Line = row.Line,
                        MessageWords = Words.Of(
                            "hazard.not_a_place",
                            $"'{Spelling.Shorten(row[name])}' at latitude "
                                + $"'{Spelling.Shorten(row[latitude])}', longitude "
                                + $"'{Spelling.Shorten(row[longitude])}' is not a named place in Italy."
                        ),
                    }
                );
                continue;
            }

            table.Municipalities.Add(
                new Municipality
                {
                    // A spreadsheet drops the leading zeros.
                    IstatCode = row[code].Length == 0 ? "" : TableImport.Digits(row[code]).PadLeft(IstatDigits, '0'),
                    Name = row[name],
                    Province = row[province],
                    LatitudeWgs84 = north ?? 0,
                    LongitudeWgs84 = east ?? 0,
                    SeismicZone = TableImport.Label(row[zone]),
                }
            );
        }

        if (problems.Count == 0 && table.Municipalities.Count == 0)
        {
            problems.Add(
                new Problem
                {
                    Line = header.Line,
                    MessageWords = Words.Of("hazard.no_municipalities", "the list has a header and no municipality."),
                }
            );
        }

        return problems.Count == 0
            ? new ImportedTable(HazardTableKind.Municipalities, table.Municipalities.Count, table, [])
            : throw new InvalidInputException(problems);
    }

    private static int Column(TableRow header, string[] names) =>
        Array.FindIndex(header.Cells, cell => names.Contains(Spelling.Fold(cell)));
}

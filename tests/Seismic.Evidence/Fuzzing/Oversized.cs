using System.Buffers.Binary;
using System.Text;

namespace Seismic.Evidence.Fuzzing;

/// <summary>A file that is past a limit, with the words by which its refusal must name it.</summary>
internal sealed record Oversized(string Name, string Words, Func<Sample> Make)
{
    private const int Megabytes = 1_000_000;

    public static IReadOnlyList<Oversized> All { get; } =
    [
        new("a building over 10 MB", "limit of 10 MB", () => House(text => text + new string('#', 10 * Megabytes))),
        new("a check over 10 MB", "limit of 10 MB", () =>
            new(Reader.Check, Text("a.yaml", new string(' ', 10 * Megabytes + 1)))
        ),
        new("33 levels of nesting", "limit of 32 levels", () =>
            House(text => $"{text}x: {new string('[', 32)}{new string(']', 32)}")
        ),
        new("a million levels of nesting", "limit of 32 levels", () =>
            House(text => $"{text}x: {new string('[', Megabytes)}")
        ),
        new("aliases that nest too deep", "limit of 32 levels", () =>
            House(text => text + Aliases(levels: 40, copies: 1))
        ),
        new("aliases that grow too large", "limit of 10 MB", () =>
            House(text => text + Aliases(levels: 20, copies: 9))
        ),
        new("a million sets of keys", "limit of 500000", () =>
            new(Reader.Building, Text("a.yaml", $"a: &a [{Repeat("{}, ", 1000)}]\nwalls: [{Repeat("*a, ", 1000)}]"))
        ),
        new("31 storeys", "limit of 30", () =>
            House(text => text.Replace("  - height_m: 3.30\n", Repeat("  - height_m: 3.30\n", 30)))
        ),
        new("20,000 members", "limit of 20000", () =>
            House(text => text.Replace("\nwalls:\n", "\nwalls:\n" + Repeat("  - {to_storey: 30}\n", 667)))
        ),
        new("27,000 spans of beams", "limit of 20000", () => new(Reader.Building, Text("a.yaml", ManySpans()))),
        new("21 retrofits", "limit of 20", () => House(text => text + Repeat("  - {name: more}\n", 20))),
        new("a force table over 10 MB", "limit of 10 MB", () => Forces(new string('\n', 10 * Megabytes + 1))),
        new("5,001 forces", "limit of 5000", () => Forces("pier,N\n" + Repeat("P1,1\n", 5001))),
        new("a hazard table of 100,001 rows", "limit of 100000 rows", () =>
            new(Reader.HazardTable, Text("a.csv", Repeat("1,2\n", 100_001)))
        ),
        new("1,000,001 rows", "limit of 1000000 rows", () =>
            new(Reader.Inventory, Text("a.csv", "comune,struttura\n" + Repeat("a,b\n", 1_000_001)))
        ),
        new("a zip of 501 MB", "limit of 500 MB", () =>
            new(Reader.Inventory, Sample.Of("a.zip", Swollen(Seeds.Zip([Seeds.Example("portfolio.csv")]))))
        ),
        new("a workbook of 501 MB", "limit of 500 MB", () =>
            new(Reader.Inventory, Sample.Of("a.xlsx", Swollen(Seeds.Fixture("inventory.xlsx").Content.ToByteArray())))
        ),
        new("a cell in a sheet's last corner", "limit of 250000000 cells", () => WithCell("1048576", "XFD")),
        new("a row past a sheet's end", "limit of 1048576 rows", () => WithCell("40000000", "A")),
        new("GeoJSON with 33 levels", "depth of 32", () =>
            new(Reader.Inventory, Text("a.geojson", $"{{\"features\": {new string('[', 32)}"))
        ),
    ];

    private static string Repeat(string line, int count) => new StringBuilder().Insert(0, line, count).ToString();

    private static InputFile Text(string name, string text) => Sample.Of(name, Encoding.UTF8.GetBytes(text));

    private static Sample House(Func<string, string> change) =>
        new(Reader.Building, Text("a.yaml", change(Seeds.Example("house.yaml").Content.ToStringUtf8())));

    private static Sample Forces(string table) => new(Reader.Check, Seeds.Example("piers.yaml"), Text("a.csv", table));

    // Each line of beams has four spans in each of seven storeys.
    private static string ManySpans() =>
        Seeds
            .Example("town-hall.yaml")
            .Content.ToStringUtf8()
            .Replace("storeys: [{", $"storeys: [{Repeat("{height_m: 3}, ", 3)}{{")
            .Replace(
                "  beams:\n",
                "  beams:\n"
                    + string.Concat(
                        Enumerable
                            .Range(0, 960)
                            .Select(line =>
                                $"    - {{id: {line}, from_m: {{x: 0, y: 0}}, to_m: {{x: 18, y: 0}}, section: main}}\n"
                            )
                    )
            );

    private static string Aliases(int levels, int copies) =>
        "a0: &a0 x\n"
        + string.Concat(
            Enumerable.Range(1, levels).Select(level => $"a{level}: &a{level} [{Repeat($"*a{level - 1}, ", copies)}]\n")
        );

    // The size that the zip's directory gives for its last file, which is all that a reader sees before it unzips.
    private static byte[] Swollen(byte[] zip)
    {
        const int SizeOffset = 24;
        BinaryPrimitives.WriteInt32LittleEndian(
            zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeOffset),
            501 * Megabytes
        );
        return zip;
    }

    private static Sample WithCell(string row, string column)
    {
        string added = $"<row r=\"{row}\"><c r=\"{column}{row}\"><v>1</v></c></row></sheetData>";
        IEnumerable<InputFile> parts = Seeds
            .Unzip(Seeds.Fixture("inventory.xlsx"))
            .Select(part => Text(part.Name, part.Content.ToStringUtf8().Replace("</sheetData>", added)));
        return new Sample(Reader.Inventory, Sample.Of("a.xlsx", Seeds.Zip(parts)));
    }
}

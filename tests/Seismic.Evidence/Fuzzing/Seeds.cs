using System.IO.Compression;
using Seismic.Files;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Yaml;

namespace Seismic.Evidence.Fuzzing;

/// <summary>The sound files that the fuzzing damages.</summary>
internal static class Seeds
{
    /// <summary>By what they try, so that each reader and format gets an equal share.</summary>
    public static IReadOnlyList<(string Kind, Sample[] Samples)> All { get; } = Gather();

    public static InputFile Fixture(string name) =>
        Sample.At(Repository.PathOf("tests", "Seismic.Tests", "Fixtures", name));

    public static InputFile Example(string name) => Sample.At(Repository.PathOf("examples", name));

    public static byte[] Zip(IEnumerable<InputFile> files)
    {
        using var zipped = new MemoryStream();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Create))
        {
            foreach (InputFile file in files)
            {
                ZipArchiveEntry entry = archive.CreateEntry(file.Name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTime(2000, 1, 1);
                using Stream content = entry.Open();
                file.Content.WriteTo(content);
            }
        }

        return zipped.ToArray();
    }

    public static List<InputFile> Unzip(InputFile archive) =>
        Bundle.Unzip([new InputFile(archive) { Name = "archive.zip" }]);

    private static (string, Sample[])[] Gather()
    {
        InputFile[] documents =
        [
            .. Directory
                .GetFiles(Repository.PathOf("examples"), "*.yaml")
                .Order(StringComparer.Ordinal)
                .Select(Sample.At),
        ];
        IEnumerable<InputFile> Where(Func<InputDocument, bool> fits) =>
            documents.Where(file => fits(InputDocument.Parse(file.Name, file.Content.Span)));
        InputFile[] shapefile = [Fixture("inventory.shp"), Fixture("inventory.dbf"), Fixture("inventory.prj")];
        return
        [
            ("building", [.. Where(InputFiles.IsBuilding).Select(file => new Sample(Reader.Building, file))]),
            (
                "check",
                [
                    .. Where(InputFiles.IsCheck)
                        .Where(file => file.Name != "piers.yaml")
                        .Select(file => new Sample(Reader.Check, file)),
                ]
            ),
            (
                "force table",
                [
                    new(Reader.Check, Example("piers.yaml"), Example("pier-forces.csv")),
                    new(Reader.Check, Example("piers.yaml"), Fixture("forces.xlsx")),
                ]
            ),
            (
                "hazard table",
                [
                    .. ((string[])["grid.csv", "grid.xls", "islands.csv", "municipalities.csv"]).Select(
                        name => new Sample(Reader.HazardTable, Fixture(name))
                    ),
                ]
            ),
            (
                "CSV, map and site",
                [
                    new(Reader.Inventory, Example("portfolio.csv")),
                    new(Reader.Inventory, Fixture("mapped.csv"), Fixture("map.yaml")),
                    new(Reader.Site, Example("site.yaml")),
                ]
            ),
            ("xlsx", [new(Reader.Inventory, Fixture("inventory.xlsx"))]),
            ("xls", [new(Reader.Inventory, Fixture("inventory.xls"))]),
            ("GeoJSON", [new(Reader.Inventory, Fixture("inventory.geojson"))]),
            (
                "shapefile",
                [new(Reader.Inventory, shapefile), new(Reader.Inventory, Sample.Of("inventory.zip", Zip(shapefile)))]
            ),
        ];
    }
}

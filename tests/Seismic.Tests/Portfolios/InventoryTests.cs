using System.Text;
using ClosedXML.Excel;
using Google.Protobuf;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using Seismic.Core.Input;
using Seismic.Evidence.Fuzzing;
using Seismic.Files.Inventories;

namespace Seismic.Tests.Portfolios;

public sealed class InventoryTests
{
    private const string Header = "id,name,latitude,longitude,soil,structure,floors,year,storeys,wall_thickness_m";
    private const string Clean =
        $"{Header}\n001,Casa di Forlì,42.3498,13.3995,B,rubble_stone,timber,1880,2,0.55\n002,\"Scuola, "
        + "Cefalù\",38.0333,14.0167,C,solid_brick,rigid,1955,3,0.38\n";

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252);

    public static TheoryData<string> Ways => [.. Saved().Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void However_it_was_saved_it_reads_like_the_clean_file(string way)
    {
        static InventoryRow Comparable(ReadRow read) =>
            new(read.Row.Row)
            {
                Line = read.IsRefused ? -1 : 0,
                Latitude = Math.Round(read.Row.Row.Latitude, 5),
                Longitude = Math.Round(read.Row.Row.Longitude, 5),
            };
        InventoryRow[] expected =
        [
            new()
            {
                Number = 1,
                Id = "001",
                Name = "Casa di Forlì",
                Latitude = 42.3498,
                Longitude = 13.3995,
                Soil = SoilCategory.B,
                Structure = StructureType.RubbleStone,
                Floors = FloorKind.Timber,
                Year = 1880,
                Storeys = 2,
                WallThicknessM = 0.55,
            },
            new()
            {
                Number = 2,
                Id = "002",
                Name = "Scuola, Cefalù",
                Latitude = 38.0333,
                Longitude = 14.0167,
                Soil = SoilCategory.C,
                Structure = StructureType.SolidBrick,
                Floors = FloorKind.Rigid,
                Year = 1955,
                Storeys = 3,
                WallThicknessM = 0.38,
            },
        ];

        Assert.Equal(expected, Inventory.Open(Saved()[way]()).Rows().Select(Comparable));
    }

    // L'Aquila at 42.3498 N, 13.3995 E, projected by proj4js 2.23.
    [Theory]
    [InlineData("EPSG:3003", 1862420.36, 4698009.86)]
    [InlineData("Gauss-Boaga Est", 2388182.66, 4689866.75)]
    [InlineData("23032", 862473.31, 4698193.56)]
    [InlineData("urn:ogc:def:crs:EPSG::32632", 862387.15, 4697997.64)]
    [InlineData("epsg:25833", 368177.20, 4689855.79)]
    [InlineData("EPSG:7791", 862387.15, 4697997.64)]
    [InlineData("EPSG:7794", 7115140.56, 4684403.16)]
    [InlineData("EPSG:7795", 3115313.53, 4691440.32)]
    [InlineData("EPSG:3857", 1491625.52, 5213522.67)]
    [InlineData("EPSG:4265", 13.39965611, 42.34914798)]
    public void A_projected_position_comes_back_within_a_few_centimetres(string crs, double x, double y)
    {
        InventoryRow row = Assert
            .Single(Rows($"Est;Nord;Struttura;Piani\n{x};{y};mattoni;2", new InventoryMap { Crs = crs }))
            .Row.Row;

        Assert.Equal(42.3498, row.Latitude, 3e-7);
        Assert.Equal(13.3995, row.Longitude, 3e-7);
    }

    [Theory]
    [InlineData("MUR+CLBRS/LWAL+CDN/H:2/RES", StructureType.SolidBrick, 2)]
    [InlineData("CR/LFINF+CDL+LFC:10.0/H:3/RES", StructureType.RcInfilledFrame, 3)]
    [InlineData("MUR+STRUB/LWAL/HBET:3-5", StructureType.RubbleStone, 5)]
    [InlineData("C1-MH", StructureType.EmsC1, 4)]
    [InlineData("a-l", StructureType.EmsA, 2)]
    public void A_taxonomy_string_or_a_class_gives_the_structure_and_height(
        string text,
        StructureType structure,
        int storeys
    ) =>
        Assert.Equal(
            (structure, storeys),
            Rows($"comune,struttura\nForlì,{text}")[0].Row.Row is var row ? (row.Structure, row.Storeys) : default
        );

    [Theory]
    [InlineData("3,x,13.3995,42.3498,B,adobe,,,2,", "look swapped")]
    [InlineData("3,x,0,0,B,adobe,,,2,", "a coordinate of zero")]
    [InlineData("3,x,4698009,1862420,B,adobe,,,2,", "look like metres, and no projected system is named")]
    [InlineData("3,x,48.85,2.35,B,adobe,,,2,", "outside Italy")]
    [InlineData("3,x,42.3,,B,adobe,,,2,", "one of the two coordinates is missing")]
    [InlineData("3,x,,,B,adobe,,,2,", "neither coordinates nor a municipality")]
    [InlineData("3,x,42.3,13.4,Z,adobe,,,2,", "soil: 'Z' is not a soil category")]
    [InlineData("3,x,42.3,13.4,B,cardboard,,,2,", "structure: 'cardboard' is not a known structure")]
    [InlineData("3,x,42.3,13.4,B,adobe,,,2.5,", "storeys: '2.5' is not a whole number")]
    [InlineData("3,x,42.3,13.4,B,adobe,,,NaN?1,", "storeys: 'NaN?1' is not")]
    [InlineData("3,x,42.3,13.4,B,adobe,,,,", "storeys is missing")]
    [InlineData("3,x,42.3,13.4,B,adobe,,,2,38", "needs cm in its header")]
    [InlineData("3,x,42,3,13,4,B,adobe,,,2,0,4", "13 cells under 10 headers")]
    [InlineData("3,\"x,4.3,13.4,B,adobe,,,2,", "outside Italy")]
    public void A_bad_row_is_refused_with_its_reason_and_the_rest_go_on(string line, string reason)
    {
        List<ReadRow> rows = Rows(Clean.Replace("\n002", $"\n{line}\n002"));

        Assert.Equal([false, true, false], rows.Select(row => row.IsRefused));
        Assert.StartsWith("line 3: ", rows[1].Row.Messages[0]);
        Assert.Contains(reason, rows[1].Row.Messages[0]);
    }

    [Fact]
    public void An_ambiguous_number_is_named_unless_its_column_or_the_map_settles_it()
    {
        const string Start = "comune;struttura;piani;spessore;occupanti\nForlì;tufo;2;1.250;1.250\n";

        ScreenedRow alone = Rows(Start)[0].Row,
            against = Rows($"{Start}Forlì;tufo;2;0,38;4")[0].Row,
            told = Rows(Start, new InventoryMap { DecimalMark = DecimalMark.Point })[0].Row;

        Assert.Equal((1.25, 1250), (alone.Row.WallThicknessM, alone.Row.Occupants));
        Assert.Equal(
            [
                "occupanti: '1.250' is ambiguous, and was read as 1250",
                "spessore: '1.250' is ambiguous, and was read as 1.25",
            ],
            alone.Messages.Select(message => message.Split(';')[0])
        );
        Assert.Contains("given the decimal comma of its column", Assert.Single(against.Messages));
        Assert.Contains("occupanti: '1.250' is not a whole number", Assert.Single(told.Messages));
    }

    [Theory]
    [InlineData(
        "lat,lon,structure,storeys,Piani\n42,13,adobe,1,2",
        "columns 4 ('storeys') and 5 ('Piani') both give storeys"
    )]
    [InlineData("lat,lon,lat,structure\n42,13,43,adobe", "columns 1 ('lat') and 3 ('lat') both give latitude")]
    [InlineData("lat,lon,kind\n42,13,adobe", "no column gives the structure")]
    [InlineData("a,b\n1,2", "no header was found")]
    [InlineData("lat,lon,structure\n\n", "a header and no rows")]
    [InlineData("{\"type\": \"FeatureCollection\", \"features\": [", "not well-formed JSON")]
    [InlineData("PK\u0003\u0004 and no more", "the workbook is damaged")]
    public void A_file_that_cannot_be_used_says_why(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Rows(text)).Message);

    [Fact]
    public void A_map_names_columns_translates_values_and_fills_gaps()
    {
        InventoryMap map = Build.From<InventoryMap>(
            """
            columns: {municipality: Paese, storeys: Livelli}
            defaults: {soil: D, storeys: 3}
            values:
              - {column: Tipo, value: T 1, set: {structure: rubble_stone, floors: vaults}}
            """
        );

        List<ReadRow> rows = Rows("Paese;Tipo;Livelli;Vs30;Note\nForlì;t1;;;x\nForlì;T2;2;;", map);

        Assert.Equal(
            (StructureType.RubbleStone, FloorKind.Vaults, 3, SoilCategory.D),
            rows[0].Row.Row is var row ? (row.Structure, row.Floors, row.Storeys, row.Soil) : default
        );
        Assert.Contains("storeys 3 from the map file", rows[0].Row.Assumptions);
        Assert.True(rows[1].IsRefused);
        Assert.Equal(
            SoilCategory.C,
            Rows(
                "comune;struttura;piani;Vs30 (m/s)\nForlì;tufo;2;250",
                map: new InventoryMap { Defaults = new InventoryFields { Soil = "A" } }
            )[0].Row.Row.Soil
        );
        Assert.Contains(
            "map.columns.storeys: the inventory has no column 'Livelli'",
            Assert.Throws<InvalidInputException>(() => Rows("Paese;Tipo\nForlì;T1", map)).Message
        );
    }

    [Theory]
    [InlineData("windows-1251", "Школа 5")]
    [InlineData("koi8-r", "Дом")]
    [InlineData("1253", "Σχολείο")]
    [InlineData("gb2312", "市政大楼")]
    [InlineData("gb2312", "餐鸿撑涣")]
    [InlineData("big5", "市政大樓")]
    [InlineData("shift_jis", "市役所のビル")]
    [InlineData("euc-kr", "시청")]
    [InlineData("windows-1250", "Şcoala din Piteşti")]
    [InlineData("ibm850", "Forlì")]
    public void Another_code_page_is_refused_with_its_line_until_the_map_names_it(string codePage, string name)
    {
        Encoding encoding = int.TryParse(codePage, out int number)
            ? CodePagesEncodingProvider.Instance.GetEncoding(number)
            : CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        PortfolioJob job = Job(
            "a.csv",
            encoding.GetBytes($"nome;comune;struttura;piani\r\nCasa;Roma;tufo;1\r\n{name};Roma;tufo;2\r\n")
        );

        Assert.Matches(
            "^a.csv:3: .* is not UTF-8, .* `code_page`",
            Assert.Throws<InvalidInputException>(() => Inventory.Open(job)).Message
        );
        job.Map = new InventoryMap { CodePage = codePage };
        Assert.Equal(name, Inventory.Open(job).Rows().Last().Row.Row.Name);
    }

    [Theory]
    [InlineData("«È» l’età… “più” 20 m², 5‰ – n°3, 1ª ala")]
    [InlineData("«\u00A0École à côté\u00A0»")]
    [InlineData("Größe, São João, ¿Año?, päätös")]
    public void Western_text_is_not_taken_for_another_code_page(string name) =>
        Assert.Equal(
            name,
            Inventory
                .Open(Job("a.csv", Western.GetBytes($"nome;comune;struttura;piani\n{name};Roma;tufo;2")))
                .Rows()
                .Single()
                .Row.Row.Name
        );

    [Fact]
    public void A_shapefile_in_another_code_page_is_refused_by_its_feature()
    {
        PortfolioJob job = Shapes(CodePagesEncodingProvider.Instance.GetEncoding(1251), "Школа");

        Assert.StartsWith(
            "a.shp: feature 2: ",
            Assert.Throws<InvalidInputException>(() => Inventory.Open(job)).Message
        );
        job.Map = new InventoryMap { CodePage = "cyrillic script" };
        Assert.StartsWith("map.code_page: ", Assert.Throws<InvalidInputException>(() => Inventory.Open(job)).Message);
        job.Map.CodePage = "1251";
        Assert.Equal("Школа", Inventory.Open(job).Rows().Last().Row.Row.Name);
    }

    private static List<ReadRow> Rows(string text, InventoryMap map = null) =>
        [.. Inventory.Open(new PortfolioJob(Job("rows.csv", Encoding.UTF8.GetBytes(text))) { Map = map }).Rows()];

    private static PortfolioJob Job(string name, byte[] content) =>
        new()
        {
            Inventory = new InputFile { Name = name, Content = ByteString.CopyFrom(content) },
        };

    private static Dictionary<string, Func<PortfolioJob>> Saved() =>
        new()
        {
            ["clean"] = () => Job("a.csv", Encoding.UTF8.GetBytes(Clean)),
            ["UTF-16 with tabs"] = () =>
                Job(
                    "a.txt",
                    [
                        .. Encoding.Unicode.Preamble,
                        .. Encoding.Unicode.GetBytes(
                            Clean.Replace(',', '\t').Replace("\t C", ", C").Replace("\n", "\r\n")
                        ),
                    ]
                ),
            ["Italian, in two encodings"] = () =>
                Job(
                    "a.csv",
                    [
                        .. Encoding.UTF8.GetBytes(
                            "Comune di Prova, elenco degli "
                                + "edifici\r\n;;;\r\n\r\nID;Nome;LATITUDINE;Longitudine;Suolo;Struttura;Solai;Anno;Piani;Spessore "
                                + "(cm)\r\n001;Casa di Forlì;42,3498;13,3995;b;Pietrame;LEGNO;1880;2;55\r\n;;;;\r\n"
                        ),
                        .. Western.GetBytes(
                            "002; Scuola, Cefalù ;38°01'59,88\"N;14,0167;Categoria C;Mattoni "
                                + "pieni;Rigidi;1955-1960;3,0;38\r\n"
                        ),
                    ]
                ),
            ["workbook"] = () =>
            {
                using var book = new XLWorkbook();
                book.AddWorksheet("Note").Cell(1, 1).Value = "Struttura";
                IXLWorksheet sheet = book.AddWorksheet("Edifici");
                sheet.Cell(1, 1).Value = "Elenco";
                sheet
                    .Cell(3, 1)
                    .InsertData(
                        (object[][])
                            [
                                Header.Split(','),
                                [1, "Casa di Forlì", 42.3498, 13.3995, "B", "rubble_stone", "timber", 1880, 2, 0.55],
                                [
                                    "002",
                                    "Scuola, Cefalù",
                                    "38,0333",
                                    14.0167,
                                    "C",
                                    "solid_brick",
                                    "rigid",
                                    1955,
                                    3,
                                    0.38,
                                ],
                            ]
                    );
                sheet.Cell(4, 1).Style.NumberFormat.Format = "000";
                using var stream = new MemoryStream();
                book.SaveAs(stream);
                return Job("a.xlsx", stream.ToArray());
            },
            ["old workbook"] = () => new PortfolioJob { Inventory = Seeds.Fixture("inventory.xls") },
            ["GeoJSON"] = () =>
                Job(
                    "a.json",
                    Encoding.UTF8.GetBytes(
                        """
                        {"type": "FeatureCollection", "features": [
                          {"type": "Feature", "id": "001", "geometry": {"type": "Point", "coordinates": [13.3995, 42.3498]},
                           "properties": {"name": "Casa di Forlì", "soil": "B", "structure": "rubble_stone", "floors": "timber", "year": 1880, "storeys": 2, "wall_thickness_m": 0.55, "use_class": null}},
                          {"type": "Feature", "id": "002", "geometry": {"type": "Polygon", "coordinates": [[[14.0166, 38.0332], [14.0168, 38.0332], [14.0168, 38.0334], [14.0166, 38.0334], [14.0166, 38.0332]]]},
                           "properties": {"storeys": 3.0, "name": "Scuola, Cefalù", "soil": "C", "structure": "solid_brick", "floors": "rigid", "year": "1955", "wall_thickness_m": 0.38}}]}
                        """
                    )
                ),
            ["shapefile"] = () => Shapes(Western),
            ["shapefile of footprints, in UTF-8"] = () =>
                new PortfolioJob
                {
                    Inventory = Seeds.Fixture("inventory.shp"),
                    Attachments = { Seeds.Fixture("inventory.dbf") },
                },
            ["zipped shapefile"] = () =>
                Job(
                    "a.zip",
                    Seeds.Zip(
                        (Shapes(Western) is var job ? job.Attachments.Append(job.Inventory) : []).Select(
                            file => new InputFile(file) { Name = $"export/{file.Name}" }
                        )
                    )
                ),
        };

    private static PortfolioJob Shapes(Encoding encoding, string secondName = "Scuola, Cefalù")
    {
        static Feature At(double x, double y, params object[] values) =>
            new(
                new Point(x, y),
                new AttributesTable(
                    "id name soil structure floors year storeys wall_thick".Split(' ').Zip(values, KeyValuePair.Create)
                )
            );
        using var scratch = new Scratch();
        Shapefile.WriteAllFeatures(
            [
                At(13.3995, 42.3498, "001", "Casa di Forlì", "B", "rubble_stone", "timber", 1880, 2, 0.55),
                At(14.0167, 38.0333, "002", secondName, "C", "solid_brick", "rigid", 1955, 3, 0.38),
            ],
            scratch.PathOf("a.shp"),
            """GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]""",
            encoding
        );
        InputFile Part(string name) => Job(name, File.ReadAllBytes(scratch.PathOf(name))).Inventory;
        return new PortfolioJob { Inventory = Part("a.shp"), Attachments = { Part("a.dbf"), Part("a.prj") } };
    }
}

using ClosedXML.Excel;
using Seismic.Core.Input;
using Seismic.Files.HazardSheets;
using Seismic.Hazard;

namespace Seismic.Tests.Hazard;

/// <summary>On the real tables, which are read where they lie.</summary>
public sealed class NationalTablesTests
{
    private static readonly Lazy<SiteResolver> Shared = new(() =>
        new SiteResolver(
            new Examples.TablesInMemory
            {
                Grid = new NationalGrid(Import("ntc-grid.csv").Nodes),
                Islands = Import("ntc-islands.csv").Islands,
                Municipalities = new MunicipalityList(Import("municipalities.csv").Municipalities),
            }
        )
    );

    // The Resisto guideline's Tables 5.1 and 6.2, the church thesis's Table 2-8 and the RC thesis's Table 55: limit
    // state, ag, F0, Tc*.
    [Theory]
    [InlineData(
        44.837,
        11.0307,
        Interpolation.Idw,
        UseClass.Ii,
        new[] { 0, 0.040, 2.566, 0.250, 1, 0.051, 2.496, 0.268, 2, 0.150, 2.588, 0.269, 3, 0.202, 2.535, 0.276 }
    )]
    [InlineData(
        44.938,
        10.914,
        Interpolation.Idw,
        UseClass.Ii,
        new[] { 0, 0.036, 2.584, 0.233, 1, 0.044, 2.567, 0.267, 2, 0.122, 2.580, 0.277, 3, 0.165, 2.558, 0.279 }
    )]
    [InlineData(
        44.571357,
        7.275644,
        Interpolation.Ruled,
        UseClass.Ii,
        new[] { 1, 0.055, 2.425, 0.227, 2, 0.136, 2.481, 0.273 }
    )]
    [InlineData(
        42.245776,
        13.928403,
        Interpolation.Idw,
        UseClass.Iv,
        new[] { 0, 0.092, 2.392, 0.300, 1, 0.115, 2.402, 0.316, 2, 0.269, 2.499, 0.360, 3, 0.340, 2.522, 0.374 }
    )]
    public void Published_sites_are_reproduced(
        double latitude,
        double longitude,
        Interpolation method,
        UseClass use,
        double[] table
    )
    {
        SiteHazard site = Resolve(
            new SiteInput
            {
                Latitude = latitude,
                Longitude = longitude,
                Datum = Datum.Ed50,
                Interpolation = method,
                UseClass = use,
            }
        );

        Assert.All(table.Chunk(4), row =>
        {
            LimitStateSpectrum state = site.LimitStates[(int)row[0]];
            Assert.Equal(row[1], state.AgG, tolerance: 0.0005);
            Assert.Equal(row[2], state.F0, tolerance: 0.0005);
            Assert.Equal(row[3], state.TcStarS, tolerance: 0.0005);
        });
    }

    [Theory]
    [InlineData(0.134, 244)]
    [InlineData(0.268, 1343)]
    public void A_pga_at_cavezzo_has_the_guideline_s_return_period(double pga, double years)
    {
        SiteHazard cavezzo = Resolve(
            new SiteInput
            {
                Latitude = 44.837,
                Longitude = 11.0307,
                Datum = Datum.Ed50,
                Soil = SoilCategory.B,
            },
            new SpectraOptions { PgaG = pga }
        );

        Expect.Near(years, cavezzo.PgaCapacity.ReturnPeriodYears, 0.002);
    }

    [Fact]
    public void Wgs84_falls_on_the_thesis_s_ed50_position_and_cell()
    {
        SiteHazard site = Resolve(new SiteInput { Latitude = 42.244805, Longitude = 13.927504 });

        Assert.Equal(42.245776, site.LatitudeEd50, tolerance: 1e-5);
        Assert.Equal(13.928403, site.LongitudeEd50, tolerance: 1e-5);
        Assert.Equal([26757, 26758, 26979, 26980], site.GridCorners.Select(corner => corner.Id).Order());
    }

    [Theory]
    [InlineData("spettri2008.csv", 1e-12)]
    [InlineData("AllegatoB.txt", 0.00501)]
    [InlineData("NTC2008.csv", 0.00501)]
    public void Each_saved_form_holds_the_same_grid(string file, double rounding)
    {
        var grid = new NationalGrid(Import("as-found", file).Nodes);

        Assert.All(Import("ntc-grid.csv").Nodes, node =>
        {
            IReadOnlyList<(GridNode Node, double Weight)> corners = grid.Weigh(
                new GeoPoint(node.LatitudeEd50, node.LongitudeEd50),
                Interpolation.Idw
            );
            // A rounded node on the grid's rim can leave the true one just outside.
            Assert.True(
                corners.Count == 0
                    || node.Values.Zip(corners.MaxBy(corner => corner.Weight).Node.Values)
                        .All(pair => Math.Abs(pair.First - pair.Second) <= rounding)
            );
        });
        Assert.Equal(10_751, Import("as-found", file).Nodes.Count);
    }

    [Fact]
    public void A_workbook_holds_the_same_grid()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell(1, 1).Value = "Parametri spettrali";
        workbook
            .AddWorksheet("Tabella 1")
            .Cell(3, 2)
            .InsertData(
                File.ReadLines(Scratch.Shared("data", "hazard", "as-found", "spettri2008.csv"))
                    .Select(line =>
                        line.Split(',').Select(cell => (object)TableImport.Number(cell) ?? cell.Trim('"')).ToArray()
                    )
            );
        using var file = new MemoryStream();
        workbook.SaveAs(file);

        Assert.Equal(
            Import("as-found", "spettri2008.csv").Nodes,
            TableImport.Read("grid.xlsx", file.ToArray()).Table.Nodes
        );
    }

    [Fact]
    public void Every_municipality_has_a_true_cell_or_its_island_s_values()
    {
        string[][] groups =
        [
            .. File.ReadLines(Scratch.Shared("data", "hazard", "ntc-islands.csv"))
                .Skip(1)
                .Select(line => line.Split(',')),
        ];

        Assert.All(
            File.ReadLines(Scratch.Shared("data", "hazard", "municipalities.csv"))
                .Skip(1)
                .Select(line => line.Split(',')),
            row =>
            {
                SiteHazard site = Resolve(new SiteInput { Municipality = row[0] });
                int[] ids = [.. site.GridCorners.Select(corner => corner.Id).Order()];
                if (row[^1].Length > 0)
                {
                    Assert.Equal(
                        TableImport.Number(groups.Single(group => group[0] == row[^1].Split('|')[^1])[20]),
                        site.Hazard[6].AgG
                    );
                }
                else
                {
                    // The node to the east has the next identifier, and the one to the south is 222 on.
                    Assert.Equal([0, 1, 222, 223], ids.Select(id => id - ids[0]));
                }
            }
        );
    }

    [Theory]
    [InlineData("FORLI'", "Forlì (FC)")]
    [InlineData("l aquila", "L'Aquila (AQ)")]
    [InlineData("Castro (le)", "Castro (LE)")]
    [InlineData("1001", "Agliè (TO)")]
    [InlineData("Paternò", "Paternò (CT)")]
    public void A_municipality_is_found_as_people_type_it(string typed, string found) =>
        Assert.Equal(found, Resolve(new SiteInput { Municipality = typed }).Municipality);

    [Theory]
    [InlineData("municipality: Castro", "'Castro (BG)', 'Castro (LE)'")]
    [InlineData("municipality: Cavezo", "the nearest name is 'Cavezzo'")]
    [InlineData("latitude: 11.03, longitude: 44.837", "look swapped")]
    [InlineData("latitude: 41.92, longitude: 8.74", "outside the national grid")] // Corsica
    public void A_place_that_is_not_one_site_in_italy_is_refused(string keys, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InvalidInputException>(() => Resolve(Build.From<SiteInput>($"{{{keys}}}"))).Message
        );

    [Fact]
    public void A_demand_outside_the_table_is_held_within_it_and_flagged()
    {
        SiteHazard site = Resolve(new SiteInput { Municipality = "Cagliari", NominalLifeYears = 10 });

        Assert.Equal((35, 30), (site.ReferencePeriodYears, site.LimitStates[0].ReturnPeriodYears));
        Assert.Contains(site.Warnings, warning =>
            warning.Message.StartsWith("SLO has a return period of 21 years", StringComparison.Ordinal)
        );
    }

    private static StoredHazardTable Import(params string[] path) =>
        TableImport.Read(path[^1], File.ReadAllBytes(Scratch.Shared(["data", "hazard", .. path]))).Table;

    private static SiteHazard Resolve(SiteInput site, SpectraOptions spectra = null)
    {
        Scratch.Shared("data", "hazard");
        site.Soil = site.Soil == SoilCategory.Unspecified ? SoilCategory.A : site.Soil;
        return Shared.Value.Resolve(new GetSiteHazardRequest { Site = site, Spectra = spectra });
    }
}

using Seismic.Codes.RiskUe;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Portfolios;
using Seismic.Screening.Stock;

namespace Seismic.Tests.Portfolios;

public sealed class MethodTests
{
    // RISK-UE's equation 2-4 at intensities 6 to 9, computed apart.
    [Theory]
    [InlineData(0.873, 0.966, 1.818, 2.884, 3.824)]
    [InlineData(0.74, 0.521, 1.086, 1.991, 3.061)]
    [InlineData(0.616, 0.280, 0.619, 1.261, 2.229)]
    public void Mean_damage_follows_the_index(double vulnerability, params double[] expected) =>
        Assert.All(expected.Index(), each =>
            Assert.Equal(each.Item, Macroseismic.MeanDamage(6 + each.Index, vulnerability), 0.0005)
        );

    [Fact]
    public void At_life_safety_one_building_in_six_has_heavy_damage() =>
        Assert.Equal(
            [0.16807, 0.36015, 0.3087, 0.1323, 0.02835, 0.00243],
            Macroseismic.Distribution(Macroseismic.LifeSafetyDamage).Select(share => Math.Round(share, 5))
        );

    // Capacities in g, from I = 13.1 − 6.25 V + 2.3 atanh(−0.4) and each law, computed apart.
    [Theory]
    [InlineData(StructureType.RubbleStone, 2, 1880, 0.853, 0.09824, 0.09787, "F*")]
    [InlineData(StructureType.SolidBrick, 2, 1930, 0.72, 0.14897, 0.20551, "E*")]
    [InlineData(StructureType.RcFrame, 4, 1972, 0.602, 0.21552, 0.39690, "")]
    public void A_row_gets_its_index_class_and_range(
        StructureType structure,
        int storeys,
        int year,
        double vulnerability,
        double byMargottini,
        double byFaenza,
        string riskClass
    )
    {
        ScreenedRow Screen(IntensityLaw law) =>
            RowScreening
                .Run(
                    new ScreenRows
                    {
                        IntensityLaw = law,
                        Rows =
                        {
                            new RowToScreen
                            {
                                Ag475G = 0.2,
                                Row = new ScreenedRow
                                {
                                    Method = ScreeningMethod.Macroseismic,
                                    PgaDemandG = 0.25,
                                    Row = new InventoryRow
                                    {
                                        Structure = structure,
                                        Storeys = storeys,
                                        Year = year,
                                    },
                                },
                            },
                        },
                    }
                )
                .Rows[0];

        ScreenedRow row = Screen(IntensityLaw.Unspecified);

        Assert.Equal(vulnerability, row.Macroseismic.Vulnerability, 1e-9);
        Assert.Equal(byMargottini / 0.25, row.ZetaE, 1e-4);
        Assert.Equal(byFaenza / 0.25, Screen(IntensityLaw.FaenzaMichelini).ZetaE, 1e-4);
        Assert.True(row.ZetaELow < row.ZetaE && row.ZetaE < row.ZetaEHigh);
        Assert.Equal(riskClass, row.RiskClass);
    }

    [Fact]
    public void Every_structure_has_an_index_and_every_generated_building_is_valid()
    {
        InventoryRow[] rows =
        [
            .. from structure in Enum.GetValues<StructureType>().Skip(1)
            from floors in Enum.GetValues<FloorKind>()
            select new InventoryRow
            {
                Structure = structure,
                Floors = floors,
                Storeys = 2,
                LengthM = 7,
                WidthM = 12.3,
                WallThicknessM = 0.6,
            },
        ];
        InventoryRow[] generated = [.. rows.Where(row => GeneratedBuilding.Obstacle(row) is null)];

        Assert.All(rows, row => Assert.InRange(Typologies.Of(row, []).Likely, 0, 1));
        Assert.Equal(7 * 5, generated.Length);
        Assert.All(
            generated.SelectMany(
                _ => Enumerable.Range(0, GeneratedBuilding.Variants),
                (row, variant) => GeneratedBuilding.Describe(row, variant, Examples.House.Site)
            ),
            building =>
            {
                Assert.Single(BuildingFile.Read(building).States);
                Assert.Equal(
                    (11.7, 6.4),
                    (
                        Math.Round(building.Walls.Max(wall => wall.ToM.X), 9),
                        Math.Round(building.Walls.Max(wall => wall.ToM.Y), 9)
                    )
                );
            }
        );
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(2, true)]
    public void Horizontal_bending_counts_only_between_ties(int variant, bool counts)
    {
        var row = new InventoryRow
        {
            Structure = StructureType.SolidBrick,
            Floors = FloorKind.Timber,
            Storeys = 2,
            LengthM = 10,
            WidthM = 8,
            WallThicknessM = 0.38,
        };

        Assert.Equal(
            counts,
            Examples
                .Local(GeneratedBuilding.Describe(row, variant, Examples.House.Site))
                .Mechanisms.Any(mechanism => mechanism.Kind == MechanismKind.HorizontalBending)
        );
    }
}

namespace Seismic.Tests.Methods;

public sealed class LoadTests
{
    [Fact]
    public void An_action_that_helps_takes_its_favourable_factor()
    {
        CalculationSheet sheet = Sheet.Of("loads.yaml");

        Assert.Equal(1.3 * 100 + 1.5 * 40 + 1.5 * 60 + 1.05 * 30, sheet.Value("ultimate/max"), tolerance: 1e-9);
        Assert.Equal(100 + 0.8 * 40 - 1.5 * 20, sheet.Value("ultimate/min"), tolerance: 1e-9);
        Assert.Equal(140 + 0.2 * 60 + 0.6 * 30, sheet.Value("frequent/max"), tolerance: 1e-9);
        Assert.Equal(140 + 0.6 * 30 + 50 + 0.3 * 20, sheet.Value("seismic/1"), tolerance: 1e-9);
    }

    [Fact]
    public void Altitude_raises_the_wind_the_snow_and_its_share_in_an_earthquake()
    {
        CalculationSheet sheet = Sheet.Of("loads.yaml", input =>
        {
            input.Loads.AltitudeM = 1200;
            input.Loads.Snow.Zone = SnowZone.Ii;
            input.Loads.Snow.RoofSlopeDeg = 45;
        });

        Assert.Equal(25 * 1.08, sheet.Value("wind/speed_m_s"), tolerance: 1e-9);
        Assert.Equal(0.4 * 6.1404, sheet.Value("snow/roof_kn_m2"), tolerance: 1e-4);
        Assert.Equal(140 + 0.2 * 60 + 0.6 * 30, sheet.Value("quasi_permanent/max"), tolerance: 1e-9);
    }

    [Theory]
    [InlineData("A", 150, 3, 150, 5, 900)]
    [InlineData("B", 400, 10, 400, 5, 900)]
    [InlineData("E", 240, 6, 200, 6, 300, 5, 900)]
    [InlineData("C", 300, 35, 300, 5, 900)]
    [InlineData("D", 150, 30, 150)]
    [InlineData("C", 294.118, 6, 1000, 24, 250)]
    public void A_profile_gives_its_category(string category, double velocity, params int[] layers)
    {
        CalculationSheet sheet = Checks.Run(
            new()
            {
                SoilProfile = new()
                {
                    Layers =
                    {
                        layers.Chunk(2).Select(layer => new SoilLayer { ThicknessM = layer[0], VsMS = layer[1] }),
                    },
                },
            }
        );

        Assert.Equal(category, sheet.Conclusion("soil"));
        Assert.Equal(velocity, sheet.Value("vs_eq_m_s"), tolerance: 0.001);
    }

    [Fact]
    public void A_profile_too_short_or_too_soft_has_none()
    {
        Sheet.Refuses(
            "soil-profile.yaml",
            input => input.SoilProfile.Layers.RemoveAt(2),
            "soil_profile.layers",
            "must reach 30 m"
        );
        Sheet.Refuses(
            "soil-profile.yaml",
            input => input.SoilProfile.Layers[1].VsMS = 40,
            "soil_profile.layers",
            "study of its response"
        );
    }

    [Fact]
    public void A_building_s_site_takes_its_category_from_its_layers()
    {
        SiteInput site = Examples.House.Site;
        site.Soil = default;
        site.SoilLayers.Add(Examples.Read<CheckInput>("soil-profile.yaml").SoilProfile.Layers);

        Assert.Equal(SoilCategory.C, Examples.Hazard(site).Soil);
    }
}

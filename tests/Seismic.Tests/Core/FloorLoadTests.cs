using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using static Seismic.Tests.Support.Build;

namespace Seismic.Tests.Core;

/// <summary>The box's floor weighs 48 kN.</summary>
public sealed class FloorLoadTests
{
    [Theory]
    [InlineData(90, 0, 24, 0)]
    [InlineData(0, 0, 0, 24)]
    [InlineData(90, 0.25, 18, 6)]
    [InlineData(45, 0, 16, 8)] // corner triangles of 8 m² shared by two walls, and 8 m² between the long ones
    public void Each_span_goes_half_to_each_end(double angle, double crossShare, double onSouth, double onWest)
    {
        BuildingInput box = Box();
        box.Floors[0].SpanAngleDeg = angle;
        box.Floors[0].CrossSpanShare = crossShare;

        AssertLoads([onSouth, onSouth, onWest, onWest], box);
    }

    [Fact]
    public void An_outline_on_the_outer_faces_loses_no_load()
    {
        BuildingInput box = Box();
        box.Floors[0] = Floor(1, -0.15, -0.15, 6.15, 4.15);

        Assert.Equal(2 * 6.3 * 4.3, Loads(box).Sum(), tolerance: 1e-6);
    }

    [Fact]
    public void Eaves_balconies_and_line_loads_stay_on_their_wall()
    {
        BuildingInput box = Box();
        box.Floors[0] = Floor(1, 0, -0.5, 6, 4);
        box.Walls[1]
            .Overhangs.Add(
                new OverhangInput
                {
                    Storey = 1,
                    DepthM = 1,
                    OffsetM = 1,
                    LengthM = 2,
                    G1KnM2 = 3,
                    QKnM2 = 4,
                    Psi2 = 0.5,
                }
            );
        box.Walls[2].LineLoads.Add(new LineLoadInput { Storey = 1, VerticalKnM = 3 });

        AssertLoads([30, 34, 12, 0], box);
    }

    [Fact]
    public void A_beam_takes_its_share_to_the_walls_at_its_ends()
    {
        BuildingInput box = Box();
        box.MergeFrom(
            From<BuildingInput>(
                """
                beams: [{storey: 1, from_m: {x: 0, y: 1}, to_m: {x: 6, y: 1}, width_m: 0.25, depth_m: 0.4, bars_top: 4, bars_bottom: 4,
                         bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.2, fc_mpa: 28, fy_mpa: 450}]
                """
            )
        );

        // The beam carries 2 m of floor and weighs 15 kN.
        AssertLoads([6, 18, 19.5, 19.5], box);
    }

    private static IEnumerable<double> Loads(BuildingInput input)
    {
        Building building = BuildingFile.Read(input).States[0].Building;
        return building.Plan.Lines.Select(line => building.LoadsOn(line).Sum(load => load.Vertical * load.Span.Length));
    }

    private static void AssertLoads(double[] southNorthWestEast, BuildingInput input) =>
        Assert.Equal(southNorthWestEast, Loads(input).Select(load => Math.Round(load, 6)));
}

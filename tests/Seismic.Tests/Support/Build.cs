using System.Text;
using Seismic.Files.Yaml;

namespace Seismic.Tests.Support;

/// <summary>Small buildings whose answers can be worked out by hand.</summary>
internal static class Build
{
    public static T From<T>(string yaml)
        where T : Google.Protobuf.IMessage, new() =>
        InputDocument.Parse("test.yaml", Encoding.UTF8.GetBytes(yaml)).Read<T>(_ => { });

    public static PlanPoint At(double x, double y) => new() { X = x, Y = y };

    public static WallInput Wall(string id, double x0, double y0, double x1, double y1, double thickness = 0.3) =>
        new()
        {
            Id = id,
            FromM = At(x0, y0),
            ToM = At(x1, y1),
            ThicknessM = thickness,
        };

    public static OpeningInput Opening(int storey, double offset, double width, double sill, double height) =>
        new()
        {
            Storey = storey,
            OffsetM = offset,
            WidthM = width,
            SillM = sill,
            HeightM = height,
        };

    public static FloorInput Floor(int storey, double x0, double y0, double x1, double y1, double load = 2) =>
        new()
        {
            Storey = storey,
            OutlineM = { At(x0, y0), At(x1, y0), At(x1, y1), At(x0, y1) },
            SpanAngleDeg = 90,
            Diaphragm = Diaphragm.Rigid,
            G1KnM2 = load,
        };

    /// <summary>
    /// Four blind walls of 0.3 m round 6 by 4 m, storeys of 3 m, and floors of 2 kN/m² that bear on the south and north
    /// walls.
    /// </summary>
    public static BuildingInput Box(int storeys = 1) =>
        new()
        {
            FormatVersion = 1,
            Site = Examples.House.Site,
            ConfidenceFactor = 1,
            Materials =
            {
                new MaterialInput
                {
                    Id = "brick",
                    FmMpa = 3,
                    Tau0Mpa = 0.06,
                    EMpa = 1500,
                    GMpa = 500,
                    UnitWeightKnM3 = 20,
                },
            },
            Storeys = { Enumerable.Range(0, storeys).Select(_ => new StoreyInput { HeightM = 3 }) },
            Walls =
            {
                Wall("south", 0, 0, 6, 0),
                Wall("north", 0, 4, 6, 4),
                Wall("west", 0, 0, 0, 4),
                Wall("east", 6, 0, 6, 4),
            },
            Floors = { Enumerable.Range(1, storeys).Select(storey => Floor(storey, 0, 0, 6, 4)) },
            Analysis = new AnalysisOptions(),
        };

    public static RingBeamInput RingBeam(int storey) =>
        new()
        {
            Storey = storey,
            DepthM = 0.2,
            BarsTop = 2,
            BarsBottom = 2,
            BarDiameterMm = 14,
            StirrupDiameterMm = 6,
            StirrupSpacingM = 0.25,
            FcMpa = 28,
            FyMpa = 450,
        };
}

using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Cluster;

internal static class Tenement
{
    /// <summary>
    /// A block of square rooms of 4 m on the example's site, with a window in every wall of every room.
    /// </summary>
    public static BuildingInput Of(int roomsAlong, int roomsAcross, int storeys)
    {
        static PlanPoint At(double x, double y) => new() { X = 4 * x, Y = 4 * y };
        WallInput Wall(string id, PlanPoint start, PlanPoint end, int rooms) =>
            new()
            {
                Id = id,
                FromM = start,
                ToM = end,
                ThicknessM = 0.5,
                Openings =
                {
                    from storey in Enumerable.Range(1, storeys)
                    from room in Enumerable.Range(0, rooms)
                    select new OpeningInput
                    {
                        Storey = storey,
                        OffsetM = 4 * room + 1.3,
                        WidthM = 1.2,
                        SillM = 0.9,
                        HeightM = 1.3,
                    },
                },
            };
        return new BuildingInput
        {
            FormatVersion = 1,
            Name = "Tenement",
            Site = Examples.House.Site,
            Materials =
            {
                new MaterialInput
                {
                    Id = "brick",
                    FmMpa = 4,
                    Tau0Mpa = 0.09,
                    EMpa = 1500,
                    GMpa = 500,
                    UnitWeightKnM3 = 18,
                },
            },
            Storeys = { Enumerable.Range(0, storeys).Select(_ => new StoreyInput { HeightM = 3 }) },
            Walls =
            {
                Enumerable
                    .Range(0, roomsAcross + 1)
                    .Select(y => Wall($"x{y}", At(0, y), At(roomsAlong, y), roomsAlong)),
                Enumerable
                    .Range(0, roomsAlong + 1)
                    .Select(x => Wall($"y{x}", At(x, 0), At(x, roomsAcross), roomsAcross)),
            },
            Floors =
            {
                Enumerable
                    .Range(1, storeys)
                    .Select(storey => new FloorInput
                    {
                        Storey = storey,
                        OutlineM = { At(0, 0), At(roomsAlong, 0), At(roomsAlong, roomsAcross), At(0, roomsAcross) },
                        SpanAngleDeg = 90,
                        Diaphragm = Diaphragm.Rigid,
                        G1KnM2 = 3,
                    }),
            },
        };
    }
}

namespace Seismic.Evidence.Buildings;

/// <summary>
/// An invented block of five storeys and 18 walls, whose frame has 1,590 members, as it is and with Resisto.
/// </summary>
internal static class LargeBlock
{
    private const int Storeys = 5;
    private const int BaysInX = 11;
    private const int BaysInY = 5;
    private const double Bay = 4.5;

    public static BuildingInput Input()
    {
        static PlanPoint At(double x, double y) => new() { X = x * Bay, Y = y * Bay };
        static WallInput Wall(string id, PlanPoint start, PlanPoint end, int bays, int[] doubled, bool isOuter) =>
            new()
            {
                Id = id,
                FromM = start,
                ToM = end,
                ThicknessByStoreyM = { 0.51, 0.51, 0.38, 0.38, 0.38 },
                Openings =
                {
                    from storey in Enumerable.Range(1, Storeys)
                    from bay in Enumerable.Range(0, bays)
                    from offset in doubled.Contains(bay) ? new[] { 0.7, 2.8 } : [1.75]
                    select new OpeningInput
                    {
                        Storey = storey,
                        OffsetM = bay * Bay + offset,
                        WidthM = 1,
                        SillM = isOuter ? 0.9 : 0,
                        HeightM = isOuter ? 1.4 : 2.1,
                    },
                },
            };

        return new BuildingInput
        {
            FormatVersion = 1,
            Name = "Blocco residenziale di cinque piani",
            Site = Examples.House.Site,
            KnowledgeLevel = KnowledgeLevel.Lc2,
            Materials = { Examples.House.Materials },
            Storeys = { Enumerable.Range(0, Storeys).Select(_ => new StoreyInput { HeightM = 3.1 }) },
            Walls =
            {
                Enumerable
                    .Range(0, BaysInY + 1)
                    .Select(row =>
                        Wall($"X{row + 1}", At(0, row), At(BaysInX, row), BaysInX, [2, 8], row is 0 or BaysInY)
                    ),
                Enumerable
                    .Range(0, BaysInX + 1)
                    .Select(column =>
                        Wall($"Y{column + 1}", At(column, 0), At(column, BaysInY), BaysInY, [2], column is 0 or BaysInX)
                    ),
            },
            Floors =
            {
                Enumerable
                    .Range(1, Storeys)
                    .Select(storey => new FloorInput
                    {
                        Storey = storey,
                        OutlineM = { At(0, 0), At(BaysInX, 0), At(BaysInX, BaysInY), At(0, BaysInY) },
                        SpanAngleDeg = 90,
                        Diaphragm = Diaphragm.Rigid,
                        G1KnM2 = 2.5,
                        G2KnM2 = 1.2,
                        QKnM2 = 2,
                        Psi2 = 0.3,
                    }),
            },
            Retrofits =
            {
                new RetrofitInput
                {
                    Name = "Resisto",
                    Interventions = { new Intervention { Resisto = new ResistoInput { AnchorShearKn = 5.4 } } },
                },
            },
        };
    }
}

using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The bending of walls across their plane, as vertical strips between two floors.</summary>
internal static class OutOfPlane
{
    public static CalculationSheet Of(RomanianState state, IEnumerable<StoreyPier> piers)
    {
        var sheet = new CalculationSheet { TitleWords = Words.Of("romania.out_of_plane", "Bending out of plane") };
        var walls = piers.GroupBy(pier => (pier.Storey, pier.Panel.Wall.Id));
        foreach (IGrouping<(int Storey, string Id), StoreyPier> wall in walls)
        {
            string id = $"storey_{wall.Key.Storey}/{wall.Key.Id}";
            Words name = Words.Of("romania.wall_storey", $"wall {wall.Key.Id}, storey {wall.Key.Storey}");
            double pressure = state.Settings.Pressure ?? PutPressure(sheet, id, name, state, wall.First().Panel);
            IEnumerable<P100Pier> atMidHeight = wall.Select(pier =>
                pier.Strengths with
                {
                    AxialLoad = pier.Loads.AtMidHeight,
                }
            );
            Verify(sheet, id, name, atMidHeight, pressure, state.Building.Heights(wall.Key.Storey).Length);
        }

        return sheet;
    }

    /// <param name="piers">Of one wall: the weakest stands for it.</param>
    /// <param name="pressure">kN/m².</param>
    /// <param name="height">Between its floors, m.</param>
    public static void Verify(
        CalculationSheet sheet,
        string id,
        Words name,
        IEnumerable<P100Pier> piers,
        double pressure,
        double height
    )
    {
        (double demand, double capacity) = piers
            .Select(pier => pier.OutOfPlane(pressure, height))
            .MinBy(strip => strip.Capacity);
        sheet.Verify(
            $"{id}/out_of_plane",
            Words.Of("romania.out_of_plane_of_wall", $"Bending out of plane: {name}"),
            demand,
            capacity,
            "kNm/m",
            Cr6.Source
        );
    }

    private static double PutPressure(CalculationSheet sheet, string id, Words name, RomanianState state, Panel panel)
    {
        double z = state.Building.Heights(panel.Storey).Middle;
        double height = state.Building.Height;
        double importance = P100Forces.ImportanceFactor(state.Site.ImportanceClass);
        double weight = panel.Thickness * panel.Section.Masonry.UnitWeight;
        return sheet.Put(
            $"{id}/pressure_kn_m2",
            "p",
            P100Forces.Pressure(importance, state.Site.Ag, weight, z, height),
            "kN/m²",
            Words.Of("romania.pressure_across_wall", $"Pressure across the wall: {name}"),
            P100Forces.PressureSource,
            "γI ag w t max(0.75; (1 + 2 z / H) / q)",
            $"{importance} · {state.Site.Ag} · {weight} · max({P100Forces.LeastAmplification}; (1 + 2 · {z} / {height}) / {P100Forces.WallBehaviourFactor})"
        );
    }
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The bending of walls across their plane, as vertical strips between two floors.</summary>
internal static class OutOfPlane
{
    private const string PressureClause = "P100-1/2013, 10.3.1";

    // q of a masonry wall, and the least force over γI ag times the weight.
    private const double BehaviourFactor = 1.5,
        LeastAmplification = 0.75;

    public static CalculationSheet Of(RomanianState state, IEnumerable<StoreyPier> piers)
    {
        var sheet = new CalculationSheet { TitleWords = Words.Of("romania.bending_out_plane", "Bending out of plane") };
        foreach (
            IGrouping<(int Storey, string Id), StoreyPier> wall in piers.GroupBy(pier =>
                (pier.Storey, pier.Panel.Wall.Id)
            )
        )
        {
            string id = $"storey_{wall.Key.Storey}/{wall.Key.Id}";
            string name = Words.Of("romania.wall_storey", $"wall {wall.Key.Id}, storey {wall.Key.Storey}");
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
        string name,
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
            Words.Of("romania.bending_out_plane_2", $"Bending out of plane: {name}"),
            demand,
            capacity,
            "kNm/m",
            WallRules.Clause
        );
    }

    // The force on a component, with Kz = 1 + 2 z / H at the storey's mid-height and β = 1.
    private static double PutPressure(CalculationSheet sheet, string id, string name, RomanianState state, Panel panel)
    {
        double z = state.Building.Heights(panel.Storey).Middle;
        double height = state.Building.Height;
        double importance = P100Demand.ImportanceFactor(state.Site);
        double weight = panel.Thickness * panel.Section.Masonry.UnitWeight;
        double amplification = Math.Max(LeastAmplification, (1 + 2 * z / height) / BehaviourFactor);
        return sheet.Put(
            $"{id}/pressure_kn_m2",
            "p",
            importance * state.Site.Ag * amplification * weight,
            "kN/m²",
            Words.Of("romania.pressure_across_wall", $"Pressure across the wall: {name}"),
            PressureClause,
            "γI ag w t max(0.75; (1 + 2 z / H) / q)",
            $"{importance} · {state.Site.Ag} · {weight} · max({LeastAmplification}; (1 + 2 · {z} / {height}) / {BehaviourFactor})"
        );
    }
}

using Seismic.Core.Portfolios;

namespace Seismic.Screening.Stock;

/// <summary>A vulnerability index: the most probable value, and its plausible range.</summary>
/// <param name="Class">From 1 to 6, in the simplified method of D.M. 65/2017; 0 when it is not masonry.</param>
/// <param name="IsConfirmed">Whether all three values were seen in a source.</param>
internal sealed record Typology(
    string Code,
    double Low,
    double Likely,
    double High,
    int Class,
    bool IsConfirmed = false
)
{
    public Typology Plus(double modifier) =>
        this with
        {
            Low = Low + modifier,
            Likely = Likely + modifier,
            High = High + modifier,
        };

    public Typology Spanning(Typology best, Typology worst) =>
        this with
        {
            Low = best.Low,
            High = worst.High,
            IsConfirmed = false,
        };
}

/// <summary>RISK-UE, work package 4, Table 2.2, with its modifiers for height and design.</summary>
internal static class Typologies
{
    private static readonly Typology Rubble = new("M1.1", 0.81, 0.873, 0.98, 6),
        SimpleStone = new("M1.2", 0.65, 0.74, 0.83, 5),
        MassiveStone = new("M1.3", 0.49, 0.616, 0.793, 4);
    private static readonly Typology Adobe = new("M2", 0.687, 0.84, 0.98, 6),
        Reinforced = new("M4", 0.33, 0.451, 0.633, 3);
    private static readonly Typology TimberFloors = new("M3.1", 0.65, 0.74, 0.83, 5, true),
        Vaults = new("M3.2", 0.65, 0.776, 0.953, 5);
    private static readonly Typology SteelFloors = new("M3.3", 0.527, 0.704, 0.83, 5),
        RigidFloors = new("M3.4", 0.49, 0.616, 0.793, 4, true);
    private static readonly Typology Frame = new("RC1", 0.047, 0.442, 0.80, 0, true),
        Infilled = new("RC3.1", 0.007, 0.402, 0.76, 0, true),
        Irregular = new("RC3.2", 0.127, 0.522, 0.88, 0, true);

    /// <param name="assumptions">Receives what the row left open.</param>
    public static Typology Of(InventoryRow row, IList<string> assumptions)
    {
        Typology basic = row.Structure switch
        {
            StructureType.RubbleStone => Rubble,
            StructureType.SimpleStone or StructureType.SoftStone => SimpleStone,
            StructureType.MassiveStone => MassiveStone,
            StructureType.Adobe => Adobe,
            StructureType.ReinforcedMasonry => Reinforced,
            StructureType.SolidBrick or StructureType.HollowBlock => ByFloors(row, assumptions),
            StructureType.Masonry => ByFloors(row, assumptions).Spanning(RigidFloors, Rubble),
            StructureType.RcFrame => Frame,
            StructureType.RcInfilledFrame => Infilled,
            StructureType.RcIrregularFrame => Irregular,
            StructureType.EmsA => OfClass("A", 6),
            StructureType.EmsB => OfClass("B", 5),
            StructureType.EmsC1 => OfClass("C", 4),
            StructureType.EmsC => OfClass("C", 0),
            StructureType.EmsD => OfClass("D", 0),
            StructureType.EmsE => OfClass("E", 0),
            StructureType.EmsF => OfClass("F", 0),
            _ => throw new ArgumentOutOfRangeException(nameof(row)),
        };
        double ByHeight(double low, double middle, double high) =>
            row.Storeys switch
            {
                <= 2 => low,
                <= 5 => middle,
                _ => high,
            };
        if (
            row.Structure
            is not (StructureType.RcFrame or StructureType.RcInfilledFrame or StructureType.RcIrregularFrame)
        )
        {
            return basic.Plus(ByHeight(-0.02, 0.02, 0.06));
        }

        bool designed = Period.IsDesignedForEarthquakes(row);
        assumptions.Add(
            designed
                ? Words.Of("screening.designed_earthquakes", "designed for earthquakes")
                : Words.Of("screening.no_seismic_design", "no seismic design")
        );
        return basic.Plus(designed ? ByHeight(-0.04, 0, 0.06) : 0.16 + ByHeight(-0.04, 0, 0.08));
    }

    // The classes of EMS-98 lie 0.16 apart, from 0.90 for A.
    private static Typology OfClass(string letter, int simplified)
    {
        const double Spacing = 0.16;
        double middle = 0.90 - Spacing * (letter[0] - 'A');
        return new Typology($"class {letter}", middle - Spacing / 2, middle, middle + Spacing / 2, simplified);
    }

    private static Typology ByFloors(InventoryRow row, IList<string> assumptions)
    {
        Typology likely = Period.FloorsOf(row) switch
        {
            FloorKind.Rigid => RigidFloors,
            FloorKind.Steel => SteelFloors,
            FloorKind.Vaults => Vaults,
            _ => TimberFloors,
        };
        if (row.Floors != FloorKind.Unspecified)
        {
            return likely;
        }

        assumptions.Add(
            likely == RigidFloors
                ? Words.Of("screening.rigid_floors_year", "rigid floors, by its year")
                : Words.Of("screening.timber_floors", "timber floors")
        );
        return likely.Spanning(RigidFloors, Vaults);
    }
}

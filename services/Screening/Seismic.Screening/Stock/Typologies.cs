using Seismic.Codes.RiskUe;
using Seismic.Core.Messages;
using Seismic.Core.Portfolios;

namespace Seismic.Screening.Stock;

/// <summary>Finds the type of RISK-UE that an inventory's row stands for.</summary>
internal static class Typologies
{
    private static readonly Words Designed = Words.Of("screening.designed_earthquakes", "designed for earthquakes");
    private static readonly Words NotDesigned = Words.Of("screening.no_seismic_design", "no seismic design");
    private static readonly Words RigidByYear = Words.Of("screening.rigid_floors_year", "rigid floors, by its year");
    private static readonly Words TimberByYear = Words.Of("screening.timber_floors", "timber floors");

    /// <param name="assumptions">Receives what the row left open.</param>
    public static Typology Of(InventoryRow row, IList<Words> assumptions)
    {
        Typology basic = row.Structure switch
        {
            StructureType.RubbleStone => TypologyTable.Rubble,
            StructureType.SimpleStone or StructureType.SoftStone => TypologyTable.SimpleStone,
            StructureType.MassiveStone => TypologyTable.MassiveStone,
            StructureType.Adobe => TypologyTable.Adobe,
            StructureType.ReinforcedMasonry => TypologyTable.Reinforced,
            StructureType.SolidBrick or StructureType.HollowBlock => ByFloors(row, assumptions),
            StructureType.Masonry => ByFloors(row, assumptions)
                .Spanning(TypologyTable.RigidFloors, TypologyTable.Rubble),
            StructureType.RcFrame => TypologyTable.Frame,
            StructureType.RcInfilledFrame => TypologyTable.Infilled,
            StructureType.RcIrregularFrame => TypologyTable.Irregular,
            StructureType.EmsA => TypologyTable.OfEmsClass('A', 6),
            StructureType.EmsB => TypologyTable.OfEmsClass('B', 5),
            StructureType.EmsC1 => TypologyTable.OfEmsClass('C', 4),
            StructureType.EmsC => TypologyTable.OfEmsClass('C'),
            StructureType.EmsD => TypologyTable.OfEmsClass('D'),
            StructureType.EmsE => TypologyTable.OfEmsClass('E'),
            StructureType.EmsF => TypologyTable.OfEmsClass('F'),
            _ => throw new ArgumentOutOfRangeException(nameof(row)),
        };
        bool isFrame =
            row.Structure is StructureType.RcFrame or StructureType.RcInfilledFrame or StructureType.RcIrregularFrame;
        if (!isFrame)
        {
            return basic.Plus(TypologyTable.MasonryModifier(row.Storeys));
        }

        bool designed = Period.IsDesignedForEarthquakes(row);
        assumptions.Add(designed ? Designed : NotDesigned);
        return basic.Plus(TypologyTable.FrameModifier(row.Storeys, designed));
    }

    private static Typology ByFloors(InventoryRow row, IList<Words> assumptions)
    {
        Typology likely = Period.FloorsOf(row) switch
        {
            FloorKind.Rigid => TypologyTable.RigidFloors,
            FloorKind.Steel => TypologyTable.SteelFloors,
            FloorKind.Vaults => TypologyTable.Vaults,
            _ => TypologyTable.TimberFloors,
        };
        if (row.Floors != FloorKind.Unspecified)
        {
            return likely;
        }

        assumptions.Add(likely == TypologyTable.RigidFloors ? RigidByYear : TimberByYear);
        return likely.Spanning(TypologyTable.RigidFloors, TypologyTable.Vaults);
    }
}

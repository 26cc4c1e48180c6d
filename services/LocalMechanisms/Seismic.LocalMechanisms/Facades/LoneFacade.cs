using Seismic.Codes;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Resisto;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>The facade of a check file. Its two cross walls are alike, solid, and of the facade's masonry.</summary>
internal static class LoneFacade
{
    public static Facade Build(FacadeFile file, ResistoCladding? cladding)
    {
        var span = new Interval(0, file.Length);
        return new Facade(
            span,
            IsWholeWall: true,
            [.. file.Storeys.Select((storey, index) => TierOf(file, span, index + 1, storey, cladding))],
            file.Gable,
            file.Settings
        )
        {
            IsLone = true,
            IsRoofTied = file.Storeys[^1].FloorTied,
        };
    }

    private static Tier TierOf(
        FacadeFile file,
        Interval span,
        int number,
        FacadeStorey storey,
        ResistoCladding? cladding
    )
    {
        var heights = new Interval(file.Levels[number - 1], file.Levels[number]);
        double stretch =
            (storey.HasTieElongationMm ? storey.TieElongationMm : TieSteel.UsualElongationMm) / Units.MmPerM;
        CrossWall CrossWallAt(double position, BracingStorey bracing) =>
            new(
                position,
                double.PositiveInfinity,
                1,
                bracing.ThicknessM * file.UnitWeight,
                [],
                [],
                IsClad: cladding is not null,
                HoldsFacade: cladding is not null || storey.TieForceKn > 0,
                new Bracing(
                    (bracing.WeightKn + bracing.FloorLoadKn) * bracing.ThicknessM / 2,
                    Weight.At(heights.Middle, bracing.WeightKn) + Weight.At(heights.End, bracing.FloorLoadKn),
                    bracing.TieForceKn,
                    stretch,
                    []
                )
            );
        return new Tier(
            number,
            new WallOffsets(FacadeFile.WallName, 0, 1),
            span,
            heights,
            storey.ThicknessM,
            Setback: 0,
            file.UnitWeight,
            [.. file.Openings[number]],
            [.. file.Loads.Where(load => load.Storey == number)],
            storey.FloorTied ? Hold.OfFloor(number, new Restraint(RestraintKind.FloorAnchors, null)) : Hold.None,
            storey.TieForceKn,
            file.Bracing.Count == 0
                ? []
                : [CrossWallAt(span.Start, file.Bracing[number - 1]), CrossWallAt(span.End, file.Bracing[number - 1])],
            cladding is null ? null : SteelOf(cladding, heights),
            file.Fm,
            file.Fm / 2,
            stretch
        )
        {
            Modulus = file.CrackedModulus,
        };
    }

    private static TierSteel SteelOf(ResistoCladding cladding, Interval heights)
    {
        ResistoLayout layout = cladding.Layout;
        return new TierSteel(
            cladding,
            layout.Uprights,
            layout.GableUprights,
            TierSteel.Within(layout.ConnectionHeights, heights),
            TierSteel.Within(layout.ContinuousHeights, heights),
            layout.AnchorOffsets,
            Corners: 2
        );
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <summary>Walls alike: kN, kNm and m.</summary>
internal sealed record ListedWall(
    int Count,
    PanelSection Section,
    PierEnds Ends,
    double AxialLoad,
    double? Moment,
    double StoreyHeight
);

/// <summary>A `p100` check once it has been read: kN, m and kPa.</summary>
internal sealed record P100WallsFile(
    RomanianGround Site,
    P100Settings Settings,
    double Weight,
    double Height,
    int Storeys,
    double Fm,
    double ConfidenceFactor,
    IReadOnlyList<ListedWall> Walls,
    double? FloorArea
)
{
    private const int MostWalls = 2000;

    public static P100WallsFile? Read(P100Check input, Fields check)
    {
        if (input.Options?.Piers is not (null or PierEnds.Unspecified))
        {
            check
                .Child("options")
                .Problem(
                    "piers",
                    Words.Of(
                        "check.piers_option_unused",
                        "applies to a building file; here each wall has its own ends."
                    )
                );
        }

        return check.IfSound(
            new P100WallsFile(
                RomanianGround.Read(check.Child("site")),
                P100Settings.Read(check.Child("options")),
                check.Number("weight_kn", new Bounds(10, 1e7)),
                check.Number("height_m", new Bounds(2, 100)),
                check.Count("storeys", 1, InputLimits.Storeys) ?? 0,
                Units.KpaPerMpa * check.Number("fm_mpa", Bounds.CompressiveStrength),
                check.Option("confidence_factor", Bounds.ConfidenceFactor, MasonryTable.HighestConfidenceFactor),
                [.. check.Each<P100Wall>("walls", 1, MostWalls).Select(wall => ReadWall(wall.Fields))],
                check.OptionalNumber("floor_area_m2", new Bounds(2, 1e5))
            )
        );
    }

    private static ListedWall ReadWall(Fields wall)
    {
        var section = new PanelSection(
            wall.Number("length_m", PierTableFile.Length),
            wall.Number("thickness_m", Bounds.WallThickness),
            wall.Number("height_m", PierTableFile.Height)
        );
        return new ListedWall(
            (int)(wall.OptionalNumber("count", new Bounds(1, MostWalls)) ?? 1),
            section,
            wall.Choice("ends", PierEnds.Cantilever),
            wall.Number("axial_load_kn", new Bounds(0.1, 1e5)),
            wall.OptionalNumber("moment_knm", Bounds.Force),
            wall.OptionalNumber("storey_height_m", Bounds.StoreyHeight) ?? section.Height
        );
    }
}

using NetTopologySuite.Geometries;
using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Figure = NetTopologySuite.Geometries.Geometry;

namespace Seismic.Core.Checks;

/// <summary>A block as the section shows it: x inwards from the outer face at the hinge, y up from the hinge.</summary>
/// <param name="Weight">kN.</param>
internal sealed record SectionBlock(double Weight, Vec2 Centroid, Vec2[] Outline);

/// <summary>A `rigid_blocks` check once it has been read: kN, m and kPa.</summary>
/// <param name="Modulus">Of a body that vibrates freely.</param>
internal sealed record RigidBlocksFile(
    double ConfidenceFactor,
    double UnitWeight,
    IReadOnlyList<SectionBlock> Blocks,
    IReadOnlyList<BlockLoad> Loads,
    IReadOnlyList<(double Height, double Force, double Stretch)> Ties,
    IReadOnlyList<(double Height, double Thickness, Interlock Interlock)> ToothedWalls,
    (HingeSetback Rule, double Length, double Fm) Hinge,
    (double Z, double BuildingHeight, int Storeys, double? Period) Elevation,
    double? Modulus,
    (double Index, double TieHeight)? Target
)
{
    private const int MostEntries = 100;
    private const double LeastArea = 0.001;

    // While a block is unreadable, no height is refused for being above the body, m.
    private const double UnknownTop = 1000;

    private static readonly Bounds Insets = new(-10, 50);

    public static RigidBlocksFile? Read(RigidBlocksCheck input, Fields check)
    {
        SiteRequest.ReadFrom(check);
        double unitWeight = check.Number("unit_weight_kn_m3", Bounds.UnitWeight);
        List<SectionBlock> blocks =
        [
            .. check
                .Each<RigidBlock>("blocks", 1, MostEntries)
                .Select(block => ReadBlock(block.Fields, unitWeight))
                .OfType<SectionBlock>(),
        ];
        bool whole = blocks.Count == input.Blocks.Count && blocks.Count > 0;
        double top = whole ? blocks.Max(block => block.Outline.Max(corner => corner.Y)) : UnknownTop;
        if (whole && !blocks.Exists(StandsOnHinge))
        {
            check.Problem(
                "blocks",
                Words.Of(
                    "check.no_block_on_hinge",
                    "no block stands on the hinge, which is at y = 0 and an inset of 0."
                )
            );
        }

        foreach ((_, Fields load) in check.Each<BlockLoad>("loads", 0, MostEntries))
        {
            CheckLoad(load, top);
        }

        var onBody = new Bounds(0.01, top);
        var read = new RigidBlocksFile(
            check.Option("confidence_factor", Bounds.ConfidenceFactor, MasonryTable.HighestConfidenceFactor),
            unitWeight,
            blocks,
            input.Loads,
            [.. check.Each<BlockTie>("ties", 0, MostEntries).Select(tie => ReadTie(tie.Fields, onBody))],
            [.. check.Each<ToothedWall>("toothed_walls", 0, MostEntries).Select(wall => ReadWall(wall.Fields, onBody))],
            input.Hinge is null ? (HingeSetback.None, 0, 0) : ReadHinge(check.Child("hinge")),
            input.Elevation is null ? (0, top, 1, null) : ReadElevation(check.Child("elevation")),
            Units.KpaPerMpa * check.OptionalNumber("free_standing_e_mpa", new Bounds(50, 40_000)),
            input.Target is null ? null : ReadTarget(check.Child("target"), onBody)
        );
        return check.IfSound(read);
    }

    private static bool StandsOnHinge(SectionBlock block) =>
        block.Outline.Any(corner => Math.Abs(corner.Y) < Interval.Tolerance && corner.X < Interval.Tolerance);

    private static void CheckLoad(Fields load, double top)
    {
        load.Number("height_m", new Bounds(0.01, top + 5));
        load.Number("inset_m", Insets);
        load.OptionalNumber("seat_m", new Bounds(0.005, 2));
        double weight = load.Number("weight_kn", Bounds.Force);
        double swaying = load.Number("swaying_weight_kn", Bounds.Force);
        double thrust = load.Number("thrust_kn", Bounds.Force);
        if (weight + swaying + thrust == 0)
        {
            load.Problem("", Words.Of("check.empty_load", "give weight_kn, swaying_weight_kn or thrust_kn."));
        }
    }

    private static (double Height, double Force, double Stretch) ReadTie(Fields tie, Bounds onBody)
    {
        double height = tie.Number("height_m", onBody);
        double force = tie.Number("force_kn", TieSteel.Capacities);
        double elongationMm = tie.Option("elongation_mm", TieSteel.Elongations, TieSteel.UsualElongationMm);
        return (height, force, elongationMm / Units.MmPerM);
    }

    private static (double Height, double Thickness, Interlock Interlock) ReadWall(Fields wall, Bounds onBody) =>
        (
            wall.Number("height_m", onBody),
            wall.Number("thickness_m", Bounds.WallThickness),
            Interlock.Read(wall.Child("toothing"))
        );

    private static (HingeSetback Rule, double Length, double Fm) ReadHinge(Fields hinge) =>
        (
            hinge.Option("setback", HingeSetback.Triangular),
            hinge.Number("length_m", new Bounds(0.1, 500)),
            Units.KpaPerMpa * hinge.Number("fm_mpa", Bounds.CompressiveStrength)
        );

    private static (double Index, double TieHeight) ReadTarget(Fields target, Bounds onBody) =>
        (target.Number("zeta_e", Bounds.SafetyIndex), target.Number("tie_height_m", onBody));

    private static (double, double, int, double?) ReadElevation(Fields elevation)
    {
        double height = elevation.Number("building_height_m", new Bounds(2, 200));
        return (
            elevation.Number("z_m", new Bounds(0, double.IsNaN(height) ? 200 : height)),
            height,
            elevation.Count("building_storeys", 1, InputLimits.Storeys) ?? 0,
            elevation.OptionalNumber("building_period_s", new Bounds(0.02, 4))
        );
    }

    private static SectionBlock? ReadBlock(Fields block, double unitWeight)
    {
        bool inFacade = block.Choice("plane", BlockPlane.Facade) == BlockPlane.Facade;
        double thickness = block.Number("thickness_m", new Bounds(0.03, 50));
        double inset = block.OptionalNumber("inset_m", Insets) ?? 0;
        unitWeight = block.OptionalNumber("unit_weight_kn_m3", Bounds.UnitWeight) ?? unitWeight;
        if (!inFacade && block.Has("inset_m"))
        {
            block.Problem(
                "inset_m",
                Words.Of("check.inset_in_outline", "a block in section has its insets in its outline.")
            );
        }

        if (Outlines.Read(block, LeastArea) is not { } outline)
        {
            return null;
        }

        Figure solid = outline;
        foreach ((_, Fields opening) in block.Each<BlockOpening>("openings", 0, MostEntries))
        {
            if (Outlines.Read(opening, LeastArea) is { } hole)
            {
                solid = solid.Difference(hole);
                if (hole.Difference(outline).Area > LeastArea)
                {
                    opening.Problem("outline_m", Words.Of("check.reaches_outside_block", "reaches outside its block."));
                }
            }
        }

        Envelope extent = outline.EnvelopeInternal;
        if (extent.MinY < 0 || solid.Area < LeastArea)
        {
            block.Problem(
                "outline_m",
                extent.MinY < 0
                    ? Words.Of("check.reaches_below_hinge", "reaches below the hinge, which is at y = 0.")
                    : Words.Of("check.openings_leave_no_masonry", "its openings leave no masonry.")
            );
            return null;
        }

        return new SectionBlock(
            solid.Area * thickness * unitWeight,
            new Vec2(inFacade ? inset + thickness / 2 : solid.Centroid.X, solid.Centroid.Y),
            inFacade
                ? Shapes.Rectangle(new(inset, inset + thickness), new(extent.MinY, extent.MaxY))
                : [.. outline.Coordinates.SkipLast(1).Select(Vec2.From)]
        );
    }
}

using Seismic.Codes;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;

namespace Seismic.Screening.Romania;

/// <summary>A building's pier, with its load and its strengths by P100-3.</summary>
internal sealed record StoreyPier(WallLine Line, PierLoads Loads, P100Pier Strengths)
{
    public Panel Panel => Loads.Pier.Panel;

    public int Storey => Panel.Storey;

    /// <summary>Of the masonry, without any plaster.</summary>
    public double Area => Strengths.Section.Area;

    public Vec2 Centre => Line.Axis.At(Loads.Pier.Span.Middle);

    public static List<StoreyPier> AllOf(RomanianState state)
    {
        var asIs = state.AsIs.Walls.ToDictionary(wall => wall.Id);
        return
        [
            .. from line in state.Building.Plan.Lines
            from loads in state.Building.PiersOn(line).SelectMany(piers => piers)
            let panel = loads.Pier.Panel
            select new StoreyPier(line, loads, StrengthsOf(state, line, loads, asIs[panel.Wall.Id][panel.Storey])),
        ];
    }

    /// <summary>How much of it counts along a direction: all when parallel, none when square to it.</summary>
    public double Share(Vec2 direction) => Math.Round(Math.Pow(Line.Axis.Direction.Dot(direction), 2), 6);

    // A retrofit's factors act on the masonry's own thickness, since they stand for the plaster too.
    private static P100Pier StrengthsOf(RomanianState state, WallLine line, PierLoads loads, WallStorey asIs)
    {
        WallStorey now = loads.Pier.Panel.Section;
        double Gain(Func<Masonry, double> strength) =>
            Math.Round(strength(now.Masonry) * now.Thickness / (strength(asIs.Masonry) * asIs.Thickness), 9);
        var section = new PanelSection(loads.Pier.Span.Length, asIs.Thickness, Height(state, line, loads.Pier));
        return new P100Pier(
            section,
            state.Piers,
            loads.AtBase,
            null,
            asIs.Masonry.Fm,
            state.Building.ConfidenceFactor,
            state.Settings
        )
        {
            CompressionGain = Gain(masonry => masonry.Fm),
            ShearGain = Gain(masonry => masonry.Tau0),
        };
    }

    private static double Height(RomanianState state, WallLine line, Pier pier)
    {
        Building building = state.Building;
        int storey = pier.Panel.Storey;
        if (state.Piers != PierEnds.Cantilever)
        {
            double? tallestOpening = new[] { pier.Before, pier.After }.Max(opening => opening?.Length);
            return tallestOpening ?? building.Heights(storey).Length;
        }

        int top = Enumerable
            .Range(storey, building.StoreyCount - storey + 1)
            .Last(level => level == storey || line.PanelAt(level, pier.Span.Middle) is not null);
        return building.Levels[top] - building.Levels[storey - 1];
    }
}

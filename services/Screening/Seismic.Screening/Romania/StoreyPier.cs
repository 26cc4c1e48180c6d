using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Members;

namespace Seismic.Screening.Romania;

/// <summary>A building's pier, with its load and its strengths by P100-3.</summary>
internal sealed record StoreyPier(WallLine Line, PierLoads Loads, P100Pier Strengths)
{
    public int Storey => Loads.Pier.Panel.Storey;

    public double Area => Loads.Pier.Area;

    public Vec2 Centre => Line.Axis.At(Loads.Pier.Span.Middle);

    public static List<StoreyPier> AllOf(RomanianBuildingFile file) =>
    [
        .. from line in file.Building.Plan.Lines
           let storeys = PierLoads.TakeDown(file.Building, line)
           from loads in storeys.SelectMany(piers => piers)
           let section = new PanelSection(loads.Pier.Span.Length, loads.Pier.Panel.Thickness, Height(file, line, loads.Pier))
           select new StoreyPier(line, loads, new P100Pier(section, file.Piers, loads.AtBase, null, loads.Pier.Panel.Section.Masonry.Fm, file.Building.ConfidenceFactor, file.Settings)),
    ];

    /// <summary>How much of it counts along a direction: all when parallel, none when square to it.</summary>
    public double Share(Vec2 direction) => Math.Round(Math.Pow(Line.Axis.Direction.Dot(direction), 2), 6);

    private static double Height(RomanianBuildingFile file, WallLine line, Pier pier)
    {
        (Building building, int storey) = (file.Building, pier.Panel.Storey);
        int top = Enumerable.Range(storey, building.StoreyCount - storey + 1).Last(level => level == storey || line.PanelAt(level, pier.Span.Middle) is not null);
        return file.Piers == PierEnds.Cantilever
            ? building.Levels[top] - building.Levels[storey - 1]
            : new[] { pier.Before, pier.After }.Max(opening => opening?.Length) ?? building.Heights(storey).Length;
    }
}

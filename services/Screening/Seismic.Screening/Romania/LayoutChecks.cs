using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;

namespace Seismic.Screening.Romania;

/// <summary>The density, regularity and proportions of a building's walls, by CR6-2006.</summary>
internal sealed class LayoutChecks(CalculationSheet sheet, RomanianBuildingFile file, ILookup<int, StoreyPier> piers, (string Name, Vec2 Direction)[] axes)
{
    private const string Clause = WallRules.Clause;

    // Per cent.
    private const double MostChange = 20, MostRecess = 10, MostEccentric = 10;

    private readonly Building _building = file.Building;
    private readonly int[] _storeys = [.. piers.Select(storey => storey.Key).Order()];

    public void Add()
    {
        foreach (int storey in _storeys)
        {
            foreach ((string axis, Vec2 direction) in axes)
            {
                // A plan with no floor and all its walls in one line has no area.
                double floorArea = Math.Max(Plan(storey).Area, piers[storey].Sum(pier => pier.Area));
                WallRules.AddDensity(sheet, $"storey_{storey}/{axis}", $"storey {storey}, along {axis}", Area(storey, direction), floorArea, file.Site, file.Settings, _building.StoreyCount);
            }
        }

        (bool inPlan, bool inHeight) = (IsRegularInPlan(), IsRegularInHeight());
        sheet.Conclude("regularity_group", "Regularity group", $"{(inHeight ? 1 : 3) + (inPlan ? 0 : 1)}", Clause);
        AddProportions();
        sheet.Warn("layout-advisory", "The rules on density, regularity and proportions are those of 2006 for new buildings. They inform R1, and do not enter the class.");
    }

    private bool IsRegularInPlan()
    {
        double recess = _storeys.Select(Plan).Max(plan => plan.Area > 0 ? plan.ConvexHull().Area / plan.Area - 1 : 0);
        bool rigid = _storeys.All(storey => RomanianBuilding.HasRigidFloor(_building, storey));
        sheet.Settle("rigid_floors", "Rigid floors at every storey", Results.OutcomeOf(rigid), "", Clause);
        bool regular = rigid & Limit("recesses", "Recesses over the floor's area", 100 * recess, MostRecess, "%");
        List<StoreyPier> ground = [.. piers[_storeys[0]]];
        foreach ((string axis, Vec2 direction) in axes)
        {
            double CentreOf(Func<StoreyPier, double> amount) => ground.Sum(pier => amount(pier) * pier.Centre.Dot(direction.Left)) / ground.Sum(amount);
            double offset = Math.Abs(CentreOf(pier => pier.Loads.AtBase) - CentreOf(pier => pier.Share(direction) * pier.Area * pier.Loads.Pier.Panel.Section.Masonry.G));
            regular &= Limit($"eccentricity/{axis}", $"Eccentricity over the width, for the action along {axis}", double.IsNaN(offset) ? 100 : 100 * offset / Extent(direction.Left), MostEccentric, "%");
        }

        return regular;
    }

    private bool IsRegularInHeight()
    {
        List<(int Below, int Above)> pairs = [.. _storeys.Zip(_storeys.Skip(1))];
        static double Loss(double from, double to) => from > 0 ? Math.Max(0, 100 * (1 - to / from)) : 0;
        double Worst(Func<int, int, IEnumerable<double>> changes) => pairs.SelectMany(pair => changes(pair.Below, pair.Above)).DefaultIfEmpty().Max();
        double Height(int storey) => _building.Heights(storey).Length;
        static double Length(WallLine line, int storey) => line.Panels(storey).Sum(panel => panel.Span.Length);
        double Strength(int storey, Vec2 direction) => piers[storey].Sum(pier => pier.Share(direction) * pier.Strengths.Cracking);
        return Limit("storey_heights", "Change of height between storeys", Worst((below, above) => [100 * Math.Abs(Height(above) / Height(below) - 1)]), MostChange, "%")
            & Limit("wall_lengths", "Loss of a wall's length between storeys", Worst((below, above) => _building.Plan.Lines.Select(line => Loss(Length(line, below), Length(line, above)))), MostChange, "%")
            & Limit("wall_areas", "Loss of wall area from the ground storey", Worst((_, above) => axes.Select(axis => Loss(Area(_storeys[0], axis.Direction), Area(above, axis.Direction)))), MostChange, "%")
            & Limit("weak_storey", "Shortfall of a storey's cracking strength from the one above", Worst((below, above) => axes.Select(axis => Loss(Strength(above, axis.Direction), Strength(below, axis.Direction)))), 0, "%");
    }

    private void AddProportions()
    {
        List<Panel> panels = [.. piers.SelectMany(storey => storey).Select(pier => pier.Loads.Pier.Panel)];
        (double width, double length) = (axes.Min(axis => Extent(axis.Direction)), axes.Max(axis => Extent(axis.Direction)));
        sheet.Verify("thickness", "Thickness of the thinnest wall", 0.24, panels.Min(panel => panel.Thickness), "m", Clause);
        Limit("slenderness", "Storey height over wall thickness", panels.Max(panel => _building.Heights(panel.Storey).Length / panel.Thickness), file.Settings.IsConfined ? 15 : 12, "");
        Limit("height_ratio", "Height over width of the building", _building.Height / width, 1.5, "");
        Limit("length_ratio", "Length over width of the building", length / width, 4, "");
        Limit("length", "Length of the building", length, 50, "m");
    }

    private bool Limit(string id, string description, double value, double most, string unit) => sheet.Verify(id, description, Math.Round(value, 6), most, unit, Clause).Outcome == Outcome.Verified;

    private double Area(int storey, Vec2 direction) => piers[storey].Sum(pier => pier.Share(direction) * pier.Area);

    private IEnumerable<Vec2> WallEnds(int storey) => _building.Walls.Where(wall => wall.Has(storey)).SelectMany(wall => new[] { wall.Axis.Origin, wall.Axis.At(wall.Length) });

    private double Extent(Vec2 direction) =>
        Math.Max(_building.Walls[0].Storeys[0].Thickness, WallEnds(_storeys[0]).Max(end => end.Dot(direction)) - WallEnds(_storeys[0]).Min(end => end.Dot(direction)));

    // The floors of a storey, or the outline round its walls when it has none.
    private Geometry Plan(int storey) => _building.FloorsAt(storey) is { Count: > 0 } floors
        ? UnaryUnionOp.Union(floors.Select(Geometry (floor) => floor.Outline).ToList())
        : new MultiPoint([.. WallEnds(storey).Select(end => new Point(end.ToCoordinate()))]).ConvexHull();
}

using NetTopologySuite.Geometries;
using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The density, spacing, regularity and proportions of a building's walls, by CR6-2006.</summary>
internal sealed class LayoutChecks(RomanianState state, ILookup<int, StoreyPier> piers, MainAxis[] axes)
{
    private static readonly (Words Name, WallSystem Limits) Close = (
        Words.Of("romania.close_walls", "close walls"),
        Cr6.CloseWalls
    );
    private static readonly (Words Name, WallSystem Limits) Sparse = (
        Words.Of("romania.sparse_walls", "sparse walls"),
        Cr6.SparseWalls
    );
    private static readonly (Words Name, WallSystem Limits) Hall = (Words.Of("romania.hall", "hall"), Cr6.Hall);

    private readonly CalculationSheet _sheet = new()
    {
        TitleWords = Words.Of("romania.layout_walls", "Layout of the walls"),
    };
    private readonly Building _building = state.Building;
    private readonly int[] _storeys = [.. piers.Select(storey => storey.Key)];

    public CalculationSheet Check()
    {
        AddDensities();
        AddSpacing();
        bool inPlan = IsRegularInPlan();
        bool inHeight = IsRegularInHeight();
        _sheet.Conclude(
            "regularity_group",
            Words.Of("romania.regularity_group", "Regularity group"),
            Words.Name($"{Cr6.RegularityGroup(inPlan, inHeight)}"),
            Cr6.Source
        );
        AddProportions();
        return _sheet;
    }

    private static double Loss(double from, double to) => from > 0 ? Math.Max(0, 100 * (1 - to / from)) : 0;

    private static double Length(WallLine line, int storey) => line.Panels(storey).Sum(panel => panel.Span.Length);

    private void AddDensities()
    {
        foreach (int storey in _storeys)
        {
            // A plan with no floor and all its walls in one line has no area.
            double floorArea = Math.Max(WallCells.Plan(_building, storey).Area, piers[storey].Sum(pier => pier.Area));
            foreach ((string axis, Vec2 direction) in axes)
            {
                string id = $"storey_{storey}/{axis}";
                Words place = Words.Of("romania.storey_along", $"storey {storey}, along {axis}");
                WallRules.AddDensity(
                    _sheet,
                    id,
                    place,
                    Area(storey, direction),
                    floorArea,
                    state.Site,
                    state.Settings,
                    _building.StoreyCount
                );
            }
        }
    }

    // Against the first system that the building fits, or else the widest that it may be.
    private void AddSpacing()
    {
        Words spacingName = Words.Of("romania.wall_spacing", "Greatest distance between walls");
        List<Geometry> cells = [.. _storeys.SelectMany(storey => WallCells.Of(_building, storey))];
        if (cells.Count == 0)
        {
            _sheet.Settle(
                "wall_spacing",
                spacingName,
                Outcome.NotApplicable,
                Words.Of("romania.walls_enclose_no_floor", "the walls enclose no floor."),
                Cr6.Source
            );
            return;
        }

        double height = Math.Round(_storeys.Max(Height), 6);
        double area = Math.Round(cells.Max(cell => cell.Area), 6);
        double spacing = Math.Round(cells.Max(cell => axes.Max(axis => WallCells.Extent(cell, axis.Direction))), 6);
        (Words Name, WallSystem Limits)[] allowed =
            _building.StoreyCount == 1 ? [Close, Sparse, Hall] : [Close, Sparse];
        (Words Name, WallSystem Limits) none = (
            Words.Of("romania.no_wall_system", "none that the code allows"),
            allowed[^1].Limits
        );
        (Words name, WallSystem limits) = allowed.FirstOrDefault(
            system => system.Limits.Admits(height, spacing, area),
            none
        );
        _sheet.Conclude("wall_system", Words.Of("romania.system_walls", "System of walls"), name, Cr6.Source);
        Limit(
            "storey_height",
            Words.Of("romania.greatest_height_storey", "Greatest height of a storey"),
            height,
            limits.Height,
            "m"
        );
        Limit("wall_spacing", spacingName, spacing, limits.Spacing, "m");
        if (limits.CellArea is { } largest)
        {
            Limit(
                "cell_area",
                Words.Of("romania.greatest_area_between_walls", "Greatest area between walls"),
                area,
                largest,
                "m²"
            );
        }
    }

    private bool IsRegularInPlan()
    {
        double recess = _storeys
            .Select(storey => WallCells.Plan(_building, storey))
            .Max(plan => plan.Area > 0 ? plan.ConvexHull().Area / plan.Area - 1 : 0);
        bool rigid = _storeys.All(storey => StoreyShears.HasRigidFloor(_building, storey));
        _sheet.Settle(
            "rigid_floors",
            Words.Of("romania.rigid_floors_every_storey", "Rigid floors at every storey"),
            Results.OutcomeOf(rigid),
            Words.None,
            Cr6.Source
        );
        bool regular = rigid;
        regular &= Limit(
            "recesses",
            Words.Of("romania.recesses_over_floor_area", "Recesses over the floor's area"),
            100 * recess,
            Cr6.MostRecessPercent,
            "%"
        );
        foreach ((string axis, Vec2 direction) in axes)
        {
            regular &= Limit(
                $"eccentricity/{axis}",
                Words.Of(
                    "romania.eccentricity_over_width_action",
                    $"Eccentricity over the width, for the action along {axis}"
                ),
                Eccentricity(direction),
                Cr6.MostEccentricityPercent,
                "%"
            );
        }

        return regular;
    }

    // Per cent, at the ground storey; 100 when no wall resists along the direction.
    private double Eccentricity(Vec2 direction)
    {
        IEnumerable<StoreyPier> ground = piers[_storeys[0]];
        double CentreOf(Func<StoreyPier, double> amount) =>
            ground.Sum(pier => amount(pier) * pier.Centre.Dot(direction.Left)) / ground.Sum(amount);
        double offset = Math.Abs(
            CentreOf(pier => pier.Loads.AtBase)
                - CentreOf(pier => pier.Share(direction) * pier.Loads.Pier.Area * pier.Panel.Section.Masonry.G)
        );
        return double.IsNaN(offset) ? 100 : 100 * offset / Extent(direction.Left);
    }

    private bool IsRegularInHeight()
    {
        Words areasName = Words.Of("romania.wall_area_loss", "Loss of wall area from the ground storey");
        double Worst(Func<int, int, double> change) => _storeys.Zip(_storeys.Skip(1), change).DefaultIfEmpty().Max();
        double heights = Worst((below, above) => 100 * Math.Abs(Height(above) / Height(below) - 1));
        double lengths = Worst(
            (below, above) => _building.Plan.Lines.Max(line => Loss(Length(line, below), Length(line, above)))
        );
        double areas = Worst(
            (_, above) => axes.Max(axis => Loss(Area(_storeys[0], axis.Direction), Area(above, axis.Direction)))
        );
        double weakness = Worst(
            (below, above) => axes.Max(axis => Loss(Cracking(above, axis.Direction), Cracking(below, axis.Direction)))
        );
        bool regular = Limit(
            "storey_heights",
            Words.Of("romania.change_height_between_storeys", "Change of height between storeys"),
            heights,
            Cr6.MostChangePercent,
            "%"
        );
        regular &= Limit(
            "wall_lengths",
            Words.Of("romania.wall_length_loss", "Loss of a wall's length between storeys"),
            lengths,
            Cr6.MostChangePercent,
            "%"
        );
        regular &= Limit(
            "weak_storey",
            Words.Of(
                "romania.shortfall_storey_cracking_strength",
                "Shortfall of a storey's cracking strength from the one above"
            ),
            weakness,
            0,
            "%"
        );
        if (_building.StoreyCount >= Cr6.FewestStoreysForWallAreas)
        {
            regular &= Limit("wall_areas", areasName, areas, Cr6.MostChangePercent, "%");
            return regular;
        }

        _sheet.Settle(
            "wall_areas",
            areasName,
            Outcome.NotApplicable,
            Words.Of("romania.rule_needs_three_storeys", "the rule is for three storeys or more."),
            Cr6.Source
        );
        return regular;
    }

    private void AddProportions()
    {
        List<(double Height, double Thickness)> walls =
        [
            .. piers
                .SelectMany(storey => storey)
                .Select(pier => (Height(pier.Storey), pier.Strengths.Section.Thickness)),
        ];
        double width = axes.Min(axis => Extent(axis.Direction));
        double length = axes.Max(axis => Extent(axis.Direction));
        _sheet.Verify(
            "thickness",
            Words.Of("romania.thickness_thinnest_wall", "Thickness of the thinnest wall"),
            Cr6.ThinnestWall,
            walls.Min(wall => wall.Thickness),
            "m",
            Cr6.Source
        );
        Limit(
            "slenderness",
            Words.Of("romania.storey_height_over_wall", "Storey height over wall thickness"),
            walls.Max(wall => wall.Height / wall.Thickness),
            Cr6.MostSlenderness(state.Settings.IsConfined),
            ""
        );
        Limit(
            "height_ratio",
            Words.Of("romania.height_over_width_building", "Height over width of the building"),
            _building.Height / width,
            Cr6.MostHeightOverWidth,
            ""
        );
        Limit(
            "length_ratio",
            Words.Of("romania.length_over_width_building", "Length over width of the building"),
            length / width,
            Cr6.MostLengthOverWidth,
            ""
        );
        Limit(
            "length",
            Words.Of("romania.length_building", "Length of the building"),
            length,
            Cr6.LongestBuilding,
            "m"
        );
    }

    private bool Limit(string id, Words description, double value, double most, string unit) =>
        _sheet.Verify(id, description, Math.Round(value, 6), most, unit, Cr6.Source).Outcome == Outcome.Verified;

    private double Height(int storey) => _building.Heights(storey).Length;

    private double Area(int storey, Vec2 direction) => piers[storey].Sum(pier => pier.Share(direction) * pier.Area);

    private double Cracking(int storey, Vec2 direction) =>
        piers[storey].Sum(pier => pier.Share(direction) * pier.Strengths.Cracking);

    // Of the ground storey, and never less than a wall's thickness.
    private double Extent(Vec2 direction) =>
        Math.Max(
            _building.Walls[0].Storeys[0].Thickness,
            WallCells.Extent(WallCells.CentreLines(_building, _storeys[0]), direction)
        );
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>One of the two directions in which a building is checked.</summary>
internal readonly record struct MainAxis(string Name, Vec2 Direction);

/// <summary>P100-3 on one state of a building file.</summary>
internal static class RomanianBuilding
{
    /// <summary>A state of an assessment, still without its name and its quantities.</summary>
    public static StateResult Assess(RomanianState state)
    {
        ILookup<int, StoreyPier> piers = StoreyPier
            .AllOf(state)
            .OrderBy(pier => pier.Storey)
            .ToLookup(pier => pier.Storey);
        MainAxis[] axes = AxesOf(state);
        (CalculationSheet strength, Words weakest, double ratio) = new StoreyShears(state, piers, axes).Check();
        P100Result result = RiskIndicators.Classify(state.Settings, 100 * ratio);
        result.GovernedByWords = weakest;
        result.Strength = strength;
        result.Layout = new LayoutChecks(state, piers, axes).Check();
        result.OutOfPlane = OutOfPlane.Of(state, piers.SelectMany(storey => storey));
        return new StateResult
        {
            P100 = result,
            Warnings = { RiskIndicators.Warnings(state.Settings), RomanianWarnings.Of(state) },
            RetrofitChecks = { state.Retrofit is null ? [] : new[] { RiskIndicators.Target(result) } },
        };
    }

    /// <summary>The building as it is, on one sheet.</summary>
    public static CalculationSheet Check(RomanianBuildingFile file)
    {
        RomanianState state = file.States[0];
        StateResult assessed = Assess(state);
        CalculationSheet sheet = RiskIndicators.Begin(state.Settings);
        RiskIndicators.Conclude(sheet, assessed.P100);
        sheet.Conclude("governing", Words.Of("romania.governed_by", "Governed by"), assessed.P100.GovernedByWords);
        CalculationSheet[] parts = [assessed.P100.Strength, assessed.P100.Layout, assessed.P100.OutOfPlane];
        foreach (CalculationSheet part in parts)
        {
            sheet.MergeFrom(new CalculationSheet(part) { TitleWords = Words.None });
        }

        sheet.Warnings.Add(RomanianWarnings.Of(state));
        return sheet;
    }

    // Those of the longest wall, named by the nearer of the file's own.
    private static MainAxis[] AxesOf(RomanianState state)
    {
        Vec2 longest = state
            .Building.Walls.OrderByDescending(wall => Math.Round(wall.Length, 3))
            .First()
            .Axis.Direction;
        Vec2 x = Math.Abs(longest.X) >= Math.Abs(longest.Y) ? longest : longest.Left;
        return [new("x", x), new("y", x.Left)];
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Resisto;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>A `facade` check once it has been read. Lists of storeys start at storey 1.</summary>
/// <param name="Levels">The ground, at 0, then the top of each storey, m.</param>
/// <param name="Fm">kPa; zero when nothing needs it.</param>
/// <param name="CrackedModulus">kPa; zero when nothing needs it.</param>
internal sealed record FacadeFile(
    double Length,
    double UnitWeight,
    IReadOnlyList<double> Levels,
    IReadOnlyList<FacadeStorey> Storeys,
    ILookup<int, Opening> Openings,
    IReadOnlyList<LineLoad> Loads,
    Gable? Gable,
    IReadOnlyList<BracingStorey> Bracing,
    ResistoCladding? Resisto,
    LocalSettings Settings,
    double BuildingHeight,
    int BuildingStoreys,
    double Fm,
    double CrackedModulus
)
{
    public const string WallName = "facade";

    /// <summary>Null when <paramref name="facade"/> has noted a problem.</summary>
    public static FacadeFile? Read(FacadeCheck input, Fields facade)
    {
        SiteRequest.ReadFrom(facade);
        double confidenceFactor = facade.Option(
            "confidence_factor",
            Bounds.ConfidenceFactor,
            MasonryTable.HighestConfidenceFactor
        );
        double length = facade.Number("length_m", Bounds.WallLength);
        double unitWeight = facade.Number("unit_weight_kn_m3", Bounds.UnitWeight);
        if (
            input.Storeys.Count is 0 or > InputLimits.Storeys
            || input.Openings.Count + input.LineLoads.Count + input.Mechanisms.Count > InputLimits.Members
        )
        {
            facade.Problem(
                "storeys",
                Words.Of(
                    "check.facade_limits",
                    $"a facade has from 1 to {InputLimits.Storeys} storeys, and at most {InputLimits.Members} "
                        + $"openings and loads."
                )
            );
            return null;
        }

        List<double> levels = [0];
        foreach ((_, Fields storey) in facade.Each<FacadeStorey>("storeys"))
        {
            levels.Add(levels[^1] + storey.Number("height_m", Bounds.StoreyHeight));
            storey.Number("thickness_m", Bounds.WallThickness);
            storey.Number("floor_load_kn_m", Bounds.LineLoad);
            storey.OptionalNumber("floor_load_elsewhere_kn_m", Bounds.LineLoad);
            storey.Number("tie_force_kn", Bounds.Force);
            storey.OptionalNumber("tie_elongation_mm", TieSteel.Elongations);
        }

        CheckBracing(input, facade);
        int storeys = input.Storeys.Count;
        var parts = new WallParts(levels, length, 1, storeys);
        ILookup<int, Opening> openings = parts.ReadOpenings(facade);
        List<LineLoad> loads =
        [
            .. input.Storeys.Select((storey, index) => FloorLoad(storey, index + 1, length)),
            .. parts.ReadLineLoads(facade),
        ];
        Gable? gable = parts.ReadGable(facade, input.Storeys[^1].ThicknessM);
        Fields analysis = facade.Child("analysis");
        bool byGuideline = LocalSettings.FollowsGuideline(analysis);
        var settings = LocalSettings.Read(
            analysis,
            byGuideline,
            confidenceFactor,
            MechanismRule.ReadAll(facade, storeys, wall => wall == WallName)
        );
        if (double.IsNaN(length + levels[^1]))
        {
            return null;
        }

        foreach (
            IGrouping<int, Opening> row in openings.Where(row =>
                !new Interval(0, length).Without(row.Select(opening => opening.Span)).Any()
            )
        )
        {
            facade.Problem(
                "openings",
                Words.Of("check.openings_leave_no_pier", $"the openings of storey {row.Key} leave no pier.")
            );
        }

        var read = new FacadeFile(
            length,
            unitWeight,
            levels,
            input.Storeys,
            openings,
            loads,
            gable,
            input.Bracing,
            input.Resisto is null
                ? null
                : ReadResisto(facade.Child("resisto"), length, levels, openings, gable is not null),
            settings,
            facade.Option("building_height_m", new Bounds(Math.Round(levels[^1], 6), 1000), levels[^1]),
            (int)facade.Option("building_storeys", new Bounds(storeys, InputLimits.Storeys), storeys),
            input.HasFmMpa || settings.Setback != HingeSetback.None || settings.Rules.Any(rule => rule.Confined)
                ? Units.KpaPerMpa * facade.Number("fm_mpa", Bounds.CompressiveStrength)
                : 0,
            gable is null ? 0 : ReadCrackedModulus(facade)
        );
        return facade.Findings.Problems.Count == 0 ? read : null;
    }

    // Unless the file says otherwise, a simply supported floor rests as much on its other end.
    private static LineLoad FloorLoad(FacadeStorey storey, int number, double length)
    {
        double elsewhere = storey.HasFloorLoadElsewhereKnM ? storey.FloorLoadElsewhereKnM : storey.FloorLoadKnM;
        return new LineLoad(number, new Interval(0, length), storey.FloorLoadKnM)
        {
            Elsewhere = storey.FloorTied ? 0 : elsewhere,
        };
    }

    // The default is the middle of Table C8.5.I for solid brick.
    private static double ReadCrackedModulus(Fields facade)
    {
        double uncracked = facade.Option("e_mpa", new Bounds(100, 30_000), 1500);
        double cracking = AnalysisSettings.ReadCrackedStiffness(facade.Child("analysis"));
        return cracking * uncracked * Units.KpaPerMpa;
    }

    private static void CheckBracing(FacadeCheck input, Fields facade)
    {
        if (input.Bracing.Count > 0 && input.Bracing.Count != input.Storeys.Count)
        {
            facade.Problem(
                "bracing",
                Words.Of(
                    "check.bracing_storey_count",
                    $"has {input.Bracing.Count} storeys, and the facade has {input.Storeys.Count}."
                )
            );
        }

        foreach ((_, Fields storey) in facade.Each<BracingStorey>("bracing"))
        {
            storey.Number("thickness_m", Bounds.WallThickness);
            storey.Number("weight_kn", Bounds.Force);
            storey.Number("floor_load_kn", Bounds.Force);
            storey.Number("tie_force_kn", Bounds.Force);
        }
    }

    private static ResistoCladding ReadResisto(
        Fields resisto,
        double length,
        List<double> levels,
        ILookup<int, Opening> openings,
        bool hasGable
    )
    {
        List<Fields> given = [.. resisto.Each<ResistoLayoutInput>("layouts").Select(layout => layout.Fields)];
        if (given.Count > 1)
        {
            resisto.Problem("layouts", Words.Of("check.facade_one_layout", "a facade has one layout."));
        }

        return ResistoCladding.Read(resisto)(
            given.Count > 0
                ? ResistoCladding.ReadLayout(given[0], length, new Interval(0, levels[^1]))
                : ResistoLayout.Around(
                    length,
                    levels,
                    [.. openings.SelectMany(row => row).Select(opening => (opening.Span, opening.Heights))],
                    hasGable
                )
        );
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;

namespace Seismic.Core.Gravity;

/// <summary>Checks every masonry pier under the fundamental combinations, and gives ζV (NTC 4.5.6 and 8.3).</summary>
internal static class GravityCheck
{
    /// <summary>ζV is not followed past this.</summary>
    public const double HighestIndex = Figures.HighestImposedLoadIndex;

    private const int Bisections = 24;

    public static StaticResult Run(Building building)
    {
        if (building.Walls.Count == 0)
        {
            return new StaticResult
            {
                Outcome = Outcome.NotApplicable,
                ReasonWords = Words.Of("gravity.no_masonry_walls", "the building has no masonry walls."),
            };
        }

        Combination[] heavy = Combination.Heavy(building.Statics);
        IEnumerable<CheckedPier> inPlanOrder =
            from line in building.Plan.Lines
            from loads in building.PiersOn(line).SelectMany(storey => storey)
            select Check(building, line, loads, heavy);

        // Rounded, so that piers which differ only by round-off keep their order.
        List<CheckedPier> piers =
        [
            .. inPlanOrder
                .OrderBy(pier => Severity(pier.Result.Check.Outcome))
                .ThenBy(pier => Math.Round(pier.Result.ZetaV, 5))
                .ThenBy(pier => Math.Round(pier.Worst.Ratio, 9)),
        ];
        Verification weakest = piers[0].Result.Check;
        return new StaticResult
        {
            Outcome = weakest.Outcome,
            ZetaV = piers.Min(pier => pier.Result.ZetaV),
            GovernedByWords = weakest.DescriptionWords,
            ReasonWords = weakest.ReasonWords,
            Piers = { piers.Select(pier => pier.Result) },
            Values = { StaticRecord.WorkThrough(building, piers[0].Model, piers[0].Worst) },
        };
    }

    /// <summary>Whether a state is known to fail under its static loads.</summary>
    public static bool FailsUnderGravity(this StateResult state) => state.StaticCheck?.Outcome == Outcome.NotVerified;

    private static CheckedPier Check(Building building, WallLine line, PierLoads loads, Combination[] heavy)
    {
        StaticSettings settings = building.Statics;
        var supports = PierSupports.Of(building, line, loads.Pier);
        double mean = loads.Pier.Panel.Section.Masonry.Fm;
        double strength = StaticStrength.Design(mean, building.ConfidenceFactor, settings.MaterialFactor);
        var actions = PierActions.Of(building, line, loads, supports);
        var model = new StaticPierModel(loads.Pier, supports, actions, strength);
        Combination[] all = [.. heavy, Combination.Lightest];
        SectionCheck worst = Worst(model, all);
        Words? doubt = null;
        if (worst.Passes && model.Slenderness > LateralLoad.MostSlender)
        {
            doubt = Words.Of("gravity.too_slender_for_table", "its slenderness is over 20, where Table 4.5.III ends.");
        }
        else if (!worst.Passes && !settings.IsWindGiven && PassesWithoutWind(model, all))
        {
            doubt = Words.Of(
                "gravity.fails_under_default_wind",
                "it fails under the default wind, and the file does not give the site's."
            );
        }

        StaticPier result = StaticRecord.Describe(line, loads.Pier, worst, doubt);
        result.ZetaV = ImposedLoadIndex(model, heavy);
        result.SeismicLoadKn = loads.AtMidHeight;
        result.DesignLoadKn = heavy.Max(combination => combination.Of(model.Actions.AtMidHeight));
        return new CheckedPier(result, model, worst);
    }

    private static SectionCheck Worst(StaticPierModel model, IEnumerable<Combination> combinations)
    {
        List<SectionCheck> checks = [.. combinations.SelectMany(model.Checks)];

        // A crushed pier has no moment left either: its compression says more.
        SectionCheck compression = checks
            .Where(check => check.Kind != StaticCheckKind.Bending)
            .MinBy(check => check.Ratio);
        return compression.Passes ? checks.MinBy(check => check.Ratio) : compression;
    }

    private static bool PassesWithoutWind(StaticPierModel model, Combination[] combinations) =>
        Worst(model, combinations.Select(combination => combination with { Wind = 0 })).Passes;

    // NTC 8.3: the imposed loads of every floor grow together.
    private static double ImposedLoadIndex(StaticPierModel model, Combination[] heavy)
    {
        bool Carries(double factor) =>
            heavy
                .SelectMany(combination => model.Checks(combination.WithImposedTimes(factor)))
                .All(check => check.Passes || check.LacksWeight);
        if (Carries(HighestIndex))
        {
            return HighestIndex;
        }

        // The search starts from the side of 1 that the given loads lie on, so that ζV and the outcome agree.
        return Carries(1)
            ? Search.Threshold(failing: HighestIndex, holding: 1, Carries, Bisections)
            : Search.Threshold(failing: 1, holding: 0, Carries, Bisections);
    }

    private static int Severity(Outcome outcome) =>
        outcome switch
        {
            Outcome.NotVerified => 0,
            Outcome.NotComputed => 1,
            _ => 2,
        };

    private sealed record CheckedPier(StaticPier Result, StaticPierModel Model, SectionCheck Worst);
}

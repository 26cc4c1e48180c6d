using Seismic.Codes.Circolare2019;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Verification;

namespace Seismic.Pushover.Checks;

/// <summary>Verifies a capacity curve that another program produced.</summary>
internal static class CurveCheck
{
    public static CalculationSheet Run(CurveFile file, SeismicSite site)
    {
        (CapacityCurve curve, Bilinear system) = CurveAndBilinear(file);
        double damage = file.DamageDisplacement ?? system.YieldDisplacementM;

        var result = new PushoverResult
        {
            Number = 1,
            DescriptionWords = Words.Of("frame.capacity_curve", "capacity curve"),
            Curve = curve,
            Bilinear = system,
            PeakBaseShearKn = curve.BaseShearKn.Max(),
            UltimateDisplacementM = system.UltimateDisplacementM,
            Checks = { N2.Verify(system, site, damage, file.OperationDisplacement, file.LimitQStar) },
        };
        result.Outcome = result.LifeSafety().Safety.Outcome;
        result.Values.Add(N2Record.OfLifeSafety(result, site));
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("frame.curve_check_title", "Verification of a capacity curve"),
            Pushover = result,
            Values = { N2Record.OfBilinear(result, BilinearRule.Masonry) },
        };
        foreach (DisplacementCheck check in result.Checks)
        {
            AddLimitState(sheet, check, file.LimitQStar);
        }

        if (file.Curve is not null && BilinearFit.Fall(curve) is null)
        {
            sheet.Warn(
                "curve-ends-early",
                Words.Of(
                    "frame.curve_ends_early",
                    "The curve never falls to 80% of its peak, so its last point is taken as the ultimate displacement."
                )
            );
        }

        if (file.DamageDisplacement is null)
        {
            sheet.Warn(
                "sld-upper-bound",
                Words.Of(
                    "frame.sld_upper_bound",
                    "SLD is taken at the bilinear's elastic limit. It comes earlier if a storey of a wall "
                        + "reaches its full strength first: give sld_displacement_m."
                )
            );
        }

        return sheet;
    }

    private static (CapacityCurve Curve, Bilinear System) CurveAndBilinear(CurveFile file)
    {
        if (file.Bilinear is { } given)
        {
            Bilinear system = BilinearFit.Of(
                given.StiffnessKnM,
                given.YieldShearKn,
                given.UltimateDisplacementM,
                file.Participation,
                file.EquivalentMass
            );
            return (file.Curve ?? CurveOf(given), system);
        }

        CapacityCurve curve = file.Curve
            ?? throw new ArgumentException("The check has neither a curve nor a bilinear.", nameof(file));
        return (curve, BilinearFit.Fit(curve, file.Participation, file.EquivalentMass));
    }

    private static CapacityCurve CurveOf(BilinearInput given) =>
        new()
        {
            DisplacementM = { 0, given.YieldShearKn / given.StiffnessKnM, given.UltimateDisplacementM },
            BaseShearKn = { 0, given.YieldShearKn, given.YieldShearKn },
        };

    private static void AddLimitState(CalculationSheet sheet, DisplacementCheck check, bool limitQStar)
    {
        string name = Names.Short(check.LimitState);
        string id = name.ToLowerInvariant();
        Words capacity = Words.Of("frame.capacity_at_state", $"Capacity at {name}");
        sheet.Put(
            $"{id}_pga_capacity_g",
            $"PGA,C ({name})",
            check.Safety.PgaCapacityG,
            "g",
            capacity,
            N2Record.PgaCapacitySource
        );
        sheet.Values.Add(SafetyIndex.Describe(id, check.Safety));

        Words displacement = Words.Of("frame.displacement_at_state", $"Displacement at {name}");
        sheet.Verify(
            $"{id}_displacement",
            displacement,
            check.DemandM,
            check.CapacityM,
            "m",
            MasonryLimitStates.Source
        );

        double highestRatio = MasonryLimitStates.HighestStrengthRatio(check.LimitState);
        if (limitQStar && double.IsFinite(highestRatio))
        {
            Words ratio = Words.Of("frame.q_star_at_state", $"q* at {name}");
            sheet.Verify($"{id}_q_star", ratio, check.QStar, highestRatio, "", MasonryLimitStates.Source);
        }
    }
}

using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Verification;

namespace Seismic.Pushover.Checks;

/// <summary>Verifies a capacity curve that another program produced.</summary>
internal static class CurveCheck
{
    private const string Clause = "C8.7.1.3.1";

    public static CalculationSheet Run(CurveFile file, SeismicSite site)
    {
        CapacityCurve curve = file.Curve
            ?? CurveOf(
                file.Bilinear
                    ?? throw new ArgumentException("The check has neither a curve nor a bilinear.", nameof(file))
            );
        Bilinear system = file.Bilinear is { } given
            ? BilinearFit.Of(
                given.StiffnessKnM,
                given.YieldShearKn,
                given.UltimateDisplacementM,
                file.Participation,
                file.EquivalentMass
            )
            : BilinearFit.Fit(curve, file.Participation, file.EquivalentMass);
        var result = new PushoverResult
        {
            Number = 1,
            DescriptionWords = Words.Of("frame.capacity_curve", "capacity curve"),
            Curve = curve,
            Bilinear = system,
            PeakBaseShearKn = curve.BaseShearKn.Max(),
            UltimateDisplacementM = system.UltimateDisplacementM,
            Checks =
            {
                N2.Verify(
                    system,
                    site,
                    file.DamageDisplacement ?? system.YieldDisplacementM,
                    file.OperationDisplacement,
                    file.LimitQStar
                ),
            },
        };
        result.Outcome = result.LifeSafety().Safety.Outcome;
        result.Values.Add(N2Record.OfLifeSafety(result, site));
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("frame.verification_capacity_curve", "Verification of a capacity curve"),
            Pushover = result,
            Values = { N2Record.OfBilinear(result, BilinearRule.Masonry) },
        };
        foreach (DisplacementCheck check in result.Checks)
        {
            AddLimitState(sheet, check, file.LimitQStar);
        }

        if (file.Curve is not null && BilinearFit.Fall(curve) is null)
        {
            sheet.Warnings.Add(
                Results.Warning(
                    "curve-ends-early",
                    Words.Of(
                        "frame.curve_never_falls_peak",
                        "The curve never falls to 80% of its peak, so its last point is taken as the ultimate displacement."
                    )
                )
            );
        }

        if (file.DamageDisplacement is null)
        {
            sheet.Warnings.Add(
                Results.Warning(
                    "sld-upper-bound",
                    Words.Of(
                        "frame.sld_taken_bilinear_elastic",
                        "SLD is taken at the bilinear's elastic limit. It comes earlier if a storey of a wall reaches its full strength first: give sld_displacement_m."
                    )
                )
            );
        }

        return sheet;
    }

    private static CapacityCurve CurveOf(BilinearInput given) =>
        new()
        {
            DisplacementM = { 0, given.YieldShearKn / given.StiffnessKnM, given.UltimateDisplacementM },
            BaseShearKn = { 0, given.YieldShearKn, given.YieldShearKn },
        };

    private static void AddLimitState(CalculationSheet sheet, DisplacementCheck check, bool limitQStar)
    {
        string name = Names.Short(check.LimitState),
            id = name.ToLowerInvariant();
        sheet.Values.Add(
            Results.Value(
                $"{id}_pga_capacity_g",
                $"PGA,C ({name})",
                check.Safety.PgaCapacityG,
                "g",
                Words.Of("frame.capacity", $"Capacity at {name}"),
                "Resisto 6.3.6.6"
            )
        );
        sheet.Values.Add(SafetyIndex.Describe(id, check.Safety));
        sheet.Verifications.Add(
            Results.Verification(
                $"{id}_displacement",
                Words.Of("frame.displacement", $"Displacement at {name}"),
                check.DemandM,
                check.CapacityM,
                "m",
                Clause
            )
        );
        if (limitQStar && double.IsFinite(N2.HighestStrengthRatio(check.LimitState)))
        {
            sheet.Verifications.Add(
                Results.Verification(
                    $"{id}_q_star",
                    Words.Of("frame.q", $"q* at {name}"),
                    check.QStar,
                    N2.HighestStrengthRatio(check.LimitState),
                    "",
                    Clause
                )
            );
        }
    }
}

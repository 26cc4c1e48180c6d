using Seismic.Codes.RiskUe;
using Seismic.Core.Input;

namespace Seismic.Screening.Stock;

/// <summary>The estimates that need no model. A generated building gets one too, which stands if its analysis fails.</summary>
internal static class RowScreening
{
    public static ScreenedRows Run(ScreenRows batch) =>
        new() { Rows = { batch.Rows.Select(each => Screen(each, batch.IntensityLaw)) } };

    private static ScreenedRow Screen(RowToScreen given, IntensityLaw law)
    {
        ScreenedRow row = given.Row;
        if (row.Method == ScreeningMethod.HeritageLv1)
        {
            CheckHeritage(row, given.Check);
        }
        else if (row.Method is ScreeningMethod.Macroseismic or ScreeningMethod.GeneratedBuilding)
        {
            Estimate(row, given.Ag475G, law);
        }

        return row;
    }

    private static void CheckHeritage(ScreenedRow row, RunCheck check)
    {
        try
        {
            CalculationSheet sheet = ScreeningChecks.Run(check);
            row.ZetaE = sheet.LifeSafety?.ZetaE
                ?? throw InvalidInputException.At(
                    "",
                    Words.Of("screening.check_gives_no_index", "the check gives no index.")
                );
            row.Assumptions.Add(
                Words.Of(
                    "screening.acceleration_factor_first_level",
                    "the acceleration factor of the first-level check"
                )
            );
            row.Messages.Add(sheet.Warnings.Select(warning => warning.Message));
        }
        catch (InvalidInputException fault)
        {
            row.Method = ScreeningMethod.Unspecified;
            row.Messages.Add($"{row.Row.BuildingFile}: {InvalidInputException.Describe(fault.Problems[0])}");
        }
    }

    private static void Estimate(ScreenedRow row, double ag475, IntensityLaw law)
    {
        List<string> assumptions = [];
        Typology type = Typologies.Of(row.Row, assumptions);
        double Index(double vulnerability) => Macroseismic.Capacity(vulnerability, law) / row.PgaDemandG;
        (row.ZetaE, row.ZetaELow, row.ZetaEHigh) = (Index(type.Likely), Index(type.High), Index(type.Low));
        double intensity = Macroseismic.Intensity(row.PgaDemandG, law),
            damage = Macroseismic.MeanDamage(intensity, type.Likely);
        row.Macroseismic = new MacroseismicEstimate
        {
            Vulnerability = type.Likely,
            VulnerabilityLow = type.Low,
            VulnerabilityHigh = type.High,
            Intensity = intensity,
            MeanDamage = damage,
            DamageShares = { Macroseismic.Distribution(damage) },
        };
        if (type.Class > 0)
        {
            int zone = row.Row.SeismicZone > 0 ? row.Row.SeismicZone : SimplifiedRiskClass.ZoneOf(ag475);
            row.RiskClass = SimplifiedRiskClass.Of(type.Class, zone);
            assumptions.Add(Words.Of("screening.v_zone", $"V{type.Class} in zone {zone}"));
        }

        row.Macroseismic.Assumptions.Add([
            $"RISK-UE {type.Code}{(type.IsConfirmed ? "" : ", unconfirmed")}",
            .. assumptions,
        ]);
    }
}

using System.Collections.Concurrent;
using Seismic.Codes.RiskClass2017;
using Seismic.Codes.RiskUe;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Screening.Checks;

namespace Seismic.Screening.Stock;

/// <summary>
/// The estimates that need no model. A generated building gets one too, which stands if its analysis fails.
/// </summary>
internal static class RowScreening
{
    private static readonly Words FirstLevelFactor = Words.Of(
        "screening.first_level_factor",
        "the acceleration factor of the first-level check"
    );

    // An inventory has tens of thousands of rows, but only a few dozen of these.
    private static readonly ConcurrentDictionary<(string Code, bool IsEmsClass, bool IsConfirmed), Words> TypeNames =
    [];
    private static readonly ConcurrentDictionary<(int Class, int Zone), Words> ClassesInZones = [];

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
            CalculationSheet sheet = ScreeningChecks.Table.Run(check, CancellationToken.None);
            row.ZetaE = sheet.LifeSafety?.ZetaE
                ?? throw InvalidInputException.At(
                    "",
                    Words.Of("screening.check_gives_no_index", "the check gives no index.")
                );
            row.AssumptionWords.Add(FirstLevelFactor);
            row.MessageWords.Add(sheet.Warnings.Select(warning => warning.MessageWords));
        }
        catch (InvalidInputException fault)
        {
            row.Method = ScreeningMethod.Unspecified;
            Words problem = InvalidInputException.InWords(fault.Problems[0]);
            row.MessageWords.Add(Words.Join(": ", Words.Name(row.Row.BuildingFile), problem));
        }
    }

    private static void Estimate(ScreenedRow row, double ag475, IntensityLaw law)
    {
        List<Words> assumptions = [];
        Typology type = Typologies.Of(row.Row, assumptions);
        double Index(double vulnerability) => Macroseismic.Capacity(vulnerability, law) / row.PgaDemandG;
        row.ZetaE = Index(type.Likely);
        row.ZetaELow = Index(type.High);
        row.ZetaEHigh = Index(type.Low);
        double intensity = Macroseismic.Intensity(row.PgaDemandG, law);
        double damage = Macroseismic.MeanDamage(intensity, type.Likely);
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
            assumptions.Add(ClassesInZones.GetOrAdd((type.Class, zone), ClassInZone));
        }

        Words typeName = TypeNames.GetOrAdd((type.Code, type.IsEmsClass, type.IsConfirmed), NameOf);
        row.Macroseismic.AssumptionWords.Add([typeName, .. assumptions]);
    }

    private static Words ClassInZone((int Class, int Zone) key) =>
        Words.Of("screening.class_in_zone", $"V{key.Class} in zone {key.Zone}");

    private static Words NameOf((string Code, bool IsEmsClass, bool IsConfirmed) type)
    {
        Words name = type.IsEmsClass
            ? Words.Of("screening.ems_class", $"RISK-UE class {type.Code}")
            : Words.Name($"RISK-UE {type.Code}");
        return type.IsConfirmed ? name : Words.Of("screening.type_unconfirmed", $"{name}, unconfirmed");
    }
}

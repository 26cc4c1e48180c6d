using Seismic.Codes;
using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>
/// What the Romanian masonry code CR6-2006 asks of walls. It is written for new buildings, so it only advises on
/// existing ones.
/// </summary>
internal static class WallRules
{
    /// <param name="area">Of the walls along one direction, m².</param>
    public static void AddDensity(
        CalculationSheet sheet,
        string id,
        Words place,
        double area,
        double floorArea,
        RomanianGround site,
        P100Settings settings,
        int levels
    )
    {
        Words description = Words.Of("romania.wall_density", $"Wall density: {place}");
        double density = sheet.Put(
            $"{id}/density_percent",
            "p",
            Cr6.Density(area, floorArea),
            "%",
            description,
            Cr6.Source,
            "100 Az / Apl",
            $"100 · {area} / {floorArea}"
        );
        double least = Cr6.LeastDensity(site.Ag, levels, settings.Units, settings.DensityTable);
        string checkId = $"{id}/density";
        if (settings.IsConfined)
        {
            sheet.Settle(
                checkId,
                description,
                Outcome.NotApplicable,
                Words.Of("romania.tables_unreinforced_masonry", "the tables are for unreinforced masonry."),
                Cr6.Source
            );
        }
        else if (least == Cr6.Barred)
        {
            sheet.Settle(
                checkId,
                description,
                Outcome.NotVerified,
                Words.Of(
                    "romania.too_many_levels",
                    "a new unreinforced building with so many levels is not allowed at this acceleration."
                ),
                Cr6.Source
            );
        }
        else
        {
            sheet.Verify(checkId, description, least, density, "%", Cr6.Source);
        }
    }

    public static void AddModuli(CalculationSheet sheet, P100Settings settings)
    {
        if (settings.Fk / Units.KpaPerMpa is not { } strength)
        {
            return;
        }

        (int dynamic, int ultimate, int service) = Cr6.ModulusRatios(settings.Units);
        (string Id, Words Description, int Ratio)[] moduli =
        [
            ("dynamic", Words.Of("romania.modulus_dynamic_analysis", "Modulus for dynamic analysis"), dynamic),
            (
                "ultimate",
                Words.Of("romania.modulus_ultimate_limit_state", "Modulus at the ultimate limit state"),
                ultimate
            ),
            ("service", Words.Of("romania.modulus_service", "Modulus in service"), service),
        ];
        foreach ((string id, Words description, int ratio) in moduli)
        {
            sheet.Put($"e_{id}_mpa", "E", ratio * strength, "MPa", description, Cr6.Source, $"{ratio} fk");
        }

        sheet.Put(
            "g_dynamic_mpa",
            "G",
            Cr6.ShearModulus(dynamic, strength),
            "MPa",
            Words.Of("romania.shear_modulus_dynamic_analysis", "Shear modulus for dynamic analysis"),
            Cr6.Source,
            "0.4 E"
        );
    }
}

using Seismic.Codes;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>What the Romanian masonry code CR6-2006 asks of walls. It is written for new buildings, so it only advises on existing ones.</summary>
internal static class WallRules
{
    public const string Clause = "CR6-2006";

    private const double Barred = double.PositiveInfinity;

    // Per cent of the floor's area, by acceleration and then for 1, 2 and 3 levels.
    private static readonly (double UpTo, double[] Least)[] ByUnits =
    [
        (0.12, [4, 4.5, 5]),
        (0.20, [4.5, 5, Barred]),
        (1, [5, Barred, Barred]),
    ];
    private static readonly (double UpTo, double[] Least)[] ClayOnly =
    [
        (0.08, [4, 4, 5]),
        (0.16, [4, 6, Barred]),
        (0.20, [5, Barred, Barred]),
        (1, [6, Barred, Barred]),
    ];

    /// <param name="area">Of the walls along one direction, m².</param>
    public static void AddDensity(
        CalculationSheet sheet,
        string id,
        string place,
        double area,
        double floorArea,
        RomanianGround site,
        P100Settings settings,
        int levels
    )
    {
        double density = sheet.Put(
            $"{id}/density_percent",
            "p",
            100 * area / floorArea,
            "%",
            Words.Of("romania.wall_density", $"Wall density: {place}"),
            Clause,
            "100 Az / Apl",
            $"100 · {area} / {floorArea}"
        );
        double least = LeastDensity(site.Ag, levels, settings);
        string checkId = $"{id}/density";
        string description = Words.Of("romania.wall_density", $"Wall density: {place}");
        if (settings.IsConfined)
        {
            sheet.Settle(
                checkId,
                description,
                Outcome.NotApplicable,
                Words.Of("romania.tables_unreinforced_masonry", "the tables are for unreinforced masonry."),
                Clause
            );
        }
        else if (least == Barred)
        {
            sheet.Settle(
                checkId,
                description,
                Outcome.NotVerified,
                Words.Of(
                    "romania.new_unreinforced_building_many",
                    "a new unreinforced building with so many levels is not allowed at this acceleration."
                ),
                Clause
            );
        }
        else
        {
            sheet.Verify(checkId, description, least, density, "%", Clause);
        }
    }

    public static void AddModuli(CalculationSheet sheet, P100Settings settings)
    {
        if (settings.Fk / Units.KpaPerMpa is not { } strength)
        {
            return;
        }

        bool aerated = settings.Units == P100Units.AeratedConcrete;
        (string Id, string Description, int Ratio)[] moduli =
        [
            (
                "dynamic",
                Words.Of("romania.modulus_dynamic_analysis", "Modulus for dynamic analysis"),
                aerated ? 850 : 1000
            ),
            (
                "ultimate",
                Words.Of("romania.modulus_ultimate_limit_state", "Modulus at the ultimate limit state"),
                aerated ? 400 : 500
            ),
            ("service", Words.Of("romania.modulus_service", "Modulus in service"), aerated ? 650 : 800),
        ];
        foreach ((string id, string description, int ratio) in moduli)
        {
            sheet.Put($"e_{id}_mpa", "E", ratio * strength, "MPa", description, Clause, $"{ratio} fk");
        }

        sheet.Put(
            "g_dynamic_mpa",
            "G",
            0.4 * moduli[0].Ratio * strength,
            "MPa",
            Words.Of("romania.shear_modulus_dynamic_analysis", "Shear modulus for dynamic analysis"),
            Clause,
            "0.4 E"
        );
    }

    // An acceleration between two columns takes the higher.
    private static double LeastDensity(double ag, int levels, P100Settings settings)
    {
        double From((double UpTo, double[] Least)[] table) =>
            levels > 3 ? Barred : table.First(band => ag <= band.UpTo).Least[levels - 1];
        double byUnits =
            From(ByUnits)
            + (
                settings.Units == P100Units.Clay ? 0
                : ag > ByUnits[1].UpTo ? Barred
                : 0.5
            );
        return settings.DensityTable switch
        {
            DensityTable.ByUnits => byUnits,
            DensityTable.ClayOnly => From(ClayOnly),
            _ => Math.Max(byUnits, From(ClayOnly)),
        };
    }
}

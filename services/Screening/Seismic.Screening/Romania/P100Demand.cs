using Seismic.Core.BuildingFiles;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The spectrum and the base shear of P100-1/2013.</summary>
internal static class P100Demand
{
    private const string Spectrum = "P100-1/2013, 3.1",
        Forces = "P100-1/2013, 4.5.3.2";
    private const double Plateau = 2.5;

    private static readonly double[] ImportanceFactors = [1.4, 1.2, 1.0, 0.8];

    /// <summary>γI.</summary>
    public static double ImportanceFactor(RomanianGround site) => ImportanceFactors[site.ImportanceClass - 1];

    /// <returns>Fb, kN.</returns>
    public static double Add(
        CalculationSheet sheet,
        RomanianGround site,
        P100Settings settings,
        double weight,
        double height,
        int storeys
    )
    {
        (double start, double end) = site.TC switch
        {
            0.7 => (0.14, 3.0),
            1.0 => (0.2, 3.0),
            _ => (0.32, 2.0),
        };
        double Shape(double period, double peak) =>
            period <= start
                ? 1 + (peak - 1) * period / start
                : peak * Math.Min(1, site.TC / period) * Math.Min(1, end / period);
        double Design(double period) =>
            site.Ag * Math.Max(period > start ? 0.2 : 0, Shape(period, Plateau / settings.BehaviourFactor));

        sheet.Put(
            "ag_g",
            "ag",
            site.Ag,
            "g",
            Words.Of("romania.design_acceleration_ground", "Design acceleration of the ground"),
            Spectrum
        );
        sheet.Put("tb_s", "TB", start, "s", Words.Of("romania.start_plateau", "Start of the plateau"), Spectrum);
        sheet.Put("tc_s", "TC", site.TC, "s", Words.Of("romania.end_plateau", "End of the plateau"), Spectrum);
        sheet.Put(
            "td_s",
            "TD",
            end,
            "s",
            Words.Of("romania.start_constant_displacement", "Start of constant displacement"),
            Spectrum
        );
        foreach (double at in settings.SpectrumPeriods)
        {
            sheet.Put(
                $"spectrum/{at}/beta",
                "β",
                Shape(at, Plateau),
                "",
                Words.Of("romania.normalised_elastic_spectrum_s", $"Normalised elastic spectrum at {at} s"),
                Spectrum
            );
            sheet.Put(
                $"spectrum/{at}/sd_g",
                "Sd",
                Design(at),
                "g",
                Words.Of("romania.design_spectrum_s", $"Design spectrum at {at} s"),
                Spectrum
            );
        }

        double period = sheet.Put(
            "period_s",
            "T1",
            settings.Period ?? 0.045 * Math.Pow(height, 0.75),
            "s",
            Words.Of("romania.first_period_building", "First period of the building"),
            Forces,
            settings.Period is null ? "0.045 H^0.75" : ""
        );
        double ordinate = sheet.Put(
            "sd_g",
            "Sd(T1)",
            Design(period),
            "g",
            Words.Of("romania.design_spectrum_first_period", "Design spectrum at the first period"),
            Spectrum
        );
        double importance = sheet.Put(
            "importance_factor",
            "γI",
            ImportanceFactor(site),
            "",
            Words.Of("romania.importance_factor", "Importance factor"),
            Forces
        );
        double mass = sheet.Put(
            "mass_factor",
            "λ",
            storeys > 2 && period <= site.TC ? 0.85 : 1,
            "",
            Words.Of("romania.participating_mass_fraction", "Participating mass fraction"),
            Forces
        );
        sheet.Put("weight_kn", "W", weight, "kN", Words.Of("romania.seismic_weight", "Seismic weight"), Forces);
        return sheet.Put(
            "base_shear_kn",
            "Fb",
            importance * ordinate * settings.DampingFactor * weight * mass,
            "kN",
            Words.Of("romania.base_shear", "Base shear"),
            Forces,
            "γI Sd η W λ",
            $"{importance} · {ordinate} · {settings.DampingFactor} · {weight} · {mass}"
        );
    }
}

using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The spectrum and the base shear of P100-1/2013.</summary>
internal static class P100Demand
{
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
        var spectrum = P100Spectrum.For(site.Ag, site.TC);

        sheet.Put(
            "ag_g",
            "ag",
            site.Ag,
            "g",
            Words.Of("romania.design_acceleration_ground", "Design acceleration of the ground"),
            P100Spectrum.Source
        );
        sheet.Put(
            "tb_s",
            "TB",
            spectrum.TB,
            "s",
            Words.Of("romania.start_plateau", "Start of the plateau"),
            P100Spectrum.Source
        );
        sheet.Put(
            "tc_s",
            "TC",
            site.TC,
            "s",
            Words.Of("romania.end_plateau", "End of the plateau"),
            P100Spectrum.Source
        );
        sheet.Put(
            "td_s",
            "TD",
            spectrum.TD,
            "s",
            Words.Of("romania.start_constant_displacement", "Start of constant displacement"),
            P100Spectrum.Source
        );
        foreach (double at in settings.SpectrumPeriods)
        {
            sheet.Put(
                $"spectrum/{at}/beta",
                "β",
                spectrum.Normalised(at),
                "",
                Words.Of("romania.normalised_spectrum_at", $"Normalised elastic spectrum at {at} s"),
                P100Spectrum.Source
            );
            sheet.Put(
                $"spectrum/{at}/sd_g",
                "Sd",
                spectrum.Design(at, settings.BehaviourFactor),
                "g",
                Words.Of("romania.design_spectrum_at", $"Design spectrum at {at} s"),
                P100Spectrum.Source
            );
        }

        double period = sheet.Put(
            "period_s",
            "T1",
            settings.Period ?? P100Forces.Period(height),
            "s",
            Words.Of("romania.first_period_building", "First period of the building"),
            P100Forces.Source,
            settings.Period is null ? "0.045 H^0.75" : ""
        );
        double ordinate = sheet.Put(
            "sd_g",
            "Sd(T1)",
            spectrum.Design(period, settings.BehaviourFactor),
            "g",
            Words.Of("romania.design_spectrum_first_period", "Design spectrum at the first period"),
            P100Spectrum.Source
        );
        double importance = sheet.Put(
            "importance_factor",
            "γI",
            P100Forces.ImportanceFactor(site.ImportanceClass),
            "",
            Words.Of("romania.importance_factor", "Importance factor"),
            P100Forces.Source
        );
        double mass = sheet.Put(
            "mass_factor",
            "λ",
            P100Forces.MassFactor(storeys, period, site.TC),
            "",
            Words.Of("romania.participating_mass_fraction", "Participating mass fraction"),
            P100Forces.Source
        );
        sheet.Put(
            "weight_kn",
            "W",
            weight,
            "kN",
            Words.Of("romania.seismic_weight", "Seismic weight"),
            P100Forces.Source
        );
        return sheet.Put(
            "base_shear_kn",
            "Fb",
            P100Forces.BaseShear(importance, ordinate, settings.DampingFactor, weight, mass),
            "kN",
            Words.Of("romania.base_shear", "Base shear"),
            P100Forces.Source,
            "γI Sd η W λ",
            $"{importance} · {ordinate} · {settings.DampingFactor} · {weight} · {mass}"
        );
    }
}

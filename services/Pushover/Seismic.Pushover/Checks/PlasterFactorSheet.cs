using Seismic.Codes;
using Seismic.Codes.Plaster2024;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>The steps that give the analytical factor of reinforced plaster.</summary>
internal static class PlasterFactorSheet
{
    /// <returns>λ.</returns>
    public static double Add(CalculationSheet sheet, PlasterSpecimen strut)
    {
        sheet.Put(
            "strut_width_mm",
            "w",
            PlasterSpecimen.Width * Units.MmPerM,
            "mm",
            Words.Of("pier.width_specimen_strut", "Width of the specimen's strut"),
            PlasterSpecimen.WidthSource,
            "0.15 Ld"
        );
        sheet.Put(
            "n_m_kn",
            "Nm",
            strut.MasonryLoad,
            "kN",
            Words.Of("pier.load_masonry_strut", "Load of the masonry strut"),
            PlasterSpecimen.MasonryLoadSource,
            "f w tm",
            $"{strut.Fm} · {PlasterSpecimen.Width} · {strut.MasonryThickness}"
        );
        sheet.Put(
            "n_pc_kn",
            "Np,c",
            strut.CrushingLoad,
            "kN",
            Words.Of("pier.crushing_load_one_coat", "Crushing load of one coat"),
            PlasterSpecimen.CrushingLoadSource,
            "0.6 (1 − fc / 250) fc w tp"
        );
        sheet.Put(
            "e_p_mpa",
            "Ep",
            strut.Modulus / Units.KpaPerMpa,
            "MPa",
            Words.Of("pier.modulus_plaster", "Modulus of the plaster"),
            PlasterSpecimen.ModulusSource,
            "4234 √fc",
            $"4234 · √({strut.Fc / Units.KpaPerMpa})"
        );
        sheet.Put(
            "anchor_stiffness_kn_m",
            "α",
            strut.AnchorStiffness,
            "kN/m",
            Words.Of("pier.stiffness_one_anchor", "Stiffness of one anchor"),
            PlasterAnchor.StiffnessSource
        );
        sheet.Put(
            "support_ratio",
            "γ",
            strut.SupportRatio,
            "",
            Words.Of("pier.stiffness_anchors_against_plaster", "Stiffness of the anchors against the plaster's"),
            PlasterSpecimen.SupportRatioSource,
            "α l³ / (Ep Ip)"
        );
        sheet.Put(
            "c_cr",
            "ccr",
            strut.CriticalRatio,
            "",
            Words.Of("pier.critical_load_over_euler", "Critical load over Euler's"),
            PlasterSpecimen.CriticalRatioSource,
            "2 √(3 γ) / π²",
            $"2 · √(3 · {strut.SupportRatio}) / π²"
        );
        sheet.Put(
            "p_e_kn",
            "Pe",
            strut.EulerLoad,
            "kN",
            Words.Of("pier.euler_load_between_anchors", "Euler's load between anchors"),
            PlasterSpecimen.EulerLoadSource,
            "π² 0.15 Ep Ip / l²"
        );
        sheet.Put(
            "u_0_mm",
            "U0",
            strut.Imperfection * Units.MmPerM,
            "mm",
            Words.Of("pier.initial_imperfection", "Initial imperfection"),
            PlasterSpecimen.ImperfectionSource,
            "ν l / 2"
        );
        sheet.Put(
            "u_max_mm",
            "Umax",
            strut.Deflection * Units.MmPerM,
            "mm",
            Words.Of("pier.deflection_failure", "Deflection at failure"),
            PlasterSpecimen.DeflectionSource,
            "(ε tp + μ) n^(δ tp / tref − ω)"
        );
        sheet.Put(
            "imperfection_factor",
            "i",
            strut.ImperfectionFactor,
            "",
            Words.Of("pier.reduction_imperfection", "Reduction for the imperfection"),
            PlasterSpecimen.ImperfectionFactorSource,
            "1 − U0 / Umax"
        );
        sheet.Put(
            "n_pi_kn",
            "Np,i",
            strut.BucklingLoad,
            "kN",
            Words.Of("pier.buckling_load_one_coat", "Buckling load of one coat"),
            PlasterSpecimen.BucklingLoadSource,
            "Pe ccr i",
            $"{strut.EulerLoad} · {strut.CriticalRatio} · {strut.ImperfectionFactor}"
        );
        sheet.Conclude(
            "plaster_failure",
            Words.Of("pier.plaster_fails", "The plaster fails by"),
            strut.BucklingLoad < strut.CrushingLoad
                ? Words.Of("pier.instability", "instability")
                : Words.Of("pier.crushing", "crushing"),
            PlasterSpecimen.CoatLoadSource
        );
        return sheet.Put(
            "lambda",
            "λ",
            strut.Factor,
            "",
            Words.Of("pier.analytical_factor", "Analytical factor"),
            PlasterSpecimen.FactorSource,
            "1 + 2 min(Np,c; Np,i) / Nm",
            $"1 + 2 · min({strut.CrushingLoad}; {strut.BucklingLoad}) / {strut.MasonryLoad}"
        );
    }
}

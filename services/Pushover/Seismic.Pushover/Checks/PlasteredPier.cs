using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Plaster2024;
using Seismic.Core.Checks;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Plaster;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>
/// A pier as it is, with the plaster guideline's analytical factor, and with the factor of Table C8.5.II.
/// </summary>
internal static class PlasteredPier
{
    public static CalculationSheet Check(PlasteredPierFile file)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("pier.pier_reinforced_plaster", "Pier with reinforced plaster"),
        };
        Masonry mean = file.Masonry.Mean;
        MasonryStrength design = file.Masonry.Design;
        PlasterCoat coat = file.Coat;
        file.Masonry.Put(
            sheet,
            "fd_mpa",
            "f",
            mean.Fm,
            Words.Of("pier.design_compressive_strength", "Compressive strength")
        );
        file.Masonry.Put(
            sheet,
            "tau0d_mpa",
            "τ0",
            mean.Tau0,
            Words.Of("pier.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking")
        );
        file.Masonry.Put(
            sheet,
            "fv0d_mpa",
            "fv0",
            mean.Fv0,
            Words.Of("pier.shear_strength_bed_joints", "Shear strength of the bed joints")
        );
        double analytical = PlasterFactorSheet.Add(
            sheet,
            new PlasterStrut(coat, mean.Fm, file.Section.Thickness).Specimen
        );
        MasonryCorrections asFound = mean.AsFound ?? new MasonryCorrections(MasonryType.SolidBrickLimeMortar, [], null);
        double tabulated = sheet.Put(
            "lambda_table",
            "λNTC",
            asFound.Gain(MasonryProperty.Fm, MasonryFeature.ReinforcedPlaster),
            "",
            Words.Of("pier.tabulated_factor", "Tabulated factor"),
            MasonryCorrectionTable.Source
        );
        PanelSection gross = file.Section with { Thickness = file.Section.Thickness + 2 * coat.Thickness };
        sheet.Put(
            "thickness_retrofit_m",
            "t",
            gross.Thickness,
            "m",
            Words.Of("pier.thickness_plaster", "Thickness with the plaster"),
            Clause.None,
            "tm + 2 tp",
            $"{file.Section.Thickness} + 2 · {coat.Thickness}"
        );
        sheet.Put(
            "unit_weight_retrofit_kn_m3",
            "w",
            coat.MeanUnitWeight(mean, file.Section.Thickness),
            "kN/m³",
            Words.Of("pier.unit_weight_plaster", "Unit weight with the plaster"),
            Clause.None,
            "(wm tm + 2 wp tp) / t",
            $"({mean.UnitWeight} · {file.Section.Thickness} + 2 · {coat.UnitWeight} · {coat.Thickness}) / {gross.Thickness}"
        );

        List<Capacity> bare = Capacities(file.Section, design, file.Actions);
        AddState(sheet, "", Words.Of("pier.as_it_is", "as it is"), bare, null);
        foreach (
            (string suffix, Words name, double factor) in new[]
            {
                ("_retrofit", Words.Of("pier.with_analytical_factor", "analytical factor"), analytical),
                ("_table", Words.Of("pier.with_tabulated_factor", "tabulated factor"), tabulated),
            }
        )
        {
            MasonryStrength raised = PlasterSpecimen.Raise(design, factor);

            sheet.Put(
                $"fd{suffix}_mpa",
                "fd",
                raised.Compression / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.raised_compressive_strength", $"Compressive strength ({name})"),
                PlasterSpecimen.RaisedCompressionSource,
                "λ fd"
            );
            sheet.Put(
                $"tau0d{suffix}_mpa",
                "τ0d",
                raised.Tau0 / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.raised_diagonal_strength", $"Shear strength, diagonal cracking ({name})"),
                PlasterSpecimen.RaisedTau0Source,
                "λ τ0d"
            );
            sheet.Put(
                $"fv0d{suffix}_mpa",
                "fv0d",
                raised.Fv0 / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.raised_bed_joint_strength", $"Shear strength of the bed joints ({name})"),
                PlasterSpecimen.RaisedFv0Source,
                "λ fv0d"
            );
            AddState(sheet, suffix, name, Capacities(gross, raised, file.Actions), bare);
        }

        PlasterAnchorSheet.Add(sheet, coat, file.Section);
        sheet.Warnings.Add([PlasterCoat.CountedTwice, PlasterStrut.Calibrated]);
        return sheet;
    }

    private static List<Capacity> Capacities(PanelSection section, MasonryStrength strength, PierActions actions) =>
        [
            Capacity.Axial(section, strength, actions),
            Capacity.InPlane(section, strength, actions),
            Capacity.OutOfPlane(section, strength, actions),
            Capacity.Diagonal(section, strength, actions),
            .. strength.Fv0 > 0 ? [Capacity.Stepped(section, strength, actions)] : Array.Empty<Capacity>(),
        ];

    private static void AddState(
        CalculationSheet sheet,
        string suffix,
        Words name,
        List<Capacity> capacities,
        List<Capacity>? bare
    )
    {
        foreach ((int index, Capacity capacity) in capacities.Index())
        {
            string id = capacity.Id + suffix;
            Words description = Words.Of("pier.capacity_in_state", $"{capacity.Description} ({name})");
            sheet.Put(
                $"{id}_{capacity.Unit.ToLowerInvariant()}",
                capacity.Symbol,
                capacity.Value,
                capacity.Unit,
                description,
                capacity.Clause,
                capacity.Formula
            );
            if (bare?[index].Value is > 0 and double before)
            {
                sheet.Put(
                    $"{id}_gain_percent",
                    $"Δ{capacity.Symbol}",
                    100 * (capacity.Value / before - 1),
                    "%",
                    Words.Of("pier.gain", $"Gain: {description}")
                );
            }

            capacity.Verify(sheet, id, description);
        }
    }
}

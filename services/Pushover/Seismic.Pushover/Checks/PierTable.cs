using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>Checks piers against a table of forces from another program.</summary>
internal static class PierTable
{
    public static CalculationSheet Check(PierTableFile file)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("pier.piers_under_table_forces", "Piers under a table of forces"),
        };
        int failing = 0;
        foreach ((int index, PierRow row) in file.Rows.Index())
        {
            int before = sheet.Verifications.Count;
            AddRow(sheet, $"row_{index + 1}", row);
            if (sheet.Verifications.Skip(before).Any(check => check.Outcome != Outcome.Verified))
            {
                failing++;
            }
        }

        sheet.Conclude(
            "failing_rows",
            Words.Of("pier.rows_fail_check", "Rows that fail a check"),
            Words.Number($"{failing} / {file.Rows.Count}")
        );
        (string Force, Func<PierRow, bool> IsMissing)[] forces =
        [
            ("in_plane_moment_knm", row => row.Actions.InPlane is null),
            ("out_of_plane_moment_knm", row => row.Actions.OutOfPlane is null),
            ("shear_kn", row => row.Actions.Shear is null),
        ];
        foreach ((string force, _) in forces.Where(force => file.Rows.Any(force.IsMissing)))
        {
            sheet.Warn(
                "force-not-given",
                Words.Of("pier.force_not_given", $"Some rows give no {force}, so they are not checked against it.")
            );
        }

        return sheet;
    }

    private static void AddRow(CalculationSheet sheet, string id, PierRow row)
    {
        PanelSection section = row.Section;
        MasonryStrength strength = row.Masonry.Design;
        PierActions actions = row.Actions;
        sheet.Put(
            $"{id}/sigma0_kpa",
            "σ0",
            actions.Axial / section.Area,
            "kPa",
            Words.Of("pier.mean_stress", $"Mean stress: {row.Name}"),
            Clause.None,
            "N / (l t)",
            $"{actions.Axial} / ({section.Length} · {section.Thickness})"
        );
        if (actions.Axial < 0)
        {
            sheet.Settle(
                $"{id}/n_rd",
                Words.Of("pier.compression_of_row", $"Compression: {row.Name}"),
                Outcome.NotVerified,
                Words.Of("pier.pier_tension", "the pier is in tension."),
                PierStrength.CrushingSource
            );
        }

        List<Capacity> capacities = actions.Axial < 0 ? [] : [Capacity.Axial(section, strength, actions)];
        capacities.Add(Capacity.InPlane(section, strength, actions));
        capacities.Add(Capacity.Diagonal(section, strength, actions));
        if (!row.IsStatic)
        {
            capacities.Add(Capacity.OutOfPlane(section, strength, actions));
        }

        if (strength.HasUnfilledHeadJoints)
        {
            capacities.Add(Capacity.UnfilledSliding(section, row.Masonry, actions));
        }

        foreach (Capacity capacity in capacities)
        {
            capacity.Verify(
                sheet,
                $"{id}/{capacity.Id}",
                Words.Of("pier.check_of_row", $"{capacity.Description}: {row.Name}")
            );
        }

        if (row.IsStatic)
        {
            AddLateralLoad(sheet, id, row);
        }
    }

    private static void AddLateralLoad(CalculationSheet sheet, string id, PierRow row)
    {
        PanelSection section = row.Section;
        double axial = row.Actions.Axial;
        double strength = row.Masonry.Design.Compression;
        Words description = Words.Of("pier.lateral_load", $"Lateral load: {row.Name}");
        if (axial <= 0)
        {
            sheet.Settle(
                $"{id}/lateral",
                description,
                Outcome.NotVerified,
                Words.Of("pier.section_crushed_no_compression", "the section is crushed, or has no compression."),
                WallCompression.Source
            );
            return;
        }

        var load = LateralLoad.Of(section, row.Restraint, row.Eccentricity, axial, row.Actions.OutOfPlane ?? 0);
        sheet.Put(
            $"{id}/fd_kpa",
            "fd",
            strength,
            "kPa",
            Words.Of("pier.compressive_strength_of_row", $"Compressive strength: {row.Name}"),
            MasonryFactors.Source,
            "f / (FC γM)"
        );
        sheet.Put(
            $"{id}/e1_m",
            "e1",
            load.AtEnds,
            "m",
            Words.Of("pier.eccentricity_ends", $"Eccentricity at the ends: {row.Name}"),
            WallCompression.EccentricitySource,
            "|es| + h / 200"
        );
        sheet.Put(
            $"{id}/e2_m",
            "e2",
            load.AtMoment,
            "m",
            Words.Of("pier.eccentricity_greatest_moment", $"Eccentricity at the greatest moment: {row.Name}"),
            WallCompression.EccentricitySource,
            "e1 / 2 + |Mv / N|"
        );
        sheet.Put(
            $"{id}/m",
            "m",
            load.EccentricityRatio,
            "",
            Words.Of("pier.eccentricity_ratio", $"Eccentricity ratio: {row.Name}"),
            LateralLoad.RatioSource,
            "6 max(e1; e2) / t",
            $"6 · max({load.AtEnds}; {load.AtMoment}) / {section.Thickness}"
        );
        sheet.Verify(
            $"{id}/eccentricity",
            Words.Of("pier.eccentricity", $"Eccentricity: {row.Name}"),
            Math.Max(load.AtEnds, load.AtMoment),
            LateralLoad.MostEccentric * section.Thickness,
            "m",
            LateralLoad.EccentricityLimitSource
        );
        sheet.Verify(
            $"{id}/slenderness",
            Words.Of("pier.slenderness", $"Slenderness: {row.Name}"),
            load.Slenderness,
            LateralLoad.MostSlender,
            "",
            WallSlenderness.Source
        );
        if (load.Reduction is { } reduction)
        {
            sheet.Put(
                $"{id}/phi",
                "Φ",
                reduction,
                "",
                Words.Of("pier.reduction_strength", $"Reduction of the strength: {row.Name}"),
                WallCompression.ReductionSource
            );
            sheet.Verify(
                $"{id}/lateral",
                description,
                axial / section.Area,
                reduction * strength,
                "kPa",
                WallCompression.Source
            );
        }
        else
        {
            sheet.Settle(
                $"{id}/lateral",
                description,
                Outcome.NotVerified,
                Words.Of("pier.outside_phi_table", "the table has no Φ for so slender and eccentric a wall."),
                WallCompression.Source
            );
        }
    }
}

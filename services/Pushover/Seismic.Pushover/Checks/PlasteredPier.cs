using Seismic.Codes;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.Core.Members;
using Seismic.Core.Plaster;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>A pier as it is, with the plaster guideline's analytical factor, and with the factor of Table C8.5.II.</summary>
internal static class PlasteredPier
{
    // A bigger pier's anchors would only blacken its drawing.
    private const int MostDrawn = 500;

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
            Words.Of("pier.compressive_strength_2", "Compressive strength")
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
        double analytical = AddStrut(sheet, new PlasterStrut(coat, mean.Fm, file.Section.Thickness));
        MasonryCorrections asFound = mean.AsFound ?? new MasonryCorrections(MasonryType.SolidBrickLimeMortar, [], null);
        double tabulated = sheet.Put(
            "lambda_table",
            "λNTC",
            asFound.Gain(MasonryProperty.Fm, MasonryFeature.ReinforcedPlaster),
            "",
            Words.Of("pier.tabulated_factor", "Tabulated factor"),
            "Tab. C8.5.II"
        );
        PanelSection gross = file.Section with { Thickness = file.Section.Thickness + 2 * coat.Thickness };
        sheet.Put(
            "thickness_retrofit_m",
            "t",
            gross.Thickness,
            "m",
            Words.Of("pier.thickness_plaster", "Thickness with the plaster"),
            "",
            "tm + 2 tp",
            $"{file.Section.Thickness} + 2 · {coat.Thickness}"
        );
        sheet.Put(
            "unit_weight_retrofit_kn_m3",
            "w",
            coat.MeanUnitWeight(mean, file.Section.Thickness),
            "kN/m³",
            Words.Of("pier.unit_weight_plaster", "Unit weight with the plaster"),
            "",
            "(wm tm + 2 wp tp) / t",
            $"({mean.UnitWeight} · {file.Section.Thickness} + 2 · {coat.UnitWeight} · {coat.Thickness}) / {gross.Thickness}"
        );

        List<Capacity> bare = Capacities(file.Section, design, file.Actions);
        AddState(sheet, "", "as it is", bare, null);
        foreach (
            (string suffix, string name, double factor) in new[]
            {
                ("_retrofit", "analytical factor", analytical),
                ("_table", "tabulated factor", tabulated),
            }
        )
        {
            MasonryStrength raised = design with
            {
                Compression = factor * design.Compression,
                Tau0 = factor * design.Tau0,
                Fv0 = factor * design.Fv0,
            };
            sheet.Put(
                $"fd{suffix}_mpa",
                "fd",
                raised.Compression / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.compressive_strength_3", $"Compressive strength ({name})"),
                "PROFIS (27)",
                "λ fd"
            );
            sheet.Put(
                $"tau0d{suffix}_mpa",
                "τ0d",
                raised.Tau0 / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.shear_strength_diagonal_cracking_2", $"Shear strength, diagonal cracking ({name})"),
                "PROFIS (28)",
                "λ τ0d"
            );
            sheet.Put(
                $"fv0d{suffix}_mpa",
                "fv0d",
                raised.Fv0 / Units.KpaPerMpa,
                "MPa",
                Words.Of("pier.shear_strength_bed_joints_2", $"Shear strength of the bed joints ({name})"),
                "PROFIS (29)",
                "λ fv0d"
            );
            AddState(sheet, suffix, name, Capacities(gross, raised, file.Actions), bare);
        }

        AddAnchors(sheet, coat, file.Section);
        sheet.Warnings.Add([PlasterCoat.CountedTwice, PlasterStrut.Calibrated]);
        return sheet;
    }

    private static double AddStrut(CalculationSheet sheet, PlasterStrut strut)
    {
        sheet.Put(
            "strut_width_mm",
            "w",
            PlasterStrut.Width * Units.MmPerM,
            "mm",
            Words.Of("pier.width_specimen_strut", "Width of the specimen's strut"),
            "PROFIS (1)",
            "0.15 Ld"
        );
        sheet.Put(
            "n_m_kn",
            "Nm",
            strut.MasonryLoad,
            "kN",
            Words.Of("pier.load_masonry_strut", "Load of the masonry strut"),
            "PROFIS (4)",
            "f w tm",
            $"{strut.Fm} · {PlasterStrut.Width} · {strut.Thickness}"
        );
        sheet.Put(
            "n_pc_kn",
            "Np,c",
            strut.CrushingLoad,
            "kN",
            Words.Of("pier.crushing_load_one_coat", "Crushing load of one coat"),
            "PROFIS (5)",
            "0.6 (1 − fc / 250) fc w tp"
        );
        sheet.Put(
            "e_p_mpa",
            "Ep",
            strut.Modulus / Units.KpaPerMpa,
            "MPa",
            Words.Of("pier.modulus_plaster", "Modulus of the plaster"),
            "PROFIS (8)",
            "4234 √fc",
            $"4234 · √({strut.Coat.Fc / Units.KpaPerMpa})"
        );
        sheet.Put(
            "anchor_stiffness_kn_m",
            "α",
            strut.AnchorStiffness,
            "kN/m",
            Words.Of("pier.stiffness_one_anchor", "Stiffness of one anchor"),
            "PROFIS (11)"
        );
        sheet.Put(
            "support_ratio",
            "γ",
            strut.SupportRatio,
            "",
            Words.Of("pier.stiffness_anchors_against_plaster", "Stiffness of the anchors against the plaster's"),
            "PROFIS (13)",
            "α l³ / (Ep Ip)"
        );
        sheet.Put(
            "c_cr",
            "ccr",
            strut.CriticalRatio,
            "",
            Words.Of("pier.critical_load_over_euler", "Critical load over Euler's"),
            "PROFIS (12)",
            "2 √(3 γ) / π²",
            $"2 · √(3 · {strut.SupportRatio}) / π²"
        );
        sheet.Put(
            "p_e_kn",
            "Pe",
            strut.EulerLoad,
            "kN",
            Words.Of("pier.euler_load_between_anchors", "Euler's load between anchors"),
            "PROFIS (15)",
            "π² 0.15 Ep Ip / l²"
        );
        sheet.Put(
            "u_0_mm",
            "U0",
            strut.Imperfection * Units.MmPerM,
            "mm",
            Words.Of("pier.initial_imperfection", "Initial imperfection"),
            "PROFIS (21)",
            "ν l / 2"
        );
        sheet.Put(
            "u_max_mm",
            "Umax",
            strut.Deflection * Units.MmPerM,
            "mm",
            Words.Of("pier.deflection_failure", "Deflection at failure"),
            "PROFIS (23)",
            "(ε tp + μ) n^(δ tp / tref − ω)"
        );
        sheet.Put(
            "imperfection_factor",
            "i",
            strut.ImperfectionFactor,
            "",
            Words.Of("pier.reduction_imperfection", "Reduction for the imperfection"),
            "PROFIS (20)",
            "1 − U0 / Umax"
        );
        sheet.Put(
            "n_pi_kn",
            "Np,i",
            strut.BucklingLoad,
            "kN",
            Words.Of("pier.buckling_load_one_coat", "Buckling load of one coat"),
            "PROFIS (24)",
            "Pe ccr i",
            $"{strut.EulerLoad} · {strut.CriticalRatio} · {strut.ImperfectionFactor}"
        );
        sheet.Conclude(
            "plaster_failure",
            Words.Of("pier.plaster_fails", "The plaster fails by"),
            strut.BucklingLoad < strut.CrushingLoad
                ? Words.Of("pier.instability", "instability")
                : Words.Of("pier.crushing", "crushing"),
            "PROFIS (25)"
        );
        return sheet.Put(
            "lambda",
            "λ",
            strut.Factor,
            "",
            Words.Of("pier.analytical_factor", "Analytical factor"),
            "PROFIS (26)",
            "1 + 2 min(Np,c; Np,i) / Nm",
            $"1 + 2 · min({strut.CrushingLoad}; {strut.BucklingLoad}) / {strut.MasonryLoad}"
        );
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
        string name,
        List<Capacity> capacities,
        List<Capacity>? bare
    )
    {
        foreach ((int index, Capacity capacity) in capacities.Index())
        {
            string id = capacity.Id + suffix;
            string description = $"{capacity.Description} ({name})";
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

    private static void AddAnchors(CalculationSheet sheet, PlasterCoat coat, PanelSection pier)
    {
        var grid = AnchorGrid.Fit(coat, pier.Length, pier.Height);
        List<Vec2> places = [.. grid.Places(pier.Length, pier.Height)];
        double area = pier.Length * pier.Height;
        sheet.Put(
            "anchor_protrusion_mm",
            "ΔL",
            coat.Protrusion * Units.MmPerM,
            "mm",
            Words.Of("pier.protrusion_anchor_straight_part", "Protrusion of an anchor's straight part"),
            "",
            "tp / 2 − (R − d / 2)"
        );
        sheet.Put(
            "anchor_length_mm",
            "L",
            coat.AnchorLength * Units.MmPerM,
            "mm",
            Words.Of("pier.straight_length_anchor", "Straight length of an anchor"),
            "",
            "hef + ΔL + R"
        );
        sheet.Put(
            "horizontal_spacing_mm",
            "s",
            grid.Horizontal * Units.MmPerM,
            "mm",
            Words.Of("pier.spacing_anchors_along_row", "Spacing of the anchors along a row")
        );
        sheet.Put(
            "vertical_spacing_mm",
            "sv",
            grid.Vertical * Units.MmPerM,
            "mm",
            Words.Of("pier.spacing_rows_anchors", "Spacing of the rows of anchors")
        );
        sheet.Put("anchor_rows", "rn", grid.Rows(pier.Height), "", Words.Of("pier.rows_anchors", "Rows of anchors"));
        sheet.Put(
            "anchor_columns",
            "cn",
            grid.Columns(pier.Length),
            "",
            Words.Of("pier.staggered_columns_anchors", "Staggered columns of anchors")
        );
        sheet.Put(
            "anchors_per_face",
            "ntot",
            places.Count,
            "",
            Words.Of("pier.anchors_each_face", "Anchors on each face")
        );
        double density = sheet.Put(
            "anchor_density_m2",
            "ne",
            places.Count / area,
            "1/m²",
            Words.Of("pier.anchors_per_square_metre", "Anchors per square metre, with the edges"),
            "",
            "ntot / (a h)",
            $"{places.Count} / {area}"
        );
        foreach ((string id, string description, double amount, string unit) in coat.Bill(area, places.Count))
        {
            sheet.Put(id, "", amount, unit, description);
        }

        if (density < coat.AnchorDensity - 1e-9 || grid.Spacing > coat.AnchorSpacing + 1e-9)
        {
            sheet.Warn(
                "plaster-sparse-layout",
                Words.Of(
                    "pier.layout_fewer_anchors_sets",
                    "The layout has fewer anchors, or sets them wider apart, than λ assumes."
                )
            );
        }

        if (places.Count <= MostDrawn)
        {
            Shape outline = Shapes.Polygon(
                ShapeRole.Masonry,
                Shapes.Rectangle(new(0, pier.Length), new(0, pier.Height))
            );
            sheet.Drawings.Add(
                new Drawing
                {
                    CaptionWords = Words.Of(
                        "pier.anchors_one_face_those",
                        "Anchors of one face; those of the other lie 100 mm further along and up"
                    ),
                    Shapes = { outline, places.Select(at => Shapes.Point(ShapeRole.Reinforcement, at)) },
                }
            );
        }
    }
}

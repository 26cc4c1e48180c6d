using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Checks;
using Seismic.Core.Concrete;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>The short stand-alone checks of a concrete building.</summary>
internal static class ConcreteSheets
{
    public static CalculationSheet OfStrengths(ConcreteMaterial material) =>
        new()
        {
            TitleWords = Words.Of("concrete.strengths_concrete_bars", "Strengths of concrete and bars"),
            Values = { material.DescribeMeans(), material.DescribeDesign() },
        };

    public static CalculationSheet OfJoint(JointFile joint)
    {
        const double Mpa = Units.KpaPerMpa;
        var sheet = new CalculationSheet { TitleWords = Words.Of("concrete.beam_column_joint", "Beam-column joint") };
        var stress = new JointStress(
            joint.Axial / joint.Area,
            joint.Shear / joint.Area,
            joint.Plate?.Confinement(joint.Width) ?? 0,
            joint.MeanFc / (joint.ConfidenceFactor * ConcreteMaterial.ConcreteFactor)
        );
        double fc = sheet.Put(
            "fc_brittle_mpa",
            "fcd",
            stress.Fc / Mpa,
            "MPa",
            Words.Of("concrete.concrete_brittle_static_checks", "Concrete, for brittle and static checks"),
            ExistingConcrete.Source,
            "fcm / (FC γc)",
            $"{joint.MeanFc / Mpa} / ({joint.ConfidenceFactor} · {ConcreteMaterial.ConcreteFactor})"
        );
        double normal = sheet.Put(
            "normal_stress_mpa",
            "σ",
            stress.Vertical / Mpa,
            "MPa",
            Words.Of("concrete.vertical_stress_joint", "Vertical stress in the joint"),
            Clause.None,
            "N / Aj",
            $"{joint.Axial} / {joint.Area} / 1000"
        );
        double shear = sheet.Put(
            "shear_stress_mpa",
            "τ",
            stress.Shear / Mpa,
            "MPa",
            Words.Of("concrete.shear_stress_joint", "Shear stress in the joint"),
            Clause.None,
            "Vj / Aj",
            $"{joint.Shear} / {joint.Area} / 1000"
        );
        if (joint.Plate is { } plate)
        {
            sheet.Put(
                "confinement_mpa",
                "σh",
                stress.Horizontal / Mpa,
                "MPa",
                Words.Of("concrete.confinement_plate", "Confinement from the plate"),
                JointStress.ConfinementSource,
                "t fyd / bj",
                $"{plate.Thickness} · {plate.Fyd / Mpa} / {joint.Width}"
            );
        }

        double tension = sheet.Put(
            "principal_tension_mpa",
            "σjt",
            stress.Tension / Mpa,
            "MPa",
            Words.Of("concrete.principal_tension", "Principal tension"),
            JointStress.TensionSource,
            joint.Plate is null ? "√((σ / 2)² + τ²) − σ / 2" : "max(0; √(((σ − σh) / 2)² + τ²) − (σ + σh) / 2)"
        );
        double tensionLimit = sheet.Put(
            "tension_limit_mpa",
            "σjt,lim",
            stress.TensionLimit / Mpa,
            "MPa",
            Words.Of("concrete.limit_tension", "Limit on the tension"),
            JointStress.TensionSource,
            "0.3 √fcd",
            $"0.3 · √({fc})"
        );
        double compression = sheet.Put(
            "principal_compression_mpa",
            "σjc",
            stress.Compression / Mpa,
            "MPa",
            Words.Of("concrete.principal_compression", "Principal compression"),
            JointStress.CompressionSource,
            "σ / 2 + √((σ / 2)² + τ²)",
            $"{normal} / 2 + √(({normal} / 2)² + {shear}²)"
        );
        double compressionLimit = sheet.Put(
            "compression_limit_mpa",
            "σjc,lim",
            stress.CompressionLimit / Mpa,
            "MPa",
            Words.Of("concrete.limit_compression", "Limit on the compression"),
            JointStress.CompressionSource,
            "0.5 fcd",
            $"0.5 · {fc}"
        );
        sheet.Verify(
            "tension",
            Words.Of("concrete.principal_tension", "Principal tension"),
            tension,
            tensionLimit,
            "MPa",
            JointStress.TensionSource
        );
        sheet.Verify(
            "compression",
            Words.Of("concrete.principal_compression", "Principal compression"),
            compression,
            compressionLimit,
            "MPa",
            JointStress.CompressionSource
        );
        return sheet;
    }

    public static CalculationSheet OfInfill(InfillFile file, SiteHazard? site)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("concrete.infill_out_plane", "Infill out of its plane"),
        };
        double pga = file.Ground.Put(sheet, site);
        var shaking = new FrameShaking(
            pga,
            sheet.Put(
                "building_period_s",
                "T1",
                file.BuildingPeriod,
                "s",
                Words.Of("concrete.period_building", "Period of the building")
            ),
            file.Z / file.BuildingHeight
        );
        InfillPanel[] panels = file.Mesh is null ? [file.Leaf] : [file.Leaf, file.Leaf.With(file.Mesh)];
        foreach (InfillPanel panel in panels)
        {
            (Value[] values, V1.Verification[] checks) = panel.Verify(shaking, file.BehaviourFactor);
            sheet.Values.Add(values);
            sheet.Verifications.Add(checks);
            sheet.Put(
                panel.Mesh is null ? "zeta_e" : "zeta_e_mesh",
                "ζE",
                checks.Min(check => check.Capacity / check.Demand),
                "",
                Words.Of("concrete.capacity_over_demand", $"Capacity over demand ({panel.State})"),
                Ntc.Section("8.3")
            );
        }

        return sheet;
    }

    public static CalculationSheet OfGap(GapFile file, SiteHazard? site)
    {
        Clause clause = BuildingSeparation.Source;
        var sheet = new CalculationSheet { TitleWords = Words.Of("concrete.seismic_gap", "Seismic gap") };
        double pga = file.Ground.Put(sheet, site);
        double hundredth = BuildingSeparation.HundredthOfHeight(file.Height);
        double estimate = BuildingSeparation.EstimatedDisplacement(file.Height, pga);
        double first = file.First ?? estimate;
        double second = file.Second ?? estimate;
        double sum = sheet.Put(
            "displacements_mm",
            "u",
            first + second,
            "mm",
            Words.Of("concrete.displacements_two_units_slv", "Displacements of the two units at SLV"),
            clause,
            "u1 + u2",
            $"{first} + {second}"
        );
        double least = sheet.Put(
            "minimum_mm",
            "umin",
            BuildingSeparation.LeastGap(file.Height, pga),
            "mm",
            Words.Of("concrete.least_gap_height", "Least gap for the height"),
            clause,
            "z / 100 · min(1; 2 ag S)",
            $"{hundredth} · min(1; 2 · {pga})"
        );
        sheet.Verify(
            "gap",
            Words.Of("concrete.width_gap", "Width of the gap"),
            Math.Max(sum, least),
            file.Gap,
            "mm",
            clause
        );
        if (file.First is null || file.Second is null)
        {
            sheet.Warn(
                "gap-estimated",
                Words.Of(
                    "concrete.gap_estimated",
                    "A displacement that the file leaves out is the code's estimate, z / 100 · ag S. An "
                        + "analysis of a flexible frame can give far more."
                )
            );
        }

        return sheet;
    }

    public static CalculationSheet OfSlab(SlabFile file)
    {
        Clause clause = DeflectionLimit.Source;
        var sheet = new CalculationSheet { TitleWords = Words.Of("concrete.deflection_slab", "Deflection of a slab") };
        double deflection = sheet.Put(
            "deflection_mm",
            "f",
            file.Measured * Math.Max(1, file.ServiceLoad / file.TestLoad),
            "mm",
            Words.Of("concrete.deflection_under_service_load", "Deflection under the service load"),
            Clause.None,
            "ftest · max(1; q / qtest)",
            $"{file.Measured} · max(1; {file.ServiceLoad} / {file.TestLoad})"
        );
        double limit = sheet.Put(
            "limit_mm",
            "flim",
            DeflectionLimit.Of(file.Span * Units.MmPerM),
            "mm",
            Words.Of("concrete.limit_deflection", "Limit on the deflection"),
            clause,
            "L / 250",
            $"{file.Span * Units.MmPerM} / 250"
        );
        sheet.Verify(
            "deflection",
            Words.Of("concrete.deflection_under_service_load", "Deflection under the service load"),
            deflection,
            limit,
            "mm",
            clause
        );
        sheet.Warn(
            "short-term-test",
            Words.Of(
                "concrete.short_term_test",
                "A load test gives a short-term deflection, and the limit is for the long term. It says "
                    + "nothing of the slab's strength."
            )
        );
        return sheet;
    }
}

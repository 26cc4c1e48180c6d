using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.CnrDt200;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Checks;
using Seismic.Core.Concrete;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>One end of a concrete member: its capacities, against whichever demands the file gives.</summary>
internal static class MemberSheet
{
    public static CalculationSheet Write(MemberFile file)
    {
        ConcreteSection section = file.Section;
        ConcreteMaterial material = file.Section.Material;
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("concrete.reinforced_concrete_member", "Reinforced-concrete member"),
            Values = { material.DescribeMeans(), material.DescribeDesign() },
        };
        double squash = section.Squash(material.Brittle);
        double pull = section.Pull(material.Brittle);
        sheet.Verify(
            "axial",
            Words.Of("concrete.axial_force", "Axial force"),
            Math.Abs(file.Axial),
            file.Axial < 0 ? -pull : squash,
            "kN",
            ParabolaRectangle.Source
        );
        sheet.Put(
            "moment_mean_knm",
            "My",
            section.HingeMoment(file.Axial),
            "kNm",
            Words.Of("concrete.moment_hinge_mean_strengths", "Moment of the hinge, with the mean strengths"),
            ExistingConcrete.Source
        );
        double resisting = sheet.Put(
            "moment_static_knm",
            "MRd",
            section.StaticMoment(file.Axial),
            "kNm",
            Words.Of("concrete.resisting_moment_static_loads", "Resisting moment for static loads"),
            ParabolaRectangle.Source
        );
        if (file.Moment is { } moment)
        {
            sheet.Verify(
                "bending",
                Words.Of("concrete.static_bending", "Static bending"),
                moment,
                resisting,
                "kNm",
                ParabolaRectangle.Source
            );
        }

        if (section.Cage is { } cage)
        {
            sheet.Put(
                "fcc_mpa",
                "fcc",
                cage.ConfinedStrength(section) / Units.KpaPerMpa,
                "MPa",
                Words.Of("concrete.strength_confined_concrete", "Strength of the confined concrete"),
                SteelJacketing.StrengthSource,
                "fc (1 + 3.7 (0.5 αn αs ρs fy / fc)^0.86)"
            );
            sheet.Put(
                "ultimate_strain",
                "εcu",
                cage.UltimateStrain(section),
                "",
                Words.Of("concrete.ultimate_strain_confined_concrete", "Ultimate strain of the confined concrete"),
                SteelJacketing.StrainSource
            );
        }

        if (section.Fibres is { SoffitPlies: > 0 } bending)
        {
            sheet.Put(
                "fibre_bending_strain",
                "εfd",
                bending.BendingStrains(material).Design,
                "",
                Words.Of("concrete.design_strain_sheets_bending", "Design strain of the sheets in bending"),
                FibreBond.Source
            );
        }

        if (section.Fibres is { ShearPlies: > 0 } wrap)
        {
            sheet.Put(
                "fibre_shear_strain",
                "εfed",
                wrap.ShearStrain(section),
                "",
                Words.Of("concrete.effective_strain_wrap_shear", "Effective strain of the wrap in shear"),
                FibreBond.Source
            );
        }

        AddShear(sheet, file, AddRotations(sheet, file));
        return sheet;
    }

    /// <returns>The ductility demand, if a rotation is given.</returns>
    private static double? AddRotations(CalculationSheet sheet, MemberFile file)
    {
        var rotation = new ChordRotation(file.Section, file.Axial);
        double curvature = sheet.Put(
            "yield_curvature",
            "φy",
            file.YieldCurvature ?? file.Section.YieldCurvature(file.Axial),
            "1/m",
            Words.Of("concrete.curvature_yield", "Curvature at yield")
        );
        double yield = sheet.Put(
            "theta_y",
            "θy",
            rotation.Yield(curvature, file.ShearSpan),
            "rad",
            Words.Of("concrete.chord_rotation_yield", "Chord rotation at yield"),
            rotation.YieldSource
        );
        double ultimate = sheet.Put(
            "theta_slc",
            "θu",
            rotation.Ultimate(file.Axial, file.ShearSpan),
            "rad",
            Words.Of("concrete.chord_rotation_collapse", "Chord rotation at collapse"),
            rotation.UltimateSource(file.Axial, file.ShearSpan)
        );
        double lifeSafety = sheet.Put(
            "theta_slv",
            "θSLV",
            ChordRotation.LifeSafetyShare * ultimate,
            "rad",
            Words.Of("concrete.chord_rotation_slv", "Chord rotation at SLV"),
            UltimateRotation.Source,
            "3/4 θu",
            $"3 / 4 · {ultimate}"
        );
        if (file.Rotation is not { } demand)
        {
            return null;
        }

        sheet.Verify(
            "rotation_slv",
            Words.Of("concrete.chord_rotation_slv", "Chord rotation at SLV"),
            demand,
            lifeSafety,
            "rad",
            UltimateRotation.Source
        );
        return sheet.Put(
            "ductility",
            "μ",
            demand / yield,
            "",
            Words.Of("concrete.ductility_demand", "Ductility demand"),
            CyclicShear.SeismicSource,
            "θ / θy",
            $"{demand} / {yield}"
        );
    }

    private static void AddShear(CalculationSheet sheet, MemberFile file, double? ductility)
    {
        var shear = new ShearCapacity(file.Section, file.DuctilityCap);
        if (shear.Added > 0)
        {
            sheet.Put(
                "shear_added_kn",
                "Vj",
                shear.Added,
                "kN",
                Words.Of("concrete.shear_strength_retrofit_adds", "Shear strength that the retrofit adds"),
                file.Section.Cage is null ? Clause.None : SteelJacketing.ShearSource
            );
        }

        sheet.Put(
            "shear_without_stirrups_kn",
            "VRd,c",
            shear.WithoutStirrups(file.Axial),
            "kN",
            Words.Of("concrete.shear_strength_without_stirrups", "Shear strength without stirrups"),
            ConcreteShear.WithoutStirrupsSource
        );
        sheet.Put(
            "shear_with_stirrups_kn",
            "VRd",
            shear.WithStirrups(file.Axial),
            "kN",
            Words.Of("concrete.shear_strength_stirrups", "Shear strength with stirrups"),
            ConcreteShear.WithStirrupsSource
        );
        sheet.Put(
            "shear_crushing_kn",
            "VRcd",
            shear.Crushing(file.Axial),
            "kN",
            Words.Of("concrete.crushing_web", "Crushing of the web, at 45°"),
            ConcreteShear.CrushingSource
        );
        if (ductility is { } demand)
        {
            sheet.Put(
                "shear_cyclic_kn",
                "VR",
                shear.Cyclic(file.Axial, file.ShearSpan, demand),
                "kN",
                Words.Of("concrete.cyclic_shear_strength", "Cyclic shear strength"),
                CyclicShear.Source
            );
        }

        if (file.Shear is { } force)
        {
            (Words name, double capacity, Clause clause) = ductility is { } mu
                ? (
                    Words.Of("concrete.seismic_shear", "Seismic shear"),
                    shear.Seismic(file.Axial, file.ShearSpan, mu),
                    CyclicShear.SeismicSource
                )
                : (Words.Of("concrete.static_shear", "Static shear"), shear.Static(file.Axial), ConcreteShear.Source);
            sheet.Verify("shear", name, force, capacity, "kN", clause);
        }
    }
}

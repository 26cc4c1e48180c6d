using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Arches;
using Seismic.Core.Checks;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>The check of an arch or barrel vault: masonry with no tension, by the safe theorem.</summary>
internal static class ArchSheet
{
    private const int JointsPerListed = 10;

    /// <summary>
    /// The greatest stress on a joint that takes no tension, kPa. The line must lie within the joint.
    /// </summary>
    public static double PeakStress(double normal, double eccentricity, double depth, double width) =>
        Math.Abs(eccentricity) <= depth / 6
            ? normal / (depth * width) * (1 + 6 * Math.Abs(eccentricity) / depth)
            : 2 * normal / (3 * (depth / 2 - Math.Abs(eccentricity)) * width);

    public static CalculationSheet Write(ArchFile file)
    {
        Arch arch = file.Arch;
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("mechanism.thrust_line_arch", "Thrust line of an arch"),
        };
        Joint[] ring = Ring.Of(arch, arch.Thickness);
        var centred = ThrustLine.Centred(ring);
        ThrustLine line = file.Line == ThrustLineRule.Mery ? ThrustLine.Mery(ring) : centred;
        AddReactions(sheet, arch, ring, line);
        if (centred.Offset(ring) < 1)
        {
            sheet.Put(
                "least_thrust_kn",
                "Hmin",
                ThrustLine.LeastThrust(ring, centred.Horizontal),
                "kN",
                Words.Of("mechanism.least_thrust_any_line", "Least thrust of any line within the ring")
            );
        }

        AddLeastThickness(sheet, arch);
        sheet.Verifications.Add(line.WithinRing(ring));
        if (line.Offset(ring) < 1)
        {
            AddStresses(sheet, arch, file.Masonry, ring, line);
        }
        else
        {
            sheet.Settle(
                "stress",
                Words.Of("mechanism.greatest_compressive_stress", "Greatest compressive stress"),
                Outcome.NotComputed,
                Words.Of(
                    "mechanism.line_outside_ring",
                    "the line leaves the ring, so it is not in equilibrium without tension."
                ),
                Clause.None
            );
        }

        double slip = ring.Select(joint => line.Across(joint))
            .Max(force => Math.Abs(force.Shear) / Math.Max(force.Normal, 1e-9));
        sheet.Verify(
            "sliding",
            Words.Of("mechanism.shear_over_normal_force", "Shear over normal force on a joint"),
            slip,
            PierStrength.JointFriction,
            "",
            Circolare.Section("C8.7.1.3.1.1")
        );
        sheet.Drawings.Add(ArchDrawing.Of(arch, ring, line));
        return sheet;
    }

    private static void AddReactions(CalculationSheet sheet, Arch arch, Joint[] ring, ThrustLine line)
    {
        double load = sheet.Put(
            "load_kn",
            "W",
            ring[^1].Load.Force,
            "kN",
            Words.Of("mechanism.arch_weight", "Weight of the ring and all that it carries")
        );
        sheet.Put(
            "thrust_kn",
            "H",
            line.Horizontal,
            "kN",
            Words.Of("mechanism.thrust_each_support", "Thrust on each support")
        );
        sheet.Put(
            "left_reaction_kn",
            "VA",
            line.Vertical,
            "kN",
            Words.Of("mechanism.vertical_load_left_support", "Vertical load on the left support")
        );
        sheet.Put(
            "right_reaction_kn",
            "VB",
            load - line.Vertical,
            "kN",
            Words.Of("mechanism.vertical_load_right_support", "Vertical load on the right support"),
            Clause.None,
            "W − VA",
            $"{load} − {line.Vertical}"
        );
        sheet.Put(
            "thrust_kn_m",
            "h",
            line.Horizontal / arch.Width,
            "kN/m",
            Words.Of("mechanism.thrust_metre_wall", "Thrust on a metre of wall"),
            Clause.None,
            "H / b",
            $"{line.Horizontal} / {arch.Width}"
        );
        sheet.Put(
            "vertical_kn_m",
            "v",
            Math.Max(line.Vertical, load - line.Vertical) / arch.Width,
            "kN/m",
            Words.Of("mechanism.greater_vertical_load_metre", "Greater vertical load on a metre of wall"),
            Clause.None,
            "max(VA; VB) / b"
        );
    }

    private static void AddLeastThickness(CalculationSheet sheet, Arch arch)
    {
        const int Rounds = 20;
        const double Thinnest = 0.001;
        bool Stands(double thickness) => ThrustLine.Fits(Ring.Of(arch, thickness));
        double enough = Stands(arch.Thickness) ? arch.Thickness : arch.Span / 2;
        if (Stands(enough))
        {
            double least = sheet.Put(
                "least_thickness_m",
                "tmin",
                Search.Threshold(Thinnest, enough, Stands, Rounds),
                "m",
                Words.Of(
                    "mechanism.least_thickness_holds_line",
                    "Least thickness that holds a line, about the same centre line"
                )
            );
            sheet.Put(
                "geometric_factor",
                "t/tmin",
                arch.Thickness / least,
                "",
                Words.Of("mechanism.geometric_factor_safety", "Geometric factor of safety"),
                Clause.None,
                "t / tmin",
                $"{arch.Thickness} / {least}"
            );
        }
    }

    private static void AddStresses(
        CalculationSheet sheet,
        Arch arch,
        CheckedMasonry masonry,
        Joint[] ring,
        ThrustLine line
    )
    {
        double Stress(Joint joint) =>
            PeakStress(line.Across(joint).Normal, line.Eccentricity(joint), joint.Depth, arch.Width) / Units.KpaPerMpa;
        int worst = Enumerable.Range(0, ring.Length).MaxBy(index => Math.Round(Stress(ring[index]), 6));
        bool IsListed(int index) => index % JointsPerListed == 0 || index == worst;
        foreach (int index in Enumerable.Range(0, ring.Length).Where(IsListed))
        {
            Joint joint = ring[index];
            Words place = Words.Number($"x = {Figures.Fixed(joint.Centre.X, 2)} m");
            sheet.Put(
                $"joint_{index}/normal_kn",
                "N",
                line.Across(joint).Normal,
                "kN",
                Words.Of("mechanism.normal_force", $"Normal force at {place}")
            );
            sheet.Put(
                $"joint_{index}/eccentricity_mm",
                "e",
                Math.Round(line.Eccentricity(joint) * Units.MmPerM, 2),
                "mm",
                Words.Of("mechanism.eccentricity_towards_extrados", $"Eccentricity towards the extrados at {place}")
            );
            sheet.Put(
                $"joint_{index}/stress_mpa",
                "σ",
                Stress(joint),
                "MPa",
                Words.Of("mechanism.greatest_stress", $"Greatest stress at {place}"),
                Clause.None,
                Math.Abs(line.Eccentricity(joint)) <= joint.Depth / 6
                    ? "N (1 + 6 |e| / t) / (b t)"
                    : "2 N / (3 b (t / 2 − |e|))"
            );
        }

        sheet.Put(
            "compressed_share",
            "x/t",
            Math.Min(1, 1.5 * (1 - line.Offset(ring))),
            "",
            Words.Of("mechanism.least_share_joint_compressed", "Least share of a joint that is compressed")
        );
        masonry.Put(
            sheet,
            "fd_mpa",
            "f",
            masonry.Mean.Fm,
            Words.Of("mechanism.compressive_strength", "Compressive strength")
        );
        sheet.Verify(
            "stress",
            Words.Of("mechanism.greatest_compressive_stress", "Greatest compressive stress"),
            Stress(ring[worst]),
            masonry.Design.Compression / Units.KpaPerMpa,
            "MPa",
            Clause.None
        );
    }
}

using Seismic.Codes;

namespace Seismic.Evidence.Validation;

/// <summary>One test of the EESD Modern Masonry Database. The readings of its codes are model-labelled.</summary>
internal sealed class ModernWall(DataRow row)
{
    public const string HollowClay = "Hollow clay";

    public static string[] SharedPath => ["data", "experiments", "modern_masonry_walls.csv"];

    public string Reference => row["reference"];

    public string Units =>
        row["unit"] switch
        {
            "HC" => HollowClay,
            "SB-C" => "Solid clay",
            "CS" or "SB-CS" => "Calcium silicate",
            "AAC" or "LAC" => "Light concrete",
            string other => throw new InvalidDataException($"Test {row["n"]} has the unknown unit '{other}'."),
        };

    /// <summary>Unspecified for the units that Table C8.5.I does not list.</summary>
    public MasonryType Type =>
        row["unit"] switch
        {
            "HC" => MasonryType.SemiSolidBrickCementMortar,
            "SB-C" => MasonryType.SolidBrickLimeMortar,
            _ => MasonryType.Unspecified,
        };

    public bool HasUnfilledHeadJoints => row["head_joints"] is "U" or "UTG";

    public bool FailedInShear => row["mode"] == "S";

    public bool FailedInBending => row["mode"] == "F";

    /// <summary>A ratio, not a percentage; null when it is not reported.</summary>
    public double? UltimateDrift => row.BothWays("drift_u_pos_pct", "drift_u_neg_pct") / 100;

    public static List<ModernWall> Read(string path) => [.. DataRow.Read(path).Select(row => new ModernWall(row))];

    /// <summary>With τ0 from Table C8.5.I. Null when it has no row there, or no known shear span.</summary>
    public LaboratoryWall? ByTable(bool stateHeadJoints = true) =>
        Type == MasonryType.Unspecified ? null : Tested(Material(stateHeadJoints));

    /// <summary>With the units' strength, and a bond of half a unit. Null without that or the shear span.</summary>
    public LaboratoryWall? ByUnits(bool stateHeadJoints = true)
    {
        if (row.Number("fb_norm_mpa") is not double unitStrength)
        {
            return null;
        }

        MaterialInput material = Material(stateHeadJoints);
        material.UnitStrengthMpa = unitStrength;
        material.Interlocking = Required("unit_height_mm") / (Required("unit_length_mm") / 2);
        if (Type == MasonryType.Unspecified)
        {
            // A material with no type must give these. With the units' strength, no strength or drift rests on them.
            material.Tau0Mpa = 0.1;
            material.EMpa = 3000;
            material.GMpa = 1000;
            material.UnitWeightKnM3 = 15;
        }

        return Tested(material);
    }

    private MaterialInput Material(bool stateHeadJoints)
    {
        var material = new MaterialInput { MasonryType = Type, Fv0Mpa = Required("fv0_mpa") };
        if (row.Number("fm_mpa") is double fm)
        {
            material.FmMpa = fm;
        }

        if (stateHeadJoints && HasUnfilledHeadJoints)
        {
            material.HeadJoints = HeadJoints.Unfilled;
        }

        return material;
    }

    private LaboratoryWall? Tested(MaterialInput material)
    {
        if (row.Number("h0_over_h") is not double spanRatio)
        {
            return null;
        }

        var section = new PanelSection(Required("l_m"), Required("t_m"), Required("h_m"));
        double load = 1000 * Required("sigma0_mpa") * section.Area;
        double strength = (Required("vmax_pos_kn") + Required("vmax_neg_kn")) / 2;
        return new LaboratoryWall(row["specimen"], material, section, spanRatio * section.Height, load, strength);
    }

    private double Required(string column) =>
        row.Number(column) ?? throw new InvalidDataException($"Test {row["n"]} gives no {column}.");
}

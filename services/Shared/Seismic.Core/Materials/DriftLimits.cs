using System.Globalization;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Materials;

/// <summary>The drifts that a masonry can take, before any retrofit.</summary>
/// <param name="Shear">At SLC, of a pier or spandrel that fails in shear.</param>
/// <param name="Flexure">At SLC, of a pier that fails in bending under a low compression.</param>
/// <param name="Damage">At SLD, of a pier.</param>
internal readonly record struct DriftLimits(double Shear, double Flexure, double Damage)
{
    /// <summary>The median of the hollow clay walls that failed in shear, in docs/validation.md.</summary>
    public const double TestedHollowClayShear = 0.0027;

    private const string ShearKey = "shear_drift_limit";
    private const string FlexureKey = "flexure_drift_limit";
    private const string DamageKey = "damage_drift_limit";

    public static IReadOnlyList<string> Keys { get; } = [ShearKey, FlexureKey, DamageKey];

    /// <summary>C8.7.1.3.1.1 at SLC, and NTC 7.3.6.1 at SLD.</summary>
    public static DriftLimits OfCode(MasonryType type) =>
        new(MasonryDrift.Shear(type), MasonryDrift.PierFlexure, MasonryDrift.Damage);

    /// <summary>The code's limits, with those that the material gives in their place.</summary>
    public static DriftLimits Read(Fields material, MasonryType type)
    {
        DriftLimits code = OfCode(type);
        double shear = material.OptionalNumber(ShearKey, new Bounds(0.001, 0.02)) ?? code.Shear;
        double flexure = material.OptionalNumber(FlexureKey, new Bounds(0.002, 0.03)) ?? code.Flexure;
        double collapse = Math.Min(shear, flexure);
        double? damage = material.OptionalNumber(DamageKey, new Bounds(0.0005, 0.005));
        if (damage > collapse)
        {
            string most = collapse.ToString(CultureInfo.InvariantCulture);
            material.Problem(
                DamageKey,
                Words.Of(
                    "material.damage_drift_above_collapse",
                    $"must not exceed the lower drift limit at SLC, which is {most}."
                )
            );
        }

        return new DriftLimits(shear, flexure, damage ?? Math.Min(code.Damage, collapse));
    }

    /// <summary>Warns of the limits that are above the code's, or above what hollow clay reached in tests.</summary>
    public void WarnIfHigh(string material, MasonryType type, Findings findings)
    {
        DriftLimits code = OfCode(type);
        (string Key, double Own, double OfCode)[] limits =
        [
            (ShearKey, Shear, code.Shear),
            (FlexureKey, Flexure, code.Flexure),
            (DamageKey, Damage, code.Damage),
        ];
        foreach ((string key, double own, double ofCode) in limits.Where(limit => limit.Own > limit.OfCode))
        {
            findings.Warn(
                "drift-above-code",
                Words.Of(
                    "material.drift_above_code",
                    $"Material '{material}' gives {key} as {own}, above the code's {ofCode}. Justify it by tests."
                )
            );
        }

        if (type == MasonryType.SemiSolidBrickCementMortar && Shear > TestedHollowClayShear)
        {
            findings.Warn(
                "hollow-clay-drift",
                Words.Of(
                    "material.hollow_clay_drift",
                    $"Material '{material}' takes a drift of {Shear} in shear. In tests, hollow clay walls "
                        + $"failed in shear at a median of {TestedHollowClayShear}, about two thirds of the code's "
                        + $"{code.Shear}, so the global ζE may be too high. Set {ShearKey} to allow for it."
                )
            );
        }
    }

    /// <summary>Each under the key that sets it.</summary>
    public IEnumerable<Value> Describe() =>
        [
            Results.Value(
                ShearKey,
                "δV",
                Shear,
                "",
                Words.Of("material.drift_slc_shear", "Drift at SLC in shear"),
                MasonryDrift.ShearSource
            ),
            Results.Value(
                FlexureKey,
                "δM",
                Flexure,
                "",
                Words.Of("material.drift_pier_slc_bending", "Drift of a pier at SLC in bending, under low compression"),
                MasonryDrift.FlexureSource
            ),
            Results.Value(
                DamageKey,
                "δD",
                Damage,
                "",
                Words.Of("material.drift_pier_sld", "Drift of a pier at SLD, where that is checked by drift"),
                MasonryDrift.DamageSource
            ),
        ];
}

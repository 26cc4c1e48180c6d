using Seismic.Core.Input;

namespace Seismic.Core.Materials;

/// <summary>
/// What unfilled head joints take from the shear strength. NTC gives no rule, so this is (3.6) of EN 1996-1-1, 3.6.2:
/// fv = 0.5 fv0 + 0.4 σ, at most 0.045 fb. Unconfirmed: it was read in accounts of that standard, not in its text.
/// </summary>
internal static class HeadJointRule
{
    public const string Key = "head_joints";

    public const string Clause = "EN 1996-1-1 (3.6), unconfirmed";

    /// <summary>The share of fv0 that is left.</summary>
    public const double UnfilledCohesion = 0.5;

    /// <summary>The most shear stress over fb, in place of the 0.065 of filled joints.</summary>
    public const double UnfilledSlidingLimit = 0.045;

    /// <param name="name">The material, as a warning calls it.</param>
    /// <param name="fv0">Zero for an irregular bond.</param>
    public static bool ReadUnfilled(Fields material, string name, MasonryType type, double fv0)
    {
        HeadJoints joints = material.Choice(Key, HeadJoints.Unspecified);
        if (joints == HeadJoints.Unspecified && type == MasonryType.SemiSolidBrickCementMortar)
        {
            material.Findings.Warn(
                "head-joints-assumed",
                Words.Of(
                    "material.material_taken_filled_head",
                    $"Material '{name}' is taken to have filled head joints. The code's formulas overrate walls with "
                        + $"unfilled ones: set {Key} to filled or unfilled."
                )
            );
        }

        if (joints != HeadJoints.Unfilled)
        {
            return false;
        }

        if (fv0 == 0)
        {
            material.Problem(
                Key,
                Words.Of(
                    "material.can_unfilled_only_regular",
                    "can be unfilled only in a regular bond: give fv0_mpa, or a type that has one."
                )
            );
        }

        material.Findings.Warn(
            "unfilled-head-joints",
            Words.Of(
                "material.material_unfilled_head_joints",
                $"Material '{name}' has unfilled head joints, so its fv0 is halved, by a rule of Eurocode 6 that was not "
                    + "confirmed in its text. Some tested walls were weaker still: the shear strength may be overrated."
            )
        );
        if (!material.Has("unit_strength_mpa"))
        {
            material.Findings.Warn(
                "unfilled-no-unit-strength",
                Words.Of(
                    "material.material_gives_no_unit",
                    $"Material '{name}' gives no unit_strength_mpa, which the limit for unfilled head joints rests on. "
                        + "Without it, most storey-high hollow clay walls that were tested are still overrated."
                )
            );
        }

        return true;
    }
}

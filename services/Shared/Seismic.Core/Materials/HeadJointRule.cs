using Seismic.Codes.Eurocodes;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Materials;

/// <summary>
/// Reads whether a masonry falls under <see cref="UnfilledHeadJoints"/>, and warns of what that rests on.
/// </summary>
internal static class HeadJointRule
{
    public const string Key = "head_joints";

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
                    "material.head_joints_assumed",
                    $"Material '{name}' is taken to have filled head joints. The code's formulas overrate "
                        + $"walls with unfilled ones: set {Key} to filled or unfilled."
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
                    "material.unfilled_needs_regular_bond",
                    "can be unfilled only in a regular bond: give fv0_mpa, or a type that has one."
                )
            );
        }

        material.Findings.Warn(
            "unfilled-head-joints",
            Words.Of(
                "material.unfilled_head_joints",
                $"Material '{name}' has unfilled head joints, so its fv0 is halved, by a rule of Eurocode 6 "
                    + $"that was not confirmed in its text. Some tested walls were weaker still: the shear strength "
                    + $"may be overrated."
            )
        );
        if (!material.Has("unit_strength_mpa"))
        {
            material.Findings.Warn(
                "unfilled-no-unit-strength",
                Words.Of(
                    "material.unfilled_no_unit_strength",
                    $"Material '{name}' gives no unit_strength_mpa, which the limit for unfilled head joints "
                        + $"rests on. Without it, most storey-high hollow clay walls that were tested are still "
                        + $"overrated."
                )
            );
        }

        return true;
    }
}

using Seismic.Core.Input;

namespace Seismic.Core.Buildings;

/// <summary>The engineer's word on the mechanisms that it matches.</summary>
/// <param name="Wall">Empty for every wall.</param>
internal sealed record MechanismRule(
    string Path,
    string Wall,
    MechanismKind Kind,
    int? FromStorey,
    int? ToStorey,
    double? Hinge,
    string? Exclusion,
    bool Confined
)
{
    public static List<MechanismRule> ReadAll(Fields parent, int storeys, Func<string, bool> wallExists)
    {
        const int LongestReason = 2000;
        List<MechanismRule> rules = [];
        foreach ((MechanismChoice choice, Fields fields) in parent.Each<MechanismChoice>("mechanisms"))
        {
            var rule = new MechanismRule(
                fields.Path,
                fields.Text("wall"),
                fields.RequiredChoice<MechanismKind>("kind"),
                choice.HasFromStorey ? fields.Count("from_storey", 1, storeys) : null,
                choice.HasToStorey ? fields.Count("to_storey", 1, storeys) : null,
                fields.OptionalNumber("hinge_m", new Bounds(0.01, 500)),
                choice.HasExclude ? choice.Exclude.Trim() : null,
                choice.Confined
            );
            if (rule.Wall.Length > 0 && !wallExists(rule.Wall))
            {
                fields.Problem("wall", Words.Of("building.there_no_wall", $"there is no wall '{rule.Wall}'."));
            }

            if (choice.ChoiceCase == MechanismChoice.ChoiceOneofCase.None)
            {
                fields.Problem(
                    "",
                    Words.Of("building.give_hinge_m_confined", "give hinge_m, confined, or exclude with the reason.")
                );
            }
            else if (
                rule.Exclusion is { Length: 0 or > LongestReason }
                || rule.Exclusion?.ToLowerInvariant() is "true" or "false" or "yes" or "no"
            )
            {
                fields.Problem(
                    "exclude",
                    Words.Of(
                        "building.must_reason_most_characters",
                        $"must be the reason, in at most {LongestReason} characters: the report prints it."
                    )
                );
            }
            else if (
                choice.HasHingeM
                && rule.Kind
                    is not (
                        MechanismKind.VerticalBending
                        or MechanismKind.HorizontalBending
                        or MechanismKind.Unspecified
                    )
            )
            {
                fields.Problem(
                    "hinge_m",
                    Words.Of(
                        "building.only_vertical_horizontal_bending",
                        "only vertical and horizontal bending have a hinge to fix."
                    )
                );
            }
            else if (
                choice.HasConfined && rule.Kind is not (MechanismKind.HorizontalBending or MechanismKind.Unspecified)
            )
            {
                fields.Problem(
                    "confined",
                    Words.Of("building.only_horizontal_bending_can", "only horizontal bending can be confined.")
                );
            }

            rules.Add(rule);
        }

        return rules;
    }
}

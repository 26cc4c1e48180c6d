using Seismic.Core.Input;
using Seismic.Core.Messages;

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
    private const int LongestReason = 2000;

    public static List<MechanismRule> ReadAll(Fields parent, int storeys, Func<string, bool> wallExists)
    {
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
                fields.Problem("wall", Words.Of("building.no_such_wall", $"there is no wall '{rule.Wall}'."));
            }

            rule.CheckChoice(choice, fields);
            rules.Add(rule);
        }

        return rules;
    }

    private static bool IsReason(string text) =>
        text.Length is > 0 and <= LongestReason && text.ToLowerInvariant() is not ("true" or "false" or "yes" or "no");

    private void CheckChoice(MechanismChoice choice, Fields fields)
    {
        // A kind that is missing has its own problem.
        bool canBeConfined = Kind is MechanismKind.HorizontalBending or MechanismKind.Unspecified;
        bool hasHinge = canBeConfined || Kind == MechanismKind.VerticalBending;
        if (choice.ChoiceCase == MechanismChoice.ChoiceOneofCase.None)
        {
            fields.Problem(
                "",
                Words.Of("building.mechanism_choice_required", "give hinge_m, confined, or exclude with the reason.")
            );
        }
        else if (Exclusion is not null && !IsReason(Exclusion))
        {
            fields.Problem(
                "exclude",
                Words.Of(
                    "building.exclusion_needs_reason",
                    $"must be the reason, in at most {LongestReason} characters: the report prints it."
                )
            );
        }
        else if (choice.HasHingeM && !hasHinge)
        {
            fields.Problem(
                "hinge_m",
                Words.Of("building.hinge_only_in_bending", "only vertical and horizontal bending have a hinge to fix.")
            );
        }
        else if (choice.HasConfined && !canBeConfined)
        {
            fields.Problem(
                "confined",
                Words.Of("building.confined_only_in_horizontal_bending", "only horizontal bending can be confined.")
            );
        }
    }
}

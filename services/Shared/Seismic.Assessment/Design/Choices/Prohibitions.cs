using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>The works that a brief forbids.</summary>
internal sealed class Prohibitions(IReadOnlyList<Prohibition> rules, Places places)
{
    public static Prohibitions Read(Fields brief, Places places, int most)
    {
        List<(Prohibition Item, Fields Fields)> rules = brief.Each<Prohibition>("forbid", 0, most);
        foreach ((Prohibition rule, Fields fields) in rules)
        {
            if (rule.Equals(new Prohibition()))
            {
                fields.Problem(
                    "",
                    Words.Of("design.needs_kinds_walls_members", "needs kinds, walls, members, storeys or inside.")
                );
            }

            fields.RefuseBoth("walls", "members");
            CheckNames(fields, "kinds", rule.Kinds, Kinds.Keys, "intervention");
            CheckNames(fields, "walls", rule.Walls, places.Building.Walls.Select(wall => wall.Id), "wall");
            CheckNames(fields, "members", rule.Members, places.Members, "column, beam or infill");
            fields.Storeys(rule.Storeys, places.Building.StoreyCount);
        }

        return new Prohibitions([.. rules.Select(rule => rule.Item)], places);
    }

    /// <summary>A misspelt name would otherwise forbid or offer nothing, in silence.</summary>
    public static void CheckNames(Fields item, string key, IList<string> given, IEnumerable<string> known, string noun)
    {
        HashSet<string> names = [.. known];
        foreach (
            (int index, string name) in given
                .Index()
                .Where(entry => !names.Contains(entry.Item.Trim()))
                .TakeWhile(_ => !item.Findings.IsFull)
        )
        {
            string? nearest = Spelling.Nearest(name, names.Take(InputLimits.ProblemsListed));
            item.Problem(
                $"{key}[{index}]",
                Words.Of(
                    "design.there_no",
                    $"there is no {noun} '{Spelling.Shorten(name)}'{(nearest is null ? "" : $"; the nearest is '{nearest}'")}."
                )
            );
        }
    }

    public bool Forbid(Choice choice) =>
        rules.Any(rule =>
            (choice.IsInside || !rule.Inside)
            && Lists(rule.Kinds, [choice.Kind.Key()])
            && Lists(rule.Members, choice.Place.Members)
            && Lists(rule.Walls, choice.Kind == Kind.Ties ? places.AtEnds(choice.Place) : [choice.Place.Wall])
            && (rule.Storeys.Count == 0 || places.StoreysOf(choice.Place).Any(rule.Storeys.Contains))
        );

    private static bool Lists(IList<string> listed, IEnumerable<string> names) =>
        listed.Count == 0 || listed.Select(name => name.Trim()).Intersect(names).Any();
}

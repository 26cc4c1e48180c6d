using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Choices;

/// <summary>The works that a brief forbids.</summary>
internal sealed class Prohibitions(IReadOnlyList<Prohibition> rules, BuildingPlaces places)
{
    private static readonly Words AnIntervention = Words.Of("design.one_intervention", "intervention");
    private static readonly Words AMember = Words.Of("design.one_member", "column, beam or infill");

    public static Prohibitions Read(Fields brief, BuildingPlaces places, int most)
    {
        List<(Prohibition Item, Fields Fields)> rules = brief.Each<Prohibition>("forbid", 0, most);
        foreach ((Prohibition rule, Fields fields) in rules)
        {
            if (rule.Equals(new Prohibition()))
            {
                fields.Problem(
                    "",
                    Words.Of("design.prohibition_empty", "needs kinds, walls, members, storeys or inside.")
                );
            }

            fields.RefuseBoth("walls", "members");
            ListedNames.Check(fields, "kinds", rule.Kinds, RetrofitKinds.Keys, AnIntervention);
            ListedNames.Check(fields, "walls", rule.Walls, places.WallIds, PlaceList.Walls.One);
            ListedNames.Check(fields, "members", rule.Members, places.MemberIds, AMember);
            fields.Storeys(rule.Storeys, places.Building.StoreyCount);
        }

        return new Prohibitions([.. rules.Select(rule => rule.Item)], places);
    }

    public bool Forbid(Choice choice) =>
        rules.Any(rule =>
            (choice.IsInside || !rule.Inside)
            && Lists(rule.Kinds, [choice.Kind.Key])
            && Lists(rule.Members, choice.Place.Members)
            && Lists(rule.Walls, choice.Kind.Placement.WallsTouched(places, choice.Place))
            && (rule.Storeys.Count == 0 || places.StoreysOf(choice.Place).Any(rule.Storeys.Contains))
        );

    private static bool Lists(IList<string> listed, IEnumerable<string> names) =>
        listed.Count == 0 || listed.Select(name => name.Trim()).Intersect(names).Any();
}

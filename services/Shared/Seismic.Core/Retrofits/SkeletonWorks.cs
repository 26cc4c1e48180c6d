using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits;

/// <summary>The members of a building's concrete frames, while a retrofit changes them.</summary>
internal sealed class SkeletonWorks(Building asIs)
{
    private readonly Column[] _columns = [.. asIs.Skeleton?.Columns ?? []];
    private readonly BeamSpan[] _spans = [.. asIs.Skeleton?.Spans ?? []];
    private readonly Infill[] _infills = [.. asIs.Skeleton?.Infills ?? []];

    public List<Brace> Braces { get; } = [];

    public Skeleton? Skeleton =>
        asIs.Skeleton is { } skeleton
            ? skeleton with
            {
                Columns = _columns,
                Spans = _spans,
                Infills = _infills,
                Braces = Braces,
            }
            : null;

    /// <summary>Changes the members that an intervention chooses.</summary>
    /// <param name="strengthened">Gives null for a member that has such an intervention already.</param>
    public void ChangeColumns(Intervention intervention, Fields fields, Func<Column, Column?> strengthened) =>
        Change(_columns, PlaceList.Columns, intervention, fields, strengthened);

    /// <inheritdoc cref="ChangeColumns"/>
    public void ChangeBeams(Intervention intervention, Fields fields, Func<BeamSpan, BeamSpan?> strengthened) =>
        Change(_spans, PlaceList.Beams, intervention, fields, strengthened);

    /// <inheritdoc cref="ChangeColumns"/>
    public void ChangeInfills(Intervention intervention, Fields fields, Func<Infill, Infill?> strengthened) =>
        Change(_infills, PlaceList.Infills, intervention, fields, strengthened);

    private void Change<T>(
        T[] members,
        PlaceList list,
        Intervention intervention,
        Fields fields,
        Func<T, T?> strengthened
    )
        where T : class, IStoreyMember
    {
        foreach (int index in Chosen(members, list, intervention, fields))
        {
            T member = members[index];
            if (strengthened(member) is not { } changed)
            {
                fields.Problem(
                    list.Key,
                    Words.Of(
                        "retrofit.member_twice",
                        $"'{member.Id}' has such an intervention twice at storey {member.Storey}."
                    )
                );
                return;
            }

            members[index] = changed;
        }
    }

    /// <returns>Their places in the array.</returns>
    private int[] Chosen<T>(T[] members, PlaceList list, Intervention intervention, Fields fields)
        where T : IStoreyMember
    {
        Placement placement = RetrofitKinds.Of(intervention).Placement;
        HashSet<string> wanted = [.. placement.Ids(intervention).Select(id => id.Trim())];
        int[] storeys = fields.Storeys(placement.Storeys(intervention), asIs.StoreyCount);
        bool IsChosen(T member) => storeys.Contains(member.Storey) && (wanted.Count == 0 || wanted.Contains(member.Id));
        int[] chosen = [.. Enumerable.Range(0, members.Length).Where(index => IsChosen(members[index]))];
        if (wanted.Except(chosen.Select(index => members[index].Id)).FirstOrDefault() is { } missing)
        {
            fields.Problem(
                list.Key,
                Words.Of(
                    "retrofit.member_unknown",
                    $"there is no '{Spelling.Shorten(missing)}' among the {list.Many} of these storeys."
                )
            );
        }
        else if (chosen.Length == 0)
        {
            fields.Problem(
                list.Key,
                Words.Of("retrofit.storeys_without_members", $"these storeys have no {list.Many}.")
            );
        }

        return chosen;
    }
}

namespace Seismic.Core.Retrofits;

/// <summary>A wall's storey, a member, the bay between two columns, or with only a storey its floor.</summary>
/// <param name="Storey">0 for the whole height of a wall.</param>
/// <param name="Other">The second column of a bay.</param>
internal readonly record struct Place(int Storey, string Wall = "", string Member = "", string Other = "")
{
    /// <summary>Its wall or its first member; empty for a floor.</summary>
    public string Id => Wall + Member;

    public IEnumerable<string> Members => new[] { Member, Other }.Where(id => id.Length > 0);

    /// <summary>The same bay, whichever column is named first.</summary>
    public static Place Bay(int storey, string one, string other) =>
        string.CompareOrdinal(one, other) < 0
            ? new Place(storey, Member: one, Other: other)
            : new Place(storey, Member: other, Other: one);

    public bool Reaches(int storey) => Storey == 0 || Storey == storey;
}

/// <param name="IsInside">Whether an intervention there needs work inside the building.</param>
internal readonly record struct PossiblePlace(Place Place, bool IsInside);

using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>An intervention in one size, with the places that it may go to.</summary>
/// <param name="path">Where the brief gives it; empty for one from elsewhere.</param>
internal sealed class Measure(Intervention size, string path = "", bool isRequired = false)
{
    public Intervention Size => size;

    public string Path => path;

    public bool IsRequired => isRequired;

    public Kind Kind => size.KindCase;
}

/// <summary>A wall's storey, a member, the bay between two columns, or with only a storey its floor.</summary>
/// <param name="Storey">0 for the whole height of a wall.</param>
/// <param name="Other">The second column of a bay.</param>
internal readonly record struct Place(int Storey, string Wall = "", string Member = "", string Other = "")
{
    public IEnumerable<string> Members => new[] { Member, Other }.Where(id => id.Length > 0);

    public bool Reaches(int storey) => Storey == 0 || Storey == storey;
}

/// <summary>One measure on one place: the unit that a design takes or leaves.</summary>
/// <param name="IsInside">Whether it needs work inside the building.</param>
internal sealed record Choice(Measure Measure, Place Place, bool IsInside)
{
    public Kind Kind => Measure.Kind;

    /// <summary>Two choices with the same slot exclude each other.</summary>
    public (Kind Family, Place Place) Slot => (Kind.Family(), Place);
}

using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Choices;

/// <summary>An intervention in one size, with the places that it may go to.</summary>
/// <param name="path">Where the brief gives it; empty for one from elsewhere.</param>
internal sealed class Measure(Intervention size, string path = "", bool isRequired = false)
{
    public Intervention Size => size;

    public string Path => path;

    public bool IsRequired => isRequired;

    public RetrofitKind Kind { get; } = RetrofitKinds.Of(size);

    /// <summary>On the places of its own lists, or on all when it has none.</summary>
    public IEnumerable<Choice> ChoicesIn(BuildingPlaces places)
    {
        HashSet<string> ids = [.. Kind.Placement.Ids(size).Select(id => id.Trim())];
        IList<int> storeys = Kind.Placement.Storeys(size);
        return Kind.PlacesIn(places, size, isRequired)
            .Where(each => ids.Count == 0 || ids.Contains(each.Place.Id))
            .Where(each => storeys.Count == 0 || storeys.Contains(each.Place.Storey))
            .Select(each => new Choice(this, each.Place, each.IsInside))
            .Distinct();
    }
}

/// <summary>One measure on one place: the unit that a design takes or leaves.</summary>
/// <param name="IsInside">Whether it needs work inside the building.</param>
internal sealed record Choice(Measure Measure, Place Place, bool IsInside)
{
    public RetrofitKind Kind => Measure.Kind;

    /// <summary>Two choices with the same slot exclude each other.</summary>
    public (Intervention.KindOneofCase Family, Place Place) Slot => (Kind.Family, Place);
}

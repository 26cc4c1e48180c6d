using Google.Protobuf;
using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits;

/// <summary>An intervention's list of walls or members.</summary>
/// <param name="Key">As a file spells it.</param>
/// <param name="One">Completes "there is no".</param>
internal sealed record PlaceList(string Key, Words One, Words Many)
{
    public static PlaceList Walls { get; } =
        new("walls", Words.Of("retrofit.one_wall", "wall"), Words.Of("retrofit.many_walls", "walls"));

    public static PlaceList Columns { get; } =
        new("columns", Words.Of("retrofit.one_column", "column"), Words.Of("retrofit.many_columns", "columns"));

    public static PlaceList Beams { get; } =
        new("beams", Words.Of("retrofit.one_beam", "beam"), Words.Of("retrofit.many_beams", "beams"));

    public static PlaceList Infills { get; } =
        new("infills", Words.Of("retrofit.one_infill", "infill"), Words.Of("retrofit.many_infills", "infills"));
}

/// <summary>
/// What an intervention is placed on, and how a file names those places. Most have a list of walls or members and a
/// list of `storeys`; a kind that differs has a subclass.
/// </summary>
/// <param name="list">Null for one that lists neither walls nor members.</param>
internal class Placement(PlaceList? list)
{
    private const string StoreysKey = "storeys";

    public static Placement Walls { get; } = new(PlaceList.Walls);

    public static Placement Columns { get; } = new(PlaceList.Columns);

    public static Placement Beams { get; } = new(PlaceList.Beams);

    public static Placement Infills { get; } = new(PlaceList.Infills);

    public static Placement Floors { get; } = new(null);

    public PlaceList? List => list;

    /// <summary>Whether it runs along the top of its storey, and covers no panel.</summary>
    public virtual bool LiesAlongTop => false;

    /// <summary>Its list of `storeys`; an empty one when it has no such key.</summary>
    public static IList<int> ListedStoreys(Intervention intervention) => ListOf<int>(intervention, StoreysKey);

    /// <summary>The walls or members that it names; none stands for all.</summary>
    public IList<string> Ids(Intervention intervention) => list is null ? [] : ListOf<string>(intervention, list.Key);

    /// <summary>The storeys that it names; none stands for all.</summary>
    public virtual IList<int> Storeys(Intervention intervention) => ListedStoreys(intervention);

    /// <summary>The walls that the works at a place touch.</summary>
    public virtual IEnumerable<string> WallsTouched(BuildingPlaces places, Place place) => [place.Wall];

    /// <summary>
    /// The places that can share one entry of a file: the walls or members that are on the same storeys.
    /// </summary>
    public virtual IEnumerable<IEnumerable<Place>> Entries(IEnumerable<Place> places)
    {
        ILookup<string, int> storeys = places.ToLookup(place => place.Id, place => place.Storey);
        return places.GroupBy(place => string.Join(' ', storeys[place.Id].Order()));
    }

    /// <summary>A copy of an intervention, on the places of one of the <see cref="Entries"/>.</summary>
    public virtual Intervention Put(Intervention size, IReadOnlyList<Place> places)
    {
        Intervention placed = size.Clone();
        Refill(Ids(placed), places.Select(place => place.Id).Distinct());
        Refill(ListedStoreys(placed), places.Select(place => place.Storey).Distinct().Order());
        return placed;
    }

    protected static void Refill<T>(IList<T> target, IEnumerable<T> items)
    {
        target.Clear();
        foreach (T item in items)
        {
            target.Add(item);
        }
    }

    private static IList<T> ListOf<T>(Intervention intervention, string key)
    {
        var body = (IMessage)RetrofitKinds.Of(intervention).Field.Accessor.GetValue(intervention);
        return body.Descriptor.FindFieldByName(key) is { } field ? (IList<T>)field.Accessor.GetValue(body) : [];
    }
}

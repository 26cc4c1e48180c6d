using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>Writes choices as the interventions of a retrofit, with like places together.</summary>
internal static class RetrofitWriter
{
    public static List<Intervention> Write(IEnumerable<Choice> choices) =>
        [
            .. from choice in choices
            group choice.Place by choice.Measure into measure
            from part in measure.Key.Kind switch
            {
                Kind.RingBeam => measure.GroupBy(place => $"{place.Storey}"),
                Kind.Braces => measure.GroupBy(place => $"{place.Member}\n{place.Other}"),
                _ => ByStoreys(measure),
            }
            select Put(measure.Key.Size, [.. part]),
        ];

    // The walls or members that take a measure on the same storeys share one entry.
    private static IEnumerable<IGrouping<string, Place>> ByStoreys(IEnumerable<Place> places)
    {
        ILookup<string, int> storeys = places.ToLookup(place => place.Wall + place.Member, place => place.Storey);
        return places.GroupBy(place => string.Join(' ', storeys[place.Wall + place.Member].Order()));
    }

    private static Intervention Put(Intervention size, List<Place> places)
    {
        Intervention placed = size.Clone();
        Refill(
            placed.List<string>(size.KindCase.ListKey()),
            places.Select(place => place.Wall + place.Member).Distinct()
        );
        Refill(placed.List<int>("storeys"), places.Select(place => place.Storey).Distinct().Order());
        switch (placed)
        {
            case { RingBeam: { } ringBeam }:
                ringBeam.Storey = places[0].Storey;
                break;
            case { Braces: { } braces }:
                braces.FromColumn = places[0].Member;
                braces.ToColumn = places[0].Other;
                break;
            case { Resisto: { } resisto }:
                Refill(
                    resisto.Layouts,
                    size.Resisto.Layouts.Where(layout => resisto.Walls.Contains(layout.Wall.Trim()))
                );
                break;
        }

        return placed;
    }

    private static void Refill<T>(IList<T> list, IEnumerable<T> items)
    {
        list.Clear();
        foreach (T item in items)
        {
            list.Add(item);
        }
    }
}

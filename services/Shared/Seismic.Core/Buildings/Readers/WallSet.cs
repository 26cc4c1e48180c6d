using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>The walls of a file by name, while ties, ring beams and retrofits are put on them.</summary>
/// <param name="walls">In the file's order; null for a wall that could not be read.</param>
internal sealed class WallSet(OrderedDictionary<string, Wall?> walls)
{
    public IReadOnlyList<Wall> Readable => [.. walls.Values.OfType<Wall>()];

    /// <summary>One that could be read.</summary>
    public Wall this[string id] => walls[id] ?? throw new KeyNotFoundException(id);

    public bool Contains(string id) => walls.ContainsKey(id);

    public WallSet Copy() => new(new OrderedDictionary<string, Wall?>(walls));

    public void Replace(Wall wall) => walls[wall.Id] = wall;

    /// <summary>
    /// The walls that an item lists, or those that <paramref name="byDefault"/> picks when it lists none.
    /// </summary>
    public List<Wall> Select(Fields item, IList<string> ids, Func<Wall, bool> byDefault)
    {
        if (ids.Count == 0)
        {
            return [.. Readable.Where(byDefault)];
        }

        IEnumerable<Wall?> listed = ids.Select((id, index) => Find(item, $"walls[{index}]", id));
        return [.. listed.OfType<Wall>().DistinctBy(wall => wall.Id)];
    }

    public Wall? Find(Fields item, string field, string id)
    {
        if (!walls.TryGetValue(id.Trim(), out Wall? wall) && !item.Findings.IsFull)
        {
            string? nearest = Spelling.Nearest(id, walls.Keys.Take(InputLimits.ProblemsListed));
            item.Problem(
                field,
                Words.Of(
                    "building.no_such_wall_nearest",
                    $"there is no wall '{Spelling.Shorten(id)}'; the nearest is '{nearest}'."
                )
            );
        }

        return wall;
    }

    public void AddTies(Fields parent, int storeys)
    {
        foreach ((TieInput input, Fields tie) in parent.Each<TieInput>("ties"))
        {
            double capacity = tie.Number("capacity_kn", TieSteel.Capacities);
            Change(tie, input.Walls, storeys, (wall, section) =>
                double.IsNaN(capacity) ? section : section.WithTie(capacity, TieSteel.UnknownStrain * wall.Length)
            );
        }
    }

    public void AddRingBeams(Fields parent, int storeys)
    {
        foreach ((RingBeamInput input, Fields ringBeam) in parent.Each<RingBeamInput>("ring_beams"))
        {
            AddRingBeam(input, ringBeam, storeys);
        }
    }

    /// <returns>The walls that it goes on.</returns>
    public List<Wall> AddRingBeam(RingBeamInput input, Fields ringBeam, int storeys)
    {
        var beam = ConcreteBeam.Read(ringBeam);
        List<string> changed = [];
        Change(ringBeam, input.Walls, storeys, (wall, section) =>
        {
            if (section.RingBeam is not null)
            {
                ringBeam.Problem(
                    "",
                    Words.Of("building.ring_beam_repeated", $"wall '{wall.Id}' already has a ring beam at this storey.")
                );
            }

            changed.Add(wall.Id);
            return section with { RingBeam = beam };
        });
        return [.. changed.Select(id => this[id])];
    }

    /// <summary>The storeys of walls that an item chooses with its `walls` and `storeys`; by default, all.</summary>
    public List<(string Wall, int Storey)> Places(Fields item, IList<string> ids, IList<int> chosen, int storeys)
    {
        List<Wall> selected = Select(item, ids, _ => true);
        int[] levels = item.Storeys(chosen, storeys);
        foreach (Wall wall in selected.Where(wall => ids.Count > 0 && levels.Length > 0 && !levels.Any(wall.Has)))
        {
            item.Problem(
                "storeys",
                Words.Of("building.wall_lacks_storeys", $"wall '{wall.Id}' has none of these storeys.")
            );
        }

        return [.. selected.SelectMany(wall => levels.Where(wall.Has).Select(storey => (wall.Id, storey)))];
    }

    private void Change(Fields item, IList<string> ids, int storeys, Func<Wall, WallStorey, WallStorey> change)
    {
        int? given = item.Count("storey", 1, storeys);
        foreach (Wall wall in Select(item, ids, wall => wall.Has(given ?? 0)))
        {
            if (given is { } storey && wall.Has(storey))
            {
                Replace(wall.With(storey, section => change(wall, section)));
            }
            else if (given is not null)
            {
                item.Problem(
                    "storey",
                    Words.Of("building.wall_lacks_storey", $"wall '{wall.Id}' has no storey {given}.")
                );
            }
        }
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits;

/// <summary>The floors of a building, while a retrofit changes them.</summary>
internal sealed class FloorWorks(Building asIs)
{
    private readonly Floor[] _floors = [.. asIs.Floors];

    public IReadOnlyList<Floor> All => _floors;

    /// <summary>The storeys whose floors this retrofit has stiffened so far.</summary>
    public HashSet<int> Stiffened { get; } = [];

    /// <summary>Of the storeys that an intervention chooses, those that have a floor.</summary>
    public int[] Storeys(Fields item, IList<int> chosen)
    {
        int[] storeys = [.. item.Storeys(chosen, asIs.StoreyCount).Where(storey => asIs.FloorsAt(storey).Count > 0)];
        if (storeys.Length == 0 && item.Findings.Problems.Count == 0)
        {
            item.Problem("storeys", Words.Of("retrofit.storeys_without_floor", "none of these storeys has a floor."));
        }

        return storeys;
    }

    public void Change(int storey, Func<Floor, Floor> change)
    {
        foreach (int index in Enumerable.Range(0, _floors.Length).Where(index => _floors[index].Storey == storey))
        {
            _floors[index] = change(_floors[index]);
        }
    }
}

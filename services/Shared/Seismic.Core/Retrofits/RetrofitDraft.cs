using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;

namespace Seismic.Core.Retrofits;

/// <summary>A building while the interventions of one retrofit are put on it.</summary>
internal sealed class RetrofitDraft
{
    private readonly List<Action> _onStrengthenedWalls = [];
    private readonly List<Action> _onFinishedWalls = [];

    /// <param name="walls">A copy of the building's, which the interventions change.</param>
    public RetrofitDraft(BuildingPlaces places, WallSet walls)
    {
        Places = places;
        Walls = walls;
        Masonry = new MasonryWorks(AsIs, walls, Works);
        Floors = new FloorWorks(AsIs);
        Frames = new SkeletonWorks(AsIs);
    }

    public Building AsIs => Places.Building;

    public BuildingPlaces Places { get; }

    public WallSet Walls { get; }

    public MasonryWorks Masonry { get; }

    public FloorWorks Floors { get; }

    public SkeletonWorks Frames { get; }

    /// <summary>The quantities so far.</summary>
    public Works Works { get; } = new();

    /// <summary>
    /// Puts off a step that needs the walls' new masonry, so that the order of the interventions does not matter.
    /// </summary>
    public void OnStrengthenedWalls(Action step) => _onStrengthenedWalls.Add(step);

    /// <summary>Puts off a check that needs the walls with their new ties and ring beams too.</summary>
    public void OnFinishedWalls(Action check) => _onFinishedWalls.Add(check);

    public Building Finish()
    {
        Masonry.Apply();
        _onStrengthenedWalls.ForEach(step => step());
        _onFinishedWalls.ForEach(check => check());
        return AsIs.With(Walls.Readable, Floors.All, Works, Frames.Skeleton);
    }
}

using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;

namespace Seismic.Core.Buildings;

/// <summary>
/// A building in one state: as it is, or under one retrofit. Every model is derived from this. Its plan and its loads
/// are worked out once, when first asked for, and threads may share it.
/// </summary>
internal sealed class Building
{
    private readonly Lazy<WallPlan> _plan;
    private readonly Lazy<Loads> _loads;
    private readonly Lazy<IReadOnlyList<PierLoads>[][]> _piers;
    private readonly Lazy<VaultThrust[]> _thrusts;
    private readonly Lazy<List<FloorContact>[][]> _contacts;

    public Building(
        IReadOnlyList<double> levels,
        IReadOnlyList<Wall> walls,
        IReadOnlyList<Floor> floors,
        IReadOnlyList<Beam> beams,
        double confidenceFactor,
        AnalysisSettings settings
    )
    {
        Levels = levels;
        Walls = walls;
        Floors = floors;
        Beams = beams;
        ConfidenceFactor = confidenceFactor;
        Settings = settings;
        _plan = new(() => new WallPlan(Walls, StoreyCount));
        _loads = new(GatherLoads);
        _piers = new(() => [.. Plan.Lines.Select(line => PierLoads.Of(this, line))]);
        _thrusts = new(() => [.. Vaults.Select(vault => new VaultThrust(vault, Floors))]);
        _contacts = new(() => [.. Plan.Lines.Select(FindContacts)]);
    }

    /// <summary>The ground, at 0, then the top of each storey, m.</summary>
    public IReadOnlyList<double> Levels { get; }

    public IReadOnlyList<Wall> Walls { get; }

    public IReadOnlyList<Floor> Floors { get; }

    public IReadOnlyList<Beam> Beams { get; }

    public IReadOnlyList<Vault> Vaults { get; init; } = [];

    public IReadOnlyList<VaultThrust> VaultThrusts => _thrusts.Value;

    public double ConfidenceFactor { get; }

    public AnalysisSettings Settings { get; }

    public StaticSettings Statics { get; init; } = StaticSettings.Default;

    /// <summary>What a retrofit has done to it.</summary>
    public Works Works { get; private init; } = new();

    /// <summary>Its concrete frames; null for a building of masonry alone.</summary>
    public Skeleton? Skeleton { get; init; }

    /// <summary>In the seismic combination.</summary>
    public SkeletonLoads? SkeletonLoads => _loads.Value.OnFrames;

    public int StoreyCount => Levels.Count - 1;

    public double Height => Levels[^1];

    public WallPlan Plan => _plan.Value;

    /// <summary>What carrying the floors to the walls turned up.</summary>
    public Findings LoadFindings => _loads.Value.Findings;

    public Interval Heights(int storey) => new(Levels[storey - 1], Levels[storey]);

    public IReadOnlyList<Floor> FloorsAt(int storey) => [.. Floors.Where(floor => floor.Storey == storey)];

    /// <summary>All but the masonry's own weight, in the line's distances.</summary>
    public IReadOnlyList<LineLoad> LoadsOn(WallLine line) => _loads.Value.OnLines[line.Index];

    /// <summary>Every pier of a line with its loads, by storey; storey 0 and the one above the top are empty.</summary>
    public IReadOnlyList<IReadOnlyList<PierLoads>> PiersOn(WallLine line) => _piers.Value[line.Index];

    public IReadOnlyList<FloorContact> Contacts(WallLine line, int storey) => _contacts.Value[line.Index][storey];

    public Building With(IReadOnlyList<Wall> walls, IReadOnlyList<Floor> floors, Works works, Skeleton? skeleton) =>
        new(Levels, walls, floors, Beams, ConfidenceFactor, Settings)
        {
            Works = works,
            Vaults = Vaults,
            Skeleton = skeleton,
            Statics = Statics,
        };

    /// <summary>In the fundamental combination.</summary>
    public SkeletonLoads? UltimateSkeletonLoads()
    {
        SkeletonLoads? loads = Skeleton is null ? null : new SkeletonLoads(Skeleton, isUltimate: true);
        FloorLoads.Distribute(
            Plan,
            [.. Floors.Select(floor => floor with { Load = floor.UltimateLoad })],
            Beams,
            new Findings(),
            loads
        );
        return loads;
    }

    private List<FloorContact>[] FindContacts(WallLine line) =>
        [
            .. Enumerable
                .Range(0, StoreyCount + 1)
                .Select(storey => FloorContact.Find(Plan, line, storey, FloorsAt(storey))),
        ];

    private Loads GatherLoads()
    {
        var findings = new Findings();
        SkeletonLoads? onFrames = Skeleton is null ? null : new SkeletonLoads(Skeleton, isUltimate: false);
        List<LineLoad>[] onLines = FloorLoads.Distribute(Plan, Floors, Beams, findings, onFrames);
        foreach (WallLine line in Plan.Lines)
        {
            IEnumerable<Panel> panels = Enumerable.Range(1, StoreyCount).SelectMany(line.Panels);
            onLines[line.Index].AddRange(line.Walls.SelectMany(wall => OwnLoads(wall, line)));
            onLines[line.Index].AddRange(panels.SelectMany(RingBeamLoad));
        }

        return new Loads(onLines, findings, onFrames);
    }

    /// <summary>What the file and the vaults put on a wall, in the distances of its line.</summary>
    private IEnumerable<LineLoad> OwnLoads(Wall wall, WallLine line) =>
        wall
            .Loads.Concat(VaultThrusts.SelectMany(vault => vault.LoadsOn(wall)))
            .Select(load => load with { Span = line.Axis.Project(wall.Axis, load.Span) });

    // A ring beam takes the place of masonry, so only the difference in weight is added. Unlike a roof, it lies under
    // any gable.
    private IEnumerable<LineLoad> RingBeamLoad(Panel panel)
    {
        if (panel.Section.RingBeam is { } beam)
        {
            double weight =
                Math.Max(0, ConcreteBeam.UnitWeight - panel.Section.Masonry.UnitWeight) * panel.Thickness * beam.Depth;
            yield return new LineLoad(panel.Storey, panel.Span, weight, Height: Levels[panel.Storey])
            {
                ByKind = new Actions(weight),
            };
        }
    }

    private sealed record Loads(List<LineLoad>[] OnLines, Findings Findings, SkeletonLoads? OnFrames);
}

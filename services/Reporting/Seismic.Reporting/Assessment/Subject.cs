using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Assessment;

/// <summary>What the chapters of an assessment are written from.</summary>
internal sealed record Subject(Language Language, AssessmentResult Result, BuildingInput Input, BuildingFile File)
{
    public Building Building => File.States[0].Building;

    public StateResult AsIs => Result.States[0];

    public bool IsRomanian => AsIs.P100 is not null;

    public bool HasLocal => !IsRomanian && Result.Scope != AssessmentScope.Global;

    public bool HasGlobal => !IsRomanian && Result.Scope != AssessmentScope.Local;

    public bool HasMasonry => Building.Walls.Count > 0;

    public bool HasConcrete => Building.Skeleton is not null;

    public bool HasNonLinearKinematics =>
        Result.States.SelectMany(state => state.Mechanisms).Any(mechanism => mechanism.SlvLinear is not null);

    /// <summary>
    /// Among equals, such as the mirror images of a symmetric building, the order is that of the verdict.
    /// </summary>
    public static List<MechanismResult> WeakestFirst(IEnumerable<MechanismResult> mechanisms) =>
        [.. mechanisms.OrderBy(mechanism => SafetyIndex.Rank(mechanism.Slv.ZetaE))];

    public static List<PushoverResult> WeakestFirst(IEnumerable<PushoverResult> pushovers) =>
        [
            .. pushovers
                .Where(pushover => pushover.Bilinear is not null)
                .OrderBy(pushover => SafetyIndex.Rank(pushover.LifeSafety().Safety.ZetaE)),
        ];

    /// <summary>
    /// The state of each member that has yielded by a displacement of the control point, any drop there included.
    /// </summary>
    public static Dictionary<int, MemberState> DamageAt(PushoverResult pushover, double displacement)
    {
        int steps = pushover.Curve.DisplacementM.Count(reached => reached <= displacement * (1 + 1e-9));
        return pushover
            .Members.Where(history => history.Steps[0] < steps)
            .ToDictionary(
                history => history.Member,
                history => history.States[history.Steps.Count(step => step < steps) - 1]
            );
    }

    /// <summary>
    /// The walls of a pushover at its end, those with the most failed piers first, then by their yielded ones.
    /// </summary>
    public static List<string> MostDamagedWalls(PushoverResult pushover, Frame frame)
    {
        Dictionary<int, MemberState> damage = DamageAt(pushover, pushover.UltimateDisplacementM);
        return
        [
            .. frame
                .Members.Where(member =>
                    member.Kind == MemberKind.Pier && member.Wall.Length > 0 && damage.ContainsKey(member.Id)
                )
                .GroupBy(member => member.Wall)
                .OrderByDescending(piers =>
                    (piers.Count(pier => damage[pier.Id] >= MemberState.Residual), piers.Count())
                )
                .Select(piers => piers.Key),
        ];
    }

    /// <summary>A retrofit keeps the name that the engineer gave it.</summary>
    public string NameOf(StateResult state) =>
        ReferenceEquals(state, AsIs) ? Language.Say(StateNames.AsIs.Capitalised()) : state.Name;

    public Building BuildingOf(StateResult state) =>
        File.States.First(described => described.Name == state.Name).Building;

    public Heading Heading(Words title, int level = 1) => new(Language.Say(title), level);

    public Paragraph Text(Words text) => new(Language.Say(text));

    public Paragraph Note(Words text) => new(Language.Say(text), IsNote: true);
}

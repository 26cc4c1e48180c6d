using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Concrete;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Linear;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover;

/// <summary>Which of a building's pushovers one call runs, and on how many threads. Neither changes a digit of any result.</summary>
/// <param name="Part">Runs those whose index is this, modulo <paramref name="Parts"/>. Part 0 also returns what they share.</param>
internal sealed record WorkShare(int Part = 0, int Parts = 1, int Threads = 1);

/// <summary>The global analyses of one state of a building.</summary>
internal static class GlobalAssessment
{
    // Of a whole building, even if fewer carry its mass.
    private const int FewestModes = 12;

    /// <param name="progress">Receives the share of this call's pushovers that have ended.</param>
    /// <exception cref="InvalidInputException">
    /// The frame is a mechanism, or gravity alone crushes a concrete column.
    /// </exception>
    public static GlobalResults Run(
        BuildingState state,
        SeismicSite site,
        WorkShare share,
        Action<double>? progress,
        CancellationToken cancellation
    )
    {
        (FrameDraft? draft, Frame frame, List<StructureAnalysis> structures) = Model(state, site);
        (StructureAnalysis Structure, PushCase Push, int Number)[] own =
        [
            .. Numbered(structures).Where(entry => (entry.Number - 1) % share.Parts == share.Part),
        ];

        var outcomes = new (PushoverResult Result, IEnumerable<Warning> Warnings)[own.Length];
        int ended = 0;
        Parallel.For(
            0,
            own.Length,
            new ParallelOptions { MaxDegreeOfParallelism = share.Threads, CancellationToken = cancellation },
            slot =>
            {
                outcomes[slot] = own[slot].Structure.Push(own[slot].Push, cancellation);
                outcomes[slot].Result.Number = own[slot].Number;
                progress?.Invoke((double)Interlocked.Increment(ref ended) / own.Length);
            }
        );

        var results = new GlobalResults
        {
            Pushovers = { outcomes.Select(outcome => outcome.Result) },
            Warnings = { outcomes.SelectMany(outcome => outcome.Warnings).Distinct() },
        };
        if (share.Part == 0)
        {
            results.Frame = frame;
            results.Gravity = GravityOf(frame, structures);
            results.Modes.Add(
                structures
                    .SelectMany(structure => ModesOf(structure, structures.Count == 1 ? FewestModes : 1))
                    .OrderByDescending(mode => mode.PeriodS)
            );
            results.Linear.Add(
                structures.SelectMany(structure =>
                    LinearAssessment.Run(structure.Model.Frame, structure.Name, state.Building, site, cancellation)
                )
            );
            results.Warnings.Add(
                structures
                    .SelectMany(structure => structure.Warnings)
                    .Concat(draft?.Warnings ?? OwnFrameWarnings(frame))
            );
            if (state.Building.Skeleton is { } skeleton)
            {
                SupplementaryChecks.AddTo(results, state.Building, skeleton, structures[0], site);
            }
        }

        return results;
    }

    /// <summary>The pushovers of a state, from 1 through the cases of its structures.</summary>
    public static IEnumerable<(StructureAnalysis Structure, PushCase Push, int Number)> Numbered(
        IEnumerable<StructureAnalysis> structures
    ) =>
        structures
            .SelectMany(structure => structure.Cases, (structure, push) => (structure, push))
            .Select((entry, index) => (entry.structure, entry.push, index + 1));

    /// <summary>The frame of a state, and its structures.</summary>
    /// <exception cref="InvalidInputException">
    /// The frame is a mechanism, or gravity alone crushes a concrete column.
    /// </exception>
    public static (FrameDraft? Draft, Frame Frame, List<StructureAnalysis> Structures) Model(
        BuildingState state,
        SeismicSite site
    )
    {
        FrameDraft? draft = state.GivenFrame is null ? FrameBuilder.Build(state.Building) : null;
        Frame frame = draft?.Frame ?? state.GivenFrame ?? new Frame();
        return (
            draft,
            frame,
            Prepare(
                frame,
                state,
                site,
                draft is not null && state.Building.Skeleton is { } frames
                    ? new ConcreteFrames(draft.Parts, frames.DamageDrift)
                    : null
            )
        );
    }

    private static List<StructureAnalysis> Prepare(
        Frame frame,
        BuildingState state,
        SeismicSite site,
        ConcreteFrames? concrete
    )
    {
        string path =
            concrete is not null ? "concrete"
            : state.GivenFrame is null ? "walls"
            : Fields.Join(state.Path, "frame");
        List<Frame> parts = FrameParts.Split(frame);
        if (parts.Find(part => part.Members.Count == 0 || part.Masses.Count == 0) is { } loose)
        {
            throw InvalidInputException.At(
                path,
                Words.Of(
                    "frame.node_what_joined",
                    $"node {loose.Nodes[0].Id} and what is joined to it have {(loose.Members.Count == 0 ? "no member to stand on" : "no mass")}."
                )
            );
        }

        if (concrete is not null && parts.Count > 1)
        {
            throw InvalidInputException.At(
                "walls",
                Words.Of(
                    "frame.wall_touches_no_floor",
                    "a wall touches no floor. With concrete frames, the floors must join the whole building."
                )
            );
        }

        try
        {
            string NameOf(Frame part) =>
                parts.Count == 1
                    ? ""
                    : string.Join(
                        "+",
                        part.Members.Select(member => member.Wall)
                            .Where(wall => wall.Length > 0)
                            .Distinct()
                            .Order(StringComparer.Ordinal)
                    );
            List<StructureAnalysis> structures =
            [
                .. parts.Select(part => new StructureAnalysis(
                    part,
                    NameOf(part),
                    state.Building.Settings,
                    site,
                    concrete
                )),
            ];
            List<Problem> crushed = [.. structures.SelectMany(structure => CrushedColumns(structure)).Distinct()];
            return crushed.Count == 0 ? structures : throw new InvalidInputException(crushed);
        }
        catch (UnstableFrameException fault)
        {
            throw InvalidInputException.At(
                path,
                $"the frame is a mechanism: {fault.Message} "
                    + (
                        concrete is null
                            ? "Walls resist only in their own plane, so each storey needs some in both directions."
                            : "A storey may be too slender to stand under its weight, with P-delta."
                    )
            );
        }
    }

    private static IEnumerable<Problem> CrushedColumns(StructureAnalysis structure) =>
        from index in Enumerable.Range(0, structure.Model.MemberCount)
        let load = structure.Gravity.Structure.Responses[index].Forces.Axial
        where structure.Gravity.Converged && load >= structure.Model.Laws[index].CrushingLoad
        let column = (structure.Model.Laws[index].Part as ColumnPart)?.Column
        where column is not null
        let name = Names.Of(structure.Model.Frame.Members[index])
        select new Problem
        {
            Path = column.Path,
            MessageWords = Words.Of(
                "frame.crushed_gravity_alone_carries",
                $"{name} is crushed by gravity alone: it carries {ColumnPart.Planes * load:0} kN."
            ),
        };

    private static IEnumerable<Mode> ModesOf(StructureAnalysis structure, int fewest)
    {
        int count = Math.Max(fewest, structure.Modal.Significant);
        foreach ((int index, NaturalMode mode) in structure.Modal.Modes.Take(count).Index())
        {
            Mode described = structure.Modal.Describe(mode, structure.Name);
            described.Number = index + 1;
            yield return described;
        }
    }

    private static IEnumerable<Warning> OwnFrameWarnings(Frame frame)
    {
        yield return Results.Warning(
            "own-frame",
            Words.Of(
                "frame.global_analyses_use_frame",
                "The global analyses use the frame in the file. "
                    + "Changes to the walls, floors, materials or interventions do not reach it."
            )
        );
        if (frame.Members.All(member => member.RestAxialForceKn == 0))
        {
            yield return Results.Warning(
                "weights-by-stiffness",
                Words.Of(
                    "frame.no_pier_frame_file",
                    "No pier of the frame in the file has a rest_axial_force_kn, so the weights are shared by stiffness "
                        + "and a slender pier can carry far less than its tributary load. "
                        + "The command seismic frame writes those forces."
                )
            );
        }
    }

    private static GravityResult GravityOf(Frame frame, List<StructureAnalysis> structures)
    {
        Dictionary<int, double> axial = structures
            .SelectMany(structure => structure.Model.Frame.Members.Zip(structure.Gravity.Structure.Responses))
            .ToDictionary(
                member => member.First.Id,
                member =>
                    member.Second.Forces.Axial
                    * (member.First.Kind is MemberKind.Column or MemberKind.ConcreteWall ? ColumnPart.Planes : 1)
            );
        return new GravityResult
        {
            WeightKn = structures.Sum(structure => structure.Model.Weight),
            ReactionsKn = structures.Sum(structure =>
                structure.Gravity.Reactions(structure.Gravity.Structure).Vertical
            ),
            AxialForcesKn = { frame.Members.Select(member => axial[member.Id]) },
        };
    }
}

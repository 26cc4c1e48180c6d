using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Concrete;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Linear;
using Seismic.Pushover.Model;

namespace Seismic.Pushover;

/// <summary>
/// Which of a building's pushovers one call runs, and on how many threads. Neither changes a digit of any result.
/// </summary>
/// <param name="Part">
/// Runs those whose index is this, modulo <paramref name="Parts"/>. Part 0 also returns what they share.
/// </param>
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
        BuildingModel model = BuildingModel.Of(state, site);
        NumberedPush[] own = [.. model.Pushovers().Where(push => (push.Number - 1) % share.Parts == share.Part)];

        var outcomes = new (PushoverResult Result, IEnumerable<Warning> Warnings)[own.Length];
        int ended = 0;
        Parallel.For(
            0,
            own.Length,
            new ParallelOptions { MaxDegreeOfParallelism = share.Threads, CancellationToken = cancellation },
            slot =>
            {
                outcomes[slot] = own[slot].Run(cancellation);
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
            AddShared(results, model, state.Building, site, cancellation);
        }

        return results;
    }

    // What belongs to no single pushover.
    private static void AddShared(
        GlobalResults results,
        BuildingModel model,
        Building building,
        SeismicSite site,
        CancellationToken cancellation
    )
    {
        List<StructureAnalysis> structures = model.Structures;
        results.Frame = model.Frame;
        results.Gravity = GravityOf(model.Frame, structures);

        int fewestModes = structures.Count == 1 ? FewestModes : 1;
        IEnumerable<Mode> modes = structures.SelectMany(structure => ModesOf(structure, fewestModes));
        results.Modes.Add(modes.OrderByDescending(mode => mode.PeriodS));
        foreach (StructureAnalysis structure in structures)
        {
            results.Linear.Add(
                LinearAssessment.Run(structure.Model.Frame, structure.Name, building, site, cancellation)
            );
        }

        results.Warnings.Add(PlacedWarnings.Listed(structures.SelectMany(structure => structure.PatternWarnings)));
        results.Warnings.Add(model.Draft?.Warnings ?? OwnFrameWarnings(model.Frame));
        if (building.Skeleton is { } skeleton)
        {
            StructureAnalysis whole = structures[0];
            results.Concrete = SupplementaryChecks.Run(building, skeleton, whole.Gravity, whole.Modal, site);
            results.Warnings.Add(SupplementaryChecks.Warnings(results.Concrete, skeleton));
        }
    }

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
                "frame.own_frame",
                "The global analyses use the frame in the file. "
                    + "Changes to the walls, floors, materials or interventions do not reach it."
            )
        );
        if (frame.Members.All(member => member.RestAxialForceKn == 0))
        {
            yield return Results.Warning(
                "weights-by-stiffness",
                Words.Of(
                    "frame.weights_by_stiffness",
                    "No pier of the frame in the file has a rest_axial_force_kn, so the weights are shared "
                        + "by stiffness and a slender pier can carry far less than its tributary load. The command "
                        + "seismic frame writes those forces."
                )
            );
        }
    }

    private static GravityResult GravityOf(Frame frame, List<StructureAnalysis> structures)
    {
        Dictionary<int, double> axial = [];
        foreach (StructureAnalysis structure in structures)
        {
            foreach ((int index, FrameMember member) in structure.Model.Frame.Members.Index())
            {
                int planes = member.Kind is MemberKind.Column or MemberKind.ConcreteWall ? ColumnPart.Planes : 1;
                axial[member.Id] = structure.Gravity.Structure.Responses[index].Forces.Axial * planes;
            }
        }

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

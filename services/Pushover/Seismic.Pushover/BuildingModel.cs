using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;

namespace Seismic.Pushover;

/// <param name="Number">From 1, through the cases of all the structures of a state.</param>
internal sealed record NumberedPush(StructureAnalysis Structure, PushCase Case, int Number)
{
    public (PushoverResult Result, IEnumerable<Warning> Warnings) Run(CancellationToken cancellation)
    {
        (PushoverResult result, IEnumerable<Warning> warnings) = Structure.Push(Case, cancellation);
        result.Number = Number;
        return (result, warnings);
    }
}

/// <summary>The frame of one state of a building, and the structures that it is made of.</summary>
/// <param name="Draft">Null when the file gives the frame.</param>
internal sealed record BuildingModel(FrameDraft? Draft, Frame Frame, List<StructureAnalysis> Structures)
{
    /// <exception cref="InvalidInputException">
    /// The frame is a mechanism, or gravity alone crushes a concrete column.
    /// </exception>
    public static BuildingModel Of(BuildingState state, SeismicSite site)
    {
        if (state.GivenFrame is { } given)
        {
            return new BuildingModel(
                Draft: null,
                given,
                StructuresOf(given, Fields.Join(state.Path, "frame"), state, site, concrete: null)
            );
        }

        FrameDraft draft = FrameBuilder.Build(state.Building);
        ConcreteFrames? concrete = state.Building.Skeleton is { } skeleton
            ? new ConcreteFrames(draft.Parts, skeleton.DamageDrift)
            : null;
        string path = concrete is null ? "walls" : "concrete";
        return new BuildingModel(draft, draft.Frame, StructuresOf(draft.Frame, path, state, site, concrete));
    }

    public IEnumerable<NumberedPush> Pushovers() =>
        Structures
            .SelectMany(structure => structure.Cases, (structure, push) => (structure, push))
            .Select((entry, index) => new NumberedPush(entry.structure, entry.push, index + 1));

    /// <param name="path">The key of the file that a refusal points to.</param>
    private static List<StructureAnalysis> StructuresOf(
        Frame frame,
        string path,
        BuildingState state,
        SeismicSite site,
        ConcreteFrames? concrete
    )
    {
        List<Frame> parts = FrameParts.Split(frame);
        if (parts.Find(part => part.Members.Count == 0 || part.Masses.Count == 0) is { } loose)
        {
            throw InvalidInputException.At(path, WhyLoose(loose));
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

        List<StructureAnalysis> structures = [];
        foreach (Frame part in parts)
        {
            string name = parts.Count == 1 ? "" : NameOf(part);
            try
            {
                structures.Add(new StructureAnalysis(part, name, state.Building.Settings, site, concrete));
            }
            catch (UnstableFrameException fault)
            {
                throw InvalidInputException.At(path, WhyUnstable(fault.Reason, hasConcrete: concrete is not null));
            }
        }

        List<Problem> crushed = [.. structures.SelectMany(CrushedColumns).Distinct()];
        return crushed.Count == 0 ? structures : throw new InvalidInputException(crushed);
    }

    private static string NameOf(Frame part)
    {
        IEnumerable<string> walls = part.Members.Select(member => member.Wall).Where(wall => wall.Length > 0);
        return string.Join("+", walls.Distinct().Order(StringComparer.Ordinal));
    }

    private static Words WhyLoose(Frame part)
    {
        int node = part.Nodes[0].Id;
        return part.Members.Count == 0
            ? Words.Of("frame.part_without_member", $"node {node} and what is joined to it have no member to stand on.")
            : Words.Of("frame.part_without_mass", $"node {node} and what is joined to it have no mass.");
    }

    private static Words WhyUnstable(Words reason, bool hasConcrete)
    {
        Words hint = hasConcrete
            ? Words.Of(
                "frame.storey_too_slender",
                "A storey may be too slender to stand under its weight, with P-delta."
            )
            : Words.Of(
                "frame.walls_in_both_directions",
                "Walls resist only in their own plane, so each storey needs some in both directions."
            );
        return Words.Of("frame.is_a_mechanism", $"the frame is a mechanism: {reason} {hint}");
    }

    private static IEnumerable<Problem> CrushedColumns(StructureAnalysis structure)
    {
        foreach ((int index, MemberLaw law) in structure.Model.Laws.Index())
        {
            double load = structure.Gravity.Structure.Responses[index].Forces.Axial;
            if (structure.Gravity.Converged && law.Part is ColumnPart part && load >= law.CrushingLoad)
            {
                Words name = Names.Of(structure.Model.Frame.Members[index]);
                yield return new Problem
                {
                    Path = part.Column.Path,
                    MessageWords = Words.Of(
                        "frame.column_crushed",
                        $"{name} is crushed by gravity alone: it carries {ColumnPart.Planes * load:0} kN."
                    ),
                };
            }
        }
    }
}

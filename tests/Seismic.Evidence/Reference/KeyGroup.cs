using Google.Protobuf.Reflection;

namespace Seismic.Evidence.Reference;

/// <summary>
/// One table of the reference: a message, at the shortest path of the first kind of file that has it.
/// </summary>
/// <param name="Path">The keys that lead to it; empty at the top of a file.</param>
internal sealed record KeyGroup(InputKind Kind, IReadOnlyList<FieldDescriptor> Path, MessageDescriptor Message)
{
    /// <summary>Every message that an input file can hold, each followed by those nested in it.</summary>
    public static IReadOnlyList<KeyGroup> All { get; } = FindAll();

    public string Keys => string.Join('.', Path.Select(key => key.Name));

    public string Heading => Path.Count == 0 ? Kind.Title : $"{Kind.Label}: `{Keys}`";

    public static KeyGroup Of(MessageDescriptor message) => All.Single(group => group.Message == message);

    private static List<KeyGroup> FindAll()
    {
        HashSet<MessageDescriptor> placed = [];
        List<KeyGroup> ordered = [];
        foreach (InputKind kind in InputKind.All)
        {
            var top = new KeyGroup(kind, [], kind.Root);
            placed.Add(kind.Root);
            ordered.AddRange(DepthFirst(top, PlaceNested(top, placed)));
        }

        return ordered;
    }

    // Breadth first, so that each message takes its shortest path.
    private static Dictionary<KeyGroup, List<KeyGroup>> PlaceNested(KeyGroup top, HashSet<MessageDescriptor> placed)
    {
        Dictionary<KeyGroup, List<KeyGroup>> nested = [];
        Queue<KeyGroup> waiting = new([top]);
        while (waiting.TryDequeue(out KeyGroup group))
        {
            nested[group] = [];
            foreach (FieldDescriptor field in group.Message.Fields.InDeclarationOrder())
            {
                if (field.FieldType == FieldType.Message && placed.Add(field.MessageType))
                {
                    var child = new KeyGroup(top.Kind, [.. group.Path, field], field.MessageType);
                    nested[group].Add(child);
                    waiting.Enqueue(child);
                }
            }
        }

        return nested;
    }

    private static IEnumerable<KeyGroup> DepthFirst(KeyGroup group, Dictionary<KeyGroup, List<KeyGroup>> nested) =>
        nested[group].SelectMany(child => DepthFirst(child, nested)).Prepend(group);
}

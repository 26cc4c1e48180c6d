using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Seismic.Core.Messages;

namespace Seismic.Core.Input;

/// <summary>
/// Says what a path leads to as the engineer knows it: "wall south, storey 1, opening 2" for
/// `walls[0].openings[1].width_m`. An item goes by its `id` or `name`. One without is counted from 1, among those of
/// its own storey when it has one.
/// </summary>
/// <param name="rootPath">Where <paramref name="root"/> itself stands in the input; empty for a whole file.</param>
internal sealed partial class InputPlaces(IMessage root, string rootPath)
{
    /// <summary>No words when the path passes through no item that has a name or a number.</summary>
    /// <param name="path">From <paramref name="message"/>. It is followed as far as the message goes.</param>
    public static Words Of(IMessage message, string path)
    {
        List<Words> parts = [];
        IMessage? current = message;
        foreach (string step in path.Split('.'))
        {
            current = current is null ? null : Descend(current, step, parts);
        }

        return Words.Join(", ", parts);
    }

    /// <param name="path">From the top of the input.</param>
    public Words Of(string path)
    {
        string prefix = rootPath.Length == 0 ? "" : $"{rootPath}.";
        return path.StartsWith(prefix, StringComparison.Ordinal) ? Of(root, path[prefix.Length..]) : Words.None;
    }

    /// <summary>
    /// The message that one step of a path leads to, if any. An item of a list adds its name to the parts.
    /// </summary>
    private static IMessage? Descend(IMessage parent, string step, List<Words> parts)
    {
        Match item = ListItem().Match(step);
        if (!item.Success)
        {
            return ValueOf(parent, step) as IMessage;
        }

        int index = int.Parse(item.Groups["index"].ValueSpan, CultureInfo.InvariantCulture);
        if (ValueOf(parent, item.Groups["list"].Value) is not IList list || index >= list.Count)
        {
            return null;
        }

        if (list[index] is not IMessage child)
        {
            return null;
        }

        parts.Add(Describe(child, list.OfType<IMessage>().Take(index)));
        return child;
    }

    private static Words Describe(IMessage item, IEnumerable<IMessage> earlier)
    {
        Words noun = NounOf(item);
        string name = TextOf(item, "id") ?? TextOf(item, "name") ?? "";
        if (name.Length > 0)
        {
            // Members go without quotes, as the results name them.
            bool isMember = item is WallInput or ConcreteColumnInput or ConcreteBeamInput or InfillInput;
            return Words.Join(" ", noun, Words.Name(isMember ? name : $"'{name}'"));
        }

        int storey = StoreyOf(item);
        int number = 1 + earlier.Count(other => StoreyOf(other) == storey);
        return Words.Join(
            ", ",
            TextOf(item, "wall") is { } wall ? Words.Of("input.place_on_wall", $"wall {wall}") : Words.None,
            storey > 0 ? Words.Of("input.place_at_storey", $"storey {storey}") : Words.None,
            noun.IsEmpty || item is ResistoLayoutInput or MechanismChoice
                ? Words.None
                : Words.Join(" ", noun, Words.Name($"{number}"))
        );
    }

    /// <summary>
    /// No words for the items of a list that is not named here: they are known by their name, or by their path.
    /// </summary>
    private static Words NounOf(IMessage item) =>
        item switch
        {
            StoreyInput or FacadeStorey or BracingStorey or PalaceStorey or ModalFloor => Words.Of(
                "input.place_storey",
                "storey"
            ),
            WallInput or P100Wall or ToothedWall => Words.Of("input.place_wall", "wall"),
            MaterialInput or ConcreteMaterialInput => Words.Of("input.place_material", "material"),
            MasonryTest => Words.Of("input.place_test", "test"),
            OpeningInput or BlockOpening => Words.Of("input.place_opening", "opening"),
            LineLoadInput or BlockLoad or ArchLoad => Words.Of("input.place_load", "load"),
            OverhangInput => Words.Of("input.place_overhang", "overhang"),
            FloorInput => Words.Of("input.place_floor", "floor"),
            VaultInput => Words.Of("input.place_vault", "vault"),
            BeamInput or ConcreteBeamInput => Words.Of("input.place_beam", "beam"),
            RingBeamInput => Words.Of("input.place_ring_beam", "ring beam"),
            TieInput or BlockTie => Words.Of("input.place_tie", "tie"),
            ConcreteColumnInput => Words.Of("input.place_column", "column"),
            InfillInput => Words.Of("input.place_infill", "infill"),
            ConcreteSectionInput or PierSectionInput => Words.Of("input.place_section", "section"),
            RetrofitInput => Words.Of("input.place_retrofit", "retrofit"),
            Intervention => Words.Of("input.place_intervention", "intervention"),
            RigidBlock => Words.Of("input.place_block", "block"),
            TowerSector => Words.Of("input.place_sector", "sector"),
            SoilLayer => Words.Of("input.place_layer", "layer"),
            PlanPoint => Words.Of("input.place_corner", "corner"),
            Price => Words.Of("input.place_price", "price"),
            _ => Words.None,
        };

    private static int StoreyOf(IMessage item) => ValueOf(item, "storey") is int storey ? storey : 0;

    private static string? TextOf(IMessage item, string key) =>
        ValueOf(item, key) is string text && !string.IsNullOrWhiteSpace(text) ? Spelling.Shorten(text.Trim()) : null;

    private static object? ValueOf(IMessage message, string key) =>
        message.Descriptor.FindFieldByName(key)?.Accessor.GetValue(message);

    [GeneratedRegex(@"^(?<list>\w+)\[(?<index>[0-9]{1,9})\]$")]
    private static partial Regex ListItem();
}

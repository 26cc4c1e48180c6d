using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using Seismic.Evidence.Validation;

namespace Seismic.Evidence.Reference;

/// <summary>The manual's reference of input keys, made from the contracts and their comments.</summary>
internal static class ReferencePage
{
    // The first that a name ends in counts. γM only looks like metres.
    private static readonly (string Suffix, string Unit)[] Units =
    [
        ("gamma_m", ""),
        ("_knm_m", "kNm/m"),
        ("_kn_m", "kN/m"),
        ("_kn_m2", "kN/m²"),
        ("_kn_m3", "kN/m³"),
        ("_per_m2", "1/m²"),
        ("_t_m2", "t m²"),
        ("_m_s", "m/s"),
        ("_m", "m"),
        ("_m2", "m²"),
        ("_mm", "mm"),
        ("_mpa", "MPa"),
        ("_kn", "kN"),
        ("_knm", "kNm"),
        ("_t", "t"),
        ("_s", "s"),
        ("_g", "g"),
        ("_deg", "degrees"),
        ("_years", "years"),
        ("_eur", "€"),
    ];

    public static string FilePath => Repository.PathOf("docs", "using", "input-keys.md");

    public static string Write()
    {
        IEnumerable<string> contents = KeyGroup.All.Where(group => group.Path.Count == 0).Select(ContentsEntry);
        return $"""
            <!-- Made from the comments in contracts/ by `dotnet run --project tests/Seismic.Evidence -- reference`. -->

            # Input keys

            This page lists every key of every input file. [The building file](building-file.md) explains the conventions, and the [glossary](glossary.md) the terms.

            A range includes its ends, and a value outside it is refused. In a list, the range applies to each entry. A key with nothing under Default may be left out. A key that holds other keys links to their table.

            {string.Join('\n', contents)}

            {string.Join("\n\n", KeyGroup.All.Select(Section))}

            """;
    }

    public static string UnitOf(string key) =>
        Units.FirstOrDefault(unit => key.EndsWith(unit.Suffix, StringComparison.Ordinal)).Unit ?? "";

    /// <summary>The anchor that GitHub gives a heading.</summary>
    public static string Anchor(string heading)
    {
        IEnumerable<char> kept = heading.Where(sign => char.IsLetterOrDigit(sign) || sign is ' ' or '-' or '_');
        return string.Concat(kept).ToLowerInvariant().Replace(' ', '-');
    }

    private static string Link(string text, KeyGroup target) => $"[{text}](#{Anchor(target.Heading)})";

    private static string ContentsEntry(KeyGroup top)
    {
        string[] parts =
        [
            .. KeyGroup
                .All.Where(group => group.Kind == top.Kind && group.Path.Count == 1)
                .Select(group => Link($"`{group.Keys}`", group)),
        ];
        string entry = $"- {Link(top.Heading, top)}";
        return parts.Length == 0 ? entry : $"{entry}: {string.Join(", ", parts)}";
    }

    private static string Section(KeyGroup group)
    {
        string level = group.Path.Count == 0 ? "##" : "###";
        IEnumerable<string> rows = group.Message.Fields.InDeclarationOrder().Select(Row);
        string[] paragraphs =
        [
            $"{level} {group.Heading}",
            KeyComment.TextOf(group.Message),
            ValidationPage.Table("Key | Unit | Default | Range | Meaning", rows),
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    private static string Row(FieldDescriptor field)
    {
        var comment = KeyComment.Of(field);
        string key = $"`{field.Name}`";
        string[] cells =
        [
            field.FieldType == FieldType.Message ? Link(key, KeyGroup.Of(field.MessageType)) : key,
            UnitOf(field.Name),
            Default(field, comment),
            Range(field, comment),
            comment.Meaning + ExplainedChoices(field),
        ];
        return string.Join(" | ", cells);
    }

    private static string Default(FieldDescriptor field, KeyComment comment) =>
        field.FieldType == FieldType.Bool ? "`false`" : comment.Default + comment.Required;

    private static string Range(FieldDescriptor field, KeyComment comment)
    {
        string values = field.FieldType switch
        {
            FieldType.Enum => string.Join(", ", Names.Choices(field.EnumType).Select(Spelt)),
            FieldType.Bool => "`true`, `false`",
            FieldType.String when comment.Range.Length == 0 => "text",
            _ => comment.Range,
        };
        if (!field.IsRepeated)
        {
            return values;
        }

        return values.Length == 0 ? "a list" : $"a list: {values}";
    }

    private static string ExplainedChoices(FieldDescriptor field)
    {
        if (field.FieldType != FieldType.Enum)
        {
            return "";
        }

        return string.Concat(
            from choice in Names.Choices(field.EnumType)
            let meaning = KeyComment.TextOf(choice)
            where meaning.Length > 0
            select $"<br>{Spelt(choice)}: {meaning}"
        );
    }

    private static string Spelt(EnumValueDescriptor choice) => $"`{Names.InFile(choice)}`";
}

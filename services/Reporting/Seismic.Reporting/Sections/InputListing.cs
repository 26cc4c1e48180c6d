using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Sections;

/// <summary>
/// Part of the input under the keys of its file, so that a calculation can be repeated from the paper alone.
/// </summary>
internal static class InputListing
{
    private const int MostRows = 2000;

    /// <param name="choices">Each holds one message, whose kind it chooses: a check, or an intervention.</param>
    public static Block[] Of(Language language, IEnumerable<IMessage> choices)
    {
        List<(string Key, string Value)> rows =
        [
            .. choices
                .SelectMany(Given)
                .Where(entry => entry.Value is IMessage)
                .SelectMany(entry => Rows(entry.Field.Name, (IMessage)entry.Value, language)),
        ];
        Table table = language.Table(
            language.Say("report.input_file_gives", "The input, as the file gives it"),
            [Words.Of("report.key_file", "Key in the file"), Words.Of("report.value", "Value")],
            rows.Take(MostRows),
            row => [row.Key, row.Value]
        );
        if (rows.Count <= MostRows)
        {
            return [table];
        }

        string more = language.Say("report.file_more_entries", $"The file has {rows.Count - MostRows} more entries.");
        return [table, new Paragraph(more, IsNote: true)];
    }

    // A point in space keeps its zeros.
    private static IEnumerable<(FieldDescriptor Field, object Value)> Given(IMessage message) =>
        from field in message.Descriptor.Fields.InDeclarationOrder()
        let value = field.Accessor.GetValue(message)
        where field.HasPresence ? field.Accessor.HasValue(message) : message is SpacePoint || !IsEmpty(value)
        select (field, value);

    private static bool IsEmpty(object value) =>
        value switch
        {
            IList list => list.Count == 0,
            string text => text.Length == 0,
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture) == 0,
        };

    // A row for each plain field, and for each entry of a list of messages. A message with nothing set still says that
    // it was asked for.
    private static IEnumerable<(string, string)> Rows(string path, IMessage message, Language language) =>
        Given(message)
            .SelectMany(entry =>
                entry.Value switch
                {
                    IMessage child => Rows($"{path}.{entry.Field.Name}", child, language),
                    IEnumerable<IMessage> list => list.Select(
                        (item, index) => ($"{path}.{entry.Field.Name}[{index}]", Inline(item, language))
                    ),
                    _ => [($"{path}.{entry.Field.Name}", Spell(entry.Field, entry.Value, language))],
                }
            )
            .DefaultIfEmpty((path, language.YesOrNo(true)));

    private static string Inline(IMessage message, Language language) =>
        string.Join(
            "; ",
            Given(message).Select(entry => $"{entry.Field.Name}:\u00A0{Spell(entry.Field, entry.Value, language)}")
        );

    private static string Spell(FieldDescriptor field, object value, Language language) =>
        value switch
        {
            string text => text,
            bool flag => language.YesOrNo(flag),
            Enum when field.EnumType.FindValueByNumber((int)value) is { } choice => Names.InFile(choice),
            IMessage message => $"({Inline(message, language)})",
            IList list => $"[{string.Join("; ", list.Cast<object>().Select(item => Spell(field, item, language)))}]",
            _ => language.Decimals(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}

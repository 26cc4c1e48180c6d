using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Sections;

/// <summary>Part of the input under the keys of its file, so that a calculation can be repeated from the paper alone.</summary>
internal static class InputListing
{
    private const int MostRows = 2000;

    /// <param name="choices">Each holds one message, whose kind it chooses: a check, or an intervention.</param>
    public static Block[] Of(Language language, IEnumerable<IMessage> choices)
    {
        List<(string Key, string Value)> rows =
        [
            .. choices
                .SelectMany(YamlWriter.Given)
                .Where(entry => entry.Value is IMessage)
                .SelectMany(entry => Rows(entry.Field.Name, (IMessage)entry.Value, language)),
        ];
        return
        [
            language.Table(
                language.Say("report.input_file_gives", "The input, as the file gives it"),
                [Words.Of("report.key_file", "Key in the file"), Words.Of("report.value", "Value")],
                rows.Take(MostRows),
                row => [row.Key, row.Value]
            ),
            .. rows.Count > MostRows
                ?
                [
                    new Paragraph(
                        language.Say("report.file_more_entries", $"The file has {rows.Count - MostRows} more entries."),
                        IsNote: true
                    ),
                ]
                : Array.Empty<Block>(),
        ];
    }

    // A row for each plain field, and for each entry of a list of messages. A message with nothing set still says that it was asked for.
    private static IEnumerable<(string, string)> Rows(string path, IMessage message, Language language) =>
        YamlWriter
            .Given(message)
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
            .DefaultIfEmpty((path, language.Say("report.yes", "yes")));

    private static string Inline(IMessage message, Language language) =>
        string.Join(
            "; ",
            YamlWriter
                .Given(message)
                .Select(entry => $"{entry.Field.Name}:\u00A0{Spell(entry.Field, entry.Value, language)}")
        );

    private static string Spell(FieldDescriptor field, object value, Language language) =>
        value switch
        {
            string text => text,
            bool flag => language.Say(flag ? Words.Of("report.yes", "yes") : Words.Of("report.no", "no")),
            Enum when field.EnumType.FindValueByNumber((int)value) is { } choice => Names.InFile(choice),
            IMessage message => $"({Inline(message, language)})",
            IList list => $"[{string.Join("; ", list.Cast<object>().Select(item => Spell(field, item, language)))}]",
            _ => language.Decimals(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}

using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Sections;

/// <summary>Part of the input under the keys of its file, so that a calculation can be repeated from the paper alone.</summary>
internal static class InputListing
{
    private const int MostRows = 2000;

    /// <param name="choices">Each holds one message, whose kind it chooses: a check, or an intervention.</param>
    public static Block[] Of(Wording words, IEnumerable<IMessage> choices)
    {
        List<(string Key, string Value)> rows =
        [
            .. choices
                .SelectMany(YamlWriter.Given)
                .Where(entry => entry.Value is IMessage)
                .SelectMany(entry => Rows(entry.Field.Name, (IMessage)entry.Value, words)),
        ];
        return
        [
            words.Table(
                words.Say("The input, as the file gives it"),
                ["Key in the file", "Value"],
                rows.Take(MostRows),
                row => [row.Key, row.Value]
            ),
            .. rows.Count > MostRows
                ? [new Paragraph(words.Say($"The file has {rows.Count - MostRows} more entries."), IsNote: true)]
                : Array.Empty<Block>(),
        ];
    }

    // A row for each plain field, and for each entry of a list of messages. A message with nothing set still says that it was asked for.
    private static IEnumerable<(string, string)> Rows(string path, IMessage message, Wording words) =>
        YamlWriter
            .Given(message)
            .SelectMany(entry =>
                entry.Value switch
                {
                    IMessage child => Rows($"{path}.{entry.Field.Name}", child, words),
                    IEnumerable<IMessage> list => list.Select(
                        (item, index) => ($"{path}.{entry.Field.Name}[{index}]", Inline(item, words))
                    ),
                    _ => [($"{path}.{entry.Field.Name}", Spell(entry.Field, entry.Value, words))],
                }
            )
            .DefaultIfEmpty((path, words.Say("yes")));

    private static string Inline(IMessage message, Wording words) =>
        string.Join(
            "; ",
            YamlWriter
                .Given(message)
                .Select(entry => $"{entry.Field.Name}:\u00A0{Spell(entry.Field, entry.Value, words)}")
        );

    private static string Spell(FieldDescriptor field, object value, Wording words) =>
        value switch
        {
            string text => text,
            bool flag => words.Say(flag ? "yes" : "no"),
            Enum when field.EnumType.FindValueByNumber((int)value) is { } choice => Names.InFile(choice),
            IMessage message => $"({Inline(message, words)})",
            IList list => $"[{string.Join("; ", list.Cast<object>().Select(item => Spell(field, item, words)))}]",
            _ => words.Decimals(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}

using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Yaml;

/// <summary>Fills a protobuf message from a parsed tree, going on past each mistake so that all are reported.</summary>
internal sealed partial class MessageBinder
{
    private readonly Dictionary<string, int> _lines = [];
    private readonly List<Problem> _problems = [];
    private readonly HashSet<string> _explained = [];

    public IReadOnlyDictionary<string, int> Lines => _lines;

    public IReadOnlyList<Problem> Problems => _problems;

    /// <summary>Fields left unset by a mistake that is already reported.</summary>
    public IReadOnlySet<string> Explained => _explained;

    public void Bind(IMessage message, TreeNode node, string path)
    {
        _lines.TryAdd(path, node.Line);
        IList<FieldDescriptor> fields = message.Descriptor.Fields.InDeclarationOrder();
        if (node is not TreeMap map)
        {
            Report(
                path,
                node.Line,
                Words.Of(
                    "file.expected_keys",
                    $"expected keys such as {string.Join(", ", fields.Take(3).Select(field => field.Name))}."
                )
            );
            return;
        }

        Dictionary<string, TreeScalar> seen = [];
        foreach (
            (TreeScalar key, TreeNode value) in map.Entries.TakeWhile(_ =>
                _problems.Count <= InputLimits.ProblemsListed
            )
        )
        {
            FieldDescriptor? field = fields.FirstOrDefault(known =>
                known.Name == key.Text || known.JsonName == key.Text
            );
            if (field is null)
            {
                ReportUnknown(key, path, fields, map);
                continue;
            }

            string fieldPath = Fields.Join(path, field.Name);
            string slot = field.RealContainingOneof?.Name ?? field.Name;
            if (!seen.TryAdd(slot, key))
            {
                TreeScalar first = seen[slot];
                Report(
                    fieldPath,
                    key.Line,
                    slot == field.Name || first.Text == key.Text
                        ? Words.Of("file.repeated_key", $"this key is given twice; it is also on line {first.Line}.")
                        : Words.Of(
                            "file.keys_exclude",
                            $"give either this or '{first.Text}' (line {first.Line}), not both."
                        )
                );
                continue;
            }

            _lines[fieldPath] = key.Line;
            BindField(message, field, value, fieldPath);
        }
    }

    private void BindField(IMessage message, FieldDescriptor field, TreeNode node, string path)
    {
        if (node is TreeScalar { IsNull: true })
        {
            // A number left blank must not pass for its default.
            if (!field.IsRepeated && field.FieldType is not (FieldType.Message or FieldType.String))
            {
                Report(path, node.Line, Words.Of("file.no_value", "has no value; give one, or leave the key out."));
            }
        }
        else if (field.IsRepeated)
        {
            BindList((IList)field.Accessor.GetValue(message), field, node, path);
        }
        else if (Convert(field, node, path) is { } value)
        {
            field.Accessor.SetValue(message, value);
        }
    }

    private void BindList(IList target, FieldDescriptor field, TreeNode node, string path)
    {
        List<TreeNode> items = node is TreeList list ? list.Items : [node];
        for (int index = 0; index < items.Count && _problems.Count <= InputLimits.ProblemsListed; index++)
        {
            string itemPath = $"{path}[{index}]";
            _lines[itemPath] = items[index].Line;
            if (Convert(field, items[index], itemPath) is { } value)
            {
                target.Add(value);
            }
            else
            {
                _explained.Add(path);
            }
        }
    }

    private object? Convert(FieldDescriptor field, TreeNode node, string path)
    {
        if (field.FieldType == FieldType.Message)
        {
            IMessage child = field.MessageType.Parser.ParseFrom([]);
            Bind(child, node, path);
            return child;
        }

        object? value = node is TreeScalar scalar ? ParseScalar(field, scalar.Text) : null;
        if (value is null)
        {
            Report(
                path,
                node.Line,
                node is TreeScalar bad
                    ? Words.Of(
                        "file.wrong_value",
                        $"'{Spelling.Shorten(bad.Text)}' is not {Expectation(field, bad.Text)}."
                    )
                    : Words.Of(
                        "file.expected_scalar",
                        $"expected {Expectation(field, "")}, not a list or a set of keys."
                    )
            );
        }

        return value;
    }

    private static object? ParseScalar(FieldDescriptor field, string text) =>
        field.FieldType switch
        {
            FieldType.String => text,
            FieldType.Double => ParseNumber(text),
            FieldType.Int32 => ParseWhole(text),
            FieldType.UInt32 => ParseWhole(text) is int count and >= 0 ? (uint)count : null,
            FieldType.Bool => text.Trim().ToLowerInvariant() switch
            {
                "true" or "yes" => true,
                "false" or "no" => false,
                _ => null,
            },
            FieldType.Enum => Names.Find(field.EnumType, text) is { } choice
                ? Enum.ToObject(field.EnumType.ClrType, choice.Number)
                : null,
            _ => null,
        };

    private static int? ParseWhole(string text) =>
        ParseNumber(text) is { } whole && double.IsInteger(whole) && Math.Abs(whole) <= int.MaxValue
            ? (int)whole
            : null;

    private static double? ParseNumber(string text) =>
        double.TryParse(
            text.Trim().Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : null;

    private static Words Expectation(FieldDescriptor field, string text) =>
        field.FieldType switch
        {
            FieldType.Enum => Words.Of(
                "file.a_choice",
                $"one of {string.Join(", ", Names.Choices(field.EnumType).Select(Names.InFile))}"
            ),
            FieldType.Bool => Words.Of("file.a_truth_value", "true or false"),
            FieldType.String => Words.Of("file.a_text", "text"),
            FieldType.Double => DecimalComma().IsMatch(text)
                ? Words.Of("file.a_number_with_point", "a number: write decimals with a point")
                : Words.Of("file.a_number", "a number"),
            _ => Words.Of("file.a_whole_number", "a whole number"),
        };

    [GeneratedRegex(@"^\s*-?\d+,\d+\s*$")]
    private static partial Regex DecimalComma();

    private void ReportUnknown(TreeScalar key, string path, IList<FieldDescriptor> fields, TreeMap map)
    {
        string typed = Spelling.Shorten(key.Text);
        if (typed.Length > 0 && typed.All(char.IsAsciiDigit))
        {
            // Between braces, `x: 9,89` is x = 9 followed by a key named 89.
            _problems.Add(
                new Problem
                {
                    Path = path,
                    Line = key.Line,
                    MessageWords = Words.Of(
                        "file.decimal_comma_as_key",
                        $"'{typed}' is not a key: write decimals with a point, not a comma."
                    ),
                }
            );
            return;
        }

        string nearest = Spelling.Nearest(typed, fields.Select(field => field.Name)) ?? "";
        _problems.Add(
            new Problem
            {
                Path = Fields.Join(path, typed),
                Line = key.Line,
                MessageWords = Words.Of(
                    "file.unknown_key",
                    $"unknown key '{typed}'; the nearest known key is '{nearest}'."
                ),
            }
        );
        if (map.Entries.All(entry => entry.Key.Text != nearest))
        {
            _explained.Add(Fields.Join(path, nearest));
        }
    }

    private void Report(string path, int line, Words message)
    {
        _problems.Add(
            new Problem
            {
                Path = path,
                Line = line,
                MessageWords = message,
            }
        );
        _explained.Add(path);
    }
}

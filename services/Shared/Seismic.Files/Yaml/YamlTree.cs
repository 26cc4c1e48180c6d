using System.Text.RegularExpressions;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Seismic.Files.Yaml;

internal abstract record TreeNode(int Line);

internal sealed record TreeScalar(int Line, string Text, bool IsNull) : TreeNode(Line);

internal sealed record TreeList(int Line, List<TreeNode> Items) : TreeNode(Line);

internal sealed record TreeMap(int Line, List<(TreeScalar Key, TreeNode Value)> Entries) : TreeNode(Line);

/// <summary>Parses YAML or JSON into a tree that remembers lines, within the limits on size and nesting.</summary>
internal sealed partial class YamlTree
{
    // Each becomes a message. A real file of the largest size has fewer.
    private const int MostMaps = 500_000;

    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, Parsed> _anchors = [];
    private long _expandedSize,
        _maps;

    private YamlTree(string text) => _parser = new Parser(new StringReader(text));

    /// <exception cref="InvalidInputException">The text is not one well-formed document within the limits.</exception>
    public static TreeNode Parse(string text)
    {
        // Text copied from a web page or a word processor has no-break spaces in its indentation and after its
        // punctuation.
        text = Spacing().Replace(text, spacing => spacing.Value.Replace('\u00A0', ' '));
        var tree = new YamlTree(text);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException fault)
        {
            throw Malformed(text, (int)fault.Start.Line, Words.Name(fault.Message));
        }
        catch (InvalidOperationException)
        {
            // YamlDotNet's scanner ends this way on some unbalanced brackets.
            throw Malformed(
                text,
                (int)(tree._parser.Current?.End.Line ?? 1),
                Words.Of("file.bracket_not_closed", "a bracket or brace is not closed.")
            );
        }
    }

    private static InvalidInputException Malformed(string text, int line, Words cause)
    {
        // The parser places a tab's fault where the enclosing mapping starts, which can be far above it.
        int tab =
            text.Split('\n')
                .Index()
                .Skip(Math.Max(0, line - 1))
                .FirstOrDefault(row => row.Item.TrimStart(' ').StartsWith('\t'), (Index: -1, Item: ""))
                .Index + 1;
        return tab > 0 && (tab <= line + 1 || cause.English.Contains("invalid tab", StringComparison.Ordinal))
            ? InvalidInputException.AtLine(
                tab,
                Words.Of("file.indented_with_tabs", "this is not valid YAML or JSON: indent with spaces, not tabs.")
            )
            : InvalidInputException.AtLine(
                line,
                Words.Of("file.malformed", $"this is not valid YAML or JSON: {cause}")
            );
    }

    [GeneratedRegex(@"(^|[:,-]) *\u00A0[ \u00A0]*", RegexOptions.Multiline)]
    private static partial Regex Spacing();

    private TreeNode ReadDocument()
    {
        _parser.Consume<StreamStart>();
        TreeNode? document = null;
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            TreeNode node = Read(1).Node;
            _parser.Consume<DocumentEnd>();
            if (node is not TreeScalar { IsNull: true })
            {
                document = document is null
                    ? node
                    : throw InvalidInputException.AtLine(
                        node.Line,
                        Words.Of("file.second_document_starts_here", "a second document starts here; a file holds one.")
                    );
            }
        }

        return document ?? throw InvalidInputException.AtLine(1, Words.Of("file.empty", "the file is empty."));
    }

    private Parsed Read(int depth)
    {
        ParsingEvent next = _parser.Consume<ParsingEvent>();
        int line = (int)next.Start.Line;
        if (next is AnchorAlias alias)
        {
            Parsed target = _anchors.TryGetValue(alias.Value, out Parsed found)
                ? found
                : throw InvalidInputException.AtLine(
                    line,
                    Words.Of(
                        "file.alias_without_anchor",
                        $"the alias *{Spelling.Shorten(alias.Value.Value)} has no anchor before it."
                    )
                );
            Spend(target.Size, target.Maps, depth + target.Height - 1, line);
            return target;
        }

        long sizeBefore = _expandedSize;
        long mapsBefore = _maps;
        Spend(1 + (next is Scalar text ? text.Value.Length : 0), next is MappingStart ? 1 : 0, depth, line);
        int height = 1;
        TreeNode Child()
        {
            Parsed child = Read(depth + 1);
            height = Math.Max(height, child.Height + 1);
            return child.Node;
        }

        TreeNode node = next switch
        {
            Scalar scalar => new TreeScalar(
                line,
                scalar.Value,
                scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL"
            ),
            SequenceStart => ReadList(line, Child),
            _ => ReadMap(line, Child),
        };
        var parsed = new Parsed(node, _expandedSize - sizeBefore, _maps - mapsBefore, height);
        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = parsed;
        }

        return parsed;
    }

    private TreeList ReadList(int line, Func<TreeNode> child)
    {
        List<TreeNode> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(child());
        }

        return new TreeList(line, items);
    }

    private TreeMap ReadMap(int line, Func<TreeNode> child)
    {
        List<(TreeScalar Key, TreeNode Value)> entries = [];
        List<TreeNode> merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            TreeNode key = child();
            TreeNode value = child();
            if (key is TreeScalar { Text: "<<" })
            {
                merged.AddRange(value is TreeList list ? list.Items : [value]);
            }
            else
            {
                entries.Add(
                    (
                        key as TreeScalar
                            ?? throw InvalidInputException.AtLine(
                                key.Line,
                                Words.Of("file.key_not_plain", "a key must be a plain name.")
                            ),
                        value
                    )
                );
            }
        }

        HashSet<string>? keys = null;
        foreach (TreeNode source in merged)
        {
            keys ??= [.. entries.Select(entry => entry.Key.Text)];
            TreeMap map =
                source as TreeMap
                ?? throw InvalidInputException.AtLine(
                    source.Line,
                    Words.Of("file.merge_needs_keys", "<< can only merge a set of keys.")
                );
            entries.AddRange(map.Entries.Where(entry => keys.Add(entry.Key.Text)));
        }

        return new TreeMap(line, entries);
    }

    private void Spend(long size, long maps, int depth, int line)
    {
        _expandedSize += size;
        _maps += maps;
        if (depth > InputLimits.Nesting)
        {
            throw InvalidInputException.AtLine(
                line,
                Words.Of(
                    "file.nested_too_deep",
                    $"the file nests deeper than the limit of {InputLimits.Nesting} levels."
                )
            );
        }

        if (_expandedSize > InputLimits.FileBytes)
        {
            throw InvalidInputException.AtLine(
                line,
                Words.Of(
                    "file.aliases_too_large",
                    $"with its aliases expanded, the file is over the limit of {InputLimits.FileMegabytes} MB."
                )
            );
        }

        if (_maps > MostMaps)
        {
            throw InvalidInputException.AtLine(
                line,
                Words.Of("file.too_many_maps", $"the file has more than the limit of {MostMaps} sets of keys.")
            );
        }
    }

    private readonly record struct Parsed(TreeNode Node, long Size, long Maps, int Height);
}

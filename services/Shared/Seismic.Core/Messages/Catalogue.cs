using System.Globalization;
using System.Text.RegularExpressions;

namespace Seismic.Core.Messages;

/// <summary>
/// One language's wording of every key, from the files in its folder. Each line is `key = wording`, in which {0} is the
/// first argument. A line that starts with # is a comment, and an indented one goes on from the line before.
/// </summary>
internal sealed partial class Catalogue
{
    private const string Separator = " = ";

    private readonly Dictionary<string, string> _wordings = new(StringComparer.Ordinal);

    public Catalogue(IEnumerable<string> files)
    {
        foreach (string line in files.SelectMany(Lines))
        {
            if (line.Split(Separator, 2) is not [string key, string wording])
            {
                throw new InvalidOperationException($"The catalogue's line '{line}' is not `key = wording`.");
            }

            if (!_wordings.TryAdd(key, wording))
            {
                throw new InvalidOperationException($"The key {key} is in the catalogue twice.");
            }
        }
    }

    public IReadOnlyDictionary<string, string> Wordings => _wordings;

    /// <summary>The catalogue that is built in, in the folder of that name.</summary>
    public static Catalogue Load(string folder) => new(FilesIn(folder));

    public static IEnumerable<string> FilesIn(string folder)
    {
        var files = new BuiltInFiles(typeof(Catalogue).Assembly);
        return files.Names.Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal)).Select(files.Text);
    }

    /// <summary>The entries of a file, each on one line.</summary>
    public static IEnumerable<string> Lines(string file) =>
        Continuation()
            .Replace(file, " ")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => line[0] != '#');

    /// <summary>The numbers of the arguments that a wording uses.</summary>
    public static IEnumerable<int> Holes(string wording) => Hole().Matches(wording).Select(IndexOf);

    public static string Fill(string wording, IReadOnlyList<string> arguments) =>
        Hole().Replace(wording, hole => arguments[IndexOf(hole)]);

    private static int IndexOf(Match hole) => int.Parse(hole.Groups[1].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\{(\d+)\}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\r?\n +")]
    private static partial Regex Continuation();
}

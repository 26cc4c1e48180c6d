using Google.Protobuf;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Text;

namespace Seismic.Files.Yaml;

/// <summary>A YAML or JSON file read as a message, able to say on which line each field stood.</summary>
internal sealed class InputDocument
{
    /// <summary>The top key by which a JSON file points an editor to its schema. It is not read.</summary>
    public const string SchemaKey = "$schema";

    private readonly string _fileName;
    private readonly TreeNode _root;
    private readonly MessageBinder _binder = new();

    private InputDocument(string fileName, TreeNode root)
    {
        _fileName = fileName;
        _root = root;
    }

    /// <exception cref="InvalidInputException">The file is not well formed, or is past a limit.</exception>
    public static InputDocument Parse(string fileName, ReadOnlySpan<byte> content)
    {
        try
        {
            if (content.Length > InputLimits.FileBytes)
            {
                throw InvalidInputException.AtLine(
                    0,
                    Words.Of("file.too_large", $"the file is over the limit of {InputLimits.FileMegabytes} MB.")
                );
            }

            TreeNode root = YamlTree.Parse(TextDecoder.Decode(content));
            (root as TreeMap)?.Entries.RemoveAll(entry => entry.Key.Text == SchemaKey);
            return new InputDocument(fileName, root);
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(fileName);
        }
    }

    public bool HasTopKey(Func<string, bool> matches) =>
        _root is TreeMap map && map.Entries.Any(entry => matches(entry.Key.Text));

    /// <summary>
    /// Binds the file and runs <paramref name="validate"/> on what could be read, so that all problems come at once.
    /// </summary>
    /// <exception cref="InvalidInputException">With every problem found, by line.</exception>
    public T Read<T>(Action<T> validate)
        where T : IMessage, new()
    {
        var message = new T();
        _binder.Bind(message, _root, "");
        List<Problem> problems = [.. _binder.Problems];
        var places = new InputPlaces(message, "");
        foreach (Problem problem in problems)
        {
            problem.PlaceWords = places.Of(problem.Path);
        }

        try
        {
            validate(message);
        }
        catch (InvalidInputException fault)
        {
            problems.AddRange(fault.Problems.Where(problem => !Ancestry(problem.Path).Any(_binder.Explained.Contains)));
        }

        return problems.Count == 0 ? message : throw Locate(problems);
    }

    /// <summary>
    /// Gives each problem this file's name and the line of its field, or of the nearest enclosing one.
    /// </summary>
    public InvalidInputException Locate(IEnumerable<Problem> problems)
    {
        Problem Located(Problem problem) =>
            new(problem)
            {
                File = _fileName,
                Line =
                    problem.Line > 0
                        ? problem.Line
                        : Ancestry(problem.Path)
                            .Select(path => _binder.Lines.GetValueOrDefault(path))
                            .FirstOrDefault(line => line > 0),
            };
        return new InvalidInputException(problems.Select(Located).OrderBy(problem => problem.Line));
    }

    private static IEnumerable<string> Ancestry(string path)
    {
        for (; path.Length > 0; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
        {
            yield return path;
        }

        yield return "";
    }
}

using Seismic.Core.Messages;

namespace Seismic.Core.Input;

/// <summary>The input is at fault, not the program: the user sees the problems and no stack trace.</summary>
internal sealed class InvalidInputException : Exception
{
    public InvalidInputException(IEnumerable<Problem> problems)
    {
        List<Problem> listed = [.. problems.Take(InputLimits.ProblemsListed + 1)];
        if (listed.Count > InputLimits.ProblemsListed)
        {
            listed[^1] = new Problem
            {
                File = listed[^1].File,
                MessageWords = Words.Of(
                    "input.more_problems",
                    $"more problems follow; only the first {InputLimits.ProblemsListed} are listed."
                ),
            };
        }

        Problems = listed;
    }

    public IReadOnlyList<Problem> Problems { get; }

    public override string Message => string.Join('\n', Problems.Select(Describe));

    public static InvalidInputException At(string path, Words message) =>
        new([new Problem { Path = path, MessageWords = message }]);

    public static InvalidInputException AtLine(int line, Words message) =>
        new([new Problem { Line = line, MessageWords = message }]);

    /// <summary>In English; <see cref="InWords"/> is for any language.</summary>
    public static string Describe(Problem problem) => InWords(problem).English;

    /// <summary>`house.yaml:31: walls[0].thickness_m (wall south): cause`, less the parts that are not known.</summary>
    public static Words InWords(Problem problem)
    {
        string source = problem.Line > 0 ? $"{problem.File}:{problem.Line}" : problem.File;
        Words field = problem.PlaceWords.IsEmpty
            ? Words.Name(problem.Path)
            : Words.Of("input.path_and_place", $"{problem.Path} ({problem.PlaceWords})");
        return Words.Join(": ", Words.Name(source), field, problem.MessageWords);
    }

    public InvalidInputException InFile(string fileName) =>
        new(Problems.Select(problem => new Problem(problem) { File = fileName }));
}

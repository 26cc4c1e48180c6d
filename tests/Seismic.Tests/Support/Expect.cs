using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;

namespace Seismic.Tests.Support;

internal static class Expect
{
    public static void Near(double expected, double actual, double relative) =>
        Assert.Equal(expected, actual, tolerance: Math.Abs(expected) * relative);

    public static IReadOnlyList<Problem> Refusal(BuildingInput building) =>
        Assert.Throws<InvalidInputException>(() => BuildingFile.Read(building)).Problems;

    public static void Problem(IEnumerable<Problem> problems, string path, string words) =>
        Assert.Contains(problems, problem =>
            problem.Path == path && problem.Message.Contains(words, StringComparison.Ordinal)
        );
}

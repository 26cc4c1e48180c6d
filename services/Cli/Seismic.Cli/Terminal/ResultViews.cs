using Seismic.Core.Messages;

namespace Seismic.Cli.Terminal;

/// <summary>Results as tables at the terminal.</summary>
internal static class ResultViews
{
    public static void Show(this Screen screen, JobResult result)
    {
        switch (result.KindCase)
        {
            case JobResult.KindOneofCase.Assessment:
                screen.Show(result.Assessment);
                break;
            case JobResult.KindOneofCase.Check:
                screen.Show(result.Check);
                break;
            case JobResult.KindOneofCase.Portfolio:
                screen.Show(result.Portfolio);
                break;
            case JobResult.KindOneofCase.Design:
                screen.Show(result.Design.Assessment);
                screen.Show(result.Design);
                break;
            default:
                throw new ArgumentException($"A result of kind {result.KindCase} has no view.", nameof(result));
        }
    }

    /// <summary>In place of a figure that could not be given.</summary>
    public static Words NoneBecause(Words reason) => Words.Of("terminal.none_because", $"none: {reason}");
}

using Seismic.Core.Input;

namespace Seismic.Evidence.Fuzzing;

/// <summary>
/// The numbered cases of a run: the oversized files, then damaged ones without end. They run in a child process.
/// </summary>
internal static class FuzzCases
{
    public const string Read = "read",
        Refused = "refused";

    public static string KindOf(int number) =>
        number < Oversized.All.Count ? Oversized.All[number].Name : Seeds.All[number % Seeds.All.Count].Kind;

    public static Sample Make(int number)
    {
        if (number < Oversized.All.Count)
        {
            return Oversized.All[number].Make();
        }

        Sample[] samples = Seeds.All[number % Seeds.All.Count].Samples;
        return new Mutator(number).Damage(samples[number / Seeds.All.Count % samples.Length]);
    }

    /// <summary>Prints a line for each case: read, refused, or what went wrong.</summary>
    public static void Run(int first, int end, TextWriter output)
    {
        for (int number = first; number < end; number++)
        {
            output.WriteLine(
                Try(Make(number), Oversized.All.ElementAtOrDefault(number)?.Words).ReplaceLineEndings(" ")
            );
        }
    }

    private static string Try(Sample sample, string? limit)
    {
        try
        {
            sample.Read();
            return limit is null ? Read : "it was read";
        }
        catch (InvalidInputException refusal)
        {
            // A reader that wraps a library's faults must not pass off a lack of memory as a cause.
            bool namesCause =
                refusal.Problems.Count > 0
                && refusal.Message.Contains(limit ?? "", StringComparison.Ordinal)
                && !refusal.Message.Contains(nameof(OutOfMemoryException), StringComparison.Ordinal);
            return namesCause ? Refused : $"its refusal does not name the cause: {refusal.Message}";
        }
        catch (Exception fault)
        {
            return fault.ToString();
        }
    }
}

using System.Diagnostics;
using Seismic.Evidence.Cluster;

namespace Seismic.Evidence.Fuzzing;

/// <summary>
/// Gives the readers oversized and damaged files in a process with a memory cap, and watches it for crashes and hangs.
/// </summary>
internal static class Fuzz
{
    private const long HeapBytes = 512 << 20;

    // Of the processor, so that a busy machine is no hang.
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(20);

    /// <returns>Whether every file was read, or refused with its cause.</returns>
    public static async Task<bool> RunAsync(int damaged, TextWriter output)
    {
        List<(string Kind, string Outcome, TimeSpan Spent)> cases = [];
        int count = Oversized.All.Count + damaged;
        while (cases.Count < count)
        {
            await foreach ((string outcome, TimeSpan spent) in WatchAsync(cases.Count, count))
            {
                if (outcome is not (FuzzCases.Read or FuzzCases.Refused))
                {
                    output.WriteLine($"Case {cases.Count}, {FuzzCases.KindOf(cases.Count)}: {outcome}");
                }

                cases.Add((FuzzCases.KindOf(cases.Count), outcome, spent));
            }
        }

        foreach (var kind in cases.GroupBy(each => each.Kind))
        {
            string outcomes =
                $"{kind.Count(each => each.Outcome == FuzzCases.Read)} read, "
                + $"{kind.Count(each => each.Outcome == FuzzCases.Refused)} refused";
            output.WriteLine(
                $"{kind.Key}: of {kind.Count()}, {outcomes}; the slowest took "
                    + $"{kind.Max(each => each.Spent).TotalSeconds:0.0} s of processor time"
            );
        }

        return cases.All(each => each.Outcome is FuzzCases.Read or FuzzCases.Refused);
    }

    /// <summary>Writes the files of one case, to try by hand.</summary>
    public static void Save(int number, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (InputFile file in FuzzCases.Make(number).Files)
        {
            File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content.Span);
        }
    }

    // The outcomes of one child, which end early with the case that it dies or hangs on.
    private static async IAsyncEnumerable<(string Outcome, TimeSpan Spent)> WatchAsync(int first, int end)
    {
        using Process child = Shell.Start(
            "dotnet",
            [typeof(Fuzz).Assembly.Location, "fuzz-cases", $"{first}", $"{end}"],
            [new("DOTNET_GCHeapHardLimit", $"{HeapBytes:X}")]
        );
        Task<string> errors = child.StandardError.ReadToEndAsync();
        TimeSpan used = default;
        for (int number = first; number < end; number++)
        {
            Task<string?> line = child.StandardOutput.ReadLineAsync();
            TimeSpan before = used;
            while (await Task.WhenAny(line, Task.Delay(500)) != line && (used = Used(child) ?? used) - before < Hang)
            { }

            used = Used(child) ?? used;
            if (!line.IsCompleted || await line is not { } outcome)
            {
                bool hangs = !line.IsCompleted;
                child.Kill();
                yield return (
                    hangs ? "it hangs" : $"the process died: {string.Concat((await errors).Take(1000))}",
                    used - before
                );
                yield break;
            }

            yield return (outcome, used - before);
        }
    }

    private static TimeSpan? Used(Process child)
    {
        try
        {
            return child.TotalProcessorTime;
        }
        catch (Exception fault) when (fault is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }
}

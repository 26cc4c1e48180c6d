using System.Diagnostics;

namespace Seismic.Evidence.Cluster;

internal sealed record Ran(int ExitCode, string Out, string Error)
{
    public string Succeeded() =>
        ExitCode == 0 ? Out : throw new InvalidOperationException($"Exit code {ExitCode}: {Out}{Error}");
}

/// <summary>Runs other programs, free of this process's own SEISMIC_ and OTEL_ settings.</summary>
internal static class Shell
{
    public static bool Has(string program) =>
        Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));

    public static Process Start(
        string program,
        IEnumerable<string> arguments,
        IEnumerable<KeyValuePair<string, string>> environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository.Root,
        };
        start
            .Environment.Keys.Where(name =>
                name.StartsWith("SEISMIC_", StringComparison.Ordinal)
                || name.StartsWith("OTEL_", StringComparison.Ordinal)
            )
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        foreach ((string name, string value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public static async Task<Ran> RunAsync(
        string program,
        IEnumerable<string> arguments,
        IEnumerable<KeyValuePair<string, string>> environment = null,
        string input = ""
    )
    {
        using Process process = Start(program, arguments, environment);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return new Ran(process.ExitCode, await output, await error);
    }
}

namespace Seismic.Tests.Deployment;

internal static class Secrets
{
    /// <summary>What deploy/make-secrets prints.</summary>
    public static async Task<Dictionary<string, string>> MakeAsync(params string[] arguments)
    {
        string printed = (await Shell.RunAsync(Repository.PathOf("deploy", "make-secrets"), arguments)).Succeeded();
        return printed
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
    }
}

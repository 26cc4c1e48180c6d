namespace Seismic.Tests.Deployment;

/// <summary>What the Dockerfile gives every container of ours.</summary>
internal static class Image
{
    public const string Name = "seismic-platform";

    public static string User => Instruction("USER");

    public static string WorkingFolder => Instruction("WORKDIR");

    public static Dictionary<string, string> Environment =>
        Instruction("ENV")
            .Split(' ')
            .Select(setting => setting.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1].Replace("$PATH", "/usr/bin"));

    private static string Instruction(string name) =>
        File.ReadLines(Repository.PathOf("deploy", "Dockerfile"))
            .Last(line => line.StartsWith($"{name} ", StringComparison.Ordinal))[(name.Length + 1)..];
}

using System.Reflection;

namespace Seismic.Cli.Starter;

/// <summary>The files that the tool carries inside itself.</summary>
internal static class Shipped
{
    public const string ExamplesFolder = "examples";

    private static Assembly Tool => typeof(Shipped).Assembly;

    public static byte[] StarterBuilding => Read(Tool, "building.yaml");

    /// <summary>Each with its path, which starts with the examples' folder.</summary>
    public static IEnumerable<(string Path, byte[] Content)> Examples =>
        from name in Tool.GetManifestResourceNames().Order(StringComparer.Ordinal)
        where name.StartsWith(ExamplesFolder, StringComparison.Ordinal)
        select (name.Replace('\\', '/'), Read(Tool, name));

    public static byte[] Read(Assembly assembly, string name)
    {
        using Stream resource = assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} was not built into {assembly.GetName().Name}.");
        byte[] content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}

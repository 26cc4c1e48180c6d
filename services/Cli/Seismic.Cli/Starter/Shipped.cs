using Seismic.Core;

namespace Seismic.Cli.Starter;

/// <summary>The files that the tool carries inside itself.</summary>
internal static class Shipped
{
    public const string ExamplesFolder = "examples";

    private static readonly BuiltInFiles Files = new(typeof(Shipped).Assembly);

    public static byte[] StarterBuilding => Files.Bytes("building.yaml");

    /// <summary>Each with its path, which starts with the examples' folder.</summary>
    public static IEnumerable<(string Path, byte[] Content)> Examples =>
        from name in Files.Names
        where name.StartsWith(ExamplesFolder, StringComparison.Ordinal)
        select (name.Replace('\\', '/'), Files.Bytes(name));
}

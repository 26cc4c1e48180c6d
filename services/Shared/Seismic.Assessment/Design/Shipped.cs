using Google.Protobuf;
using Seismic.Core;
using Seismic.Files.Yaml;

namespace Seismic.Assessment.Design;

/// <summary>The default sizes and the illustrative prices.</summary>
internal static class Shipped
{
    public static BuiltInFiles Files { get; } = new(typeof(Shipped).Assembly);

    public static T Read<T>(string name)
        where T : IMessage, new() => InputDocument.Parse(name, Files.Bytes(name)).Read<T>(_ => { });
}

using System.Text;
using Google.Protobuf;
using Seismic.Core.Reading;

namespace Seismic.Design;

/// <summary>The YAML files that are built in.</summary>
internal static class Shipped
{
    public static T Read<T>(string name) where T : IMessage, new() => InputDocument.Parse(name, Encoding.UTF8.GetBytes(Text(name))).Read<T>(_ => { });

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Shipped).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not built in."));
        return reader.ReadToEnd();
    }
}

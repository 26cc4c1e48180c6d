using System.Reflection;
using System.Text;

namespace Seismic.Core;

/// <summary>The files that are built into an assembly.</summary>
internal sealed class BuiltInFiles(Assembly assembly)
{
    public IEnumerable<string> Names => assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public byte[] Bytes(string name)
    {
        using Stream stream = assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} was not built into {assembly.GetName().Name}.");
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    public string Text(string name) => Encoding.UTF8.GetString(Bytes(name));
}

using System.Text;

namespace Seismic.Reporting;

/// <summary>The fonts, styles and catalogues that are built into this assembly.</summary>
internal static class Resources
{
    public static IEnumerable<string> Names => typeof(Resources).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static byte[] Bytes(string name)
    {
        using Stream stream = typeof(Resources).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded.");
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));
}

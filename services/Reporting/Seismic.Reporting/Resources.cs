using Seismic.Core;

namespace Seismic.Reporting;

internal static class Resources
{
    /// <summary>The fonts, styles and catalogues.</summary>
    public static BuiltInFiles Files { get; } = new(typeof(Resources).Assembly);
}

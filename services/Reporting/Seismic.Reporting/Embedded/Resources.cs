using Seismic.Core;

namespace Seismic.Reporting.Embedded;

internal static class Resources
{
    /// <summary>The fonts and the styles.</summary>
    public static BuiltInFiles Files { get; } = new(typeof(Resources).Assembly);
}

using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Seismic.ServiceDefaults;

/// <summary>Where the platform's own traces and metrics start.</summary>
internal static class Instruments
{
    public const string Name = "Seismic";

    public static ActivitySource Source { get; } = new(Name);

    public static Meter Meter(this IMeterFactory meters) => meters.Create(Name);
}

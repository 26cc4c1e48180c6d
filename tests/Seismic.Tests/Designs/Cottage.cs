using Seismic.Evidence.Designs;

namespace Seismic.Tests.Designs;

/// <summary>One storey of four walls, whose designs take a moment.</summary>
internal static class Cottage
{
    private static readonly Lazy<BuildingInput> Drawn = new(() => SmallBuildings.Job(1).Building);
    private static readonly Lazy<DesignResult> Usual = new(() => Designed.Result(Job()));

    public static BuildingInput Building => Drawn.Value.Clone();

    /// <summary>Of <see cref="Job"/> as it comes. Shared between tests.</summary>
    public static DesignResult Design => Usual.Value;

    /// <param name="brief">YAML, over a target of 1.2 and a small effort.</param>
    public static DesignJob Job(string brief = "{}")
    {
        DesignJob job = Designed.Job(Building, 1.2);
        job.Brief.Effort = 10;
        job.Brief.MergeFrom(Build.From<DesignBrief>(brief));
        return job;
    }

    public static IEnumerable<string> Works(this DesignResult design) => design.Works.Select(work => $"{work.Kind} {work.Wall}{string.Join('-', work.Members)}".Trim());
}

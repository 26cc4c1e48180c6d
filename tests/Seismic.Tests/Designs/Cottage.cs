using Seismic.Evidence.Designs;

namespace Seismic.Tests.Designs;

/// <summary>One storey of four walls, whose designs take a moment.</summary>
internal static class Cottage
{
    private static readonly Lazy<BuildingInput> Drawn = new(() =>
        new(SmallBuildings.Job(1).Building) { Analysis = new AnalysisOptions { StepDrift = 5e-4 } }
    );
    private static readonly Lazy<DesignResult> Usual = new(() => Designed.Result(Job()));

    public static BuildingInput Building => Drawn.Value.Clone();

    /// <summary>Of <see cref="Job"/> as it comes. Shared between tests.</summary>
    public static DesignResult Design => Usual.Value;

    /// <param name="brief">
    /// YAML, over a target of 1.4, a small effort, and the kinds that are left: ties, floor tying, ring beams and
    /// plaster.
    /// </param>
    public static DesignJob Job(string brief = "{}")
    {
        DesignJob job = Designed.Job(Building, 1.4);
        job.Brief.Effort = 4;
        job.Brief.Forbid.Add(new Prohibition { Kinds = { "grouting", "repointing", "transverse_connectors" } });
        job.Brief.MergeFrom(Build.From<DesignBrief>(brief));
        return job;
    }
}

namespace Seismic.Tests.Designs;

/// <summary>One bay of concrete each way, with columns "0/0" to "1/1".</summary>
internal static class Portal
{
    public static DesignJob Job(string brief)
    {
        BuildingInput frame = RandomFrames.Grid(
            [0, 6],
            [0, 5],
            [3.5],
            RandomFrames.Section(0.3, 0.3, 3, 3),
            RandomFrames.Section(0.3, 0.45, 4, 2),
            RandomFrames.Section(0.3, 0.55, 5, 4)
        );
        frame.Analysis = new AnalysisOptions { StepDrift = 5e-4 };
        return new DesignJob { Building = frame, Brief = Build.From<DesignBrief>(brief) };
    }
}

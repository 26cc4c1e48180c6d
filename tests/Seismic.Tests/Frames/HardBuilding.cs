namespace Seismic.Tests.Frames;

internal static class HardBuilding
{
    /// <summary>A building of tests/cases/hard-buildings. The comment at its top says what makes it hard.</summary>
    public static BuildingInput Read(string name) =>
        Build.From<BuildingInput>(
            File.ReadAllText(Repository.PathOf("tests", "cases", "hard-buildings", $"{name}.yaml"))
        );
}

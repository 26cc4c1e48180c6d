namespace Seismic.Tests.Frames;

internal static class VerdictFile
{
    /// <summary>
    /// A building of tests/cases/verdicts. One that needs the national grid is moved to the example's site.
    /// </summary>
    public static BuildingInput Read(string name)
    {
        BuildingInput building = Build.From<BuildingInput>(
            File.ReadAllText(Repository.PathOf("tests", "cases", "verdicts", $"{name}.yaml"))
        );
        if (building.Site.Hazard.Count == 0)
        {
            building.Site = Examples.House.Site;
        }

        return building;
    }
}

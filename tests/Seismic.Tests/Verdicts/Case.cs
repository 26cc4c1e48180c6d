using Seismic.Files.Yaml;

namespace Seismic.Tests.Verdicts;

/// <summary>The buildings of tests/cases/verdicts, each of which isolates one way to get a verdict wrong.</summary>
internal static class Case
{
    /// <summary>ag S of the example house's site at SLV, g.</summary>
    public const double LifeSafetyPga = 1.2 * 0.15029;

    /// <summary>
    /// One with no hazard rows is put on the example house's site, so that it needs no imported table.
    /// </summary>
    public static BuildingInput Read(string name)
    {
        string path = Repository.PathOf("tests", "cases", "verdicts", $"{name}.yaml");
        BuildingInput building = InputDocument.Parse(name, File.ReadAllBytes(path)).Read<BuildingInput>(_ => { });
        if (building.Site.Hazard.Count == 0)
        {
            building.Site = new SiteInput(Examples.House.Site) { AltitudeM = building.Site.AltitudeM };
        }

        return building;
    }

    public static AssessmentResult Assess(BuildingInput building, AssessmentScope scope = AssessmentScope.Local) =>
        Assessed.Job(building, scope).Result.Assessment;

    public static StateResult AsIs(string name) => Assess(Read(name)).States[0];

    public static MechanismResult Find(this StateResult state, string id) =>
        state.Mechanisms.Single(each => each.Id == id);

    public static double ValueOf(this MechanismResult result, string id) =>
        result.Values.Single(each => each.Id == id).Value_;

    public static BuildingInput With(this BuildingInput building, string yaml)
    {
        building.MergeFrom(Build.From<BuildingInput>($"format_version: 1\n{yaml}"));
        return building;
    }

    /// <summary>
    /// ζE at SLV of one body that turns about the ground, from its swaying weights and their heights.
    /// </summary>
    public static double IndexOnTheGround(double resisting, params (double Weight, double Height)[] swaying)
    {
        double driving = swaying.Sum(part => part.Weight * part.Height);
        double second = swaying.Sum(part => part.Weight * part.Height * part.Height);
        double mass = driving * driving / (swaying.Sum(part => part.Weight) * second);
        return 2 * resisting / driving / (mass * 1.35) / LifeSafetyPga;
    }
}

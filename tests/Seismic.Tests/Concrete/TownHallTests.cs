using Seismic.Cli.Commands;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Files.Inventories;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Concrete;

public sealed class TownHallTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static BuildingInput TownHall => Examples.Read<BuildingInput>("town-hall.yaml");

    [Fact]
    public async Task As_it_is_the_joints_govern_and_with_its_retrofit_it_passes()
    {
        Ran ran = await _scratch.Run("assess", Scratch.Example("town-hall.yaml"), "--json");

        Assert.True(ran.ExitCode == 0, ran.Error);
        AssessmentResult result = AssessmentResult.Parser.ParseJson(ran.Out);
        StateResult asIs = result.States[0];
        StateResult braced = result.States[1];
        Assert.All(result.States, state => Assert.Equal(32, state.Pushovers.Count));
        Assert.Equal(
            (Outcome.NotVerified, FailureKind.JointTension),
            (asIs.LifeSafety().Outcome, asIs.LifeSafety().Brittle.Kind)
        );
        Assert.Equal(asIs.LifeSafety().Brittle.Safety.ZetaE, asIs.LifeSafety().ZetaE);
        Assert.StartsWith("joint tension at column", asIs.LifeSafety().GovernedBy);
        Assert.Contains(asIs.Concrete.Infills, check => check.Outcome == Outcome.NotVerified);
        Assert.All(braced.Safety, safety => Assert.Equal(Outcome.Verified, safety.Outcome));
        Assert.All(braced.RetrofitChecks.Concat(braced.Concrete.StaticChecks).Concat(braced.Concrete.Infills), check =>
            Assert.Equal(Outcome.Verified, check.Outcome)
        );
        Assert.All(result.States.SelectMany(state => state.SelfChecks), check =>
            Assert.NotEqual(Outcome.NotVerified, check.Outcome)
        );
        Assert.Equal(
            15 * 13,
            braced
                .Quantities.Where(quantity => quantity.Id == "steel_jackets/length_m")
                .Sum(quantity => quantity.Amount),
            6
        );
        Assert.Equal(1.8, asIs.Concrete.Regularity.Single(check => check.Id == "sides").Demand, 6);
        Reports.Calculator.AssertFollows(
            result
                .Materials.SelectMany(material => material.Values.Concat(material.DesignValues))
                .Concat(asIs.Pushovers[0].Values)
        );
        Reports.Italian.AssertComplete(
            new GetJobResponse
            {
                Job = new Job { Id = "job" },
                Input = new JobInput { Assessment = new AssessmentJob { Building = TownHall } },
                Result = new JobResult { Assessment = result },
            }
        );
    }

    [Fact]
    public async Task A_file_with_frames_and_no_walls_is_known_for_a_building()
    {
        string path = Scratch.Example("town-hall.yaml");

        Assert.Contains("4 storeys, 15 columns, 4 floors", (await _scratch.Run("validate", path)).Succeeded());
        Assert.Contains("run `seismic assess`", (await _scratch.Run("check", path)).Error);
        Assert.Equal(TownHall.Site, Files.Inventories.PortfolioFiles.ReadSite(Cli.Commands.UserFiles.Open(path)));
    }

    [Theory]
    [InlineData(LimitState.Slo)]
    [InlineData(LimitState.Sld)]
    [InlineData(LimitState.Slv)]
    [InlineData(LimitState.Slc)]
    public void The_site_response_replaces_the_code_s_spectrum_and_keeps_the_ag_of_the_rock(LimitState state)
    {
        SiteInput site = TownHall.Site;
        Spectrum study = Examples.Site(site).Demand(state);
        site.Response.Clear();
        Spectrum code = Examples.Site(site).Demand(state);

        Cases.Holds(
            $"spectrum-{Names.Short(state)}",
            ("Se_site", study.Horizontal(0.801)),
            ("plateau_site", study.Horizontal(0.2)),
            ("Se_code", code.Horizontal(0.801))
        );
        Assert.Equal((code.Ag, code.Vertical(0.1)), (study.Ag, study.Vertical(0.1)));
    }

    [Fact]
    public void What_the_analyses_do_not_cover_is_refused_by_field()
    {
        static void Refused(Action<BuildingInput> change, string path, string words)
        {
            BuildingInput building = TownHall;
            change(building);
            Expect.Problem(Expect.Refusal(building), path, words);
        }

        Refused(building => building.KnowledgeLevel = KnowledgeLevel.Lc1, "knowledge_level", "LC2 or LC3");
        Refused(building => building.Floors[1].Diaphragm = Diaphragm.None, "floors[1].diaphragm", "must be rigid");
        Refused(building => building.Floors.RemoveAt(3), "storeys[3]", "one body");
        Refused(building => building.Site.Response.RemoveAt(0), "site.response", "each of SLO");
        Refused(
            building => building.Concrete.Columns[0].Section = "pillar",
            "concrete.columns[0].section",
            "no 'pillar'"
        );
        Refused(
            building => building.Concrete.Columns[0].Section = "main",
            "concrete.columns[0].section",
            "as many bars_top"
        );
        Refused(building => building.Concrete.Columns[1].AtM.X = 0.1, "concrete.columns[1].at_m", "inside column 'A1'");
        Refused(building => building.Concrete.Beams[0].ToM.X = 16, "concrete.beams[0].to_m", "rests on nothing");
        Refused(
            building => building.Concrete.Infills[0].ToM.Y = 3,
            "concrete.infills[0]",
            "does not stand on concrete beams"
        );
        Refused(
            building => building.Retrofits[0].Interventions[1].SteelJackets.Columns.Add("Z9"),
            "retrofits[0].interventions[1].steel_jackets.columns",
            "no 'Z9'"
        );
        Refused(
            building => building.Retrofits[0].Interventions.Insert(0, building.Retrofits[0].Interventions[1]),
            "retrofits[0].interventions[2].steel_jackets.columns",
            "twice"
        );
    }

    public void Dispose() => _scratch.Dispose();
}

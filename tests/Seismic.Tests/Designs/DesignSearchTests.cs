using Seismic.Core.Records;
using Seismic.Evidence.Designs;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Designs;

/// <summary>The search, with the real analyses called directly.</summary>
public sealed class DesignSearchTests
{
    [Fact]
    public void A_small_frame_gets_the_least_cost_of_all_its_combinations()
    {
        DesignJob job = Portal.Job("{target: {zeta_e: 1.4}, forbid: [{kinds: [steel_jackets, concrete_jackets]}]}");

        DesignResult design = Designed.Result(job);

        Assert.True(design.Reached && design.Effort.Exhaustive);
        Assert.Equal(DesignOptimum.LeastCost(job), design.CostEur, tolerance: 0.005);
        Assert.NotEmpty(design.Works);
    }

    [Fact]
    public void Each_other_design_is_safer_than_the_cheaper_ones_or_does_without_a_kind_and_assesses_as_it_says()
    {
        DesignResult design = Cottage.Design;

        Assert.True(design.Alternatives.Count > 2, $"{design.Alternatives}");
        Assert.All(design.Alternatives.Zip(design.Alternatives.Skip(1)), pair =>
            Assert.True(
                pair.First.CostEur < pair.Second.CostEur
                    && (
                        pair.First.ZetaE < pair.Second.ZetaE
                        || (
                            pair.Second.ReachesTarget
                            && design
                                .Works.ExceptBy(pair.Second.Works.Select(work => work.Kind), work => work.Kind)
                                .Any()
                        )
                    )
            )
        );
        Assert.Same(
            design.Alternatives.First(each => each.ReachesTarget),
            design.Alternatives.Single(each => each.Chosen)
        );
        Assert.All(design.Alternatives.Skip(1), each =>
        {
            StateResult state = Assessed
                .Job(new BuildingInput(Cottage.Building) { Retrofits = { each.Retrofit } })
                .Result.Assessment.States[1];
            Assert.Equal((state.LifeSafety().ZetaE, state.RiskClass.Grade), (each.ZetaE, each.RiskClass));
        });
    }

    [Fact]
    public void No_frame_is_pushed_twice_alike_and_tying_the_floors_makes_no_new_one()
    {
        List<Trial> pushed = [];

        DesignResult design = Designed.Result(Cottage.Job(), threads: 3, (trial, _) => pushed.Add(trial));

        Assert.Equal(Cottage.Design, design);
        Assert.Equal(pushed.Count, pushed.Distinct().Count());
        Assert.DoesNotContain(pushed.SelectMany(trial => trial.Interventions), intervention =>
            intervention.FloorTying is not null
        );
        Assert.Contains(design.Alternatives.SelectMany(each => each.Works), work => work.Kind == "floor_tying");
    }

    [Theory]
    [InlineData("improvement", 0)]
    [InlineData("upgrade", 1)]
    public void A_target_of_the_code_is_met_by_the_assessment_s_own_check(string code, int check)
    {
        DesignResult design = Designed.Result(Cottage.Job($"{{target: {{code: {code}}}, upgrade_case: C, effort: 1}}"));

        double before = design.Assessment.States[0].LifeSafety().ZetaE;
        Assert.Equal(check == 0 ? before + 0.1 : 0.8, design.Goal.ZetaE);
        Assert.Equal(Outcome.Verified, design.Assessment.States[1].RetrofitChecks[check].Outcome);
    }

    [Fact]
    public void A_gain_in_classes_counts_from_the_building_as_it_is()
    {
        List<string> classes = ["G", "F", "E", "D", "C", "B", "A", "A+"];
        DesignJob job = Cottage.Job("{target: {risk_classes: 2}, effort: 1}");

        DesignResult design = Designed.Result(job);

        int[] ranks = [.. design.Assessment.States.Select(state => classes.IndexOf(state.RiskClass.Grade))];
        Assert.Equal(classes[ranks[0] + 2], design.Goal.RiskClass);
        Assert.True(design.Reached && ranks[1] >= ranks[0] + 2);
        Reports.Italian.AssertComplete(DesignReportTests.JobOf(job, design));
    }

    [Fact]
    public void A_building_that_meets_its_target_needs_nothing()
    {
        DesignResult design = Designed.Result(Cottage.Job("target: {zeta_e: 0.05}"));

        Assert.Equal(
            (true, 0, 0, 1),
            (design.Reached, design.CostEur, design.Retrofitted.Retrofits.Count, design.Effort.Designs)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Works_that_make_a_pushover_worse_or_leave_it_with_no_result_are_not_chosen(bool hasResult)
    {
        // The cheapest design has a tie. Here any tie spoils one pushover, which the search has no reason to look at
        // first.
        DesignJob job = Cottage.Job("{target: {zeta_e: 0.8}, offer: [{ties: {capacity_kn: 150}}], effort: 16}");
        DesignResult cheapest = Designed.Result(job);
        int spoilt = cheapest
            .Assessment.States[1]
            .Pushovers.MaxBy(pushover => pushover.LifeSafety().Safety.ZetaE)
            .Number;
        DesignResult design = Designed.Result(job, tamper: (trial, outcome) =>
        {
            foreach (
                TrialAnalysis analysis in outcome.Analyses.Where(each =>
                    each.Pushover == spoilt && trial.Interventions.Any(work => work.Ties is not null)
                )
            )
            {
                analysis.ZetaE.Clear();
                analysis.ZetaE.Add(hasResult ? [0.1, 0.1, 0.1, 0.1] : Array.Empty<double>());
            }
        });

        Assert.Contains(cheapest.Works, work => work.Kind == "ties");
        Assert.DoesNotContain(design.Works, work => work.Kind == "ties");
        Assert.True(design.Reached);
    }

    [Fact]
    public void Only_the_fresh_assessment_says_that_the_target_is_reached()
    {
        DesignJob job = Cottage.Job("effort: 1");
        job.Building.Materials[0].Tau0Mpa = 0.006;

        DesignResult design = Designed.Result(job, tamper: (_, outcome) =>
            outcome.Analyses.ToList().ForEach(analysis => analysis.ZetaE[2] = 9)
        );

        Assert.False(design.Reached);
        Assert.StartsWith("pushover", design.Obstacles[0].Description);
    }

    [Fact]
    public void An_unreachable_target_gives_the_best_design_and_what_blocks_it()
    {
        DesignJob job = Cottage.Job("{forbid: [{walls: [west]}], effort: 1}");
        job.Building.Walls.Single(wall => wall.Id == "west").Gable = new GableInput { HeightM = 1.5, ThicknessM = 0.3 };

        DesignResult design = Designed.Result(job);

        double gable = design
            .Assessment.States[0]
            .Mechanisms.Single(mechanism => mechanism.Kind == MechanismKind.GableOverturning)
            .Slv.ZetaE;
        Assert.False(design.Reached);
        Assert.InRange(design.Assessment.States[1].LifeSafety().ZetaE, 0.99 * gable, gable);
        Assert.Contains(design.Obstacles, obstacle =>
            obstacle.Description.StartsWith("gable overturning of west", StringComparison.Ordinal)
            && obstacle.ForbiddenKinds.Contains("gable_tying")
        );
        Reports.Italian.AssertComplete(DesignReportTests.JobOf(job, design));
    }
}

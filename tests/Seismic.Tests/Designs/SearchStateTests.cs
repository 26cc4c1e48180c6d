using Google.Protobuf;
using Seismic.Assessment.Design;
using Seismic.Assessment.Design.Searching;
using Seismic.Evidence.Designs;

namespace Seismic.Tests.Designs;

/// <summary>A search that stops at each round, and goes on from its saved state alone.</summary>
public sealed class SearchStateTests
{
    [Theory]
    [InlineData("{effort: 12}")]
    [InlineData("{target: {zeta_e: 3}}")]
    public void A_search_resumed_at_every_round_is_the_unbroken_one_and_repeats_only_the_question_it_stopped_at(
        string brief
    )
    {
        DesignJob job = Cottage.Job(brief);
        DesignFile file = Designed.Read(job);
        SiteHazard site = Examples.Hazard(job.Building.Site);
        List<(Round Round, TrialOutcomes Outcomes)> rounds = [];
        var unbroken = new Designer(file, site, null, round =>
        {
            var outcomes = new TrialOutcomes { Outcomes = { Designed.Outcomes(file.AsIs, site, round) } };
            rounds.Add((round, outcomes.Clone()));
            return outcomes.Outcomes;
        });

        var resumed = new Designer(file, site, null);
        int questions = 0;
        foreach ((Round round, TrialOutcomes outcomes) in rounds)
        {
            Assert.Equal(round.Mechanisms, resumed.Awaited.Mechanisms);
            Assert.Equal(round.Pushovers, resumed.Awaited.Pushovers);
            DesignNotes notes = Saved(resumed);
            notes.Outcomes.Add(outcomes.Outcomes);
            resumed = new Designer(file, site, notes);
            questions += resumed.Questions;
        }

        // The first round, of the building as it is, comes before any question.
        Assert.InRange(rounds.Count, 5, int.MaxValue);
        Assert.Equal(unbroken.Questions + rounds.Count - 1, questions);
        Assert.Equal(unbroken.Notes, resumed.Notes);
        Assert.Equal(Designed.Confirmed(unbroken), Designed.Confirmed(resumed));
        Assert.Equal(0, new Designer(file, site, Saved(resumed)).Questions);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_design_left_open_with_no_state_starts_again(bool wasConfirming)
    {
        DesignJob job = Cottage.Job();
        DesignFile file = Designed.Read(job);
        SiteHazard site = Examples.Hazard(job.Building.Site);
        var left = new DesignNotes
        {
            SoftwareVersion = "0.1.0",
            CostsEur = { 1, 2 },
            Outcomes = { new TrialOutcome(), new TrialOutcome(), new TrialOutcome() },
            Confirming = wasConfirming,
        };

        var again = new Designer(file, site, left);

        Assert.Equal(new Designer(file, site, null).Notes, again.Notes);
        Assert.Equal([new Trial()], again.Awaited.Pushovers);
    }

    [Fact]
    public void The_cheaper_schemes_go_on_from_any_one_of_them()
    {
        DesignFile file = Designed.Read(
            Portal.Job("{target: {zeta_e: 1}, forbid: [{kinds: [braces, joint_plates, floor_tying]}]}")
        );
        var choices = new ChoiceList(
            file.Offer,
            file.Places.Building,
            [.. file.Offer.Open.Select(choice => file.CostOf([choice]))]
        );
        var neighbours = new Neighbours(choices);
        Scheme scheme = choices.With(Scheme.Empty, choices.All.OrderByDescending(choices.Cost));

        List<Scheme> all = [.. neighbours.Cheaper(scheme, after: null)];

        // Each of the four columns has no jacket, a steel one or a concrete one.
        Assert.Equal(3 * 3 * 3 * 3 - 1, all.Count);
        Assert.All(all.Index(), each => Assert.Equal(all.Skip(each.Index + 1), neighbours.Cheaper(scheme, each.Item)));
    }

    private static DesignNotes Saved(Designer designer) => DesignNotes.Parser.ParseFrom(designer.Notes.ToByteArray());
}

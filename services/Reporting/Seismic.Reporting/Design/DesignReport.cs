using Seismic.Core.BuildingFiles;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Design;

/// <summary>The report of a design: what to build, what it costs, and what else was worth considering.</summary>
internal static class DesignReport
{
    public static Document Compose(GetJobResponse job, Wording words)
    {
        DesignResult design = job.Result.Design;
        var subject = new Subject(words, design.Assessment, design.Retrofitted, BuildingFile.Read(design.Retrofitted));
        return new Document(
            words,
            design.Name.Length > 0 ? design.Name : words.Say("Retrofit design"),
            words.Say("Retrofit design: the cheapest works found for a target, under NTC 2018"),
            [
                .. Verdict(subject, design),
                .. design.Works.Count > 0 ? Works(subject, design) : [],
                .. design.Works.Count > 0 ? CostChapters.Compose(subject, design) : [],
                .. Search(subject, design, job.Input.Design.Brief),
                subject.Heading("Warnings"),
                new Bullets([
                    .. design.Warnings.Select(warning => words.Say(warning.Message)),
                    .. JudgementChapter.Warnings(subject).SelectMany(kind => kind),
                ]),
                Provenance.Software(words, job, design.Assessment.Software, design.Assessment.InputSha256),
            ],
            Provenance.Footer(words, design.Assessment.Software, design.Assessment.InputSha256)
        );
    }

    private static IEnumerable<Block> Verdict(Subject subject, DesignResult design)
    {
        Wording words = subject.Words;
        yield return new Paragraph(
            words.Say($"Target: {words.Say(design.Goal.Description)}.")
                + " "
                + words.Say(
                    (design.Reached, design.Works.Count) switch
                    {
                        (true, 0) => "The building meets it as it is.",
                        (true, _) => "The design reaches it, as a fresh assessment of the whole building confirms.",
                        (false, 0) => "It is not reached: none of the works that were tried helps.",
                        (false, _) => "It is not reached. This is the best design that was found.",
                    }
                )
        );
        Card cost = new(
            words.Say("Cost"),
            DesignWording.Euros(design.CostEur),
            words.Say(design.Reached ? "Target reached" : "Target not reached"),
            Results.OutcomeOf(design.Reached),
            design.IllustrativePrices ? [words.Say("At illustrative prices")] : []
        );
        IEnumerable<Card> retrofitted = subject
            .Result.States.Skip(1)
            .Select(state => FirstPage.CardOf(subject, state) with { Title = words.Say("The design") });
        yield return new Cards([cost, FirstPage.CardOf(subject, subject.AsIs), .. retrofitted]);
        if (Conditions.Of(subject).Concat(ConcreteChapter.Alerts(subject)).ToList() is { Count: > 0 } alerts)
        {
            yield return new Bullets(alerts);
        }

        if (design.Obstacles.Count > 0)
        {
            yield return words.Table(
                words.Say("What blocks the target"),
                ["Analysis", "Limit state", "ζE", "Works that are forbidden there"],
                design.Obstacles,
                obstacle =>
                    [
                        new Cell(words.Say(obstacle.Description), Detail: words.Say(obstacle.Reason)),
                        DesignWorks.StateOf(obstacle),
                        words.Index(obstacle.HasZetaE ? obstacle.ZetaE : null),
                        words.Kinds(obstacle.ForbiddenKinds),
                    ]
            );
        }

        yield return subject.Note("Life safety is verified at a ζE of 1, whatever the target.");
        yield return subject.Note(
            "The calculation report to sign is the assessment of retrofitted.yaml. Neither replaces the working drawings, or the design of anchors, connections and foundations."
        );
    }

    private static IEnumerable<Block> Works(Subject subject, DesignResult design)
    {
        Wording words = subject.Words;
        var drawings = new WorkDrawings(subject.Building, design.Works, subject.Words);
        return
        [
            subject.Heading("What goes where"),
            words.Table(
                words.Say("The works"),
                ["Mark", "Intervention", "Storeys", "Walls or members", "Imposed"],
                design.Works.GroupBy(work => (work.Kind, Storeys: string.Join(", ", work.Storeys), work.Required)),
                alike =>
                    [
                        drawings.MarkOf(alike.Key.Kind),
                        words.Kinds([alike.Key.Kind]),
                        alike.Key.Storeys,
                        string.Join(", ", alike.Select(work => DesignWorks.PlaceOf(work) ?? words.Say("floor"))),
                        words.Say(alike.Key.Required ? "yes" : "no"),
                    ]
            ),
            .. drawings.Figures(),
            .. InputListing.Of(words, design.Retrofitted.Retrofits[0].Interventions),
        ];
    }

    private static IEnumerable<Block> Search(Subject subject, DesignResult design, DesignBrief brief)
    {
        Wording words = subject.Words;
        DesignEffort effort = design.Effort;
        yield return subject.Heading("The search");
        yield return subject.Text(
            effort.Exhaustive
                ? "Every cheaper combination of the works on offer was ruled out."
                : "The search did not try every combination of the works on offer, so a better design may exist. Each design in this report had all of its mechanisms and pushovers analysed."
        );
        yield return words.Facts(
            words.Say("The extent of the search"),
            ("Works to choose from", $"{effort.Choices}"),
            ("Designs tried", $"{effort.Designs}"),
            ("Analyses of all the mechanisms", $"{effort.LocalAnalyses}"),
            ("Pushovers run", $"{effort.Pushovers}"),
            ("Results used again", $"{effort.Reused}")
        );
        if (brief.Forbid.Count > 0)
        {
            string OrAll(string listed) => listed.Length > 0 ? listed : words.Say("any");
            yield return words.Table(
                words.Say("The works that were forbidden"),
                ["Intervention", "Walls or members", "Storeys", "Only those inside"],
                brief.Forbid,
                rule =>
                    [
                        OrAll(words.Kinds(rule.Kinds.Select(kind => kind.Trim()))),
                        OrAll(string.Join(", ", rule.Walls.Concat(rule.Members))),
                        OrAll(string.Join(", ", rule.Storeys)),
                        words.Say(rule.Inside ? "yes" : "no"),
                    ]
            );
        }
    }
}

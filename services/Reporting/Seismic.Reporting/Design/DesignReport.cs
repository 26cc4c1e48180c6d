using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Design;

/// <summary>The report of a design: what to build, what it costs, and what else was worth considering.</summary>
internal static class DesignReport
{
    public static Document Compose(GetJobResponse job, Language language)
    {
        DesignResult design = job.Result.Design;
        var subject = new Subject(
            language,
            design.Assessment,
            design.Retrofitted,
            BuildingFile.Read(design.Retrofitted)
        );
        return new Document(
            language,
            design.Name.Length > 0 ? design.Name : language.Say("report_design.retrofit_design", "Retrofit design"),
            language.Say(
                "report_design.retrofit_design_cheapest_works",
                "Retrofit design: the cheapest works found for a target, under NTC 2018"
            ),
            [
                .. Verdict(subject, design),
                .. design.Works.Count > 0 ? Works(subject, design) : [],
                .. design.Works.Count > 0 ? CostChapters.Compose(subject, design) : [],
                .. Search(subject, design, job.Input.Design.Brief),
                subject.Heading(Words.Of("report.warnings", "Warnings")),
                new Bullets([
                    .. design.Warnings.Select(warning => language.Say(warning.MessageWords)),
                    .. JudgementChapter.Warnings(subject).SelectMany(kind => kind),
                ]),
                Provenance.Software(language, job, design.Assessment.Software, design.Assessment.InputSha256),
            ],
            Provenance.Footer(language, design.Assessment.Software, design.Assessment.InputSha256)
        );
    }

    private static IEnumerable<Block> Verdict(Subject subject, DesignResult design)
    {
        Language language = subject.Language;
        yield return new Paragraph(
            language.Say("report_design.target_is", $"Target: {design.Goal.DescriptionWords}.")
                + " "
                + language.Say(
                    (design.Reached, design.Works.Count) switch
                    {
                        (true, 0) => Words.Of("report_design.target_met_as_is", "The building meets it as it is."),
                        (true, _) => Words.Of(
                            "report_design.design_reaches_fresh_assessment",
                            "The design reaches it, as a fresh assessment of the whole building confirms."
                        ),
                        (false, 0) => Words.Of(
                            "report_design.not_reached_none_works",
                            "It is not reached: none of the works that were tried helps."
                        ),
                        (false, _) => Words.Of(
                            "report_design.not_reached_best_design",
                            "It is not reached. This is the best design that was found."
                        ),
                    }
                )
        );
        Card cost = new(
            language.Say("report_design.cost", "Cost"),
            DesignWording.Euros(design.CostEur),
            language.Say(
                design.Reached
                    ? Words.Of("report_design.target_reached", "Target reached")
                    : Words.Of("report_design.target_not_reached", "Target not reached")
            ),
            Results.OutcomeOf(design.Reached),
            design.IllustrativePrices
                ? [language.Say("report_design.illustrative_prices", "At illustrative prices")]
                : []
        );
        IEnumerable<Card> retrofitted = subject
            .Result.States.Skip(1)
            .Select(state =>
                FirstPage.CardOf(subject, state) with
                {
                    Title = language.Say("report_design.design", "The design"),
                }
            );
        yield return new Cards([cost, FirstPage.CardOf(subject, subject.AsIs), .. retrofitted]);
        if (Conditions.Of(subject).Concat(ConcreteChapter.Alerts(subject)).ToList() is { Count: > 0 } alerts)
        {
            yield return new Bullets(alerts);
        }

        if (design.Obstacles.Count > 0)
        {
            yield return language.Table(
                language.Say("report_design.what_blocks_target", "What blocks the target"),
                [
                    Words.Of("report.analysis", "Analysis"),
                    Words.Of("report.limit_state", "Limit state"),
                    Words.Name("ζE"),
                    Words.Of("report_design.works_forbidden_there", "Works that are forbidden there"),
                ],
                design.Obstacles,
                obstacle =>
                    [
                        new Cell(language.Say(obstacle.DescriptionWords), Detail: language.Say(obstacle.ReasonWords)),
                        DesignWorks.StateOf(obstacle),
                        language.Index(obstacle.HasZetaE ? obstacle.ZetaE : null),
                        language.Kinds(obstacle.ForbiddenKinds),
                    ]
            );
        }

        yield return subject.Note(
            Words.Of(
                "report_design.life_safety_verified_zeta",
                "Life safety is verified at a ζE of 1, whatever the target."
            )
        );
        yield return subject.Note(
            Words.Of(
                "report_design.calculation_report_sign_assessment",
                "The calculation report to sign is the assessment of retrofitted.yaml. Neither replaces the "
                    + "working drawings, or the design of anchors, connections and foundations."
            )
        );
    }

    private static IEnumerable<Block> Works(Subject subject, DesignResult design)
    {
        Language language = subject.Language;
        var drawings = new WorkDrawings(subject.Building, design.Works, subject.Language);
        return
        [
            subject.Heading(Words.Of("report_design.what_goes_where", "What goes where")),
            language.Table(
                language.Say("report_design.works_caption", "The works"),
                [
                    Words.Of("report_design.mark", "Mark"),
                    Words.Of("report_design.intervention", "Intervention"),
                    Words.Of("report.storeys", "Storeys"),
                    Words.Of("report_design.walls_members", "Walls or members"),
                    Words.Of("report_design.imposed", "Imposed"),
                ],
                design.Works.GroupBy(work => (work.Kind, Storeys: string.Join(", ", work.Storeys), work.Required)),
                alike =>
                    [
                        drawings.MarkOf(alike.Key.Kind),
                        language.Kinds([alike.Key.Kind]),
                        alike.Key.Storeys,
                        string.Join(
                            ", ",
                            alike.Select(work => DesignWorks.PlaceOf(work) ?? language.Say("report.floor", "floor"))
                        ),
                        language.YesOrNo(alike.Key.Required),
                    ]
            ),
            .. drawings.Figures(),
            .. InputListing.Of(language, design.Retrofitted.Retrofits[0].Interventions),
        ];
    }

    private static IEnumerable<Block> Search(Subject subject, DesignResult design, DesignBrief brief)
    {
        Language language = subject.Language;
        DesignEffort effort = design.Effort;
        yield return subject.Heading(Words.Of("report_design.search", "The search"));
        yield return subject.Text(
            effort.Exhaustive
                ? Words.Of(
                    "report_design.search_exhaustive",
                    "Every cheaper combination of the works on offer was ruled out."
                )
                : Words.Of(
                    "report_design.search_not_exhaustive",
                    "The search did not try every combination of the works on offer, so a better design may "
                        + "exist. Each design in this report had all of its mechanisms and pushovers analysed."
                )
        );
        yield return language.Facts(
            language.Say("report_design.extent_search", "The extent of the search"),
            (Words.Of("report_design.works_choose", "Works to choose from"), $"{effort.Choices}"),
            (Words.Of("report_design.designs_tried", "Designs tried"), $"{effort.Designs}"),
            (
                Words.Of("report_design.analyses_all_mechanisms", "Analyses of all the mechanisms"),
                $"{effort.LocalAnalyses}"
            ),
            (Words.Of("report_design.pushovers_run", "Pushovers run"), $"{effort.Pushovers}"),
            (Words.Of("report_design.results_used_again", "Results used again"), $"{effort.Reused}")
        );
        if (brief.Forbid.Count > 0)
        {
            string OrAll(string listed) => listed.Length > 0 ? listed : language.Say("report_design.any", "any");
            yield return language.Table(
                language.Say("report_design.works_were_forbidden", "The works that were forbidden"),
                [
                    Words.Of("report_design.intervention", "Intervention"),
                    Words.Of("report_design.walls_members", "Walls or members"),
                    Words.Of("report.storeys", "Storeys"),
                    Words.Of("report_design.only_those_inside", "Only those inside"),
                ],
                brief.Forbid,
                rule =>
                    [
                        OrAll(language.Kinds(rule.Kinds.Select(kind => kind.Trim()))),
                        OrAll(string.Join(", ", rule.Walls.Concat(rule.Members))),
                        OrAll(string.Join(", ", rule.Storeys)),
                        language.YesOrNo(rule.Inside),
                    ]
            );
        }
    }
}

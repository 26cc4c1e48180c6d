using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>
/// The report of an assessment, with what NTC 10.2.1 asks for. It shows the engines' results and computes nothing of
/// its own.
/// </summary>
internal static class AssessmentReport
{
    public static Document Compose(GetJobResponse job, Language language)
    {
        AssessmentResult result = job.Result.Assessment;
        BuildingInput input = job.Input.Assessment.Building;
        var subject = new Subject(language, result, input, BuildingFile.ReadInAnyCountry(input));
        return new Document(
            language,
            result.Name.Length > 0 ? result.Name : language.Say("report.seismic_assessment", "Seismic assessment"),
            subject.IsRomanian
                ? language.Say(
                    "report.subtitle_p100",
                    $"Calculation report: seismic assessment of an existing building under {subject.AsIs.P100.Edition}"
                )
                : language.Say(
                    "report.subtitle_ntc",
                    "Calculation report: seismic assessment of an existing building under NTC 2018 and Circolare 7/2019"
                ),
            subject.IsRomanian ? RomanianReport.Compose(subject, job) : ByNtc(subject, job),
            Provenance.Footer(language, result.Software, result.InputSha256)
        );
    }

    private static Block[] ByNtc(Subject subject, GetJobResponse job)
    {
        Language language = subject.Language;
        AssessmentResult result = subject.Result;
        return
        [
            .. FirstPage.Compose(subject),
            new Contents(),
            .. BasisChapter.Compose(subject, job),
            .. BuildingChapter.Compose(subject),
            subject.Heading(Words.Of("report.site_seismic_action", "Site and seismic action")),
            .. SiteSection.Tables(language, result.Site),
            SiteSection.Spectra(language, result.Site),
            .. MaterialsChapter.Compose(subject),
            .. StaticChapter.Compose(subject),
            .. subject.HasLocal && subject.HasMasonry ? MechanismsChapter.Compose(subject) : [],
            .. subject.HasGlobal ? GlobalChapter.Compose(subject) : [],
            .. subject.HasGlobal && subject.HasConcrete ? ConcreteChapter.SideChecks(subject) : [],
            .. VerdictChapter.Compose(subject),
            .. result.States.Count > 1 ? RetrofitChapter.Compose(subject) : [],
            .. JudgementChapter.Compose(subject),
            new Heading(language.Say("report.options_hazard", "Options and hazard"), IsAnnex: true),
            Provenance.Options(language, result.Assumptions),
            SiteSection.Hazard(language, result.Site),
            .. subject.HasLocal && subject.HasMasonry ? MechanismsChapter.Annex(subject) : [],
            .. FrameAnnex.Compose(subject),
            .. JudgementChapter.Annex(subject),
        ];
    }
}

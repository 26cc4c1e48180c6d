using Seismic.Core.BuildingFiles;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>The report of an assessment, with what NTC 10.2.1 asks for. It shows the engines' results and computes nothing of its own.</summary>
internal static class AssessmentReport
{
    public static Document Compose(GetJobResponse job, Wording words)
    {
        AssessmentResult result = job.Result.Assessment;
        BuildingInput input = job.Input.Assessment.Building;
        var subject = new Subject(words, result, input, BuildingFile.ReadInAnyCountry(input));
        return new Document(
            words,
            result.Name.Length > 0 ? result.Name : words.Say("Seismic assessment"),
            subject.IsRomanian
                ? words.Say(
                    $"Calculation report: seismic assessment of an existing building under {subject.AsIs.P100.Edition}"
                )
                : words.Say(
                    "Calculation report: seismic assessment of an existing building under NTC 2018 and Circolare 7/2019"
                ),
            subject.IsRomanian ? RomanianReport.Compose(subject, job) : ByNtc(subject, job),
            Provenance.Footer(words, result.Software, result.InputSha256)
        );
    }

    private static Block[] ByNtc(Subject subject, GetJobResponse job)
    {
        Wording words = subject.Words;
        AssessmentResult result = subject.Result;
        return
        [
            .. FirstPage.Compose(subject),
            new Contents(),
            .. BasisChapter.Compose(subject, job),
            .. BuildingChapter.Compose(subject),
            subject.Heading("Site and seismic action"),
            .. SiteSection.Tables(words, result.Site),
            SiteSection.Spectra(words, result.Site),
            .. MaterialsChapter.Compose(subject),
            .. StaticChapter.Compose(subject),
            .. subject.HasLocal && subject.HasMasonry ? MechanismsChapter.Compose(subject) : [],
            .. subject.HasGlobal ? GlobalChapter.Compose(subject) : [],
            .. subject.HasGlobal && subject.HasConcrete ? ConcreteChapter.SideChecks(subject) : [],
            .. VerdictChapter.Compose(subject),
            .. result.States.Count > 1 ? RetrofitChapter.Compose(subject) : [],
            .. JudgementChapter.Compose(subject),
            new Heading(words.Say("Options and hazard"), IsAnnex: true),
            Provenance.Options(words, result.Assumptions),
            SiteSection.Hazard(words, result.Site),
            .. subject.HasLocal && subject.HasMasonry ? MechanismsChapter.Annex(subject) : [],
            .. FrameAnnex.Compose(subject),
            .. JudgementChapter.Annex(subject),
        ];
    }
}

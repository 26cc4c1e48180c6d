using Seismic.Core.Messages;
using Seismic.Core.Retrofits;
using Seismic.Evidence.Designs;
using Seismic.Reporting;
using Seismic.Reporting.Design;
using Seismic.Reporting.Graphics;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Designs;

public sealed class DesignReportTests
{
    [Theory]
    [InlineData("{target: {zeta_e: 0.05}}")]
    [InlineData("{target: {code: upgrade}, forbid: [{inside: true}]}")]
    public void A_design_with_no_works_is_reported_in_Italian(string brief) =>
        Italian.AssertComplete(JobOf(Cottage.Job(brief), Designed.Result(Cottage.Job(brief))));

    [Fact]
    public void Every_kind_of_work_has_an_Italian_name()
    {
        var words = Language.Of(ReportLanguage.It);

        Assert.Equal(RetrofitKinds.Keys.Count(), words.Kinds(RetrofitKinds.Keys).Split(", ").Distinct().Count());
    }

    [Fact]
    public void The_plan_marks_each_member_with_its_own_works()
    {
        DesignJob job = Portal.Job(
            """
            target: {zeta_e: 0.05}
            require:
              - joint_plates: {columns: [0/0, 1/0], plate: {thickness_mm: 8, fyk_mpa: 355}}
              - concrete_jackets: {columns: [1/0], jacket: {thickness_m: 0.08, bars_per_face: 3, bar_diameter_mm: 16, stirrup_diameter_mm: 10, stirrup_spacing_m: 0.1}}
              - braces: {from_column: 1/1, to_column: 0/1, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
            """
        );
        GetJobResponse designed = JobOf(job, Designed.Result(job));

        Picture plan = Printed.Pictures(Reporting.Reports.Compose(designed, Language.Of(ReportLanguage.En))).First();

        Assert.Superset(
            new HashSet<string> { "0/0: A", "1/0: A, B", "0/1", "1/1", "C" },
            plan.Marks.OfType<Lettering>().Select(label => label.Text).ToHashSet()
        );
        Italian.AssertComplete(designed);
    }

    internal static GetJobResponse JobOf(DesignJob job, DesignResult design) =>
        new()
        {
            Input = new JobInput { Design = job },
            Result = new JobResult { Design = design },
        };
}

using Seismic.Evidence.Cases;

namespace Seismic.Evidence.Validation;

internal static class GuidelineSection
{
    public static string Write()
    {
        (string Topic, List<Comparison> Values)[] topics =
        [
            ("Local mechanisms (chapter 5)", PublishedCases.Mechanisms.All()),
            ("N2 verification (Tables 6.2 to 6.15)", PublishedCases.N2.All()),
            ("Steel components (Appendix A)", PublishedCases.Components.All()),
        ];
        List<Comparison> printed = [.. topics.SelectMany(topic => topic.Values).Where(each => each.Printed is not null)];
        List<Comparison> corrected = printed.FindAll(each => !each.IsPrinted);
        string Beside(string key, string name) => ValidationPage.Table(
            $"Case | Printed {name} | This program", printed.Where(each => each.Key == key).Select(each => $"{each.Case} | {each.Printed} | {each.Shown}"));
        return $"""
            ## The Resisto 5.9 guideline

            Its worked examples are in `tests/cases`, each value with its tolerance.

            {ValidationPage.Table("Examples | Values | Within tolerance", topics.Select(topic => $"{topic.Topic} | {topic.Values.Count} | {topic.Values.Count(each => each.Holds)}"))}

            {Beside("alpha0", "α0")}

            {Beside("SLV.zeta", "ζE at SLV")}

            ### Where the program differs from the printed page

            For these values the expected figure is an independent recalculation from the guideline's own inputs.

            {ValidationPage.Table("Case | Value | Printed | Recalculated | This program", corrected.Select(each => $"{each.Case} | {each.Key} | {each.Printed} | {each.Expected} | {each.Shown}"))}
            """;
    }
}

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
        List<Comparison> printed =
        [
            .. topics.SelectMany(topic => topic.Values).Where(each => each.Printed is not null),
        ];
        List<Comparison> corrected = printed.FindAll(each => !each.IsPrinted);
        string Beside(string key, string name) =>
            ValidationPage.Table(
                $"Case | Printed {name} | This program",
                printed.Where(each => each.Key == key).Select(each => $"{each.Case} | {each.Printed} | {each.Shown}")
            );
        var all = ValueOrigins.Of([.. topics.SelectMany(topic => topic.Values)]);
        var chapter5 = ValueOrigins.Of(topics[0].Values);
        var chapter6 = ValueOrigins.Of(topics[1].Values);
        double gamma = topics[1].Values.First(each => each.Inputs["Gamma"] is not null).Inputs.Number("Gamma");
        string counts = ValidationPage.Table(
            "Examples | Values | As printed | Corrected | Not printed | "
                + "Fitted Γ and site | Fitted site alone | Within tolerance",
            [.. topics.Select(topic => Row(topic.Topic, ValueOrigins.Of(topic.Values))), Row("All", all)]
        );
        return $"""
            ## The Resisto 5.9 guideline

            The guideline's worked examples are in `tests/cases`, where each value has its own tolerance. In the tables on this page, a value is **as printed** if the source's own figure is expected. It is **corrected** if a recalculation replaces the source's figure, and **not printed** if the source gives none.

            {counts}

            **{all.Recomputed:N0} of the {all.Values:N0} values are recomputed, not printed.** This project worked them out from the guideline's inputs and rules, without using this program. Of them, {all.Corrected} replace a printed value, and the guideline does not print the other {all.NotPrinted}. They check the program against a second reading of the guideline, not against its authors' numbers.

            **{chapter6.OnFittedGammaAndSite
                + chapter6.OnFittedSite:N0} values, those of chapter 6, rest on inputs that were fitted to the printed results**, so their agreement is not an independent check. Of these, {chapter6.OnFittedGammaAndSite:N0} are in cases that take a fitted Γ and site, and {chapter6.OnFittedSite} are spectra of a fitted site. The guideline prints Γ as 1.2, and the cases take {gamma}. It names a municipality and prints the hazard at four return periods. The cases need all nine, so they take them from the national grid at a fitted position. These cases start from the printed bilinear, so they check the N2 verification and not the pushover.

            Another {chapter5.OnFittedSite} values, of chapter 5, are in cases whose site was found in the same way. The multipliers α0 do not depend on it.

            {Beside("alpha0", "α0")}

            {Beside("SLV.zeta", "ζE at SLV")}

            ### Where the program differs from the printed page

            For these values the expected figure is an independent recalculation from the guideline's own inputs.

            {ValidationPage.Table(
                "Case | Value | Printed | Recalculated | This program",
                corrected.Select(each => $"{each.Case} | {each.Key} | {each.Printed} | {each.Expected} | {each.Shown}")
            )}
            """;
    }

    private static string Row(string name, ValueOrigins count) =>
        $"{name} | {count.Values} | {count.AsPrinted} | {count.Corrected} | {count.NotPrinted} | "
        + $"{count.OnFittedGammaAndSite} | {count.OnFittedSite} | {count.Holding}";
}

using System.Text.RegularExpressions;
using Seismic.Reporting.Documents;

namespace Seismic.Tests.Reports;

/// <summary>Fails, listing the lines that a catalogue lacks, when a result cannot be reported wholly in Italian.</summary>
internal static partial class Italian
{
    public static void AssertComplete(CalculationSheet sheet) =>
        AssertComplete(new GetJobResponse { Result = new JobResult { Check = sheet } });

    public static void AssertComplete(GetJobResponse job) =>
        AssertComplete(words => Reporting.Reports.Compose(job, words));

    public static void AssertComplete(Func<Language, Document> compose)
    {
        var words = Language.Of(ReportLanguage.It);
        Document document = compose(words);

        // A listing of the input keeps the file's own keys.
        document = document with
        {
            Blocks = [.. document.Blocks.Where(block => block is not Table { Headers: ["Chiave nel file", _] })],
        };

        // English can also slip through in a {name} hole, or in text that never went to the catalogue. The title is the user's.
        List<string> english =
        [
            .. Printed.Texts(document).Where(text => text != document.Title && EnglishWord().IsMatch(text)).Distinct(),
        ];
        Assert.True(english.Count == 0, $"Not translated:\n{string.Join('\n', english)}");
    }

    [GeneratedRegex(@"(?<![\w.])([Tt]he|of|and|with|from|is|are|at|[Ss]torey|[Ww]all)(?![\w.\[])")]
    private static partial Regex EnglishWord();
}

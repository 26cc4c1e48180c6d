using System.Text.RegularExpressions;
using Seismic.Core.Messages;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Tests.Reports;

/// <summary>
/// Fails, listing the lines that a catalogue lacks, when a result cannot be reported wholly in Italian.
/// </summary>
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

        // An option that has no name would be printed by its key.
        IEnumerable<string> optionKeys = document
            .Blocks.OfType<Table>()
            .Where(table => table.Headers is ["Opzione", ..])
            .SelectMany(table => table.Rows)
            .Select(row => row[1].Text.Split('.')[^1]);
        Assert.DoesNotContain(optionKeys, key => OptionNames.Of(key) is null);

        // A listing of the input keeps the file's own keys.
        document = document with
        {
            Blocks = [.. document.Blocks.Where(block => block is not Table { Headers: ["Chiave nel file", _] })],
        };

        // English can also slip through in a {name} hole, or in text that never went to the catalogue. The title is the
        // user's.
        AssertNoEnglish(Printed.Texts(document).Where(text => text != document.Title));
    }

    public static void AssertNoEnglish(IEnumerable<string> texts)
    {
        List<string> english = [.. texts.Where(text => EnglishWord().IsMatch(text)).Distinct()];
        Assert.True(english.Count == 0, $"Not translated:\n{string.Join('\n', english)}");
    }

    [GeneratedRegex(@"(?<![\w.])([Tt]he|of|and|with|from|is|are|at|[Ss]torey|[Ww]all)(?![\w.\[])")]
    private static partial Regex EnglishWord();
}

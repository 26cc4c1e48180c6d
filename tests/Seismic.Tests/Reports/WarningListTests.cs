using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;

namespace Seismic.Tests.Reports;

public sealed class WarningListTests
{
    [Fact]
    public void A_warning_is_listed_once_and_names_its_states_unless_it_holds_for_all()
    {
        static Warning Of(string text) => Results.Warning("code", Words.Name(text));
        var result = new AssessmentResult
        {
            Warnings = { Of("A") },
            States =
            {
                new StateResult { Name = "as-is", Warnings = { Of("A"), Of("B"), Of("C"), Of("C") } },
                new StateResult { Name = "ties", Warnings = { Of("B"), Of("C") } },
                new StateResult
                {
                    Name = "plaster",
                    Warnings = { Of("B") },
                    RiskClass = new RiskClass { Warnings = { Of("D") } },
                },
            },
        };
        Language italian = Language.Italian;

        IEnumerable<string> lines = WarningList
            .Of(result)
            .Select(warning => warning.InLanguage(italian, state => italian.Say(result.NameOf(state))));

        Assert.Equal(["A", "B", "stato di fatto, ties: C", "plaster: D"], lines);
    }
}

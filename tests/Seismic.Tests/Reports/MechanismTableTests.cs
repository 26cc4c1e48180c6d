using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Tests.Reports;

public sealed class MechanismTableTests
{
    [Fact]
    public void An_index_by_displacement_never_stands_under_the_behaviour_factor()
    {
        static SeismicCapacity Index(double zeta) => new() { ZetaE = zeta };
        var linear = new MechanismResult
        {
            Sld = Index(0.1),
            Slv = Index(0.2),
            SlvQ1 = Index(0.3),
        };
        var nonLinear = new MechanismResult(linear)
        {
            SlvLinear = Index(0.2),
            Slv = Index(0.4),
            Slc = Index(0.5),
        };

        Table table = Workings.Mechanisms(Language.Of(ReportLanguage.En), "", [linear, nonLinear]);

        Assert.Equal(
            ["ζE SLV q = 2", "ζE SLV q = 1", "ζE SLV, non-linear", "ζE SLC, non-linear"],
            table.Headers.TakeLast(4).Select(header => header.Replace('\u00A0', ' '))
        );
        Assert.Equal(
            ["0.200 0.300 – –", "0.200 0.300 0.400 0.500"],
            table.Rows.Select(row => string.Join(' ', row.TakeLast(4).Select(cell => cell.Text)))
        );
    }
}

using System.Text.Json.Nodes;
using Seismic.Codes.Ntc2018;
using Seismic.Core;
using Seismic.Core.Checks;
using Seismic.Core.Sites;
using Seismic.Evidence.Buildings;
using Seismic.LocalMechanisms.Checks;
using Seismic.Pushover.Checks;
using Seismic.Screening.Checks;

namespace Seismic.Evidence.Cases;

/// <summary>Stand-alone checks run on their engines directly, and ways to read their sheets.</summary>
internal static class Checks
{
    /// <summary>The sheet also holds the warnings and options that reading the input gave.</summary>
    public static CalculationSheet Run(CheckInput input)
    {
        input.FormatVersion = 1;
        var file = CheckFile.Read(input);
        var command = new RunCheck { Check = input, Site = file.Site is null ? null : Examples.Hazard(file.Site) };
        CalculationSheet sheet = TableOf(file.Worker).Run(command, CancellationToken.None);
        sheet.Warnings.Add(file.Findings.Warnings);
        sheet.Assumptions.Add(file.Findings.Assumptions);
        sheet.Software = Product.Software;
        return sheet;
    }

    public static CheckTable TableOf(WorkerKind worker) =>
        worker switch
        {
            WorkerKind.LocalMechanisms => LocalChecks.Table,
            WorkerKind.Pushover => GlobalChecks.Table,
            WorkerKind.Screening => ScreeningChecks.Table,
            WorkerKind.Reporting => [],
            _ => throw new ArgumentOutOfRangeException(nameof(worker)),
        };

    public static double Value(this CalculationSheet sheet, string id) =>
        sheet.Values.Single(value => value.Id == id).Value_;

    public static Verification Check(this CalculationSheet sheet, string id) =>
        sheet.Verifications.Single(check => check.Id == id);

    public static string Conclusion(this CalculationSheet sheet, string id) =>
        sheet.Conclusions.Single(conclusion => conclusion.Id == id).Text;

    /// <summary>As a case spells it.</summary>
    public static string Passes(this CalculationSheet sheet, string id) =>
        sheet.Check(id).Outcome == Outcome.Verified ? "true" : "false";

    /// <summary>A site whose demand at SLV is the one spectrum that a case gives; its other rows are made up.</summary>
    public static SiteInput SiteWith(JsonNode spectrum) =>
        new()
        {
            Soil = Enum.Parse<SoilCategory>(spectrum.Text("soil")),
            Topography = spectrum.Number("ST") > 1 ? Topography.T2 : Topography.T1,
            Hazard =
            {
                new[]
                {
                    (Years: 30.0, Share: 0.3),
                    (Years: SeismicSite.ReturnPeriod(LimitState.Slv, 50), Share: 1.0),
                    (Years: 2475.0, Share: 1.6),
                }.Select(row => new HazardRow
                {
                    ReturnPeriodYears = row.Years,
                    AgG = row.Share * spectrum.Number("ag_g"),
                    F0 = spectrum.Number("F0"),
                    TcStarS = spectrum.Number("Tc_star_s"),
                }),
            },
        };

    public static Spectrum SpectrumOf(JsonNode given) =>
        Spectrum.For(
            given.Number("ag_g"),
            given.Number("F0"),
            given.Number("Tc_star_s"),
            Enum.Parse<SoilCategory>(given.Text("soil")),
            given.Number("ST")
        );
}

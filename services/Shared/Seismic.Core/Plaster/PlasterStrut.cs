using Seismic.Codes.Plaster2024;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Plaster;

/// <summary>The analytical factor of a plaster on a wall.</summary>
/// <param name="Fm">The masonry's mean compressive strength, kPa.</param>
/// <param name="Thickness">The masonry's, m.</param>
internal sealed record PlasterStrut(PlasterCoat Coat, double Fm, double Thickness)
{
    public static Warning Calibrated { get; } =
        Results.Warning(
            "plaster-calibrated",
            Words.Of(
                "plaster.calibrated",
                "The guideline gives neither the anchors' modulus nor the spacing in λ, and misprints its "
                    + "(23). The reading used here reproduces its example; no source confirms it."
            )
        );

    public PlasterSpecimen Specimen =>
        new(Fm, Thickness, Coat.Fc, Coat.Thickness, Coat.AnchorDensity, Coat.AnchorSpacing);

    /// <summary>λ.</summary>
    public double Factor => Specimen.Factor;
}

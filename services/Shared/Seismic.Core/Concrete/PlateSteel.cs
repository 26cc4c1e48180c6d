using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;

namespace Seismic.Core.Concrete;

/// <summary>A steel plate across a joint.</summary>
/// <param name="Thickness">m.</param>
/// <param name="Fyd">kPa.</param>
internal sealed record PlateSteel(double Thickness, double Fyd)
{
    public static PlateSteel Read(Fields plate) =>
        new(plate.Number("thickness_mm", new Bounds(1, 30)) / Units.MmPerM, SteelCage.ReadFyd(plate));

    /// <summary>On a joint of an effective width, kPa.</summary>
    public double Confinement(double width) => JointStress.Confinement(Thickness, Fyd, width);
}

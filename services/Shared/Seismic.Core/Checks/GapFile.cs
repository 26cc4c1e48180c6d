using Seismic.Core.Input;

namespace Seismic.Core.Checks;

/// <summary>A `seismic_gap` check once it has been read. The height is in metres, the rest in millimetres.</summary>
internal sealed record GapFile(GroundMotion Ground, double Height, double Gap, double? First, double? Second)
{
    private static readonly Bounds Millimetres = new(0, 3000);

    public static GapFile? Read(SeismicGapCheck _, Fields gap) =>
        gap.IfSound(
            new GapFile(
                GroundMotion.Read(gap),
                gap.Number("height_m", new Bounds(1, 200)),
                gap.Number("gap_mm", Millimetres),
                gap.OptionalNumber("first_displacement_mm", Millimetres),
                gap.OptionalNumber("second_displacement_mm", Millimetres)
            )
        );
}

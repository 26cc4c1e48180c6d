using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Members;

namespace Seismic.Core.Checks;

/// <summary>A `tie` check once it has been read.</summary>
/// <param name="Force">kN.</param>
internal sealed record TieFile(TieSteel Steel, CheckedMasonry Masonry, Anchorage Wall, double? Force)
{
    public static TieFile? Read(TieCheck input, Fields tie)
    {
        TieSteel? steel = tie.Require("rod") ? TieSteel.Read(tie.Child("rod")) : null;
        double thickness = tie.Number("wall_thickness_m", Bounds.WallThickness);
        double? force = tie.OptionalNumber("force_kn", Bounds.Force);
        return CheckedMasonry.Read(tie, CheckedMasonry.Seismic, "unit_weight_kn_m3") is { } masonry && steel is not null
            ? tie.IfSound(
                new TieFile(
                    steel,
                    masonry,
                    new Anchorage(masonry.Design, thickness, input.AtSideEdge, input.AtTopEdge),
                    force
                )
            )
            : null;
    }
}

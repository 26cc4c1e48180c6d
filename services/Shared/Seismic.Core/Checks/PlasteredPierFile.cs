using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Plaster;

namespace Seismic.Core.Checks;

/// <summary>
/// The forces on a pier, kN and kNm: the axial one positive in compression, the others as sizes and null when not
/// given.
/// </summary>
internal readonly record struct PierActions(double Axial, double? InPlane, double? OutOfPlane, double? Shear)
{
    public static PierActions Read(Fields forces, double axial)
    {
        double? Size(string field) =>
            forces.OptionalNumber(field, Bounds.SignedForce) is { } value ? Math.Abs(value) : null;
        return new PierActions(axial, Size("in_plane_moment_knm"), Size("out_of_plane_moment_knm"), Size("shear_kn"));
    }
}

/// <summary>A `plastered_pier` check once it has been read.</summary>
internal sealed record PlasteredPierFile(
    PanelSection Section,
    CheckedMasonry Masonry,
    PierActions Actions,
    PlasterCoat Coat
)
{
    // An equivalent friction of 0.4, which gives the guideline's stair-stepped strengths.
    private const double GuidelineInterlocking = 1 / 0.4 - 1 / PierStrength.JointFriction;

    private static readonly string[] RetrofitKeys = ["walls", "storeys", "factor", "section"];

    public static PlasteredPierFile? Read(PlasteredPierCheck input, Fields pier)
    {
        var section = new PanelSection(
            pier.Number("length_m", new Bounds(0.3, 30)),
            pier.Number("thickness_m", Bounds.WallThickness),
            pier.Number("height_m", Bounds.StoreyHeight)
        );
        var masonry = CheckedMasonry.Read(pier, CheckedMasonry.Seismic);
        var actions = PierActions.Read(pier, pier.Number("axial_load_kn", Bounds.Force));
        PlasterCoat? coat = pier.Require("plaster") ? PlasterCoat.Read(pier.Child("plaster")) : null;
        foreach (string key in RetrofitKeys.Where(pier.Child("plaster").Has))
        {
            pier.Child("plaster")
                .Problem(key, Words.Of("check.only_in_retrofit", "applies only in a building's retrofit."));
        }

        if (masonry is null || coat is null)
        {
            return null;
        }

        if (
            masonry.Mean.AsFound?.With([MasonryFeature.ReinforcedPlaster]).Objections().Any() == true
            || input.Masonry.Features.Contains(MasonryFeature.ReinforcedPlaster)
        )
        {
            pier.Child("masonry")
                .Problem(
                    "features",
                    Words.Of(
                        "check.describe_bare_masonry",
                        "describe the bare masonry, with no reinforced plaster or repointing."
                    )
                );
        }

        PlasterCoat.WarnOutsideValidation(masonry.Mean, section.Thickness, pier.Findings);
        double interlocking = pier.Child("masonry").Option("interlocking", new Bounds(0.2, 10), GuidelineInterlocking);
        return pier.IfSound(
            new PlasteredPierFile(
                section,
                masonry with
                {
                    Mean = masonry.Mean with { Interlocking = interlocking },
                },
                actions,
                coat
            )
        );
    }
}

using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Eurocodes;
using Seismic.Core.Checks;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Pushover.Checks;

/// <summary>One strength of a pier as a sheet shows it, with the force that it stands against.</summary>
/// <param name="Demand">Null when the force is not given.</param>
internal sealed record Capacity(
    string Id,
    string Symbol,
    Words Description,
    double Value,
    double? Demand,
    string Unit,
    Clause Clause,
    string Formula
)
{
    public static Capacity Axial(PanelSection section, MasonryStrength strength, PierActions actions) =>
        new(
            "n_rd",
            "NRd",
            Words.Of("pier.compression", "Compression"),
            PierStrength.CrushingLoad(section.Area, strength.Compression),
            actions.Axial,
            "kN",
            PierStrength.CrushingSource,
            "0.85 fd l t"
        );

    public static Capacity InPlane(PanelSection section, MasonryStrength strength, PierActions actions) =>
        new(
            "m_rd_in_plane",
            "MRd",
            Words.Of("pier.bending_plane", "Bending in plane"),
            PierStrength.Moment(section, strength, actions.Axial).Value,
            actions.InPlane,
            "kNm",
            PierStrength.MomentSource,
            "(N l / 2) (1 − σ0 / (0.85 fd))"
        );

    public static Capacity OutOfPlane(PanelSection section, MasonryStrength strength, PierActions actions) =>
        new(
            "m_rd_out_of_plane",
            "MRd,⊥",
            Words.Of("pier.bending_out_plane", "Bending out of plane"),
            PierStrength.OutOfPlaneMoment(section, strength, actions.Axial),
            actions.OutOfPlane,
            "kNm",
            PierStrength.OutOfPlaneSource,
            "(N t / 2) (1 − σ0 / (0.85 fd))"
        );

    public static Capacity Diagonal(PanelSection section, MasonryStrength strength, PierActions actions) =>
        new(
            "v_rd_diagonal",
            "VRd,1",
            Words.Of("pier.shear_diagonal_cracking", "Shear, diagonal cracking"),
            PierStrength.DiagonalIrregular(section, strength, actions.Axial).Value,
            actions.Shear,
            "kN",
            PierStrength.DiagonalIrregularSource,
            "(l t 1.5 τ0d / b) √(1 + σ0 / (1.5 τ0d))"
        );

    public static Capacity Stepped(PanelSection section, MasonryStrength strength, PierActions actions) =>
        new(
            "v_rd_stepped",
            "VRd,2",
            Words.Of("pier.shear_stair_stepped_cracking", "Shear, stair-stepped cracking"),
            PierStrength.DiagonalRegular(section, strength, actions.Axial).Value,
            actions.Shear,
            "kN",
            PierStrength.DiagonalRegularSource,
            "(l t / b) (fv0d + μ σ0) / (1 + μ φ)"
        );

    /// <summary>With no moment the compressed length is not known, so the cohesion is left out.</summary>
    public static Capacity UnfilledSliding(PanelSection section, CheckedMasonry masonry, PierActions actions)
    {
        MasonryStrength design = actions.InPlane is null ? masonry.Design with { Fv0 = 0 } : masonry.Design;
        double strength = PierStrength.SlidingUnderMoment(
            section,
            design,
            actions.Axial,
            actions.InPlane ?? 0,
            masonry.PartialFactor
        );
        return new(
            "v_rd_sliding",
            "VRd,3",
            Words.Of("pier.shear_sliding_unfilled_head", "Shear, sliding with unfilled head joints"),
            strength,
            actions.Shear,
            "kN",
            UnfilledHeadJoints.Source,
            actions.InPlane is null ? "0.4 N / γM" : "l' t fv0d + 0.4 N / γM"
        );
    }

    /// <summary>A section with no strength left fails even when nothing bends it.</summary>
    public void Verify(CalculationSheet sheet, string id, Words description)
    {
        if (Demand is not { } demand)
        {
            return;
        }

        V1.Verification check = sheet.Verify(id, description, demand, Value, Unit, Clause);
        if (Value <= 0)
        {
            check.Outcome = Outcome.NotVerified;
            check.ReasonWords = Words.Of(
                "pier.section_crushed_no_compression",
                "the section is crushed, or has no compression."
            );
        }
    }
}

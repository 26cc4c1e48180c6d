using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.Core.Members;
using Seismic.Core.Resisto;

namespace Seismic.Pushover.Meshing;

/// <summary>Gives members their stiffness, strength and drift limits.</summary>
internal sealed class MemberFactory(Building building)
{
    public FrameMember Pier(WallLine line, PierLoads loads)
    {
        Panel panel = loads.Pier.Panel;
        Interval span = loads.Pier.Span;
        Masonry masonry = panel.Section.Masonry;
        MasonryStrength strength = masonry.Design(building.ConfidenceFactor);
        Interval heights = PierHeights.Of(loads.Pier, building.Heights(panel.Storey), building.Settings.PierHeights);
        Vec2 centre = line.Axis.At(span.Middle);
        FrameMember pier = Masonry(
            MemberKind.Pier,
            line,
            panel,
            centre.AtHeight(heights.Start),
            centre.AtHeight(heights.End),
            span.Length,
            panel.Thickness
        );
        (double addedMoment, double addedShear) = panel.Wall.Resisto?.PierGain(span.Length, heights) ?? default;
        pier.Masonry = new PierMasonry
        {
            FdMpa = strength.Compression / Units.KpaPerMpa,
            Tau0DMpa = strength.Tau0 / Units.KpaPerMpa,
            Fv0DMpa = strength.Fv0 / Units.KpaPerMpa,
            Interlocking = strength.Interlocking,
            UnfilledHeadJoints = strength.HasUnfilledHeadJoints,
            Criteria = { Criteria(masonry) },
            AddedMomentKnm = addedMoment,
            AddedShearKn = addedShear,
        };
        if (masonry.Fb is not null)
        {
            pier.Masonry.FbdMpa = strength.Unit / Units.KpaPerMpa;
        }

        pier.FlexureDriftLimit = PierStrength.FlexureDriftLimit(
            new PanelSection(span.Length, panel.Thickness, heights.Length),
            strength,
            loads.AtMidHeight,
            masonry.Drifts.Flexure
        );
        pier.DamageDriftLimit =
            masonry.Drifts.Damage * (panel.Wall.Resisto is null ? 1 : ResistoCladding.DamageDriftFactor);
        pier.WallLine = line.Index + 1;
        return pier;
    }

    /// <param name="tie">The strength of the ties and ring beam along it, kN.</param>
    /// <param name="pierStress">σ0 of the piers beside it, kPa.</param>
    public FrameMember Spandrel(
        WallLine line,
        Panel panel,
        Interval span,
        Interval heights,
        double thickness,
        double tie,
        double pierStress
    )
    {
        Masonry masonry = panel.Section.Masonry;
        MasonryStrength strength = masonry.Design(building.ConfidenceFactor);
        var section = new PanelSection(heights.Length, thickness, span.Length);
        FrameMember spandrel = Masonry(
            MemberKind.Spandrel,
            line,
            panel,
            line.Axis.At(span.Start).AtHeight(heights.Middle),
            line.Axis.At(span.End).AtHeight(heights.Middle),
            heights.Length,
            thickness
        );
        double interlocking =
            building.Settings.UntiedSpandrels == UntiedSpandrels.Interlocking
                ? SpandrelStrength.InterlockingMoment(section, strength, pierStress)
                : 0;
        spandrel.FixedStrength = new FixedStrength
        {
            // A light tie does not take away what the bond gives.
            MomentKnm = Math.Max(interlocking, SpandrelStrength.StrutMoment(section, strength, tie)),
            ShearKn = SpandrelStrength.Shear(
                section,
                strength,
                tie > 0,
                !Criteria(masonry).Contains(ShearCriterion.DiagonalIrregular)
            ),
        };
        spandrel.FlexureDriftLimit = SpandrelStrength.FlexureDriftLimit(tie > 0);
        spandrel.ResidualShearRatio = SpandrelStrength.ResidualShear(panel.Wall.Lintel);
        spandrel.AxiallyFree = true;
        spandrel.Untied = tie <= 0;
        return spandrel;
    }

    public FrameMember Beam(ConcreteBeam section, double width, Axis axis, Interval span, int storey, string wall) =>
        new()
        {
            Kind = MemberKind.Beam,
            Wall = wall,
            Storey = storey,
            StartM = axis.At(span.Start).AtHeight(building.Levels[storey] - section.Depth / 2),
            EndM = axis.At(span.End).AtHeight(building.Levels[storey] - section.Depth / 2),
            PlaneAngleDeg = axis.Direction.AngleDegrees,
            DepthM = section.Depth,
            ThicknessM = width,
            EMpa = Cracked(section.ElasticModulus),
            GMpa = Cracked(section.ShearModulus),
            FixedStrength = new FixedStrength
            {
                MomentKnm = section.Moment(width, building.ConfidenceFactor),
                ShearKn = section.Shear(width, building.ConfidenceFactor),
            },
            UnitWeightKnM3 = ConcreteBeam.UnitWeight,
            AxiallyFree = true,
        };

    // An irregular bond has no bed joints, so of the engineer's list only the diagonal criterion for it applies.
    private IReadOnlyList<ShearCriterion> Criteria(Masonry masonry)
    {
        IReadOnlyList<ShearCriterion> chosen = building.Settings.ShearCriteria;
        if (chosen.Count == 0 || !masonry.HasRegularBond)
        {
            return masonry.DefaultCriteria;
        }

        // The rule for unfilled head joints is one of sliding, so the list cannot leave that out.
        return masonry.HasUnfilledHeadJoints ? [.. chosen.Union([ShearCriterion.Sliding])] : chosen;
    }

    private double Cracked(double modulus) => modulus * building.Settings.CrackedStiffness / Units.KpaPerMpa;

    private FrameMember Masonry(
        MemberKind kind,
        WallLine line,
        Panel panel,
        SpacePoint start,
        SpacePoint end,
        double depth,
        double thickness
    )
    {
        Masonry masonry = panel.Section.Masonry;
        return new FrameMember
        {
            Kind = kind,
            Wall = panel.Wall.Id,
            Storey = panel.Storey,
            StartM = start,
            EndM = end,
            PlaneAngleDeg = line.Axis.Direction.AngleDegrees,
            DepthM = depth,
            ThicknessM = thickness,
            EMpa = Cracked(masonry.E),
            GMpa = Cracked(masonry.G),
            UnitWeightKnM3 = masonry.UnitWeight,
            ShearDriftLimit =
                masonry.Drifts.Shear
                * Math.Max(panel.Section.DriftFactor, panel.Wall.Resisto?.ShearDriftFactor(masonry.Type) ?? 1),
        };
    }
}

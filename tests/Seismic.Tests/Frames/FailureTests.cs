namespace Seismic.Tests.Frames;

/// <summary>What becomes of members at their drift limits, in walls whose collapse loads have closed forms.</summary>
public sealed class FailureTests
{
    // Two piers of 3 m rock on their bases, and the spandrel over the door between them passes shear from one to the
    // other.
    [Theory]
    [InlineData(Lintel.ConcreteOrSteel, 0.6)]
    [InlineData(Lintel.Timber, 0.4)]
    [InlineData(Lintel.Arch, 0.1)]
    public void A_spandrel_past_its_drift_limit_keeps_the_shear_that_its_lintel_allows(Lintel lintel, double kept)
    {
        BuildingInput building = Build.From<BuildingInput>(
            """
            format_version: 1
            confidence_factor: 1
            materials: [{id: brick, fm_mpa: 3, tau0_mpa: 0.15, fv0_mpa: 0.04, e_mpa: 1500, g_mpa: 500, unit_weight_kn_m3: 20}]
            storeys: [{height_m: 3}]
            walls:
              - {id: S, from_m: {x: 0, y: 0}, to_m: {x: 7, y: 0}, thickness_m: 0.3, line_loads: [{storey: 1, vertical_kn_m: 30}],
                 openings: [{storey: 1, offset_m: 3, width_m: 1, sill_m: 0, height_m: 2.4}]}
            ties: [{storey: 1, capacity_kn: 60}]
            analysis: {pier_height_rule: openings, shear_criteria: [diagonal_irregular], p_delta: ignored}
            """
        );
        building.Site = Examples.House.Site;
        building.Walls[0].Lintel = lintel;

        GlobalResults results = Examples.Global(building);

        PushoverResult push = results.Pushovers[0];
        MemberHistory spandrel = push.Members.Single(history =>
            history.Member == results.Frame.Members.Single(member => member.Kind == MemberKind.Spandrel).Id
        );
        double load = (7 * 30 + 20 * 0.3 * (7 * 1.5 - 0.9)) / 2;
        double strength = 0.6 * 0.3 * 40;
        double Collapse(double shear) =>
            (HandBox.Moment(3, load - shear) + HandBox.Moment(3, load + shear) + 4 * shear) / 3;
        Assert.Equal([MemberState.ShearYielded, MemberState.Residual], spandrel.States.Take(2));
        Expect.Near(Collapse(strength), push.PeakBaseShearKn, 0.001);
        Expect.Near(Collapse(kept * strength), push.Curve.BaseShearKn.Skip(spandrel.Steps[1]).Max(), 0.001);
    }
}

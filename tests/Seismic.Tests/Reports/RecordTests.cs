namespace Seismic.Tests.Reports;

/// <summary>What the engines record for the report.</summary>
public sealed class RecordTests
{
    [Fact]
    public void A_calculator_gets_every_worked_value_from_its_printed_numbers()
    {
        AssessmentResult result = Assessed.House.Result.Assessment;
        List<Value> values =
        [
            .. result.Materials.SelectMany(material => material.DesignValues),
            .. result.States.SelectMany(state =>
                state
                    .Mechanisms.SelectMany(mechanism => mechanism.Values)
                    .Concat(state.Pushovers.SelectMany(pushover => pushover.Values))
                    .Concat(state.RiskClass.Values)
            ),
            .. result.States.SelectMany(state => state.StaticCheck.Values),
        ];

        Assert.Superset(
            new HashSet<string>
            {
                "resisting_work_knm",
                "alpha0",
                "e_star",
                "se_g",
                "fd_kpa",
                "f_rv_kn",
                "slv_demand_m",
                "slv_zeta_e",
                "pam_percent",
                "fd_mpa",
            },
            values.Where(value => value.Numbers.Length > 0).Select(value => value.Id).ToHashSet()
        );
        Calculator.AssertFollows(values);
    }

    [Fact]
    public void The_drawing_of_a_mechanism_has_its_hinge_and_names_every_force()
    {
        foreach (StateResult state in Assessed.House.Result.Assessment.States)
        {
            List<MechanismResult> drawn = [.. state.Mechanisms.Where(mechanism => mechanism.Drawing is not null)];
            MechanismResult bending = drawn.Single(mechanism => mechanism.Kind == MechanismKind.VerticalBending);

            Assert.Contains(drawn, mechanism =>
                mechanism.Description == state.Mechanisms.MinBy(each => Math.Round(each.Slv.ZetaE, 9)).Description
            );
            Assert.Contains(bending.Drawing.Shapes, shape =>
                shape.Role == ShapeRole.Hinge && shape.XM[0] == 0.25 && Math.Abs(shape.YM[0] - bending.HingeM) < 1e-4
            );
            Assert.All(drawn, mechanism =>
                Assert.Equal(
                    mechanism.Terms.Select(term => term.Symbol),
                    mechanism
                        .Drawing.Shapes.Where(shape => shape.Kind == ShapeKind.Arrow)
                        .Select(shape => shape.Label.Replace("α ", ""))
                        .Distinct()
                )
            );
        }
    }

    [Fact]
    public void The_self_checks_of_a_box_agree_with_a_hand_calculation()
    {
        BuildingInput box = Build.Box();
        box.Analysis.Corners = Corners.Uncoupled;
        Dictionary<string, SelfCheck> checks = Assessed
            .Job(box, AssessmentScope.Global)
            .Result.Assessment.States[0]
            .SelfChecks.ToDictionary(check => check.Id);

        // Each wall along X carries half of its own 108 kN and half of the floor's 48 kN, and is 3 m high.
        double moment = 78 * 6 / 2.0 * (1 - 78 / (0.85 * 3000 * 1.8)),
            diagonal = 1.8 * 90 * Math.Sqrt(1 + 78 / (1.8 * 90));
        Assert.Equal(2 * Math.Min(2 * moment / 3, diagonal), checks["peak_shear_x"].Reference, 0.01);
        Assert.Equal(20 * 0.3 * 1.5 * 20 + 48, checks["weight"].Computed, 0.01);
        Assert.Equal(0.114, checks["period_y"].Reference, 0.0005);
        Assert.Equal(
            [Outcome.Verified, Outcome.Verified, Outcome.Unspecified],
            [checks["weight"].Outcome, checks["base_shear"].Outcome, checks["period_x"].Outcome]
        );
    }

    [Fact]
    public void Resisto_is_measured_net_of_the_openings()
    {
        IList<StateResult> states = Assessed.House.Result.Assessment.States;

        Assert.Empty(states[0].Quantities);
        Assert.Equal(
            9.89 * 6.345 - 6 * 1.2 * 1.45,
            states[1].Quantities.Single(quantity => quantity is { Wall: "south", Unit: "m²" }).Amount,
            1e-9
        );
    }
}

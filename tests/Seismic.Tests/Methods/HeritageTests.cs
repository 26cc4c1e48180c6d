using Seismic.Codes.Heritage2011;

namespace Seismic.Tests.Methods;

public sealed class HeritageTests
{
    [Fact]
    public void A_church_ranks_by_its_acceleration_factor()
    {
        // Scores 3-1, 3-0, 1-2, half of 1-1, and 2-0: iv = 6 / (6 × 4.5) + 0.5. The site's PGA is 0.245 g at SLV.
        double capacity = 0.025 * Math.Pow(1.8, 5.1 - 3.44 * (6 / 27.0 + 0.5)) / 1.21;

        CalculationSheet sheet = Sheet.Of("church.yaml");

        Assert.Equal(capacity, sheet.LifeSafety.PgaCapacityG, tolerance: 1e-9);
        Assert.Equal(capacity / 0.245, sheet.LifeSafety.ZetaE, tolerance: 0.001);
        Assert.Equal(Outcome.NotVerified, sheet.LifeSafety.Outcome);
        // Between 0.0414 × 1.8 g at 30 years and 0.0548 × 1.8 g at 50.
        double years = 30 * Math.Pow(50 / 30.0, Math.Log(capacity / 0.07452) / Math.Log(0.09864 / 0.07452));
        Assert.Equal(years / 474.56, sheet.Value("safety_index_slv"), tolerance: 1e-5);
        Assert.True(sheet.Warns("sld-outside-table") && !sheet.Warns("slv-outside-table"));
    }

    [Fact]
    public void All_28_mechanisms_can_be_surveyed()
    {
        CalculationSheet sheet = Sheet.Of("church.yaml", input =>
        {
            input.Church.Mechanisms.Clear();
            input.Church.Mechanisms.Add(
                Enumerable
                    .Range(1, 28)
                    .Select(number => new ChurchMechanism { Number = number, ProtectionGrades = { 3 } })
            );
        });

        Assert.Equal(0, sheet.Value("vulnerability_index"), tolerance: 1e-12);
        Assert.Equal(
            27,
            sheet
                .Values.Where(value => value.Id.EndsWith("/weight", StringComparison.Ordinal))
                .Sum(value => value.Value_)
        );
        Assert.Equal(TableRange.Above, sheet.LifeSafety.ReturnPeriodRange);
    }

    [Fact]
    public void A_survey_with_a_slip_is_refused()
    {
        Sheet.Refuses(
            "church.yaml",
            input => input.Church.Mechanisms[0].VulnerabilityGrades.Add(6),
            "church.mechanisms[0].vulnerability_grades",
            "not their sum"
        );
        Sheet.Refuses(
            "church.yaml",
            input => input.Church.Mechanisms[1].Number = 1,
            "church.mechanisms[1].number",
            "twice"
        );
        Sheet.Refuses(
            "church.yaml",
            input => input.Church.Mechanisms[1].ClearDamageGrade(),
            "church.mechanisms[1].damage_grade",
            "is required"
        );
        Sheet.Refuses(
            "church.yaml",
            input => input.Church.PartialConfidenceFactors.Ground = 0.12,
            "church.partial_confidence_factors.ground",
            "not one of"
        );
        Sheet.Refuses("palace.yaml", input => input.Palace.Storeys[1].Y = null, "palace.storeys[1].y", "is required");
        Sheet.Refuses(
            "tower.yaml",
            input => input.Tower.Sectors[0].WallThicknessM = 3,
            "tower.sectors[0].wall_thickness_m",
            "half"
        );
    }

    [Fact]
    public void A_tower_s_stress_block_runs_on_along_its_side_walls()
    {
        // 0.85 × 1000 kPa on the 4 × 0.5 m end wall and on 1 m of both side walls: arms of 1.75 and 1 m.
        Assert.Equal(1700 * 1.75 + 850 * 1.0, TowerModel.UltimateMoment(4, 4, 0.5, 2550, 1000), tolerance: 1e-9);
        Assert.Equal(0, TowerModel.UltimateMoment(4, 4, 0.5, 6000, 1000));
    }

    [Fact]
    public void The_weaker_direction_governs() =>
        Assert.Equal(
            "sector 1, along y",
            Sheet.Of("tower.yaml", input => input.Tower.Sectors[0].SideYM = 4).Conclusion("governing")
        );
}

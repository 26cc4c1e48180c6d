using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>
/// The box has a vault of 3.7 m from its south wall to its north one. Ring and fill weigh 20 kN/m³ up to 3 m, and carry
/// the floor's 2 kN/m².
/// </summary>
public sealed class VaultTests
{
    private const double Span = 3.7,
        Rise = 0.5,
        Ring = 0.12,
        Springing = 3 - Rise - Ring;
    private const double Radius = (Span * Span / 4 + Rise * Rise) / (2 * Rise);

    private static readonly double HalfAngle = Math.Asin(Span / 2 / Radius);

    // Half of a rectangle, less half of a circular segment.
    private static readonly double Weight =
        20 * (Span / 2 * (Rise + Ring) - Radius * Radius * (HalfAngle - Math.Sin(2 * HalfAngle) / 2) / 2);

    // Méry's line meets the springing a third of the way along its joint.
    private static readonly double Depth = Ring / 3 * Math.Sin(HalfAngle),
        Lift = Ring / 3 * Math.Cos(HalfAngle);

    [Fact]
    public void A_vault_s_thrust_and_weight_reach_the_mechanisms_and_the_frame()
    {
        StateResult bare = Assessed.Job(Build.Box()).Result.Assessment.States[0],
            state = Assessed.Job(Box()).Result.Assessment.States[0];

        VaultResult vault = Assert.Single(state.Vaults);
        Expect.Near(Weight, vault.VerticalKnM, 1e-4);
        Expect.Near(Thrust(floor: 2), vault.ThrustKnM, 1e-3);
        Expect.Near(2 * 6 * Weight, state.Gravity.WeightKn - bare.Gravity.WeightKn, 1e-4);

        // Per metre, about the outer edge: the wall's 18 kN, the floor's 4 kN at its top, which sways with 4 kN more,
        // and the vault.
        double height = Springing + Lift,
            resisting = (18 + 4) * 0.15 + Weight * (0.3 - Depth) - Thrust(floor: 2) * height;
        Expect.Near(
            resisting / (18 * 1.5 + 8 * 3 + Weight * height),
            state.Mechanisms.Single(result => result.Id == "south/simple_overturning/1-1").Alpha0,
            2e-3
        );
        Assert.Contains(state.Warnings, warning => warning.Code == "static-instability");
    }

    [Fact]
    public void Vaults_on_the_two_sides_of_a_wall_balance_their_thrusts()
    {
        BuildingInput box = Box();
        box.Walls.Add(Build.Wall("far", 6, 8, 0, 8));
        box.Floors[0] = Build.Floor(1, 0, 0, 6, 8);
        box.Vaults.Add(new VaultInput(box.Vaults[0]) { Id = "next" });
        box.Vaults[1].Walls[0] = "far";
        box.Vaults[1].Walls[1] = "north";

        LocalResults results = Examples.Local(box);

        List<WorkTerm> level =
        [
            .. results
                .Mechanisms.Single(result => result.Id == "north/vertical_bending/1-1")
                .Terms.Where(term => term.Kind != WorkTermKind.Weight),
        ];
        Assert.Equal([WorkTermKind.Thrust, WorkTermKind.Restraint], level.Select(term => term.Kind).Order());
        Assert.Equal(0, level.Sum(term => term.ResistingWorkKnm), tolerance: 1e-6);
        double Alpha(string wall) =>
            results.Mechanisms.Single(result => result.Id == $"{wall}/simple_overturning/1-1").Alpha0;
        Assert.Equal(Alpha("south"), Alpha("far"), tolerance: 1e-9);
    }

    [Fact]
    public void An_arch_loads_its_own_width_and_a_heavier_floor_raises_its_thrust()
    {
        BuildingInput box = Box();
        box.Vaults[0].OffsetM = 2;
        box.Vaults[0].LengthM = 0.5;
        box.Retrofits.Add(
            Build.From<RetrofitInput>(
                "{name: slab, interventions: [{floor_stiffening: {diaphragm: rigid, added_load_kn_m2: 1.5}}]}"
            )
        );

        Building building = BuildingFile.Read(box).States[1].Building;

        LineLoad load = building.LoadsOn(building.Plan.Lines[1]).Single(each => each.Thrust > 0);
        Assert.Equal((2, 2.5), (load.Span.Start, load.Span.End));
        Expect.Near(Thrust(floor: 3.5), load.Thrust, 1e-3);
        Assert.Equal(1.3 * 3.5, building.Floors[0].UltimateLoad, tolerance: 1e-9);
    }

    [Fact]
    public void A_floor_that_spans_the_other_way_adds_no_thrust_and_says_so()
    {
        BuildingInput box = Box();
        box.Floors[0].SpanAngleDeg = 0;

        var file = BuildingFile.Read(box);

        Expect.Near(Thrust(floor: 0), file.States[0].Building.VaultThrusts[0].Describe().ThrustKnM, 1e-3);
        Assert.Contains(file.Findings.Warnings, warning => warning.Code == "floor-across-vault");
    }

    [Theory]
    [InlineData("walls: [south, west], rise_m: 1", ".walls", "parallel")]
    [InlineData("walls: [south, south], rise_m: 1", ".walls", "0 m apart")]
    [InlineData("walls: [south, nort], rise_m: 1", ".walls[1]", "nearest is 'north'")]
    [InlineData("walls: [south], rise_m: 1", ".walls", "from 2 to 2")]
    [InlineData("walls: [south, north], rise_m: 1, offset_m: 5, length_m: 2", "", "leaves its walls")]
    [InlineData("walls: [south, north], rise_m: 3", ".rise_m", "storey 1 is 3 m high")]
    [InlineData("walls: [south, north], rise_m: 1, material: brik", ".material", "nearest is 'brick'")]
    [InlineData("walls: [west, east], rise_m: 1", "", "overlaps vaults[0]")]
    public void A_vault_that_cannot_stand_there_is_refused(string keys, string path, string words)
    {
        BuildingInput box = Box();
        box.Vaults.Add(Build.From<VaultInput>($"{{id: other, storey: 1, thickness_m: 0.12, {keys}}}"));

        Expect.Problem(Expect.Refusal(box), $"vaults[1]{path}", words);
    }

    [Fact]
    public void The_vaulted_house_takes_its_soil_its_confidence_factor_and_its_snow_from_their_own_methods()
    {
        BuildingInput house = Examples.Read<BuildingInput>("vaulted-house.yaml");

        GetJobResponse job = Assessed.Job(house, AssessmentScope.Local);

        // Vs,eq is 30 / (6 / 300 + 24 / 520) = 453 m/s.
        Assert.Equal(SoilCategory.B, job.Result.Assessment.Site.Soil);
        MechanismResult overturning = job
            .Result.Assessment.States[0]
            .Mechanisms.Single(result => result.Id == "south/simple_overturning/2-2");
        Assert.Equal(
            1 + 0.06 + 0.12 + 0.03,
            overturning.Values.Single(value => value.Id == "confidence_factor").Value_,
            tolerance: 1e-12
        );
        double snow = 0.8 * 1.39 * (1 + Math.Pow(1200 / 728.0, 2));
        Assert.Equal(
            (1.5 + 0.2 * snow) * 7 * 2,
            overturning.Terms.Single(term => term.Label == "floor, storey 2").ForceKn,
            tolerance: 1e-9
        );
        Reports.Italian.AssertComplete(job);
        house.Site.AltitudeM = 1000;
        Assert.Equal(1.5, BuildingFile.Read(house).States[0].Building.Floors[1].Load);
        house.Site.ClearAltitudeM();
        Expect.Problem(Expect.Refusal(house), "site.altitude_m", "is required");
    }

    // The moment of half the vault about its springing, over the line's rise. The slices follow the intrados.
    private static double Thrust(double floor)
    {
        const int Slices = 2000;
        double Height(double x) => Math.Sqrt(Radius * Radius - Math.Pow(Span / 2 - x, 2)) - (Radius - Rise);
        double moment = Enumerable
            .Range(0, Slices)
            .Select(slice => (slice + 0.5) * Span / 2 / Slices)
            .Sum(x => (20 * (Rise + Ring - Height(x)) + floor) * (x + Depth));
        return moment * Span / 2 / Slices / (Rise + 2 * Ring / 3 - Lift);
    }

    private static BuildingInput Box()
    {
        BuildingInput box = Build.Box();
        box.Vaults.Add(
            new VaultInput
            {
                Id = "cellar",
                Storey = 1,
                Walls = { "south", "north" },
                RiseM = Rise,
                ThicknessM = Ring,
                FillUnitWeightKnM3 = 20,
                Line = ThrustLineRule.Mery,
            }
        );
        return box;
    }
}

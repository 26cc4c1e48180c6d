using System.Text.Json.Nodes;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Meshing;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Frames;

public sealed class MeshTests
{
    [Theory]
    [InlineData("wall_2storey", 60)]
    [InlineData("wall_2storey_weak_spandrels", 10)]
    public void A_wall_and_its_openings_give_the_reference_frame(string name, double tie)
    {
        var reference = new FrameCase(name);
        JsonNode source = reference.Data["building"];
        JsonNode wall = source.Items("walls").Single();
        BuildingInput building = Build.From<BuildingInput>(
            $$"""
            format_version: 1
            confidence_factor: 1
            materials: [{id: brick, fm_mpa: 2.875, tau0_mpa: 0.075, fv0_mpa: 0.1666666667, e_mpa: 1500, g_mpa: 500, unit_weight_kn_m3: 18}]
            storeys: [{height_m: 3.2}, {height_m: 3.0}]
            walls:
              - {id: S, from_m: {x: 0, y: 0}, to_m: {x: 7, y: 0}, thickness_m: 0.3, line_loads: [{storey: 1, vertical_kn_m: 20}, {storey: 2, vertical_kn_m: 15}]}
            ties: [{storey: 1, capacity_kn: {{tie}}}, {storey: 2, capacity_kn: {{tie}}}]
            analysis: {pier_height_rule: openings, shear_criteria: [diagonal_irregular], untied_spandrels: no_strength}
            """
        );
        building.Site = Examples.House.Site;
        building
            .Walls[0]
            .Openings.Add(
                wall.Items("openings")
                    .Select(each =>
                        Build.Opening(
                            each.Whole("storey"),
                            each.Number("start"),
                            each.Number("width"),
                            each.Number("sill"),
                            each.Number("height")
                        )
                    )
            );

        GlobalResults results = Examples.Global(building);

        static IEnumerable<string> Describe(Frame frame) =>
            frame
                .Members.Select(member =>
                    $"{member.Kind} {member.StartM.X:0.000} {member.StartM.Z:0.000} {member.EndM.X:0.000} "
                    + $"{member.EndM.Z:0.000} {member.DepthM:0.000} {member.FixedStrength?.MomentKnm:0.00} "
                    + $"{member.FixedStrength?.ShearKn:0.00}"
                )
                .Order();
        Frame expected = reference.Frame(Variant.Updated);
        Assert.Equal(Describe(expected), Describe(results.Frame));

        // The line loads, and the masonry above mid-height of the ground storey less its openings.
        Expect.Near(7 * (20 + 15) + 18 * 0.3 * (7 * (1.6 + 3) - 2 * 1.2 * (0.6 + 1.3)), results.Gravity.WeightKn, 1e-9);
    }

    [Fact]
    public void Dolce_heights_spread_from_the_openings()
    {
        BuildingInput box = Build.Box();
        box.Walls[0].Openings.Add([Build.Opening(1, 1.2, 1.2, 1, 1.4), Build.Opening(1, 3.6, 1.2, 1, 1.4)]);

        double[] heights = [.. Piers(Mesh(box), "south").Select(pier => pier.EndM.Z - pier.StartM.Z)];

        // At a wall's end the lines leave the opening at 30° below, and reach the floor above.
        double clear = 1.4 + 0.6 * Math.Tan(Math.PI / 6) + 0.3;
        double end = clear + 1.2 * (3 - clear) / (3 * clear);
        Assert.Equal([end, 1.4 + 1.2 * (3 - 1.4) / (3 * 1.4), end], heights, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void A_warning_that_holds_for_several_walls_is_given_once_with_the_list()
    {
        BuildingInput box = Build.Box();
        foreach (WallInput wall in box.Walls.Where(wall => wall.Id is "south" or "north"))
        {
            wall.Openings.Add([Build.Opening(1, 1.5, 1, 0, 2.2), Build.Opening(1, 2.6, 1.2, 1, 1.2)]);
        }

        Warning warning = Assert.Single(Mesh(box).Warnings, warning => warning.Code == "sliver");

        string italian = Language.Italian.Say(warning.MessageWords);
        Assert.All(["south", "north"], (string wall) =>
        {
            Assert.Contains($"wall '{wall}', storey 1, 2.5 to 2.6 m", warning.Message);
            Assert.Contains($"parete '{wall}', piano 1, da 2,5 a 2,6 m", italian);
        });
    }

    [Fact]
    public void A_sliver_between_a_door_and_a_window_is_left_out_and_named()
    {
        BuildingInput box = Build.Box();
        box.Walls[0].Openings.Add([Build.Opening(1, 1.5, 1, 0, 2.2), Build.Opening(1, 2.6, 1.2, 1, 1.2)]);

        FrameDraft draft = Mesh(box);

        Assert.Equal([1.5, 2.2], Piers(draft, "south").Select(pier => Math.Round(pier.DepthM, 9)));
        Assert.Contains(
            "wall 'south', storey 1",
            Assert.Single(draft.Warnings, warning => warning.Code == "sliver").Message,
            StringComparison.Ordinal
        );
        Expect.Near(
            Mesh(Build.Box()).Frame.GravityLoads.Sum(load => load.WeightKn),
            draft.Frame.GravityLoads.Sum(load => load.WeightKn),
            0.05
        );
    }

    // From a slight overlap to none: the spandrel spans the window below, from its head to the sill above.
    [Theory]
    [InlineData(2.5)]
    [InlineData(3.2)]
    [InlineData(3.6)]
    [InlineData(0.6)]
    public void Shifting_the_opening_above_leaves_the_spandrel_as_it_was(double offset)
    {
        BuildingInput box = Build.Box(2);
        box.Walls[0].Openings.Add([Build.Opening(1, 2, 1.2, 1, 1.2), Build.Opening(2, offset, 1.2, 0.9, 1.2)]);

        FrameMember spandrel = Mesh(box)
            .Frame.Members.Single(member => member is { Kind: MemberKind.Spandrel, Storey: 1 });

        Assert.Equal(
            [2, 3.2, 1.7],
            new[] { spandrel.StartM.X, spandrel.EndM.X, spandrel.DepthM }.Select(value => Math.Round(value, 9))
        );
    }

    [Fact]
    public void A_pier_keeps_the_strength_of_the_length_that_stands_on_masonry()
    {
        FrameDraft draft = Mesh(VerdictFile.Read("windows-staggered"));

        // From 0 to 2.4 m and from 3.6 to 6.4 m, each with its last 1.2 m over a window.
        IEnumerable<double> shares = Piers(draft, "south")
            .Where(pier => pier.Storey == 2)
            .Select(pier => pier.Masonry.HasSupportedShare ? pier.Masonry.SupportedShare : 1);
        Assert.Equal([1.2 / 2.4, 1.6 / 2.8, 1], shares, (a, b) => Math.Abs(a - b) < 1e-9);
        Reports.Italian.AssertComplete(Assessed.Job(VerdictFile.Read("windows-staggered"), AssessmentScope.Global));
    }

    [Fact]
    public void The_house_with_staggered_windows_is_no_safer_than_that_with_aligned_ones()
    {
        GlobalResults aligned = Examples.Global(VerdictFile.Read("windows-aligned"));
        GlobalResults staggered = Examples.Global(VerdictFile.Read("windows-staggered"));

        static double Index(GlobalResults results) => results.Pushovers.Min(push => push.LifeSafety().Safety.ZetaE);
        static double LeastPeak(GlobalResults results) =>
            results
                .Pushovers.Where(push => push.Direction is PushDirection.XPositive or PushDirection.XNegative)
                .Min(push => push.PeakBaseShearKn);
        Assert.InRange(Index(staggered), 0.1, Index(aligned));
        Assert.InRange(LeastPeak(staggered), 1, LeastPeak(aligned));
    }

    [Fact]
    public void Openings_like_a_chequerboard_leave_a_spandrel_over_each_one_below()
    {
        BuildingInput box = Build.Box(2);
        box.Walls[0].Openings.Add([Build.Opening(1, 1, 1, 1, 1.2), Build.Opening(1, 4, 1, 1, 1.2)]);
        box.Walls[0]
            .Openings.Add([
                Build.Opening(2, 0.3, 0.5, 1, 1.2),
                Build.Opening(2, 2.5, 1, 1, 1.2),
                Build.Opening(2, 5.2, 0.5, 1, 1.2),
            ]);

        FrameDraft draft = Mesh(box);

        Assert.Equal(2, draft.Frame.Members.Count(member => member is { Kind: MemberKind.Spandrel, Storey: 1 }));
        Assert.DoesNotContain(draft.Warnings, warning => warning.Code == "rigid-zone");
    }

    // The two files also differ in the piers of the upper storey, which can govern. So the wall is compared with
    // both aligned walls: that with its lower openings, and that with its upper ones.
    [Fact]
    public void Staggered_windows_are_no_stronger_than_aligned_ones()
    {
        BuildingInput staggered = VerdictFile.Read("windows-staggered");
        BuildingInput alignedWithUpper = staggered.Clone();
        alignedWithUpper
            .Walls[0]
            .Openings.Where(opening => opening.Storey == 1)
            .ToList()
            .ForEach(opening => opening.OffsetM += 1.2);
        static double[] Peaks(BuildingInput building)
        {
            building.Floors.ToList().ForEach(floor => floor.Diaphragm = Diaphragm.None);
            return
            [
                .. Examples
                    .Global(building)
                    .Pushovers.Where(push => push.Wall == "south")
                    .Select(push => push.PeakBaseShearKn),
            ];
        }

        IEnumerable<double> aligned = Peaks(VerdictFile.Read("windows-aligned")).Zip(Peaks(alignedWithUpper), Math.Max);
        Assert.All(Peaks(staggered).Zip(aligned), peaks => Assert.InRange(peaks.First, 1, peaks.Second));
        Assert.DoesNotContain(Mesh(staggered).Warnings, warning => warning.Code == "rigid-zone");
    }

    [Theory]
    [InlineData("rigid-zone")]
    [InlineData("pier-over-opening")]
    [InlineData("corner-over-opening")]
    public void Each_guess_names_its_wall(string code)
    {
        BuildingInput box = Build.Box(2);
        box.Walls[0].Openings.Add(Build.Opening(1, 2, 2, 0, 2.2));
        box.Walls[0]
            .Openings.Add(
                code switch
                {
                    "pier-over-opening" => [Build.Opening(2, 1.5, 1, 1, 1.2), Build.Opening(2, 3.3, 1, 1, 1.2)],
                    "corner-over-opening" => [Build.Opening(2, 2, 2, 1, 1.2)],
                    _ => Array.Empty<OpeningInput>(),
                }
            );
        box.Walls.Add(code == "corner-over-opening" ? [Build.Wall("cross", 3, 0, 3, 4)] : []);

        Assert.Contains(Mesh(box).Warnings, warning =>
            warning.Code == code && warning.Message.Contains("'south'", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Coupled_corners_leave_the_floor_load_on_the_walls_that_bear_it()
    {
        GlobalResults results = Examples.Global(Build.Box());

        // The west wall has only the upper half of its own weight.
        int west = results.Frame.Members.ToList().FindIndex(member => member.Wall == "west");
        Expect.Near(20 * 0.3 * 4 * 1.5, results.Gravity.AxialForcesKn[west], 1e-9);
        Assert.DoesNotContain(results.Warnings, warning =>
            warning.Code is "sliver" or "rigid-zone" or "corner-over-opening"
        );
    }

    [Fact]
    public void Ring_beams_and_free_beams_take_their_strength_from_their_bars()
    {
        BuildingInput box = Build.Box();
        box.Walls[0].Openings.Add(Build.Opening(1, 2, 1.2, 1, 1.2));
        box.Walls.RemoveAt(1);
        box.Walls.Add([Build.Wall("north-1", 0, 4, 1.5, 4), Build.Wall("north-2", 4.5, 4, 6, 4)]);
        box.RingBeams.Add(Build.RingBeam(1));
        box.Beams.Add(
            Build.From<BeamInput>(
                """
                {storey: 1, from_m: {x: 1.5, y: 4}, to_m: {x: 4.5, y: 4}, width_m: 0.3, depth_m: 0.4, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14,
                 stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 28, fy_mpa: 450}
                """
            )
        );

        GlobalResults results = Examples.Global(box);

        double pull = 2 * Math.PI * 0.007 * 0.007 * 450_000;
        double block = pull / (28_000 * 0.3);
        Assert.Equal(
            [pull * (0.165 - block / 2), pull * (0.365 - block / 2)],
            results
                .Frame.Members.Where(member => member.Kind == MemberKind.Beam)
                .Select(beam => beam.FixedStrength.MomentKnm)
                .Order(),
            (a, b) => Math.Abs(a - b) < 1e-9
        );
        Assert.False(results.Frame.Members.Single(member => member.Kind == MemberKind.Spandrel).Untied);
        Assert.All(results.Pushovers, pushover => Assert.NotEqual(Outcome.NotComputed, pushover.Outcome));
    }

    private static FrameDraft Mesh(BuildingInput building) =>
        FrameBuilder.Build(BuildingFile.Read(building).States[0].Building);

    private static IEnumerable<FrameMember> Piers(FrameDraft draft, string wall) =>
        draft
            .Frame.Members.Where(member => member.Kind == MemberKind.Pier && member.Wall == wall)
            .OrderBy(pier => pier.StartM.X);
}

using System.Text.Json.Nodes;
using Seismic.Core.BuildingFiles;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Verification;

namespace Seismic.Tests.Frames;

/// <summary>The solver against OpenSees and a second solver, within the tolerances that those two support.</summary>
public sealed class ReferenceFrameTests
{
    private const double Linear = 1e-6;
    private const double OfPeak = 0.002;

    public static TheoryData<string> Frames => [.. FrameCase.Names];

    public static TheoryData<string, string, string> Pushovers =>
        [.. FrameCase.Names.SelectMany(name => new FrameCase(name).Runs.Select(run => (name, run.Push, run.Variant)))];

    [Theory]
    [MemberData(nameof(Frames))]
    public void Gravity_periods_and_masses_match(string name)
    {
        var reference = new FrameCase(name);
        var model = new FrameModel(reference.Frame(Variant.Updated));
        var gravity = new GravityState(model);
        JsonNode axial = reference.Data["openSees"]["gravityAxial"];

        AssertMatches(
            model.Frame.Members.Select(member => axial.Number($"{member.Id}")),
            gravity.Structure.Responses.Select(response => response.Forces.Axial)
        );
        foreach ((int index, JsonNode expected) in reference.Data["openSees"].Items("modes").Index())
        {
            var modal = new ModalAnalysis(new ElasticFrame(model));
            Mode mode = modal.Describe(modal.Modes[index]);
            Expect.Near(expected.Number("period"), mode.PeriodS, Linear);
            Assert.Equal(expected.Numbers("massRatio")[0], mode.MassRatioX, tolerance: Linear);
        }
    }

    [Fact]
    public void The_full_three_dimensional_frame_matches_under_static_loads()
    {
        var reference = new FrameCase("elastic_symmetric");
        var model = new FrameModel(reference.Frame(Variant.Updated));

        Assert.All(reference.Data.Items("static"), loading =>
        {
            double[] motion = new ElasticFrame(model).Deflect(FrameCase.Forces(model, loading));
            JsonNode expected = reference.Data["openSees"]["static"][loading.Text("name")];
            AssertMatches(
                model.Frame.Nodes.SelectMany(node => expected["displacements"].Numbers($"{node.Id}")),
                model.Frame.Nodes.SelectMany(node =>
                    Enumerable.Range(0, 6).Select(freedom => FrameCase.Motion(model, node.Id, freedom).Read(motion))
                )
            );
            AssertMatches(
                model.Frame.Members.SelectMany(member =>
                    new[] { "N", "Mi", "Mj" }.Select(expected["forces"][$"{member.Id}"].Number)
                ),
                model
                    .Laws.Select((law, member) => law.Elastic(model.Deformation(member, motion)))
                    .SelectMany(forces => new[] { forces.Axial, forces.Sway + forces.Bow, forces.Sway - forces.Bow })
            );
        });
    }

    [Theory]
    [MemberData(nameof(Pushovers))]
    public void A_pushover_matches(string name, string push, string variant)
    {
        var reference = new FrameCase(name);
        JsonNode openSees = reference.OpenSees(push, variant);
        JsonNode second = reference.SecondSolver(push, variant);
        double target = reference.Push(push).Number("target");
        double step = target / reference.Push(push).Number("steps");

        PushoverResult result = reference.Run(push, variant).Result;

        double peak = FrameCase.PeakWithin(result.Curve, target);
        Assert.NotEqual(PushoverEnd.NotConverged, result.End);
        // The second solver's peak is the highest of its 200 points, so this curve is read at those points too.
        Expect.Near(
            second.Number("peakShear"),
            FrameCase.PeakAt(result.Curve, FrameCase.CurveOf(second).DisplacementM),
            OfPeak
        );
        if (openSees is not null)
        {
            // OpenSees takes each step's strengths from the step before, and so overshoots in the boxes' Y pushes.
            Expect.Near(
                openSees.Number("peakShear"),
                peak,
                variant != Variant.Frozen && push.StartsWith('Y') ? 0.015 : OfPeak
            );
            Expect.Near(
                openSees.Number("initialStiffness"),
                result.Curve.BaseShearKn[1] / result.Curve.DisplacementM[1],
                Linear
            );
        }

        if (variant == Variant.Frozen)
        {
            CapacityCurve theirs = FrameCase.CurveOf(openSees);
            Assert.All(theirs.DisplacementM.Zip(theirs.BaseShearKn), point =>
                Assert.Equal(point.Second, FrameCase.ShearAt(result.Curve, point.First), tolerance: OfPeak * peak)
            );
        }
        else if (variant == Variant.Updated)
        {
            Assert.Equal(
                FrameCase.CurveOf(second).BaseShearKn[^1],
                FrameCase.ShearAt(result.Curve, target),
                tolerance: OfPeak * peak
            );
        }
        else if (openSees is not null)
        {
            Assert.Equal(
                (double?)openSees["displacementAt80"] ?? target,
                Math.Min(target, BilinearFit.Fall(result.Curve) ?? target),
                tolerance: step
            );
        }
    }

    // The benchmark runs these frames at this step.
    [Theory]
    [InlineData("speed_100")]
    [InlineData("speed_400")]
    [InlineData("speed_1600")]
    public void An_assessments_longer_step_is_as_accurate(string name)
    {
        const string Push = "X_triangular_ecc";
        var reference = new FrameCase(name);
        var start = new GravityState(new FrameModel(reference.Frame(Variant.Updated)));
        CapacityCurve second = FrameCase.CurveOf(reference.SecondSolver(Push, Variant.Updated));
        double step = BuildingFile.Read(Examples.House).States[0].Building.Settings.StepDrift * start.Model.Height;

        CapacityCurve curve = reference.Run(start, Push, Variant.Updated, step: step).Result.Curve;

        Assert.All(second.DisplacementM.Zip(second.BaseShearKn), point =>
            Assert.Equal(
                point.Second,
                FrameCase.ShearAt(curve, point.First),
                tolerance: OfPeak * second.BaseShearKn.Max()
            )
        );
    }

    private static void AssertMatches(IEnumerable<double> expected, IEnumerable<double> actual)
    {
        double tolerance = Linear * expected.Max(Math.Abs);
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);
    }
}

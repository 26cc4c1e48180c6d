using Seismic.Evidence.Speed;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Sparse;

namespace Seismic.Tests.Frames;

public sealed class SolverKernelTests
{
    [Fact]
    public void The_return_mapping_finds_the_nearest_admissible_moments()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            Limit[] limits = [new(50 + 50 * random.NextDouble(), 1, 0, 0, false), new(20 + 80 * random.NextDouble(), 0, 0, 0, true), new(30 + 60 * random.NextDouble(), 0.9 * random.NextDouble(), 0, 0, true)];
            var stiffness = new Basic(1, 1 + 5 * random.NextDouble(), 1 + 5 * random.NextDouble());
            double angle = Math.Tau * random.NextDouble();
            (double trialSway, double trialBow) = (150 * Math.Cos(angle), 150 * Math.Sin(angle));
            double Energy(double sway, double bow) => Math.Pow(sway - trialSway, 2) / stiffness.Sway + Math.Pow(bow - trialBow, 2) / stiffness.Bow;
            (double sway, double bow) = (trialSway, trialBow);

            ReturnMapping.Project(limits, stiffness, ref sway, ref bow, out _);

            double searched = Enumerable.Range(-2000, 4001).Select(point => point * limits[0].Reach / 2000)
                .Select(at => (Bow: at, Room: limits.Min(limit => limit.Reach - limit.Lean * Math.Abs(at)))).Where(at => at.Room >= 0)
                .Min(at => Energy(Math.Clamp(trialSway, -at.Room, at.Room), at.Bow));
            Assert.True(ReturnMapping.Admits(limits, sway, bow));
            Assert.InRange(Energy(sway, bow), 0.99 * searched, searched * (1 + 1e-12));
        }
    }

    // Every remainder of the panels and the vectors.
    [Fact]
    public void A_front_is_eliminated_as_the_textbook_does_it()
    {
        var random = new Random(2);
        foreach ((int size, int pivots) in Enumerable.Range(1, 34).SelectMany(size => Enumerable.Range(1, size), (size, pivots) => (size, pivots)))
        {
            int stride = DenseKernels.Stride(size);
            double[] front = [.. Enumerable.Range(0, size * stride).Select(at => at % stride >= size ? 0 : random.NextDouble() + (at % stride == at / stride ? size : 0))];
            double[] expected = [.. front];
            for (int k = 0; k < pivots; k++)
            {
                double reciprocal = expected[k * stride + k] = 1 / expected[k * stride + k];
                for (int i = k + 1; i < size; i++)
                {
                    double multiplier = expected[i * stride + k] *= reciprocal;
                    for (int j = k + 1; j < size; j++)
                    {
                        expected[i * stride + j] -= multiplier * expected[k * stride + j];
                    }
                }
            }

            DenseKernels.Eliminate(front, size, pivots);

            Assert.InRange(expected.Zip(front, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-12);
        }
    }

    [Fact]
    public void The_frontal_solver_gives_the_curve_of_a_plain_factorisation()
    {
        var reference = new FrameCase("speed_100");
        var start = new GravityState(new FrameModel(reference.Frame(Variant.UpdatedDrop)));

        CapacityCurve frontal = reference.Run(start, "X_triangular_ecc", Variant.UpdatedDrop).Result.Curve;
        CapacityCurve plain = reference.Run(start, "X_triangular_ecc", Variant.UpdatedDrop, new ScalarLu(start.Model.Tree)).Result.Curve;

        Assert.Equal(plain.BaseShearKn, frontal.BaseShearKn, (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void The_iteration_allocates_nothing()
    {
        var reference = new FrameCase("speed_100");
        var start = new GravityState(new FrameModel(reference.Frame(Variant.Updated)));
        double[] forces = FrameCase.Forces(start.Model, reference.Push("X_triangular_ecc"));
        long Allocated()
        {
            var solver = new Equilibrium(start.Model, new Structure(start.Model), new FrontalLu(start.Model.Tree));
            solver.StartFrom(start.Equilibrium);
            solver.SetPattern(forces);
            (long before, int solved) = (GC.GetAllocatedBytesForCurrentThread(), 0);
            while (solved < 100 && solver.TrySolve(forces, DenseKernels.Dot(forces, solver.Motion) + 5e-5, tangentIsCurrent: true))
            {
                solver.Commit();
                solved++;
            }

            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(100, solved);
            return allocated;
        }

        // The first pass loads and compiles the code.
        Assert.Equal(0, Math.Min(Allocated(), Allocated()));
    }
}

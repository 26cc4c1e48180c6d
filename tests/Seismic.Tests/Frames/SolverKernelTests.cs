using MathNet.Numerics.LinearAlgebra;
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
            Limit[] limits =
            [
                new(50 + 50 * random.NextDouble(), 1, 0, 0, false),
                new(20 + 80 * random.NextDouble(), 0, 0, 0, true),
                new(30 + 60 * random.NextDouble(), 0.9 * random.NextDouble(), 0, 0, true),
            ];
            var stiffness = new Basic(1, 1 + 5 * random.NextDouble(), 1 + 5 * random.NextDouble());
            double angle = Math.Tau * random.NextDouble();
            double trialSway = 150 * Math.Cos(angle);
            double trialBow = 150 * Math.Sin(angle);
            double Energy(double sway, double bow) =>
                Math.Pow(sway - trialSway, 2) / stiffness.Sway + Math.Pow(bow - trialBow, 2) / stiffness.Bow;
            double sway = trialSway;
            double bow = trialBow;

            ReturnMapping.Project(limits, stiffness, ref sway, ref bow, out _);

            double searched = Enumerable
                .Range(-2000, 4001)
                .Select(point => point * limits[0].Intercept / 2000)
                .Select(at => (Bow: at, Room: limits.Min(limit => limit.Intercept - limit.Slope * Math.Abs(at))))
                .Where(at => at.Room >= 0)
                .Min(at => Energy(Math.Clamp(trialSway, -at.Room, at.Room), at.Bow));
            Assert.True(ReturnMapping.Admits(limits, sway, bow));
            Assert.InRange(Energy(sway, bow), 0.99 * searched, searched * (1 + 1e-12));
        }
    }

    // The sizes give every remainder of the tiles and the lines; the sparser matrices give trees of fronts, and some
    // several roots.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(40)]
    public void The_frontal_solver_agrees_with_a_dense_one_on_unsymmetric_matrices(int largestElement)
    {
        var random = new Random(largestElement);
        foreach (int size in Enumerable.Range(1, 40).Concat([150, 301]))
        {
            var elements = new RandomElements(size, largestElement, random);
            var lu = new FrontalLu(elements.Tree);
            for (int round = 0; round < 3; round++)
            {
                Assert.True(lu.Factor(elements));
                Assert.False(lu.Factor(elements));
                double[] right = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())];
                double[] solution = [.. right];

                lu.Solve(solution);

                var dense = elements.Dense().LU();
                Assert.Equal(dense.Solve(CreateVector.Dense(right)), solution, (a, b) => Math.Abs(a - b) < 1e-12);
                Assert.Equal(Math.Sign(dense.Determinant), lu.DeterminantSign());
                lu.Invalidate(elements.Redraw(random.Next(size)));
                lu.Invalidate(elements.Redraw(size + random.Next(size)));
            }
        }
    }

    [Fact]
    public void The_frontal_solver_gives_the_curve_of_a_plain_factorisation()
    {
        var reference = new FrameCase("speed_100");
        var start = new GravityState(new FrameModel(reference.Frame(Variant.UpdatedDrop)));

        CapacityCurve frontal = reference.Run(start, "X_triangular_ecc", Variant.UpdatedDrop).Result.Curve;
        CapacityCurve plain = reference
            .Run(start, "X_triangular_ecc", Variant.UpdatedDrop, new ScalarLu(start.Model.Tree))
            .Result.Curve;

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
            long before = GC.GetAllocatedBytesForCurrentThread();
            int solved = 0;
            while (
                solved < 100
                && solver.TrySolve(forces, DenseKernels.Dot(forces, solver.Motion) + 5e-5, tangentIsCurrent: true)
            )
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

    // First a large number of either sign on each diagonal, which makes exchanges needless, then small elements that
    // join the unknowns.
    private sealed class RandomElements : IElementMatrices
    {
        private readonly Random _random;
        private readonly int[][] _equations;
        private readonly double[][] _matrices;

        public RandomElements(int size, int largest, Random random)
        {
            int[] all = [.. Enumerable.Range(0, size)];
            int[][] unknowns =
            [
                .. all.Select(unknown => new[] { unknown }),
                .. all.Select(_ => random.GetItems(all, random.Next(1, largest + 1)).Distinct().ToArray()),
            ];
            _random = random;
            Tree = new FrontTree(size, unknowns);
            _matrices = new double[unknowns.Length][];
            _equations = [.. unknowns.Select(element => element.Select(unknown => Tree.EquationOf[unknown]).ToArray())];
            Tree.Place(_equations);
            Array.ForEach([.. Enumerable.Range(0, unknowns.Length)], element => Redraw(element));
        }

        public FrontTree Tree { get; }

        public int Redraw(int element)
        {
            int count = _equations[element].Length;
            _matrices[element] =
                element < Tree.EquationCount
                    ? [_random.Next(2) == 0 ? 4 : -4]
                    : [.. Enumerable.Range(0, count * count).Select(_ => (_random.NextDouble() - 0.5) / count)];
            return element;
        }

        public Matrix<double> Dense()
        {
            int size = Tree.EquationCount;
            double[] matrix = new double[size * size];
            Array.ForEach([.. Enumerable.Range(0, _equations.Length)], element =>
                AddTo(element, _equations[element], matrix, size)
            );
            return Matrix<double>.Build.DenseOfRowMajor(size, size, matrix);
        }

        public void AddTo(int element, ReadOnlySpan<int> places, Span<double> matrix, int stride)
        {
            for (int entry = 0; entry < _matrices[element].Length; entry++)
            {
                matrix[places[entry / places.Length] * stride + places[entry % places.Length]] += _matrices[element][
                    entry
                ];
            }
        }
    }
}

namespace Seismic.Pushover.Model;

/// <summary>What one node's translation and rotation add to a generalised displacement.</summary>
/// <param name="Node">An index into the frame's nodes.</param>
internal readonly record struct NodeTerm(int Node, Vec3 Translation, Vec3 Rotation);

/// <summary>
/// A linear measure of the frame's motion, such as a member's shortening or a point's movement in one direction.
/// Its transpose is the set of nodal forces that does work on that measure.
/// </summary>
internal sealed class GeneralisedDisplacement(int[] equations, double[] factors)
{
    public int[] Equations => equations;

    public double[] Factors => factors;

    public double Read(ReadOnlySpan<double> motion)
    {
        double sum = 0;
        for (int index = 0; index < equations.Length; index++)
        {
            sum += factors[index] * motion[equations[index]];
        }

        return sum;
    }

    public void Load(Span<double> forces, double force)
    {
        for (int index = 0; index < equations.Length; index++)
        {
            forces[equations[index]] += force * factors[index];
        }
    }

    public double FactorOf(int equation) =>
        Array.IndexOf(equations, equation) is >= 0 and int index ? factors[index] : 0;
}

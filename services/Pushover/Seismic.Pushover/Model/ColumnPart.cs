using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;

namespace Seismic.Pushover.Model;

/// <summary>
/// A column in one of its two planes. Each plane is a member of its own, which carries half of the axial force.
/// </summary>
/// <param name="cracked">The share of the modulus that bending keeps; shortening keeps all of it.</param>
internal sealed class ColumnPart(Column column, SectionLaw law, double cracked) : ConcretePart
{
    public const int Planes = 2;

    public Column Column => column;

    public SectionLaw Law => law;

    public double AxialStiffnessFactor => 1 / (Planes * cracked);

    public override Limit Hinge(double axial)
    {
        Limit limit = law.Hinge(Planes * axial);
        return limit with { InterceptRate = Planes * limit.InterceptRate };
    }

    /// <summary>
    /// The factor by which the moments at a column's worse end lie outside NTC [4.1.19], with the mean strengths.
    /// </summary>
    public static double BiaxialUsage(SectionLaw deep, SectionLaw wide, Basic first, Basic second)
    {
        double axial = first.Axial + second.Axial;
        var strength = new BiaxialStrength(
            deep.Hinge(axial).Intercept,
            wide.Hinge(axial).Intercept,
            axial / (deep.Section.Area * deep.Section.Material.Mean.Fc)
        );
        double AtEnd(int end) =>
            strength.Interaction(Math.Abs(first.Sway + end * first.Bow), Math.Abs(second.Sway + end * second.Bow));

        // A column with no moment left has failed by its axial force, which has a check of its own.
        return strength.Exists ? Math.Pow(Math.Max(AtEnd(1), AtEnd(-1)), 1 / strength.Exponent) : 0;
    }

    /// <summary>
    /// M / V, m. Under a near-uniform moment it is held to a cantilever's: the column's own length, or a wall's height
    /// above.
    /// </summary>
    public static double ShearSpan(in Basic forces, double length, double longest) =>
        Math.Abs(forces.Sway) > 0 ? Math.Min(longest, length / 2 * forces.LargerEnd / Math.Abs(forces.Sway)) : longest;
}

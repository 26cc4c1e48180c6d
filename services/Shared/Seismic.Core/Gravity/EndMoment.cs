using Seismic.Core.Buildings;

namespace Seismic.Core.Gravity;

/// <summary>Σ N d of NTC [4.5.7], of the loads on each side of the middle of a wall's thickness, kNm.</summary>
internal readonly record struct EndMoment(Actions Left, Actions Right)
{
    /// <param name="offset">Towards the left, m.</param>
    public EndMoment With(Actions load, double offset) =>
        offset > 0 ? this with { Left = Left + load * offset } : this with { Right = Right + load * -offset };

    /// <summary>
    /// The greater of the two senses. Only the structure's own weight is relied on to balance the other side.
    /// </summary>
    public double In(Combination combination)
    {
        double toLeft = combination.Of(Left) - combination.Structural * Right.Structural;
        double toRight = combination.Of(Right) - combination.Structural * Left.Structural;
        return Math.Max(toLeft, toRight);
    }
}

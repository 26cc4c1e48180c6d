using Seismic.Core.Buildings;

namespace Seismic.Core.Gravity;

/// <summary>Σ N d of NTC [4.5.7], of the loads on each side of the middle of a wall's thickness, kNm.</summary>
internal readonly record struct EndMoment(Actions Left, Actions Right)
{
    /// <param name="offset">Towards the left, m.</param>
    public EndMoment With(Actions load, double offset) =>
        offset > 0 ? this with { Left = Left + load * offset } : this with { Right = Right + load * -offset };

    /// <summary>The greater of the two senses. A variable load that would balance the others is left off.</summary>
    public double In(Combination combination)
    {
        Combination permanent = combination with { Imposed = 0, Accompanying = 0, Snow = 0 };
        return Math.Max(combination.Of(Left) - permanent.Of(Right), combination.Of(Right) - permanent.Of(Left));
    }
}

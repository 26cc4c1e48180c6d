using Seismic.Core.Buildings;

namespace Seismic.Pushover.Model;

/// <summary>
/// A brace. Its shortening takes the place of a beam's sway, so that the same limit yields it in tension and buckles it
/// in compression.
/// </summary>
internal sealed class BracePart : ConcretePart
{
    /// <summary>
    /// A buckled tube sheds most of its load, so it is never given more than this share of its buckling load.
    /// </summary>
    public const double BuckledShare = 0.3;

    private readonly Limit _limit;

    public BracePart(Brace brace)
    {
        Stiffness = Brace.Modulus * brace.Area / brace.Length;
        double compression = BuckledShare * brace.Buckling;
        _limit = new Limit((brace.Yield + compression) / 2, 1, 0, 0, IsShear: false);
        Centre = new Basic(0, (compression - brace.Yield) / 2, 0);
        YieldElongation = brace.Yield / Stiffness;
    }

    /// <summary>kN/m.</summary>
    public double Stiffness { get; }

    /// <summary>m.</summary>
    public double YieldElongation { get; }

    public override Limit Hinge(double axial) => _limit;
}

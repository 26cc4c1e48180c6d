namespace Seismic.Core.Geometry;

/// <summary>A weight, kN, with its first moment along a wall line, kNm.</summary>
internal readonly record struct Weight(double Force, double Moment)
{
    public double Position => Moment / Force;

    public static Weight At(double position, double force) => new(force, force * position);

    public static Weight operator +(Weight a, Weight b) => new(a.Force + b.Force, a.Moment + b.Moment);
}

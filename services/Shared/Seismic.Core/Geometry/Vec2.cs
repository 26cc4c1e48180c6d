using NetTopologySuite.Geometries;
using Seismic.Core.Messages;

namespace Seismic.Core.Geometry;

/// <summary>A point or direction in plan, m.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public Vec2 Unit => this * (1 / Length);

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Vec2 Left => new(-Y, X);

    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public double AngleDegrees => double.RadiansToDegrees(Math.Atan2(Y, X));

    /// <summary>Exact at multiples of 90°.</summary>
    public static Vec2 FromAngle(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    public static Vec2 From(Coordinate point) => new(point.X, point.Y);

    public static Vec2 From(PlanPoint point) => new(point.X, point.Y);

    public static Vec2 From(SpacePoint point) => new(point.X, point.Y);

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec2 operator *(Vec2 a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Anticlockwise, by an angle in radians.</summary>
    public Vec2 Turned(double angle) => this * Math.Cos(angle) + Left * Math.Sin(angle);

    public double Dot(Vec2 other) => X * other.X + Y * other.Y;

    public double Cross(Vec2 other) => X * other.Y - Y * other.X;

    public Coordinate ToCoordinate() => new(X, Y);

    public PlanPoint ToPlanPoint() => new() { X = X, Y = Y };

    public SpacePoint AtHeight(double z) =>
        new()
        {
            X = X,
            Y = Y,
            Z = z,
        };

    /// <summary>"(0, 4.5)".</summary>
    public Words InWords => Words.Of("general.point", $"({X + 0.0:0.##}, {Y + 0.0:0.##})");

    public override string ToString() => InWords.English;
}

using Seismic.Core.Geometry;

namespace Seismic.Pushover.Model;

internal readonly record struct Vec3(double X, double Y, double Z)
{
    public static Vec3 Up => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Unit => this * (1 / Length);

    public Vec2 Plan => new(X, Y);

    public static Vec3 From(SpacePoint point) => new(point.X, point.Y, point.Z);

    public static Vec3 From(Vec2 plan, double z = 0) => new(plan.X, plan.Y, z);

    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator -(Vec3 a) => a * -1;

    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vec3 Cross(Vec3 other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}

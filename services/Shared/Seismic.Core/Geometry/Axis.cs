namespace Seismic.Core.Geometry;

/// <summary>A directed line in plan, with distances measured along it from its origin.</summary>
internal readonly record struct Axis(Vec2 Origin, Vec2 Direction)
{
    public static Axis Through(Vec2 from, Vec2 to) => new(from, (to - from).Unit);

    public Vec2 At(double along) => Origin + Direction * along;

    public double Along(Vec2 point) => (point - Origin).Dot(Direction);

    /// <summary>Distance to the left of the line.</summary>
    public double Aside(Vec2 point) => Direction.Cross(point - Origin);

    /// <summary>A stretch of another, parallel axis in this one's distances.</summary>
    public Interval Project(Axis other, Interval stretch) =>
        Interval.Between(Along(other.At(stretch.Start)), Along(other.At(stretch.End)));

    /// <summary>How far along this axis the other one crosses it; not finite when they are parallel.</summary>
    public double Meet(Axis other) => (other.Origin - Origin).Cross(other.Direction) / Direction.Cross(other.Direction);

    /// <summary>The sine of the angle between the two.</summary>
    public double Obliquity(Axis other) => Math.Abs(Direction.Cross(other.Direction));

    public double DistanceTo(Interval stretch, Vec2 point) => (At(stretch.Clamp(Along(point))) - point).Length;
}

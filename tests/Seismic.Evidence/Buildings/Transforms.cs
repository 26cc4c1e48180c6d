using Seismic.Core.Geometry;

namespace Seismic.Evidence.Buildings;

/// <summary>Other descriptions of the same building, and where each pushover goes under them.</summary>
internal static class Transforms
{
    /// <summary>x becomes −x.</summary>
    public static BuildingInput Mirrored(BuildingInput building) => Map(building, Mirror);

    /// <summary>A quarter turn anticlockwise.</summary>
    public static BuildingInput Turned(BuildingInput building) => Map(building, Turn);

    public static BuildingInput Reordered(BuildingInput building)
    {
        BuildingInput copy = building.Clone();
        copy.Walls.Clear();
        copy.Walls.Add(building.Walls.Reverse().Select(wall => wall.Clone()));
        copy.Floors.Clear();
        copy.Floors.Add(building.Floors.Reverse().Select(floor => floor.Clone()));
        return copy;
    }

    public static BuildingInput WithHalfStep(BuildingInput building) => WithStep(building, 2.5e-5);

    public static BuildingInput WithStep(BuildingInput building, double stepDrift)
    {
        BuildingInput copy = building.Clone();
        copy.Analysis ??= new AnalysisOptions();
        copy.Analysis.StepDrift = stepDrift;
        return copy;
    }

    public static BuildingInput WithFloorWeights(BuildingInput building, double factor)
    {
        BuildingInput copy = building.Clone();
        foreach (FloorInput floor in copy.Floors)
        {
            floor.G1KnM2 *= factor;
        }

        return copy;
    }

    public static Vec2 Mirror(Vec2 point) => new(-point.X, point.Y);

    public static Vec2 Turn(Vec2 point) => point.Left;

    /// <summary>Each pushover of a building beside the same one of its image under a map of the plan.</summary>
    public static IEnumerable<(PushoverResult Original, PushoverResult Image)> Pair(
        GlobalResults original,
        GlobalResults image,
        Func<Vec2, Vec2> map
    )
    {
        static (Vec2 Push, Vec2 Shift) Vectors(PushoverResult pushover, Func<Vec2, Vec2> map) =>
            pushover.Direction switch
            {
                PushDirection.XPositive or PushDirection.XNegative => (
                    map(new Vec2(pushover.Direction == PushDirection.XPositive ? 1 : -1, 0)),
                    map(new Vec2(0, Math.Sign(pushover.EccentricityM)))
                ),
                PushDirection.YPositive or PushDirection.YNegative => (
                    map(new Vec2(0, pushover.Direction == PushDirection.YPositive ? 1 : -1)),
                    map(new Vec2(Math.Sign(pushover.EccentricityM), 0))
                ),
                _ => (new Vec2((int)pushover.Direction, 0), default),
            };

        return original.Pushovers.Select(pushover =>
            (
                pushover,
                image.Pushovers.Single(other =>
                    other.Wall == pushover.Wall
                    && other.Pattern == pushover.Pattern
                    && Vectors(other, point => point) == Vectors(pushover, map)
                )
            )
        );
    }

    private static BuildingInput Map(BuildingInput building, Func<Vec2, Vec2> map)
    {
        BuildingInput copy = building.Clone();
        IEnumerable<PlanPoint> points =
        [
            .. copy.Walls.SelectMany(wall => new[] { wall.FromM, wall.ToM }),
            .. copy.Beams.SelectMany(beam => new[] { beam.FromM, beam.ToM }),
            .. copy.Floors.SelectMany(floor => floor.OutlineM),
        ];
        foreach (PlanPoint point in points)
        {
            (point.X, point.Y) = map(Vec2.From(point));
        }

        foreach (FloorInput floor in copy.Floors)
        {
            floor.SpanAngleDeg = map(Vec2.FromAngle(floor.SpanAngleDeg)).AngleDegrees;
        }

        return copy;
    }
}

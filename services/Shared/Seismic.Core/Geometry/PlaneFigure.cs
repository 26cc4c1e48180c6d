namespace Seismic.Core.Geometry;

/// <summary>The area of a simple polygon, m², and its centroid.</summary>
internal readonly record struct PlaneFigure(double Area, Vec2 Centroid)
{
    /// <param name="corners">In order round it, either way.</param>
    public static PlaneFigure Of(IReadOnlyList<Vec2> corners)
    {
        double area = 0;
        Vec2 moment = default;
        for (int index = 2; index < corners.Count; index++)
        {
            Vec2 first = corners[index - 1] - corners[0];
            Vec2 second = corners[index] - corners[0];
            double triangle = first.Cross(second) / 2;
            area += triangle;
            moment += (first + second) * (triangle / 3);
        }

        return new PlaneFigure(Math.Abs(area), area == 0 ? corners[0] : corners[0] + moment * (1 / area));
    }
}

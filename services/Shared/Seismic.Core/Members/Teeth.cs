using Seismic.Core.Input;

namespace Seismic.Core.Members;

/// <summary>The units by which a side wall grips a facade, m.</summary>
internal sealed record Teeth(double CourseHeight, double Overlap)
{
    /// <summary>The friction acts at this share of the crack's height.</summary>
    public const double ArmShare = 1 / 3.0;

    public static Teeth Read(Fields toothing) =>
        new(
            toothing.Number("course_height_m", new Bounds(0.03, 0.8)),
            toothing.Number("overlap_m", new Bounds(0.01, 0.8))
        );

    /// <summary>[C8.7.1.2], on a vertical crack, kN.</summary>
    /// <param name="weightPerArea">Of the side wall, kN/m².</param>
    public double Friction(double height, double weightPerArea)
    {
        double courses = height / CourseHeight;
        return 0.4
            * courses
            * (courses + 1)
            * (CourseHeight / Overlap)
            * PierStrength.JointFriction
            * Overlap
            * Overlap
            * weightPerArea;
    }
}

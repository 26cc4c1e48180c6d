using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;

namespace Seismic.Core.Members;

/// <summary>The toothing by which a side wall grips a facade, m.</summary>
internal sealed record Interlock(double CourseHeight, double Overlap)
{
    public static Interlock Read(Fields toothing) =>
        new(
            toothing.Number("course_height_m", new Bounds(0.03, 0.8)),
            toothing.Number("overlap_m", new Bounds(0.01, 0.8))
        );

    /// <summary>On a vertical crack, kN.</summary>
    /// <param name="weightPerArea">Of the side wall, kN/m².</param>
    public double Friction(double height, double weightPerArea) =>
        InterlockFriction.Force(height, CourseHeight, Overlap, weightPerArea);
}

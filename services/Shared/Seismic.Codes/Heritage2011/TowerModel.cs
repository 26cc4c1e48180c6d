using Seismic.Codes.Circolare2019;

namespace Seismic.Codes.Heritage2011;

/// <summary>The first-level model of a tower: a cantilever under forces that grow with height. kN, m and kPa.</summary>
internal static class TowerModel
{
    public const double ParticipatingMass = 0.85;

    public static readonly Clause Source = HeritageDirective.Section("5.4.4");

    /// <summary>
    /// The ultimate moment of a hollow rectangle with no tension, kNm. While the stress block stays within the end wall
    /// this is the directive's (N/2)(b − N / (0.85 a fd)); past it the block runs on along the side walls.
    /// </summary>
    /// <param name="axialLoad">Positive in compression.</param>
    public static double UltimateMoment(double across, double along, double wall, double axialLoad, double strength)
    {
        // From the compressed face: the end wall, the two side walls, and the other end wall.
        ReadOnlySpan<(double Width, double Length)> parts =
        [
            (across, wall),
            (2 * wall, along - 2 * wall),
            (across, wall),
        ];
        double uncarried = axialLoad;
        double depth = 0;
        double moment = 0;
        foreach ((double width, double length) in parts)
        {
            double perMetre = PierStrength.CrushingLoad(width, strength);
            double force = Math.Min(uncarried, perMetre * length);
            moment += force * (along / 2 - depth - force / perMetre / 2);
            uncarried -= force;
            depth += length;
        }

        return uncarried > 0 ? 0 : Math.Max(0, moment);
    }

    /// <summary>
    /// The moment at a section for a unit base shear: Σ W z (z − z*) above it, over Σ W z of the whole tower.
    /// </summary>
    /// <param name="section">z*.</param>
    public static double Arm(IReadOnlyList<(double Height, double Weight)> masses, double section)
    {
        double above = masses
            .Where(mass => mass.Height > section)
            .Sum(mass => mass.Weight * mass.Height * (mass.Height - section));
        return above / masses.Sum(mass => mass.Weight * mass.Height);
    }

    /// <summary>Se,i = q Mu / (0.85 W FC arm), g.</summary>
    public static double SpectralCapacity(
        double behaviourFactor,
        double moment,
        double weight,
        double confidenceFactor,
        double arm
    ) => behaviourFactor * moment / (ParticipatingMass * weight * confidenceFactor * arm);
}

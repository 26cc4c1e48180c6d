namespace Seismic.Codes.Ntc2018;

/// <summary>The compressed concrete of a rectangular section, by the parabola-rectangle of 4.1.2.1.2.1.</summary>
/// <param name="Fullness">Its mean stress over fc.</param>
/// <param name="Centroid">The depth of its resultant over that of the neutral axis.</param>
internal readonly record struct ParabolaRectangle(double Fullness, double Centroid)
{
    /// <summary>The strength of a section under an axial force and a moment.</summary>
    public static readonly Clause Source = Ntc.Section("4.1.2.3.4");

    /// <summary>εc2, where the parabola ends.</summary>
    public const double PeakStrain = 0.002;

    /// <summary>εcu.</summary>
    public const double UltimateStrain = 0.0035;

    /// <summary>The law integrated from the neutral axis to the most compressed fibre.</summary>
    public static ParabolaRectangle At(double topStrain)
    {
        if (topStrain >= UltimateStrain)
        {
            return new ParabolaRectangle(Fullness: 17.0 / 21, Centroid: 99.0 / 238);
        }

        double ratio = topStrain / PeakStrain;
        if (ratio <= 1)
        {
            return new ParabolaRectangle(Fullness: ratio * (1 - ratio / 3), Centroid: (4 - ratio) / (12 - 4 * ratio));
        }

        return new ParabolaRectangle(
            Fullness: 1 - 1 / (3 * ratio),
            Centroid: (6 * ratio * ratio - 4 * ratio + 1) / (4 * ratio * (3 * ratio - 1))
        );
    }
}

using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>
/// The shaking at a height in a building, from its first mode at 5% damping (Circolare 2019, C7.2.3).
/// </summary>
/// <param name="Period">T1, s.</param>
/// <param name="Participation">γ1.</param>
/// <param name="Shape">ψ1 at that height.</param>
internal readonly record struct FloorMotion(double Period, double Participation, double Shape)
{
    public static readonly Clause Source = Circolare.Section("C7.2.3");
    public static readonly Clause PeriodSource = Circolare.Section("C7.3.3.2");

    private const double BuildingDamping = Spectrum.DefaultDamping;

    // a and b of [C7.2.5]: the floor spectrum is level from a T1 to b T1.
    private const double PlateauStart = 0.8;
    private const double PlateauEnd = 1.1;

    /// <summary>az over Se(T1), from [C7.2.7].</summary>
    public double Amplification =>
        Math.Abs(Participation * Shape) * Math.Sqrt(1 + 0.0004 * BuildingDamping * BuildingDamping);

    /// <summary>T1 of a masonry building by C7.3.3.2, s.</summary>
    public static double EstimatePeriod(double buildingHeight) => 0.05 * Math.Pow(buildingHeight, 0.75);

    /// <summary>With γ1 = 3n / (2n + 1) and ψ1 = z / H. Heights in m.</summary>
    public static FloorMotion At(double height, double buildingHeight, int storeys, double? period = null)
    {
        double participation = 3.0 * storeys / (2 * storeys + 1);
        return new FloorMotion(period ?? EstimatePeriod(buildingHeight), participation, height / buildingHeight);
    }

    /// <summary>az, g.</summary>
    public double PeakAcceleration(in Spectrum ground) => ground.Horizontal(Period, BuildingDamping) * Amplification;

    /// <summary>[C8.7.1.12], on a spectrum that never falls with the period and never below the ground's, m.</summary>
    public double Displacement(in Spectrum ground, double period, double damping)
    {
        double plateau = Math.Min(period, PlateauEnd * Period);
        double acceleration = Math.Max(ground.Horizontal(period, damping), Ordinate(ground, period, damping));
        double atPeriod = acceleration * period * period;
        double atPlateau = Ordinate(ground, plateau, damping) * plateau * plateau;
        return Units.Gravity * Math.Max(atPeriod, atPlateau) / (Math.Tau * Math.Tau);
    }

    /// <summary>[C7.2.5] and [C7.2.6], g.</summary>
    public double Ordinate(in Spectrum ground, double period, double damping)
    {
        // The text has the building's damping in per cent here, which would put the peak below az: it must be a
        // fraction.
        double peakRatio = 1.1 * Spectrum.Eta(damping) / Math.Sqrt(BuildingDamping / 100);
        double fall = FallFromPlateau(period);
        double ordinate = peakRatio * PeakAcceleration(ground) / (1 + (peakRatio - 1) * fall);
        return period > Period ? Math.Max(ordinate, ground.Horizontal(period, damping)) : ordinate;
    }

    // The power in the denominator of each branch of [C7.2.5].
    private double FallFromPlateau(double period)
    {
        double start = PlateauStart * Period;
        double end = PlateauEnd * Period;
        if (period < start)
        {
            return Math.Pow(1 - period / start, 1.6);
        }

        return period < end ? 0 : Math.Pow(period / end - 1, 1.2);
    }
}

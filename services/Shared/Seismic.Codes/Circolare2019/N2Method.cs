namespace Seismic.Codes.Circolare2019;

/// <summary>
/// The displacement demand on a bilinear system, by method A of C7.3.4.2. Forces and displacements are those of the
/// real system, which are Γ times those of the equivalent oscillator.
/// </summary>
internal static class N2Method
{
    public static readonly Clause Source = Circolare.Section("C7.3.4.2");
    public static readonly Clause ElasticDemandSource = Circolare.Equation("C7.3.7");
    public static readonly Clause InelasticDemandSource = Circolare.Equation("C7.3.8");

    /// <summary>T* = 2π √(m* / k*), s.</summary>
    /// <param name="mass">m*, t.</param>
    /// <param name="stiffness">k*, kN/m.</param>
    public static double Period(double mass, double stiffness) => Math.Tau * Math.Sqrt(mass / stiffness);

    /// <summary>q* = Se(T*) m* / Fy*, the elastic force over the yield force.</summary>
    /// <param name="acceleration">Se(T*), g.</param>
    /// <param name="mass">m*, t.</param>
    /// <param name="participation">Γ.</param>
    /// <param name="yieldShear">Fy = Γ Fy*, kN.</param>
    public static double StrengthRatio(double acceleration, double mass, double participation, double yieldShear) =>
        acceleration * Units.Gravity * mass * participation / yieldShear;

    /// <summary>Whether [C7.3.7] applies: T* ≥ TC, or the system does not yield.</summary>
    public static bool KeepsElasticDisplacement(double strengthRatio, double period, double tc) =>
        period >= tc || strengthRatio <= 1;

    /// <summary>[C7.3.7] and [C7.3.8], m.</summary>
    /// <param name="elastic">Γ SDe(T*), m.</param>
    /// <param name="strengthRatio">q*.</param>
    /// <param name="period">T*, s.</param>
    /// <param name="tc">TC, s.</param>
    public static double Demand(double elastic, double strengthRatio, double period, double tc) =>
        KeepsElasticDisplacement(strengthRatio, period, tc)
            ? elastic
            : elastic / strengthRatio * (1 + (strengthRatio - 1) * tc / period);
}

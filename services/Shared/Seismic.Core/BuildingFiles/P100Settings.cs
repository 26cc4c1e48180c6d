using Seismic.Codes;
using Seismic.Core.Input;

namespace Seismic.Core.BuildingFiles;

/// <param name="Extent">The share of the area that is damaged.</param>
internal readonly record struct SeenDamage(DamageSeverity Severity, double Extent);

/// <summary>The options of P100-3 once they have been read: kPa and s.</summary>
/// <param name="R2">When it is given outright.</param>
/// <param name="Damage">Otherwise, what gives R2.</param>
internal sealed record P100Settings(
    P100Edition Edition,
    double? R1,
    double? R2,
    (SeenDamage Vertical, SeenDamage Horizontal)? Damage,
    int Level,
    double PartialFactor,
    double Fvk0,
    double TauK,
    bool IsConfined,
    double BehaviourFactor,
    double DampingFactor,
    double? Period,
    IReadOnlyList<double> SpectrumPeriods,
    DensityTable DensityTable,
    P100Units Units,
    double? Fk,
    double? Pressure,
    StripSupports Supports
)
{
    private const int Scores = 10;
    private const int MostPeriods = 200;
    private const double Kpa = Codes.Units.KpaPerMpa;

    private static readonly Bounds Points = new(0, 100);

    public static P100Settings Read(Fields options)
    {
        options.RefuseBoth("r2", "vertical_damage");
        options.RefuseBoth("r2", "horizontal_damage");
        bool confined = options.Has("confined");
        return new P100Settings(
            Edition: options.Option("edition", P100Edition._2019),
            R1: ReadR1(options),
            R2: options.OptionalNumber("r2", Points),
            Damage: ReadDamage(options),
            Level: (int)options.Option("level", new Bounds(1, 2), 2),
            PartialFactor: options.Option("gamma_m", Bounds.PartialFactor, 3),
            Fvk0: Kpa * options.Option("fvk0_mpa", Bounds.ShearStrength, 0.045),
            TauK: Kpa * options.Option("tau_k_mpa", Bounds.ShearStrength, 0.06),
            IsConfined: confined,
            BehaviourFactor: options.Option("behaviour_factor", new Bounds(1, 3), confined ? 2 : 1.5),
            DampingFactor: options.Option("damping_factor", new Bounds(0.55, 1), 0.88),
            Period: options.OptionalNumber("period_s", new Bounds(0.02, 5)),
            SpectrumPeriods: ReadSpectrumPeriods(options),
            DensityTable: options.Option("density_table", DensityTable.Stricter),
            Units: options.Option("units", P100Units.Clay),
            Fk: Kpa * options.OptionalNumber("fk_mpa", Bounds.CompressiveStrength),
            Pressure: options.OptionalNumber("out_of_plane_pressure_kn_m2", new Bounds(0.01, 50)),
            Supports: options.Option("out_of_plane_supports", StripSupports.Pinned)
        );
    }

    /// <summary>With the R1 and R2 that a retrofit gives, if any.</summary>
    public P100Settings Rescored(Fields scores) =>
        this with
        {
            R1 = ReadR1(scores) ?? R1,
            R2 = scores.OptionalNumber("r2", Points) ?? R2,
            Damage = scores.Has("r2") ? null : Damage,
        };

    private static double? ReadR1(Fields scores)
    {
        scores.RefuseBoth("r1", "r1_scores");
        return scores.Has("r1_scores") && scores.HasLength("r1_scores", Scores, Scores)
            ? Math.Round(scores.Numbers("r1_scores", new Bounds(0, 10)).Sum(), 9)
            : scores.OptionalNumber("r1", Points);
    }

    private static double[] ReadSpectrumPeriods(Fields options) =>
        options.HasLength("spectrum_periods_s", 0, MostPeriods)
            ? [.. options.Numbers("spectrum_periods_s", new Bounds(0, 5)).Distinct()]
            : [];

    private static (SeenDamage Vertical, SeenDamage Horizontal)? ReadDamage(Fields options) =>
        options.Has("vertical_damage") || options.Has("horizontal_damage")
            ? (ReadSeen(options.Child("vertical_damage")), ReadSeen(options.Child("horizontal_damage")))
            : null;

    private static SeenDamage ReadSeen(Fields damage) =>
        new(damage.RequiredChoice<DamageSeverity>("severity"), damage.Option("extent", Bounds.Share, 1));
}

using System.Globalization;

namespace Seismic.Core.Messages;

/// <summary>How results are written for people, in the report and at the terminal alike.</summary>
internal static class Figures
{
    public const string None = "–";

    /// <summary>ζV is not followed past this.</summary>
    public const double HighestImposedLoadIndex = 10;

    public static Numeral Fixed(double value, int decimals) =>
        new((Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture));

    /// <summary>"1 wall", "2 walls".</summary>
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Four significant digits, with no exponent.</summary>
    public static Numeral Significant(double value) =>
        value == 0
            ? new Numeral("0")
            : Fixed(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 8));

    /// <summary>A safety index, never rounded up to the 1 that it fails to reach.</summary>
    public static Numeral Index(double zeta) => Fixed(zeta is < 1 and > 0.999 ? 0.999 : zeta, 3);

    /// <summary>R1, R2 or R3 of P100-3, never rounded up to the edge of a better class.</summary>
    public static Numeral Indicator(P100Indicator? indicator) =>
        indicator is null ? new Numeral(None) : Fixed(Math.Floor(10 * indicator.Value + 1e-9) / 10, 1);

    /// <summary>The sign before a figure that is only a bound, since it lies outside the hazard table.</summary>
    public static string Bound(TableRange range) =>
        range switch
        {
            TableRange.Below => "<",
            TableRange.Above => ">",
            _ => "",
        };

    public static Numeral ReturnPeriod(double years, TableRange range) => new(Bound(range) + Fixed(years, 0));

    /// <summary>"C (PAM 1.80%, IS-V 55.0%)".</summary>
    public static Words Risk(RiskClass risk) =>
        Words.Number($"{risk.Grade} (PAM {Fixed(risk.PamPercent, 2)}%, IS-V {Fixed(risk.IsVPercent, 1)}%)");

    /// <summary>ζV, which is not followed past its highest value.</summary>
    public static Numeral ImposedLoadIndex(double zeta) =>
        zeta >= HighestImposedLoadIndex ? new Numeral($">{Fixed(zeta, 0)}") : Index(zeta);

    /// <summary>Whether a retrofit's target is met, in words.</summary>
    public static Words Target(Verification check) =>
        check.Outcome switch
        {
            Outcome.Verified => Words.Of("general.target_met", "met"),
            Outcome.NotVerified => Words.Join(": ", Words.Of("general.target_not_met", "not met"), check.ReasonWords),
            _ => Words.Join(": ", Words.Of(check.Outcome), check.ReasonWords),
        };
}

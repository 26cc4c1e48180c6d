using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Members;

/// <summary>
/// A hinge in masonry of finite strength. The Circular allows its set-back but gives no formula: these follow from the
/// stress block.
/// </summary>
internal static class Hinges
{
    public static readonly Clause Source = Circolare.Section("C8.7.1.2.1");

    public static Warning Unconfirmed { get; } =
        Results.Warning(
            "setback-unconfirmed",
            Words.Of(
                "member.setback_unconfirmed",
                "The Circular gives no formula for a hinge's set-back. It is taken from the stress block, "
                    + "with the strength over FC and γM = 2."
            )
        );

    /// <summary>kPa.</summary>
    public static double DesignStrength(double mean, double confidenceFactor) =>
        mean / (confidenceFactor * CheckedMasonry.Seismic);

    /// <summary>From the face to the resultant of the stress block, m.</summary>
    /// <param name="force">Across the hinge, kN.</param>
    public static double Setback(
        HingeSetback rule,
        double force,
        double meanStrength,
        double confidenceFactor,
        double length
    ) =>
        rule switch
        {
            HingeSetback.Triangular => 2 * force / (3 * DesignStrength(meanStrength, confidenceFactor) * length),
            HingeSetback.Rectangular => force
                / (2 * PierStrength.CrushingLoad(length, DesignStrength(meanStrength, confidenceFactor))),
            HingeSetback.None or HingeSetback.Unspecified => 0,
            _ => throw new ArgumentOutOfRangeException(nameof(rule), rule, "No such rule."),
        };

    public static Value[] Describe(HingeSetback rule, double setback) =>
        rule == HingeSetback.None
            ? []
            :
            [
                Results.Value(
                    "setback_m",
                    "x",
                    setback,
                    "m",
                    Words.Of("member.set_back_hinge_base", "Set-back of the hinge at the base"),
                    Source,
                    rule == HingeSetback.Triangular ? "2 N / (3 fd L)" : "N / (2 · 0.85 fd L)"
                ),
            ];
}

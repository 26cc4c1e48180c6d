using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>T0 of a part that is free to vibrate before it rocks (C8.7.1.2.1.3): m, kN, kPa and s.</summary>
internal static class FreeVibration
{
    // The first frequency of a cantilever whose width tapers to a point has the factor 7.156, and a prism's 3.516.
    private const double TriangleOverPrism = 3.516 / 7.156;

    private static readonly Words Description = Words.Of("mechanism.own_period", "Period of the body before it rocks");

    /// <summary>[C8.7.1.7].</summary>
    public static Value OfCantilever(double height, double thickness, double unitWeight, double modulus) =>
        Results
            .Value(
                "t0_s",
                "T0",
                LinearKinematics.CantileverPeriod(height, thickness, unitWeight, modulus),
                "s",
                Description,
                LinearKinematics.PeriodSource,
                "6.2 (L / t) L √(w / (E g))"
            )
            .With(
                $"{LinearKinematics.CantileverFactor} · {height}² / {thickness} · √({unitWeight} / ({modulus} · {Units.Gravity}))"
            );

    /// <summary>The same for a triangle, joined by Dunkerley's rule with the period of a weight at its apex.</summary>
    public static Value OfGable(Gable gable, double unitWeight, double modulus, double apexWeight)
    {
        double prism = LinearKinematics.CantileverPeriod(gable.Height, gable.Thickness, unitWeight, modulus);
        double stiffness = modulus * gable.Base.Length * Math.Pow(gable.Thickness / gable.Height, 3) / 6;
        double ofWeight = Math.Tau * Math.Sqrt(apexWeight / (Units.Gravity * stiffness));
        double period = double.Hypot(TriangleOverPrism * prism, ofWeight);
        return Results
            .Value(
                "t0_s",
                "T0",
                period,
                "s",
                Description,
                LinearKinematics.PeriodSource,
                "√((0.491 · 6.2 (L / t) L √(w / (E g)))² + TP²)"
            )
            .With($"√(({TriangleOverPrism} · {prism})² + {ofWeight}²)");
    }

    /// <summary>The period within a range that is nearest to the building's, where the floor spectrum peaks.</summary>
    public static Value NearestTo(double buildingPeriod, Value shortest, Value longest)
    {
        if (longest.Value_ <= buildingPeriod)
        {
            return longest;
        }

        if (shortest.Value_ >= buildingPeriod)
        {
            return shortest;
        }

        Words resonant = Words.Of(
            "mechanism.resonant_period",
            "Period of the body, which a loose roof can bring into resonance"
        );
        return Results.Value("t0_s", "T0", buildingPeriod, "s", resonant, LinearKinematics.PeriodSource, "T1");
    }
}

using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>A `capacity_curve` check once it has been read. It holds a curve or a bilinear, never both.</summary>
/// <param name="EquivalentMass">m*, t.</param>
internal sealed record CurveFile(
    double Participation,
    double EquivalentMass,
    CapacityCurve? Curve,
    BilinearInput? Bilinear,
    double? DamageDisplacement,
    double? OperationDisplacement,
    bool LimitQStar
)
{
    private static readonly Bounds Displacement = new(0, 2);
    private static readonly Bounds Capacity = new(1e-5, 2);

    /// <summary>Null when <paramref name="check"/> has noted a problem.</summary>
    public static CurveFile? Read(CapacityCurveCheck input, Fields check)
    {
        SiteRequest.ReadFrom(check);
        (double participation, double mass) = ReadOscillator(input, check);
        if (input.Points.Count > 0 == input.Bilinear is not null)
        {
            check.Problem(
                "points",
                Words.Of("check.points_or_bilinear", "give either the curve's points or its bilinear.")
            );
        }

        var read = new CurveFile(
            participation,
            mass,
            input.Points.Count > 0 ? ReadCurve(check) : null,
            input.Bilinear is null ? null : ReadBilinear(input.Bilinear, check.Child("bilinear")),
            check.OptionalNumber("sld_displacement_m", Capacity),
            check.OptionalNumber("slo_displacement_m", Capacity),
            AnalysisSettings.ReadQStarLimits(check)
        );
        return check.Findings.Problems.Count == 0 ? read : null;
    }

    private static (double Participation, double Mass) ReadOscillator(CapacityCurveCheck input, Fields check)
    {
        if (input.Floors.Count == 0)
        {
            return (
                check.Number("participation_factor", new Bounds(0.1, 5)),
                check.Number("equivalent_mass_t", new Bounds(0.01, 1e6))
            );
        }

        if (input.HasParticipationFactor || input.HasEquivalentMassT)
        {
            check.Problem(
                "floors",
                Words.Of(
                    "check.floors_or_oscillator",
                    "give either the floors, or participation_factor and equivalent_mass_t."
                )
            );
        }

        (double Mass, double Shape)[] floors =
        [
            .. check
                .Each<ModalFloor>("floors")
                .Select(floor =>
                    (
                        floor.Fields.Number("mass_t", new Bounds(0.01, 1e6)),
                        floor.Fields.Number("shape", new Bounds(1e-9, 1e9))
                    )
                ),
        ];
        return EquivalentOscillator.Of(floors, floors[^1].Shape);
    }

    private static CapacityCurve ReadCurve(Fields check)
    {
        var curve = new CapacityCurve { DisplacementM = { 0 }, BaseShearKn = { 0 } };
        foreach ((_, Fields point) in check.Each<CurvePoint>("points"))
        {
            double displacement = point.Number("displacement_m", Displacement);
            double shear = point.Number("base_shear_kn", new Bounds(0, 1e7));
            if (displacement < curve.DisplacementM[^1])
            {
                point.Problem(
                    "displacement_m",
                    Words.Of(
                        "check.points_out_of_order",
                        $"{displacement} is less than the {curve.DisplacementM[^1]} before it; the points "
                            + $"must be in order."
                    )
                );
            }
            else if (displacement == 0 && shear > 0)
            {
                point.Problem(
                    "base_shear_kn",
                    Words.Of(
                        "check.shear_at_origin",
                        "must be 0 at no displacement: measure the curve from the gravity state."
                    )
                );
            }
            else if (displacement > 0)
            {
                curve.DisplacementM.Add(displacement);
                curve.BaseShearKn.Add(shear);
            }
        }

        if (check.Findings.Problems.Count == 0 && (curve.DisplacementM.Count < 3 || curve.BaseShearKn.Max() <= 0))
        {
            check.Problem(
                "points",
                Words.Of("check.too_few_points", "needs at least two points past the origin, with some base shear.")
            );
        }

        return curve;
    }

    private static BilinearInput ReadBilinear(BilinearInput input, Fields bilinear)
    {
        double yield =
            bilinear.Number("yield_shear_kn", new Bounds(0.01, 1e7))
            / bilinear.Number("stiffness_kn_m", new Bounds(1, 1e10));
        if (bilinear.Number("ultimate_displacement_m", Capacity) < yield)
        {
            bilinear.Problem(
                "ultimate_displacement_m",
                Words.Of(
                    "check.less_than_yield_displacement",
                    $"is less than the yield displacement, {yield:0.#####} m."
                )
            );
        }

        return input;
    }
}

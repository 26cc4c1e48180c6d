using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Verification;

/// <summary>
/// Verifies a masonry pushover at its control point and, without rigid floors, at the top of its weak walls.
/// </summary>
internal sealed class MasonryVerification(AnalysisSettings settings, SeismicSite site)
{
    public void Verify(
        PushoverResult result,
        PushCase push,
        LimitStateDisplacements reachedAt,
        IEnumerable<WallCurve> walls
    )
    {
        Bilinear system = BilinearFit.Fit(result.Curve, push.Participation, push.EquivalentMass);
        result.Bilinear = system;
        result.UltimateDisplacementM = system.UltimateDisplacementM;
        result.Checks.Add(Checks(result.Curve, system, reachedAt, displacement => displacement));
        foreach (WallCurve wall in walls)
        {
            CheckWall(result, push, reachedAt, wall);
        }

        result.Outcome = result.LifeSafety().Safety.Outcome;
        result.Values.Add([
            .. N2Record.OfBilinear(result, BilinearRule.Masonry),
            .. N2Record.OfLifeSafety(result, site),
        ]);
        if (BilinearFit.UpToNearFall(result.Curve, system.UltimateDisplacementM) is { } shorter)
        {
            Bilinear early = BilinearFit.Fit(shorter, push.Participation, push.EquivalentMass);
            DisplacementCheck check = Checks(result.Curve, early, reachedAt, displacement => displacement)
                .Single(check => check.LimitState == LimitState.Slv);
            result.NearFall = new NearFall { DisplacementM = early.UltimateDisplacementM, ZetaE = check.Safety.ZetaE };
        }
    }

    // Where a wall is when the control point first reaches a displacement; infinite if it never does.
    private static double WallAt(CapacityCurve control, WallCurve wall, double displacement)
    {
        for (int point = 1; point < control.DisplacementM.Count; point++)
        {
            double from = control.DisplacementM[point - 1];
            double to = control.DisplacementM[point];
            if (to >= displacement && to > from)
            {
                return double.Lerp(
                    wall.Displacements[point - 1],
                    wall.Displacements[point],
                    (displacement - from) / (to - from)
                );
            }
        }

        return double.PositiveInfinity;
    }

    /// <param name="onCurve">Turns a displacement of the control point into one of this curve.</param>
    private IEnumerable<DisplacementCheck> Checks(
        CapacityCurve curve,
        Bilinear system,
        LimitStateDisplacements reachedAt,
        Func<double, double> onCurve
    )
    {
        if (settings.DamageRule == DamageRule.Drift)
        {
            return N2.Verify(
                system,
                site,
                onCurve(reachedAt.DamageDrift),
                onCurve(reachedAt.OperationDrift),
                settings.LimitQStar
            );
        }

        double damage = MasonryLimitStates.Damage(
            system.YieldDisplacementM,
            onCurve(reachedAt.WallAtFullStrength),
            BilinearFit.Rise(curve, MasonryLimitStates.LeastShearAtDamage)
        );
        return N2.Verify(system, site, damage, operation: null, settings.LimitQStar);
    }

    // The forces on a wall's own masses are a fixed share of the base shear. So the base shear against the wall's
    // displacement is, to scale, the curve of that wall with whatever help the floors give it.
    private void CheckWall(PushoverResult result, PushCase push, LimitStateDisplacements reachedAt, WallCurve wall)
    {
        double shape = push.Oscillator.Shape.GetValueOrDefault(wall.Level);
        var curve = new CapacityCurve
        {
            DisplacementM = { wall.Displacements },
            BaseShearKn = { result.Curve.BaseShearKn },
        };
        if (shape <= 0 || BilinearFit.Rise(curve, BilinearRule.Masonry.Secant) <= 0)
        {
            return;
        }

        // A wall that has moved less than its level has not used up its own capacity, so its curve shows none.
        Bilinear system = BilinearFit.Fit(curve, push.Participation * shape, push.EquivalentMass / shape);
        if (system.UltimateDisplacementM < shape * result.UltimateDisplacementM)
        {
            return;
        }

        var own = Checks(curve, system, reachedAt, displacement => WallAt(result.Curve, wall, displacement));
        foreach ((DisplacementCheck check, DisplacementCheck ofWall) in result.Checks.Zip(own))
        {
            double rank = SafetyIndex.Rank(ofWall.Safety.ZetaE);
            if (check.Wall is not null && rank >= SafetyIndex.Rank(check.Wall.ZetaE))
            {
                continue;
            }

            check.Wall = new WallDemand
            {
                Wall = wall.Wall,
                Bilinear = system,
                DemandM = ofWall.DemandM,
                CapacityM = ofWall.CapacityM,
                QStar = ofWall.QStar,
                ZetaE = ofWall.Safety.ZetaE,
                Governs = rank < SafetyIndex.Rank(check.Safety.ZetaE),
            };
            if (check.Wall.Governs)
            {
                check.Safety = ofWall.Safety;
                check.LimitedByQStar = ofWall.LimitedByQStar;
                check.ReturnPeriodRatio = ofWall.ReturnPeriodRatio;
            }
        }
    }
}

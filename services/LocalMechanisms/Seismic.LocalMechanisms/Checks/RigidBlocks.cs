using Seismic.Codes.Circolare2019;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.Drawings;
using Seismic.LocalMechanisms.Evaluation;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>
/// The overturning of a body made of free-form blocks, such as a church's front or the top of a tower, by both
/// kinematic analyses.
/// </summary>
internal static class RigidBlocks
{
    public static CalculationSheet Check(RigidBlocksFile file, SeismicSite site)
    {
        var check = new MechanismCheck(
            site,
            file.Elevation.BuildingHeight,
            file.Elevation.Storeys,
            file.Elevation.Period
        );
        (MechanismResult result, VirtualWork work, Vec2 hinge) = Activate(file, check);
        IEnumerable<(Vec2, double)> seats = file
            .Loads.Where(load => load.HasSeatM)
            .Select(load => (new Vec2(load.InsetM, load.HeightM), load.SeatM));
        check.VerifyDisplacements(
            result,
            new CapacityPath(new Chain(new Linkage(hinge), work.Forces), work, file.ConfidenceFactor, seats)
        );
        MechanismRecord.WorkThrough(result);
        result.Drawing = MechanismDrawing.OfBlocks(
            [.. file.Blocks.Select(block => block.Outline)],
            hinge,
            [.. result.Terms.Zip(work.Places)]
        );

        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("mechanism.overturning_rigid_blocks", "Overturning of rigid blocks"),
            Mechanisms = { result },
        };
        sheet.Values.Add(
            result.Values.Where(value =>
                value.Id is "setback_m" or "t0_s" or "alpha0" or "e_star" or "a0_g" or "d0_m"
                || value.Id.StartsWith("sl", StringComparison.Ordinal)
            )
        );
        sheet.Verifications.Add(PgaCheck.AllOf(result).Select(each => each.Verify()));
        AddTieDemand(sheet, file, check);
        AddWarnings(sheet, file, result);
        return sheet;
    }

    private static void AddTieDemand(CalculationSheet sheet, RigidBlocksFile file, MechanismCheck check)
    {
        if (file.Target is not var (target, height))
        {
            return;
        }

        double IndexWith(double force) =>
            Activate(file with { Ties = [.. file.Ties, (height, force, 0)] }, check).Result.Slv.ZetaE;
        Words description = Words.Of("mechanism.tie_needed", "Force of one more tie, for the target index");
        if (TieDemand.For(target, IndexWith, description) is { } needed)
        {
            sheet.Values.Add(needed);
        }
        else
        {
            sheet.Warn(
                "ties-not-enough",
                Words.Of("mechanism.no_tie_height_reaches", "No tie at that height reaches the target index.")
            );
        }
    }

    private static (MechanismResult Result, VirtualWork Work, Vec2 Hinge) Activate(
        RigidBlocksFile file,
        MechanismCheck check
    )
    {
        VirtualWork work = Load(file);
        double setback = Hinges.Setback(
            file.Hinge.Rule,
            work.BorneWeight,
            file.Hinge.Fm,
            file.ConfidenceFactor,
            file.Hinge.Length
        );
        work.SetHingeBack(setback);
        double height = file.Blocks.Max(block => block.Outline.Max(corner => corner.Y));
        var result = new MechanismResult
        {
            Id = "rigid_blocks",
            DescriptionWords = Words.Of("mechanism.overturning_blocks", "overturning of the blocks"),
            Kind = MechanismKind.SimpleOverturning,
            ZM = file.Elevation.Z,
            BaseM = file.Elevation.Z,
            TopM = file.Elevation.Z + height,
            Values = { Hinges.Describe(file.Hinge.Rule, setback) },
        };
        MechanismRecord.Write(result, work, file.ConfidenceFactor, LinearKinematics.MultiplierSource);
        check.Verify(result, OwnPeriod(file, height, result));
        return (result, work, new Vec2(setback, 0));
    }

    private static VirtualWork Load(RigidBlocksFile file)
    {
        var work = new VirtualWork(keepsTerms: true);
        foreach ((int index, SectionBlock block) in file.Blocks.Index())
        {
            work.Weight(
                Words.Of("mechanism.block", $"block {index + 1}"),
                block.Weight,
                block.Centroid.Y,
                block.Centroid.X
            );
        }

        foreach (BlockLoad load in file.Loads)
        {
            var at = new Vec2(load.InsetM, load.HeightM);
            work.Weight(ForceNames.VaultOrLoad, load.WeightKn, at.Y, at.X);
            work.SwayingWeight(ForceNames.BorneElsewhere, load.SwayingWeightKn, at.Y, at);
            work.Thrust(ForceNames.Thrust, load.ThrustKn, at.Y, at: at);
        }

        foreach ((double height, double force, double stretch) in file.Ties)
        {
            work.Restraint(ForceNames.Ties, force, height, reach: stretch);
        }

        foreach ((double height, double thickness, Interlock interlock) in file.ToothedWalls)
        {
            work.Restraint(
                ForceNames.Friction,
                interlock.Friction(height, thickness * file.UnitWeight),
                InterlockFriction.ArmShare * height,
                reach: 0
            );
        }

        return work;
    }

    // [C8.7.1.7] for a cantilever, as thick as the body is deep at its hinge.
    private static double OwnPeriod(RigidBlocksFile file, double height, MechanismResult result)
    {
        if (file.Modulus is not { } modulus)
        {
            return 0;
        }

        List<double> footing =
        [
            .. file
                .Blocks.SelectMany(block => block.Outline)
                .Where(corner => corner.Y < Interval.Tolerance)
                .Select(corner => corner.X),
        ];
        const double MostSlender = 100;
        double depth = Math.Max(footing.Max() - footing.Min(), height / MostSlender);
        Value period = FreeVibration.OfCantilever(height, depth, file.UnitWeight, modulus);
        result.Values.Add(period);
        return period.Value_;
    }

    private static void AddWarnings(CalculationSheet sheet, RigidBlocksFile file, MechanismResult result)
    {
        if (file.Hinge.Rule != HingeSetback.None)
        {
            sheet.Warnings.Add(Hinges.Unconfirmed);
        }
        else if (file.ConfidenceFactor < MechanismWarnings.FactorForRigidBlocks)
        {
            sheet.Warn(
                "local-confidence-factor",
                Words.Of(
                    "mechanism.blocks_low_confidence_factor",
                    "With no limit on compressive strength the Circular asks for FC = 1.35: raise it, or "
                        + "give the hinge."
                )
            );
        }

        if (result.Alpha0 <= 0)
        {
            sheet.Warn(
                "static-instability",
                Words.Of(
                    "mechanism.static_forces_alone_overturn",
                    "The static forces alone overturn the body. If it stands, something holds it that the "
                        + "file leaves out."
                )
            );
        }
    }
}

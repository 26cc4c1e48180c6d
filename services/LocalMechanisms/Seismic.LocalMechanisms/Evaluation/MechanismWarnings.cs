using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>
/// What the engineer should know of a set of mechanisms. A warning that holds for several is given once.
/// </summary>
internal static class MechanismWarnings
{
    // C8.7.1.2.1.3 asks for the factor of LC1 when the masonry's compressive strength is left out.
    public const double FactorForRigidBlocks = MasonryTable.HighestConfidenceFactor;

    public static IEnumerable<Warning> Of(LocalSettings settings, IReadOnlyList<MechanismResult> mechanisms) =>
        [
            .. OfResults(mechanisms),
            .. OfOptions(settings, mechanisms),
            .. OfTarget(settings, mechanisms),
            .. OfConfidenceFactor(settings),
        ];

    private static Words Listed(IEnumerable<MechanismResult> mechanisms) =>
        Words.Join("; ", mechanisms.Select(result => result.DescriptionWords));

    private static IEnumerable<Warning> OfResults(IReadOnlyList<MechanismResult> mechanisms)
    {
        List<MechanismResult> unstable = [.. mechanisms.Where(result => result.Alpha0 <= 0)];
        if (unstable.Count > 0)
        {
            Words message =
                unstable.Count == 1
                    ? Words.Of(
                        "mechanism.thrusts_start_one",
                        $"The static thrusts alone start the {Listed(unstable)}. If the wall stands, "
                            + $"something holds it that the file leaves out."
                    )
                    : Words.Of(
                        "mechanism.thrusts_start_several",
                        $"The static thrusts alone start {unstable.Count} mechanisms: {Listed(unstable)}. If "
                            + $"the masonry stands, something holds it that the file leaves out."
                    );
            yield return Results.Warning("static-instability", message);
        }

        MechanismResult? weakest = mechanisms.MinBy(result => result.Slv.ZetaE);
        if (weakest is { HingeFixed: false } && weakest.Values.Any(value => value is { Id: "n_a_min", Value_: 0 }))
        {
            yield return Results.Warning(
                "hinge-outside-anchors",
                Words.Of(
                    "mechanism.hinge_outside_anchors",
                    $"In the weakest mechanism, {weakest.DescriptionWords}, the hinge at "
                        + $"{weakest.HingeM:0.00} m leaves one body with no anchor, so the steel does not hold it. "
                        + $"The guideline sets no smallest body; min_anchors_per_body sets one."
                )
            );
        }
    }

    // Of those that go beyond rigid blocks and q = 2.
    private static IEnumerable<Warning> OfOptions(LocalSettings settings, IReadOnlyList<MechanismResult> mechanisms)
    {
        if (settings.Setback != HingeSetback.None)
        {
            yield return Hinges.Unconfirmed;
        }

        if (settings.Rules.Any(rule => rule.Confined))
        {
            yield return Results.Warning(
                "confined-unconfirmed",
                Words.Of(
                    "mechanism.confined_unconfirmed",
                    "Confined horizontal bending is an upper bound that no source confirms. It holds only if "
                        + "the abutments take the thrust H without moving."
                )
            );
        }

        if (settings.Kinematics == Kinematics.NonLinear)
        {
            yield return Results.Warning(
                "beams-not-unseated",
                Words.Of(
                    "mechanism.beams_not_unseated",
                    "The displacement limits do not allow for beams or vaults that fall off their seats."
                )
            );
        }

        IEnumerable<Words> reasons = mechanisms.Select(result => result.LinearReasonWords);
        foreach (Words reason in reasons.Where(reason => !reason.IsEmpty).Distinct())
        {
            yield return Results.Warning(
                "some-mechanisms-linear",
                Words.Of(
                    "mechanism.some_linear",
                    $"The non-linear analysis is not applicable to some mechanisms: {reason}. They keep the "
                        + $"linear check, and at SLC their capacity at SLV."
                )
            );
        }

        List<MechanismResult> strips = [.. mechanisms.Where(result => result.Kind == MechanismKind.HorizontalBending)];
        if (strips.Any(result => result is { SlvLinear: not null, StandsAs.Length: 0 }))
        {
            yield return Results.Warning(
                "strip-unconfirmed",
                Words.Of(
                    "mechanism.strip_unconfirmed",
                    "No source checks horizontal bending by displacement. Its curve follows from rigid "
                        + "bodies: the strip's arch flattens as it pushes the weaker end wall over."
                )
            );
        }
    }

    private static IEnumerable<Warning> OfTarget(LocalSettings settings, IReadOnlyList<MechanismResult> mechanisms)
    {
        bool IsBeyondTies(MechanismResult result) =>
            (result.SlvLinear ?? result.Slv).ZetaE < settings.TargetIndex
            && result.Values.All(value => value.Id != TieDemand.Id);
        List<MechanismResult> beyond = [.. mechanisms.Where(IsBeyondTies)];
        if (beyond.Count > 0)
        {
            Words message =
                beyond.Count == 1
                    ? Words.Of(
                        "mechanism.ties_not_enough_one",
                        $"No ties at the floors bring the {Listed(beyond)} to the target index."
                    )
                    : Words.Of(
                        "mechanism.ties_not_enough_several",
                        $"No ties at the floors bring these {beyond.Count} mechanisms to the target index: "
                            + $"{Listed(beyond)}."
                    );
            yield return Results.Warning("ties-not-enough", message);
        }
    }

    private static IEnumerable<Warning> OfConfidenceFactor(LocalSettings settings)
    {
        if (settings.ConfidenceFactor < FactorForRigidBlocks && settings.Setback == HingeSetback.None)
        {
            yield return Results.Warning(
                "local-confidence-factor",
                Words.Of(
                    "mechanism.low_confidence_factor",
                    $"The mechanisms use FC = {settings.ConfidenceFactor} with no limit on compressive "
                        + $"strength, as the Resisto guideline's example does. For that case the Circular asks for "
                        + $"{FactorForRigidBlocks}: set analysis.local_confidence_factor to follow it."
                )
            );
        }
    }
}

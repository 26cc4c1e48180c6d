using Seismic.Core.Buildings;
using Seismic.Core.Members;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>What the engineer should know of the options that go beyond rigid blocks and q = 2.</summary>
internal static class KinematicWarnings
{
    public static IEnumerable<Warning> Of(LocalSettings settings, IReadOnlyList<MechanismResult> mechanisms)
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
                    "mechanism.confined_horizontal_bending_upper",
                    "Confined horizontal bending is an upper bound that no source confirms. It holds only if the abutments take the thrust H without moving."
                )
            );
        }

        if (settings.Kinematics == Kinematics.NonLinear)
        {
            yield return Results.Warning(
                "beams-not-unseated",
                Words.Of(
                    "mechanism.displacement_limits_do_not",
                    "The displacement limits do not allow for beams or vaults that fall off their seats."
                )
            );
        }

        foreach (
            string reason in mechanisms
                .Select(result => result.LinearReason)
                .Where(reason => reason.Length > 0)
                .Distinct()
        )
        {
            yield return Results.Warning(
                "some-mechanisms-linear",
                Words.Of(
                    "mechanism.non_linear_analysis_not",
                    $"The non-linear analysis is not applicable to some mechanisms: {reason}. They keep the linear check, and at SLC their capacity at SLV."
                )
            );
        }

        List<MechanismResult> strips = [.. mechanisms.Where(result => result.Kind == MechanismKind.HorizontalBending)];
        if (strips.Any(result => result is { SlvLinear: not null, StandsAs.Length: 0 }))
        {
            yield return Results.Warning(
                "strip-unconfirmed",
                Words.Of(
                    "mechanism.no_source_checks_horizontal",
                    "No source checks horizontal bending by displacement. Its curve follows from rigid bodies: the strip's arch flattens as it pushes the weaker end wall over."
                )
            );
        }

        foreach (
            MechanismResult result in mechanisms.Where(result =>
                (result.SlvLinear ?? result.Slv).ZetaE < settings.TargetIndex
                && result.Values.All(value => value.Id != TieDemand.Id)
            )
        )
        {
            yield return Results.Warning(
                "ties-not-enough",
                Words.Of(
                    "mechanism.no_ties_floors_bring",
                    $"No ties at the floors bring the {result.DescriptionWords} to the target index."
                )
            );
        }
    }
}

using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Members;

namespace Seismic.LocalMechanisms;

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
            yield return Results.Warning("confined-unconfirmed", "Confined horizontal bending is an upper bound that no source confirms. It holds only if the abutments take the thrust H without moving.");
        }

        if (settings.Kinematics == Kinematics.NonLinear)
        {
            yield return Results.Warning("beams-not-unseated", "The displacement limits do not allow for beams or vaults that fall off their seats.");
            if (mechanisms.Any(result => result.SlvLinear is null))
            {
                yield return Results.Warning("some-mechanisms-linear", "Horizontal bending and walls with Resisto keep the linear check. At SLC they are given their capacity at SLV.");
            }
        }

        foreach (MechanismResult result in mechanisms.Where(result => (result.SlvLinear ?? result.Slv).ZetaE < settings.TargetIndex && result.Values.All(value => value.Id != TieDemand.Id)))
        {
            yield return Results.Warning("ties-not-enough", $"No ties at the floors bring the {result.Description} to the target index.");
        }
    }
}

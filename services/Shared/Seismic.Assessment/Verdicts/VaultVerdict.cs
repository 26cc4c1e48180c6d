using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

internal static class VaultVerdict
{
    /// <summary>Gives a state its vaults, and warns of those whose thrust line leaves the ring.</summary>
    public static void AddTo(StateResult state, Building building)
    {
        state.Vaults.Add(building.VaultThrusts.Select(vault => vault.Describe()));
        string[] outside =
        [
            .. state.Vaults.Where(vault => vault.LineWithinRing.Outcome != Outcome.Verified).Select(vault => vault.Id),
        ];
        if (outside.Length > 0)
        {
            state.Warnings.Add(Results.Warning("vault-line-outside", LinesOutside(outside)));
        }

        if (state.Vaults.Count > 0)
        {
            state.Warnings.Add(
                Results.Warning(
                    "vaults-not-shaken",
                    Words.Of(
                        "verdict.vaults_not_checked",
                        "Vaults load their walls with their weight and their thrust at rest. Their own "
                            + "collapse in the earthquake is not checked."
                    )
                )
            );
        }
    }

    private static Words LinesOutside(string[] vaults)
    {
        string names = string.Join(", ", vaults.Select(id => $"'{id}'"));
        return vaults.Length == 1
            ? Words.Of(
                "verdict.thrust_line_outside",
                $"The thrust line of vault {names} leaves its ring. If the vault stands, its haunches or its "
                    + $"fill hold it, and its thrust can differ from the one used."
            )
            : Words.Of(
                "verdict.thrust_lines_outside",
                $"The thrust lines of vaults {names} leave their rings. If the vaults stand, their haunches "
                    + $"or their fill hold them, and their thrusts can differ from those used."
            );
    }
}

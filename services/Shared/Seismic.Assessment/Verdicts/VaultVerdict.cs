using Seismic.Core.Buildings;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

internal static class VaultVerdict
{
    /// <summary>Gives a state its vaults, and a warning for each whose thrust line leaves its ring.</summary>
    public static void AddTo(StateResult state, Building building)
    {
        state.Vaults.Add(building.VaultThrusts.Select(vault => vault.Describe()));
        state.Warnings.Add(
            state
                .Vaults.Where(vault => vault.LineWithinRing.Outcome != Outcome.Verified)
                .Select(vault =>
                    Results.Warning(
                        "vault-line-outside",
                        Words.Of(
                            "verdict.thrust_line_vault_leaves",
                            $"The thrust line of vault '{vault.Id}' leaves its ring. If the vault stands, its haunches or its fill hold it, and its thrust can differ from the one used."
                        )
                    )
                )
        );
        if (state.Vaults.Count > 0)
        {
            state.Warnings.Add(
                Results.Warning(
                    "vaults-not-shaken",
                    Words.Of(
                        "verdict.vaults_load_their_walls",
                        "Vaults load their walls with their weight and their thrust at rest. Their own collapse in the earthquake is not checked."
                    )
                )
            );
        }
    }
}

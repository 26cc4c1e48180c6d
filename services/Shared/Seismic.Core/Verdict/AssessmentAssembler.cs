using System.Security.Cryptography;
using Google.Protobuf;
using Seismic.Core.Buildings;
using Seismic.Core.Spectra;

namespace Seismic.Core.Verdict;

/// <summary>Puts the engines' results together into the verdict on a building.</summary>
internal static class AssessmentAssembler
{
    /// <param name="outputsOfState">What the engines returned for the state with a given index.</param>
    public static AssessmentResult Assemble(BuildingInput input, BuildingFile file, SiteHazard hazard, AssessmentScope scope, Func<int, IEnumerable<TaskOutput>> outputsOfState)
    {
        var result = new AssessmentResult
        {
            Name = file.Name,
            Site = hazard,
            Scope = scope,
            Materials = { file.Materials.Select(masonry => masonry.Describe()) },
            Assumptions = { file.Findings.Assumptions },
            Warnings = { hazard.Warnings, file.Findings.Warnings },
            Software = Product.Software,
            InputSha256 = Convert.ToHexStringLower(SHA256.HashData(input.ToByteArray())),
        };
        if (scope != AssessmentScope.Unspecified)
        {
            result.Warnings.Add(Results.Warning("partial-assessment", $"Only the {Names.Words(scope)} analyses were run: the building can be weaker than these indices say."));
        }

        var site = SeismicSite.From(hazard);
        foreach ((int index, BuildingState described) in file.States.Index())
        {
            StateResult state = Gather(described.Name, outputsOfState(index));
            state.Safety.Add(SeismicSite.LimitStates.Select(limitState => SafetyVerdict.At(limitState, site, state, scope)).ToList());
            state.Warnings.Add(SafetyVerdict.NearFalls(state));
            string? gap = scope != AssessmentScope.Unspecified
                ? "it needs both the local and the global analyses."
                : state.Safety.FirstOrDefault(safety => !safety.HasZetaE)?.Reason;
            state.RiskClass = gap is null ? RiskClassifier.Classify([.. state.Safety.Select(safety => safety.ZetaE)], hazard.ReferencePeriodYears, LocalIndices(state)) : new RiskClass { Reason = gap };
            result.States.Add(state);
            if (index > 0)
            {
                gap ??= result.States[0].RiskClass.HasPamPercent ? null : result.States[0].RiskClass.Reason;
                state.RetrofitChecks.Add(gap is null
                    ? RetrofitTargets.Check(result.States[0].LifeSafety().ZetaE, state.LifeSafety().ZetaE, hazard.UseClass, file.IsSchool, described.UpgradeCase)
                    : RetrofitTargets.NotComputed(gap));
            }
        }

        return result;
    }

    private static (double Sld, double Slv)? LocalIndices(StateResult state) =>
        state.Safety is [_, { HasLocalZetaE: true } damage, { HasLocalZetaE: true } lifeSafety, _] ? (damage.LocalZetaE, lifeSafety.LocalZetaE) : null;

    private static StateResult Gather(string name, IEnumerable<TaskOutput> outputs)
    {
        var local = new LocalResults();
        var global = new GlobalResults();
        foreach (TaskOutput output in outputs)
        {
            local.MergeFrom(output.Local);
            global.MergeFrom(output.Global);
        }

        return new StateResult
        {
            Name = name,
            Mechanisms = { local.Mechanisms },
            OmittedMechanisms = { local.OmittedMechanisms },
            Modes = { global.Modes },
            Pushovers = { global.Pushovers.OrderBy(pushover => pushover.Number) },
            Linear = { global.Linear },
            Frame = global.Frame,
            Gravity = global.Gravity,
            // Sorted within each kind, so that the order does not depend on how the work was shared out.
            Warnings = { local.Warnings, global.Warnings.Distinct().OrderBy(warning => warning.Code, StringComparer.Ordinal).ThenBy(warning => warning.Message, StringComparer.Ordinal) },
        };
    }
}

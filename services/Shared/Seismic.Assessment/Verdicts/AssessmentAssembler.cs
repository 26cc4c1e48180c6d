using System.Security.Cryptography;
using Google.Protobuf;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Verdicts;

/// <summary>Puts the engines' results together into the verdict on a building.</summary>
internal static class AssessmentAssembler
{
    /// <param name="outputsOfState">What the engines returned for the state with a given index.</param>
    public static AssessmentResult Assemble(
        BuildingInput input,
        BuildingFile file,
        SiteHazard hazard,
        AssessmentScope scope,
        Func<int, IEnumerable<TaskOutput>> outputsOfState
    )
    {
        AssessmentResult result = Begin(input, file, hazard.Warnings);
        result.Site = hazard;
        result.Scope = scope;
        result.Materials.Add(file.Materials.Select(masonry => MasonryValues.Of(masonry, file.States[0].Building)));
        result.Materials.Add(
            (file.States[0].Building.Skeleton?.Materials ?? []).Select(concrete => new MaterialValues
            {
                Id = concrete.Id,
                Values = { concrete.DescribeMeans() },
                DesignValues = { concrete.DescribeDesign() },
            })
        );
        if (scope != AssessmentScope.Unspecified)
        {
            result.Warnings.Add(Results.Warning("partial-assessment", PartialAssessment(scope)));
        }

        foreach ((int index, BuildingState described) in file.States.Index())
        {
            StateResult state = Judge(described.Name, outputsOfState(index), hazard, scope);

            // It comes with the mechanisms, and a global analysis alone needs it just as much.
            state.StaticCheck ??= GravityCheck.Run(described.Building);
            StaticVerdict.WithholdClass(state);
            state.Warnings.Add(StaticVerdict.Warnings(state, described.Building));
            state.SelfChecks.Add(SelfChecks.Of(state, described.Building.Height));
            state.Quantities.Add(RetrofitQuantities.Of(described.Building));
            state.Strengthened.Add(described.Building.Works.Strengthened);
            VaultVerdict.AddTo(state, described.Building);
            result.States.Add(state);
            if (index > 0)
            {
                StateResult asIs = result.States[0];
                state.Warnings.Add(RetrofitSetbacks.Of(asIs, state));
                state.RetrofitChecks.Add(
                    CheckTargets(asIs, state, hazard.UseClass, file.IsSchool, described.UpgradeCase)
                );
                StaticVerdict.Overrule(state);
            }
        }

        return result;
    }

    /// <summary>What a result holds under any code.</summary>
    public static AssessmentResult Begin(BuildingInput input, BuildingFile file, IEnumerable<Warning> ofSite) =>
        new()
        {
            Name = file.Name,
            Assumptions = { file.Findings.Assumptions },
            Warnings = { ofSite, file.Findings.Warnings },
            Software = Product.Software,
            InputSha256 = Convert.ToHexStringLower(SHA256.HashData(input.ToByteArray())),
        };

    /// <summary>The verdict on one state of a building: its safety at each limit state, and its risk class.</summary>
    public static StateResult Judge(
        string name,
        IEnumerable<TaskOutput> outputs,
        SiteHazard hazard,
        AssessmentScope scope
    )
    {
        var site = SeismicSite.From(hazard);
        StateResult state = Gather(name, outputs);
        state.Safety.Add(
            SeismicSite.LimitStates.Select(limitState => SafetyVerdict.At(limitState, site, state, scope)).ToList()
        );
        state.Warnings.Add(SafetyVerdict.NearFalls(state));
        state.RiskClass = Classify(state, hazard, scope);
        return state;
    }

    private static Verification[] CheckTargets(
        StateResult asIs,
        StateResult retrofitted,
        UseClass useClass,
        bool isSchool,
        UpgradeCase upgradeCase
    )
    {
        StateResult[] both = [retrofitted, asIs];
        if (both.FirstOrDefault(state => !state.RiskClass.HasPamPercent) is { } unanswered)
        {
            return RetrofitTargets.NotComputed(unanswered.RiskClass.ReasonWords);
        }

        double before = asIs.LifeSafety().ZetaE;
        double after = retrofitted.LifeSafety().ZetaE;
        return RetrofitTargets.Check(before, after, useClass, isSchool, upgradeCase);
    }

    private static RiskClass Classify(StateResult state, SiteHazard hazard, AssessmentScope scope)
    {
        if (scope != AssessmentScope.Unspecified)
        {
            var reason = Words.Of("verdict.needs_both_analyses", "it needs both the local and the global analyses.");
            return new RiskClass { ReasonWords = reason };
        }

        if (state.Safety.FirstOrDefault(safety => !safety.HasZetaE) is { } unanswered)
        {
            return new RiskClass { ReasonWords = unanswered.ReasonWords };
        }

        double[] indices = [.. state.Safety.Select(safety => safety.ZetaE)];
        return RiskClassifier.Classify(indices, hazard.ReferencePeriodYears, LocalIndices(state));
    }

    private static Words PartialAssessment(AssessmentScope scope) =>
        scope switch
        {
            AssessmentScope.Local => Words.Of(
                "verdict.only_local",
                "Only the local analyses were run: the building can be weaker than these indices say."
            ),
            AssessmentScope.Global => Words.Of(
                "verdict.only_global",
                "Only the global analyses were run: the building can be weaker than these indices say."
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(scope), scope, "Not a partial assessment."),
        };

    private static (double Sld, double Slv)? LocalIndices(StateResult state) =>
        state.Safety is [_, { HasLocalZetaE: true } damage, { HasLocalZetaE: true } lifeSafety, _]
            ? (damage.LocalZetaE, lifeSafety.LocalZetaE)
            : null;

    private static StateResult Gather(string name, IEnumerable<TaskOutput> outputs)
    {
        var local = new LocalResults();
        var global = new GlobalResults();
        foreach (TaskOutput output in outputs)
        {
            local.MergeFrom(output.Local);
            global.MergeFrom(output.Global);
        }

        // Sorted, so that the order does not depend on how the work was shared out.
        IEnumerable<Warning> ofPushovers = global
            .Warnings.OrderBy(warning => warning.Code, StringComparer.Ordinal)
            .ThenBy(warning => warning.Message, StringComparer.Ordinal)
            .ThenBy(warning => warning.Place, StringComparer.Ordinal);
        return new StateResult
        {
            Name = name,
            Mechanisms = { local.Mechanisms },
            OmittedMechanisms = { local.OmittedMechanisms },
            Restraints = { local.Restraints },
            StaticCheck = local.StaticCheck,
            Modes = { global.Modes },
            Pushovers = { global.Pushovers.OrderBy(pushover => pushover.Number) },
            Linear = { global.Linear },
            Frame = global.Frame,
            Gravity = global.Gravity,
            Concrete = global.Concrete,
            Warnings = { local.Warnings, PlacedWarnings.Listed(ofPushovers) },
        };
    }
}

using System.Security.Cryptography;
using Google.Protobuf;
using Seismic.Codes;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Gravity;
using Seismic.Core.Materials;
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
        result.Materials.Add(file.Materials.Select(masonry => Describe(masonry, file.States[0].Building)));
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
            result.Warnings.Add(
                Results.Warning(
                    "partial-assessment",
                    Words.Of(
                        "verdict.only_analyses_were_run",
                        $"Only the {Words.Of(scope)} analyses were run: the building can be weaker than these indices say."
                    )
                )
            );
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
                state.Warnings.Add(RetrofitSetbacks.Of(result.States[0], state));
                string? gap = new[] { state, result.States[0] }
                    .FirstOrDefault(each => !each.RiskClass.HasPamPercent)
                    ?.RiskClass.Reason;
                state.RetrofitChecks.Add(
                    gap is null
                        ? RetrofitTargets.Check(
                            result.States[0].LifeSafety().ZetaE,
                            state.LifeSafety().ZetaE,
                            hazard.UseClass,
                            file.IsSchool,
                            described.UpgradeCase
                        )
                        : RetrofitTargets.NotComputed(gap)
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
        string? gap =
            scope != AssessmentScope.Unspecified
                ? Words.Of("verdict.needs_both_local_global", "it needs both the local and the global analyses.")
                : state.Safety.FirstOrDefault(safety => !safety.HasZetaE)?.Reason;
        state.RiskClass = gap is null
            ? RiskClassifier.Classify(
                [.. state.Safety.Select(safety => safety.ZetaE)],
                hazard.ReferencePeriodYears,
                LocalIndices(state)
            )
            : new RiskClass { ReasonWords = gap };
        return state;
    }

    private static MaterialValues Describe(Masonry masonry, Building building)
    {
        double factor = building.ConfidenceFactor;
        double cracked = building.Settings.CrackedStiffness;
        MasonryStrength design = masonry.Design(factor);
        Value Strength(string id, string symbol, string meanSymbol, double mean, double kpa, string description) =>
            Results
                .Value(id, symbol, kpa / Units.KpaPerMpa, "MPa", description, "C8.5.4", $"{meanSymbol} / FC")
                .With($"{mean / Units.KpaPerMpa} / {factor}");
        Value Modulus(string id, string symbol, double kpa, string description) =>
            Results
                .Value(
                    id,
                    $"{symbol}cr",
                    cracked * kpa / Units.KpaPerMpa,
                    "MPa",
                    description,
                    "NTC 7.2.6",
                    $"kcr · {symbol}"
                )
                .With($"{cracked} · {kpa / Units.KpaPerMpa}");
        MaterialValues values = masonry.Describe();
        values.DesignValues.Add([
            Strength(
                "fd_mpa",
                "fd",
                "f",
                masonry.Fm,
                design.Compression,
                Words.Of("verdict.compressive_strength", "Compressive strength")
            ),
            Strength(
                "tau0d_mpa",
                "τ0d",
                "τ0",
                masonry.Tau0,
                design.Tau0,
                Words.Of("verdict.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking")
            ),
            Strength(
                "fv0d_mpa",
                "fv0d",
                "fv0",
                masonry.Fv0,
                design.Fv0,
                Words.Of("verdict.shear_strength_bed_joints", "Shear strength of the bed joints")
            ),
            Strength(
                "fhd_mpa",
                "fhd",
                "fh",
                masonry.Fh,
                design.Horizontal,
                Words.Of("verdict.compressive_strength_along_bed", "Compressive strength along the bed joints")
            ),
            Modulus(
                "e_cracked_mpa",
                "E",
                masonry.E,
                Words.Of("verdict.elastic_modulus_cracked", "Elastic modulus, cracked")
            ),
            Modulus(
                "g_cracked_mpa",
                "G",
                masonry.G,
                Words.Of("verdict.shear_modulus_cracked", "Shear modulus, cracked")
            ),
        ]);
        return values;
    }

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
            // Sorted within each kind, so that the order does not depend on how the work was shared out.
            Warnings =
            {
                local.Warnings,
                global
                    .Warnings.Distinct()
                    .OrderBy(warning => warning.Code, StringComparer.Ordinal)
                    .ThenBy(warning => warning.Message, StringComparer.Ordinal),
            },
        };
    }
}

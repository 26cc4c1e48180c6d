using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.Evaluation;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>The local mechanisms of one facade alone, as it is and with Resisto.</summary>
internal static class FacadeSheet
{
    private static readonly State AsIs = new(BuildingFile.AsIs, Words.Of("mechanism.state_as_is", "as-is"));
    private static readonly State WithResisto = new("resisto", Words.Of("mechanism.state_resisto", "resisto"));

    public static CalculationSheet Write(FacadeFile file, SeismicSite site, CancellationToken cancellation)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("mechanism.local_mechanisms_facade", "Local mechanisms of a facade"),
        };
        var check = new MechanismCheck(site, file.BuildingHeight, file.BuildingStoreys);
        LocalResults Assess(Facade facade) =>
            FacadeResults.Of([facade], file.Settings, check, illustratesAll: true, cancellation);
        Add(sheet, AsIs, Assess(LoneFacade.Build(file, null)));
        if (file.Resisto is not null)
        {
            Add(sheet, WithResisto, Assess(LoneFacade.Build(file, file.Resisto)));
        }

        return sheet;
    }

    private static void Add(CalculationSheet sheet, State state, LocalResults results)
    {
        sheet.Warnings.Add(results.Warnings.Except(sheet.Warnings).ToList());
        IEnumerable<RestraintResult> ofUnknownStrength = results.Restraints.Where(restraint =>
            !restraint.HasCapacityKnM
        );
        sheet.Values.Add(ofUnknownStrength.Select(restraint => DemandOn(restraint, state)));
        foreach (MechanismResult result in results.Mechanisms.Concat(results.OmittedMechanisms))
        {
            result.Id = state.Id + result.Id[FacadeFile.WallName.Length..];
            result.DescriptionWords = state.Label(result.DescriptionWords);
            sheet.Mechanisms.Add(result);
            if (result.Outcome == Outcome.NotApplicable)
            {
                sheet.Settle(result.Id, result.DescriptionWords, result.Outcome, result.ReasonWords, Clause.None);
            }
            else
            {
                AddChecks(sheet, result);
            }
        }
    }

    private static Value DemandOn(RestraintResult restraint, State state)
    {
        string id = $"{state.Id}/{Names.Short(restraint.Kind).ToLowerInvariant()}/{restraint.Storey}";
        Words force = Words.Of(
            "mechanism.restraint_demand",
            $"Force that the {Words.Of(restraint.Kind)} of storey {restraint.Storey} must carry"
        );
        return Results.Value(
            id,
            "F",
            restraint.DemandKnM,
            "kN/m",
            state.Label(force),
            LinearKinematics.LifeSafetySource
        );
    }

    private static void AddChecks(CalculationSheet sheet, MechanismResult result)
    {
        string IdOf(string part) => $"{result.Id}/{part}";
        Words Described(Words part) => Words.Join(": ", part, result.DescriptionWords);
        foreach (
            Value value in result.Values.Where(value => value.Id is "alpha0" or "e_star" or "a0_g" or TieDemand.Id)
        )
        {
            sheet.Values.Add(
                new Value(value) { Id = IdOf(value.Id), DescriptionWords = Described(value.DescriptionWords) }
            );
        }

        foreach (PgaCheck check in PgaCheck.AllOf(result))
        {
            sheet.Verifications.Add(
                new PgaCheck(IdOf(check.Id), Described(check.Description), check.Capacity).Verify()
            );
        }
    }

    private sealed record State(string Id, Words Name)
    {
        public Words Label(Words subject) => Words.Of("mechanism.in_state", $"{subject} ({Name})");
    }
}

using Seismic.Core.BuildingFiles;

namespace Seismic.Assessment.Verdicts;

/// <summary>Puts the states that the Screening engine assessed by P100-3 together into one result.</summary>
internal static class RomanianAssembler
{
    /// <param name="states">In the file's order.</param>
    public static AssessmentResult Assemble(BuildingInput input, IEnumerable<StateResult> states)
    {
        BuildingFile file = RomanianBuildingFile.Read(input).File;
        AssessmentResult result = AssessmentAssembler.Begin(input, file, ofSite: []);

        // P100-3 takes nothing else from a masonry.
        result.Materials.Add(
            file.Materials.Select(masonry => new MaterialValues
            {
                Id = masonry.Id,
                Values = { masonry.Describe().Values.Where(value => value.Id is "fm_mpa" or "unit_weight_kn_m3") },
            })
        );
        foreach ((BuildingState described, StateResult state) in file.States.Zip(states))
        {
            state.Name = described.Name;
            state.Quantities.Add(RetrofitQuantities.Of(described.Building));
            VaultVerdict.AddTo(state, described.Building);
            result.States.Add(state);
        }

        return result;
    }
}

using Seismic.Core.Buildings;
using Seismic.Core.Input;

namespace Seismic.Core.Checks;

/// <summary>A building file with a Romanian site, once it has been read.</summary>
internal sealed record RomanianBuildingFile(Building Building, RomanianGround Site, P100Settings Settings, PierEnds Piers)
{
    public static RomanianBuildingFile? Read(BuildingInput input, Fields file)
    {
        Fields site = file.Child("site"), options = file.Child("p100");
        RomanianGround? ground = site.Require("romania") ? RomanianGround.Read(site.Child("romania")) : null;
        foreach (string italian in SiteInput.Descriptor.Fields.InDeclarationOrder().Select(field => field.Name).Where(name => name != "romania" && ground is not null && site.Has(name)))
        {
            site.Problem(italian, "belongs to an Italian site; a Romanian one has only the key romania.");
        }

        (P100Settings settings, PierEnds piers) = (P100Settings.Read(options), options.Option("piers", PierEnds.Cantilever));
        if (input.Materials.Any(material => !material.HasFmMpa))
        {
            file.Findings.Warn("italian-masonry-table", "A masonry takes its strength from the Italian table, which does not hold in Romania: give its fm_mpa.");
        }

        if (input.Retrofits.Count > 0)
        {
            file.Findings.Warn("retrofits-not-assessed", "P100-3 is applied to the building as it is; its retrofits are not assessed.");
        }

        return ReadBuilding(input, file) is { } building && ground is not null ? file.IfSound(new RomanianBuildingFile(building, ground, settings, piers)) : null;
    }

    // Of the building's own options, only its knowledge level bears on P100-3.
    private static Building? ReadBuilding(BuildingInput input, Fields file)
    {
        try
        {
            var read = BuildingFile.Read(input, readSite: _ => { });
            file.Findings.Warnings.AddRange(read.Findings.Warnings.Where(warning => !warning.Code.Contains("resisto", StringComparison.Ordinal) && warning.Code != "floor-stiffness-unconfirmed"));
            file.Findings.Assumptions.AddRange(read.Findings.Assumptions.Where(assumption => assumption.Path is "knowledge_level" or "confidence_factor"));
            return read.States[0].Building;
        }
        catch (InvalidInputException fault)
        {
            foreach (Problem problem in fault.Problems)
            {
                file.Problem(problem.Path, problem.Message);
            }

            return null;
        }
    }
}

using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class MaterialsChapter
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        Language language = subject.Language;
        BuildingInput input = subject.Input;

        yield return subject.Heading(Words.Of("report.materials_loads", "Materials and loads"));
        yield return subject.Heading(Words.Of("report.knowledge_level_materials", "Knowledge level and materials"), 2);
        yield return subject.Text(Knowledge(subject));
        if (input.PartialConfidenceFactors is not null)
        {
            yield return subject.Text(
                Words.Of(
                    "report.confidence_factor_plus_partial",
                    "The confidence factor is 1 plus the partial factors of the heritage directive (DPCM "
                        + "2011, 4.2), which the annex lists among the options."
                )
            );
        }

        foreach (MaterialValues material in subject.Result.Materials)
        {
            MaterialInput? given = input.Materials.FirstOrDefault(each =>
                each.Id.Trim() == material.Id && material.Values.Any(value => value.Id == "fm_mpa")
            );
            string[] traits = given is null ? [] : [.. Traits(given, language)];
            bool IsGiven(Value value) =>
                given is not null
                && MaterialInput.Descriptor.FindFieldByName(value.Id) is { HasPresence: true } field
                && field.Accessor.HasValue(given);
            yield return Workings.Values(
                language,
                language.Say("report.mean_values_material", $"Mean values of material {material.Id}")
                    + (traits.Length > 0 ? $": {string.Join(", ", traits)}" : ""),
                material.Values.Select(value =>
                    IsGiven(value)
                        ? new Value(value) { Clause = language.Say("report.set_in_file", "set in the file") }
                        : value
                )
            );
            if (material.DesignValues.Count > 0)
            {
                yield return Workings.Values(
                    language,
                    language.Say("report.design_values_material", $"Design values of material {material.Id}"),
                    material.DesignValues
                );
            }
        }

        foreach (Block block in LoadsSection.Compose(subject))
        {
            yield return block;
        }
    }

    private static Words Knowledge(Subject subject)
    {
        KnowledgeLevel given = subject.Input.KnowledgeLevel;
        string level = Names.Short(given == KnowledgeLevel.Unspecified ? KnowledgeLevel.Lc1 : given);
        return subject switch
        {
            { IsRomanian: true } => Words.Of(
                "report.knowledge_p100",
                $"The knowledge level is {level}, and the confidence factor CF = "
                    + $"{subject.Building.ConfidenceFactor:0.00}. Mean strengths are divided by it, and those in "
                    + $"shear by γM too."
            ),
            { HasConcrete: true } => Words.Of(
                "report.knowledge_concrete",
                $"The knowledge level is {level}, and the confidence factor FC = "
                    + $"{subject.Building.ConfidenceFactor:0.00} (C8.5.4). Concrete members enter the model with "
                    + $"their mean strengths, and each check divides them by its factors."
            ),
            _ => Words.Of(
                "report.knowledge_masonry",
                $"The knowledge level is {level}, and the confidence factor FC = "
                    + $"{subject.Building.ConfidenceFactor:0.00} (C8.5.4). Mean strengths are divided by it; moduli "
                    + $"are multiplied by kcr, for cracking."
            ),
        };
    }

    private static IEnumerable<string> Traits(MaterialInput material, Language language)
    {
        if (material.MasonryType != MasonryType.Unspecified)
        {
            yield return language.Say(material.MasonryType);
        }

        foreach (MasonryFeature feature in material.Features)
        {
            yield return language.Say(feature);
        }

        if (material.HeadJoints != HeadJoints.Unspecified)
        {
            yield return language.Say(
                material.HeadJoints == HeadJoints.Filled
                    ? Words.Of("report.filled_head_joints", "filled head joints")
                    : Words.Of("report.unfilled_head_joints", "unfilled head joints")
            );
        }
    }
}

using Google.Protobuf.Reflection;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;

namespace Seismic.Reporting.Sections;

/// <summary>
/// Words for an option in force, which a result records by its key and its value as a file spells them.
/// </summary>
internal static class OptionWords
{
    /// <summary>The values that each key of an input file can be chosen from.</summary>
    public static ILookup<string, EnumValueDescriptor> ChoicesByKey { get; } =
        InputFields()
            .Where(field => field.FieldType == FieldType.Enum)
            .SelectMany(field => Names.Choices(field.EnumType), (field, choice) => (field.Name, Choice: choice))
            .ToLookup(entry => entry.Name, entry => entry.Choice);

    public static Words NameOf(Assumption option) => OptionNames.Of(KeyOf(option)) ?? Words.Name(KeyOf(option));

    public static Words ValueOf(Assumption option) =>
        option.Value == AnalysisSettings.CriteriaByMasonry
            ? Words.Of("report_option.by_masonry", "by masonry")
            : Words.Join(", ", option.Value.Split(", ").Select(spelling => ValueOf(KeyOf(option), spelling)));

    private static string KeyOf(Assumption option) => option.Path[(option.Path.LastIndexOf('.') + 1)..];

    // A number, or a code such as LC2, has no word to translate.
    private static Words ValueOf(string key, string spelling)
    {
        EnumValueDescriptor? choice = ChoicesByKey[key].FirstOrDefault(each => Names.InFile(each) == spelling);
        if (choice is null || !spelling.Any(char.IsLower))
        {
            return Words.Number(spelling);
        }

        return Words.Stored(spelling.Replace('_', ' '), new Phrase { Key = PhraseKeys.Of(choice) });
    }

    // Every field that a building file or a check file can have.
    private static IEnumerable<FieldDescriptor> InputFields()
    {
        List<MessageDescriptor> messages = [BuildingInput.Descriptor, CheckInput.Descriptor];
        for (int next = 0; next < messages.Count; next++)
        {
            foreach (FieldDescriptor field in messages[next].Fields.InDeclarationOrder())
            {
                if (field.FieldType == FieldType.Message && !messages.Contains(field.MessageType))
                {
                    messages.Add(field.MessageType);
                }

                yield return field;
            }
        }
    }
}

using Google.Protobuf.Reflection;
using Mono.Cecil;
using Seismic.Core.Messages;
using Seismic.Reporting.Sections;

namespace Seismic.Tests.Architecture;

/// <summary>A message for people is a key with arguments, and every key has one English and one Italian.</summary>
public sealed class MessageTests
{
    // Language passes on the keys that it is given.
    private static readonly List<KeyedMessage> Messages =
    [
        .. Directory
            .GetFiles(Repository.PathOf("services"), "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) != "Language.cs")
            .SelectMany(path => KeyedMessage.In(Path.GetFileName(path), File.ReadAllText(path))),
    ];

    private static readonly IReadOnlyDictionary<string, string> Italian = Catalogue.Load("Italian").Wordings;

    [Fact]
    public void Keys_and_their_English_are_literals() =>
        AssertNone(
            Messages.Where(message => message.Key is null || message.English is null).Select(message => message.Place)
        );

    [Fact]
    public void No_key_stands_for_two_messages() =>
        AssertNone(
            Messages
                .GroupBy(message => message.Key)
                .Where(uses => uses.DistinctBy(use => use.English).Count() > 1)
                .Select(uses => $"{uses.Key} at {string.Join(", ", uses.Select(use => use.Place))}")
        );

    [Fact]
    public void Every_key_has_Italian_with_all_its_arguments()
    {
        static bool IsTranslated(KeyedMessage message) =>
            Italian.TryGetValue(message.Key, out string wording)
            && Catalogue.Holes(wording).ToHashSet().SetEquals(Enumerable.Range(0, message.Holes));

        Assert.Contains(Messages, message => message is { Key: "general.interval", Holes: 2 });
        AssertNone(
            Messages.Where(message => !IsTranslated(message)).Select(message => $"{message.Key} at {message.Place}")
        );
    }

    [Fact]
    public void Every_choice_that_a_message_can_name_has_Italian()
    {
        Assert.Contains("choice.mechanism_kind_simple_overturning", ChoiceKeys());
        AssertNone(ChoiceKeys().Except(Italian.Keys));
    }

    [Fact]
    public void The_catalogue_holds_no_key_that_nothing_uses() =>
        AssertNone(
            Italian
                .Keys.Where(key => !key.StartsWith("unit.", StringComparison.Ordinal))
                .Except(Messages.Select(message => message.Key))
                .Except(ChoiceKeys())
        );

    [Fact]
    public void A_catalogue_with_a_repeated_key_is_refused()
    {
        var fault = Assert.Throws<InvalidOperationException>(() => new Catalogue(["a.key = uno", "a.key = due"]));

        Assert.Contains("a.key", fault.Message);
    }

    [Fact]
    public void No_text_of_a_contract_is_written_without_its_phrase()
    {
        // A formula has a phrase only when it has words in it.
        static bool SetsText(MethodReference call) =>
            call.DeclaringType.Namespace == "Seismic.V1"
            && call.Name.StartsWith("set_", StringComparison.Ordinal)
            && call.Name != "set_Formula"
            && ContractType(call.DeclaringType).GetMethod($"{call.Name}Phrase") is not null;

        List<(TypeDefinition Caller, MethodReference Method)> writes =
        [
            .. Calls().Where(call => SetsText(call.Method)),
        ];

        Assert.NotEmpty(writes);
        AssertNone(
            writes
                .Where(write => Project.FolderOf(write.Caller) != typeof(Words).Namespace)
                .Select(write => $"{write.Caller}: {write.Method.Name}")
        );
    }

    private static IEnumerable<(TypeDefinition Caller, MethodReference Method)> Calls() =>
        Project
            .All.SelectMany(project => project.Module.GetTypes())
            .SelectMany(
                type => Project.CodeOf(type).Select(step => step.Operand).OfType<MethodReference>(),
                (type, method) => (type, method)
            );

    private static IEnumerable<string> ChoiceKeys() => KeysOfEnums().Union(KeysOfOptions());

    // A report lists the options in force. A code such as LC2 needs no Italian.
    private static IEnumerable<string> KeysOfOptions() =>
        OptionWords
            .ChoicesByKey.Where(option => OptionNames.Of(option.Key) is not null)
            .SelectMany(option => option)
            .Where(choice => Names.InFile(choice).Any(char.IsLower))
            .Select(PhraseKeys.Of);

    // The enums that reach Words.Of or Language.Say.
    private static IEnumerable<string> KeysOfEnums() =>
        Calls()
            .Select(call => call.Method)
            .OfType<GenericInstanceMethod>()
            .Where(method => (method.DeclaringType.Name, method.Name) is ("Words", "Of") or ("Language", "Say"))
            .Select(method => method.GenericArguments[0])
            .Where(type => !type.IsGenericParameter)
            .Select(ContractType)
            .Distinct()
            .SelectMany(type => type.GetFields())
            .SelectMany(field => field.GetCustomAttributes(inherit: false).OfType<OriginalNameAttribute>())
            .Where(value => !value.Name.EndsWith("_UNSPECIFIED", StringComparison.Ordinal))
            .Select(value => $"choice.{value.Name.ToLowerInvariant()}");

    private static Type ContractType(TypeReference type) =>
        typeof(Phrase).Assembly.GetType(type.FullName.Replace('/', '+'), throwOnError: true);

    private static void AssertNone(IEnumerable<string> faults)
    {
        List<string> found = [.. faults];
        Assert.True(found.Count == 0, string.Join('\n', found));
    }
}

using System.Collections;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Evidence.Reference;
using Seismic.Files.Yaml;
using Seismic.Gateway.Plans;

namespace Seismic.Tests.Manual;

/// <summary>One place that a key can take in an input. It changes the key in the examples, and reads them.</summary>
/// <param name="Keys">From the top of the input to the key. A list is entered at its first entry.</param>
internal sealed record KeyProbe(IReadOnlyList<FieldDescriptor> Keys)
{
    // The readers reach some keys only beside others, which no example has in the first entry of a list.
    private static readonly string[] Fragments =
    [
        "{storeys: {height_m: 3}, knowledge_level: LC3,"
            + " materials: {masonry_type: rubble_stone, tests: {method: direct_compression, property: fm}}}",
        "{storeys: {height_m: 3}, retrofits: {interventions: {resisto: {connected: true}}}}",
        "{storeys: {height_m: 3}, retrofits: {interventions: {floor_stiffening: {diaphragm: flexible}}}}",
        "facade: {length_m: 5, storeys: {height_m: 3, thickness_m: 0.4}, gable: {height_m: 1}}",
        "capacity_curve: {}",
        "church: {}",
        "rc_joint: {plate: {}}",
    ];

    private static readonly IMessage[] Samples = [.. ReadSamples()];

    /// <summary>Every key of a building, a check, a brief and a price list, with the places that it can take.</summary>
    public static ILookup<FieldDescriptor, KeyProbe> All { get; } =
        new[] { BuildingInput.Descriptor, CheckInput.Descriptor, DesignJob.Descriptor }
            .SelectMany(root => Below(root, []))
            .Where(probe => probe.Key.ContainingType != DesignJob.Descriptor)
            .ToLookup(probe => probe.Key);

    public FieldDescriptor Key => Keys[^1];

    /// <summary>As problems and assumptions spell it.</summary>
    public string Path =>
        string.Concat(Keys.SkipLast(1).Select(key => key.IsRepeated ? $"{key.Name}[0]." : $"{key.Name}.")) + Key.Name;

    public static KeyComment CommentOf(FieldDescriptor key) =>
        KeyComment.Of(InputKind.WithComments(key.ContainingType).FindFieldByName(key.Name));

    /// <summary>What the readers find in each example once the key has this value.</summary>
    public IEnumerable<Findings> ReadWith(double number)
    {
        object value = Key.FieldType == FieldType.Double ? number : (object)(int)number;
        return ReadChanged(owner =>
        {
            if (Key.IsRepeated)
            {
                // Some lists are read only if they have the right length: R1 has ten scores.
                var list = (IList)Key.Accessor.GetValue(owner);
                list.Clear();
                Enumerable.Repeat(value, 10).ToList().ForEach(entry => list.Add(entry));
            }
            else
            {
                Key.Accessor.SetValue(owner, value);
            }
        });
    }

    /// <summary>What the readers find in each example once the key is left out.</summary>
    public IEnumerable<Findings> ReadWithout() => ReadChanged(Key.Accessor.Clear);

    /// <summary>The problems with this key, or with the keys and entries inside it.</summary>
    public IEnumerable<Problem> ProblemsIn(Findings findings) =>
        findings.Problems.Where(problem =>
            problem.Path == Path || problem.Path.StartsWith($"{Path}.") || problem.Path.StartsWith($"{Path}[")
        );

    private static IEnumerable<KeyProbe> Below(MessageDescriptor message, FieldDescriptor[] above)
    {
        foreach (FieldDescriptor key in message.Fields.InDeclarationOrder())
        {
            yield return new KeyProbe([.. above, key]);

            // A building is probed on its own, and not again inside a check or a design.
            if (key.FieldType == FieldType.Message && key.MessageType != BuildingInput.Descriptor)
            {
                foreach (KeyProbe nested in Below(key.MessageType, [.. above, key]))
                {
                    yield return nested;
                }
            }
        }
    }

    private static IEnumerable<IMessage> ReadSamples()
    {
        string framed = Repository.PathOf("tests", "compatibility", "0.1.0", "inputs", "framed.yaml");
        IEnumerable<string> files = Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Order().Append(framed);
        foreach (string text in files.Select(File.ReadAllText).Concat(Fragments))
        {
            var document = InputDocument.Parse("sample.yaml", Encoding.UTF8.GetBytes(text));
            if (document.HasTopKey(key => key == "storeys"))
            {
                yield return document.Read<BuildingInput>(_ => { });
            }
            else if (document.HasTopKey(CheckFile.IsTopKey))
            {
                yield return Tidied(document.Read<CheckInput>(_ => { }));
            }
        }

        BuildingInput braced = Examples.Read<BuildingInput>("town-hall.yaml");
        var braces = new BracesInput { FromColumn = braced.Concrete.Columns[0].Id };
        braced.Retrofits[0].Interventions[0].Braces = braces;
        yield return braced;

        yield return new DesignJob
        {
            Building = Examples.Read<BuildingInput>("house.yaml"),
            Brief = new DesignBrief { Target = new DesignTarget { ZetaE = 0.8 } },
        };
    }

    private static CheckInput Tidied(CheckInput check)
    {
        // The reference gives the defaults of the Circular's reading.
        check.Facade?.Analysis?.Reading = CodeReading.Unspecified;

        // The tool would have replaced the file's name by its rows.
        check.Piers?.ForcesFile = "";
        return check;
    }

    private static IMessage Enter(IMessage owner, FieldDescriptor key)
    {
        object held = key.Accessor.GetValue(owner);
        if (held is IList list)
        {
            if (list.Count == 0)
            {
                list.Add(key.MessageType.Parser.ParseFrom([]));
            }

            return (IMessage)list[0];
        }

        var nested = (IMessage)(held ?? key.MessageType.Parser.ParseFrom([]));
        key.Accessor.SetValue(owner, nested);
        return nested;
    }

    private static Findings Read(IMessage input)
    {
        try
        {
            return input switch
            {
                BuildingInput building => BuildingFile.ReadInAnyCountry(building).Findings,
                CheckInput check => CheckFile.Read(check).Findings,
                DesignJob design => DesignInput.Read(design).Building.Findings,
                _ => throw new ArgumentOutOfRangeException(nameof(input)),
            };
        }
        catch (InvalidInputException refusal)
        {
            var findings = new Findings();
            findings.Problems.AddRange(refusal.Problems);
            return findings;
        }
    }

    private IEnumerable<Findings> ReadChanged(Action<IMessage> change)
    {
        foreach (IMessage sample in Samples.Where(CanHoldTheKey))
        {
            IMessage copy = sample.Descriptor.Parser.ParseFrom(sample.ToByteString());
            change(Keys.SkipLast(1).Aggregate(copy, Enter));
            yield return Read(copy);
        }
    }

    // A check keeps its own calculation.
    private bool CanHoldTheKey(IMessage sample) =>
        sample.Descriptor == Keys[0].ContainingType
        && (Keys[0].RealContainingOneof is null || Keys[0].Accessor.HasValue(sample));
}

using Google.Protobuf;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Files;
using Seismic.Files.HazardSheets;
using Seismic.Files.Inventories;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Yaml;

namespace Seismic.Evidence.Fuzzing;

internal enum Reader
{
    Building,
    Check,
    Site,
    HazardTable,
    Inventory,
}

/// <summary>
/// A file for one of the readers, followed by those that go with it. An inventory's map file is named map.yaml.
/// </summary>
internal sealed record Sample(Reader Reader, params InputFile[] Files)
{
    public static InputFile Of(string name, byte[] content) =>
        new() { Name = name, Content = UnsafeByteOperations.UnsafeWrap(content) };

    public static InputFile At(string path) => Of(Path.GetFileName(path), File.ReadAllBytes(path));

    /// <summary>All that the reader makes of it.</summary>
    /// <exception cref="InvalidInputException">It is refused.</exception>
    public List<IMessage> Read() =>
        Reader switch
        {
            Reader.Building => [Open(Files[0]).Read<BuildingInput>(input => BuildingFile.ReadInAnyCountry(input))],
            Reader.Check => [Open(Files[0]).ReadCheck(_ => Bundle.BytesOf(Files[^1]))],
            Reader.Site => [PortfolioFiles.ReadSite(Open(Files[0]))],
            Reader.HazardTable => [TableImport.Read("", Bundle.BytesOf(Files[0])).Table],
            _ => [.. RowModels.Of(Inventory.Open(Job()), null).Select(model => model.Row)],
        };

    private static InputDocument Open(InputFile file) => InputDocument.Parse(file.Name, file.Content.Span);

    private PortfolioJob Job() =>
        new()
        {
            Inventory = Files[0],
            Attachments = { Files[1..] },
            Map = Array.Find(Files, file => file.Name == "map.yaml") is { } map
                ? PortfolioFiles.ReadMap(Open(map))
                : null,
        };
}

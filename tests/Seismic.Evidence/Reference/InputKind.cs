using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Seismic.Evidence.Reference;

/// <summary>A kind of input file.</summary>
/// <param name="Label">Starts the headings of its nested keys.</param>
/// <param name="Root">With its comments.</param>
internal sealed record InputKind(string Title, string Label, MessageDescriptor Root)
{
    // The generated classes' own descriptors have no comments.
    private static readonly TypeRegistry Commented = ReadContracts();

    public static IReadOnlyList<InputKind> All { get; } =
    [
        new("Building file", "Building", WithComments(BuildingInput.Descriptor)),
        new("Check file", "Check", WithComments(CheckInput.Descriptor)),
        new("Site file", "Site", WithComments(SiteFile.Descriptor)),
        new("Design brief", "Brief", WithComments(DesignBrief.Descriptor)),
        new("Price list", "Prices", WithComments(PriceList.Descriptor)),
        new("Inventory map", "Map", WithComments(InventoryMap.Descriptor)),
    ];

    public static MessageDescriptor WithComments(MessageDescriptor message) => Commented.Find(message.FullName);

    private static TypeRegistry ReadContracts()
    {
        using Stream stream = typeof(BuildingInput).Assembly.GetManifestResourceStream("contracts.binpb");
        IEnumerable<ByteString> files = FileDescriptorSet
            .Parser.ParseFrom(stream)
            .File.Select(file => file.ToByteString());
        return TypeRegistry.FromFiles(FileDescriptor.BuildFromByteStrings(files));
    }
}

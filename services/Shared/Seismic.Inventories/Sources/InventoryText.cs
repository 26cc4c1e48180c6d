using System.Text;
using Seismic.Core.Input;
using Seismic.Core.Reading;

namespace Seismic.Inventories.Sources;

/// <summary>Decodes an inventory's text, in the code page that its map file names if it is not Unicode.</summary>
internal sealed class InventoryText(InventoryMap map)
{
    private readonly Encoding? _codePage = map.CodePage.Trim() is not { Length: > 0 } name ? null
        : TextDecoder.CodePage(name) ?? throw InvalidInputException.At("map.code_page", $"'{Spelling.Shorten(name)}' is not a code page, such as windows-1251 or shift_jis.");

    public string Decode(ReadOnlySpan<byte> bytes) => TextDecoder.Decode(bytes, _codePage, "save the file as UTF-8, or name its `code_page` in a map file");
}

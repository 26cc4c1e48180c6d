using Google.Protobuf;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Sites;
using Seismic.Files.Yaml;

namespace Seismic.Files.Inventories;

/// <summary>Reads the YAML or JSON files that go with an inventory.</summary>
internal static class PortfolioFiles
{
    public static bool IsMap(InputDocument document) =>
        document.HasTopKey(key => key != "format_version" && InventoryMap.Descriptor.FindFieldByName(key) is not null);

    public static InventoryMap ReadMap(InputDocument document) =>
        document.Read<InventoryMap>(map => CheckVersion(map, map.FormatVersion).ThrowIfAny());

    /// <summary>
    /// From a file with a `site` key, a building file, or a site's own keys. Its soil may be left to the rows.
    /// </summary>
    public static SiteInput ReadSite(InputDocument document) =>
        document.IsBuilding() ? document.Read<BuildingInput>(building => BuildingFile.Read(building)).Site
        : document.HasTopKey(key => key == "site")
            ? document.Read<SiteFile>(file => CheckSite(file.Site, "site", CheckVersion(file, file.FormatVersion))).Site
        : document.Read<SiteInput>(site => CheckSite(site, "", new Findings()));

    public static void CheckSite(SiteInput? site, string path, Findings findings)
    {
        var whole = new SiteInput(site ?? new SiteInput());
        whole.Soil = whole.Soil == SoilCategory.Unspecified ? SoilCategory.A : whole.Soil;
        SiteRequest.Read(new Fields(whole, path, findings));
        findings.ThrowIfAny();
    }

    // These short files may leave their version out.
    private static Findings CheckVersion(IMessage file, uint version)
    {
        var findings = new Findings();
        if (version != 0)
        {
            new Fields(file, "", findings).CheckFormatVersion();
        }

        return findings;
    }
}

using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Portfolios;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Yaml;

namespace Seismic.Files.Inventories;

/// <summary>A row with the method that its data allows. With none, the row's messages say why it is refused.</summary>
/// <param name="Site">Null when it is refused.</param>
internal sealed record RowModel(
    ScreenedRow Row,
    SiteInput? Site = null,
    BuildingInput? Building = null,
    CheckInput? Check = null
);

/// <summary>Chooses each row's method and site, and reads the files that rows name.</summary>
/// <param name="sharedSite">The one hazard for all rows, if there is one.</param>
internal sealed class RowModels(Bundle bundle, SiteInput? sharedSite)
{
    // The softest of the common soils.
    private const SoilCategory UsualSoil = SoilCategory.C;

    private readonly Dictionary<string, (BuildingInput? Building, CheckInput? Check, Words? Problem)> _files = [];

    public static IEnumerable<RowModel> Of(Inventory inventory, SiteInput? sharedSite)
    {
        var models = new RowModels(inventory.Bundle, sharedSite);
        return inventory
            .Rows()
            .Select(read =>
                read.IsRefused ? new RowModel(read.Row) : models.Choose(read.Row, inventory.PlaceOf(read.Row.Row))
            );
    }

    /// <param name="place">Of the row in its file.</param>
    public RowModel Choose(ScreenedRow screened, Words place)
    {
        InventoryRow row = screened.Row;
        if (row.BuildingFile.Length > 0)
        {
            return FromFile(screened, place);
        }

        bool hasSizes = row.HasLengthM || row.HasWidthM || row.HasWallThicknessM;
        Words? obstacle = hasSizes ? GeneratedBuilding.Obstacle(row) : null;
        screened.Method =
            hasSizes && obstacle is null ? ScreeningMethod.GeneratedBuilding : ScreeningMethod.Macroseismic;
        if (obstacle is not null)
        {
            screened.MessageWords.Add(Words.Of("inventory.sizes_unused", $"Its sizes were not used: {obstacle}."));
        }

        SiteInput site = sharedSite?.Clone()
            ?? (
                row.HasLatitude
                    ? new SiteInput { Latitude = row.Latitude, Longitude = row.Longitude }
                    : new SiteInput { Municipality = row.Municipality }
            );
        site.Soil = row.Soil != SoilCategory.Unspecified ? row.Soil : site.Soil;
        site.Topography = row.Topography != Topography.Unspecified ? row.Topography : site.Topography;
        site.UseClass = row.UseClass != UseClass.Unspecified ? row.UseClass : site.UseClass;
        if (site.Soil == SoilCategory.Unspecified)
        {
            site.Soil = UsualSoil;
            screened.AssumptionWords.Add(
                Words.Of("inventory.soil_assumed", $"soil {Names.Short(UsualSoil)}, as none is given")
            );
        }

        return new RowModel(screened, site);
    }

    private static SiteInput? SiteOf(CheckInput? check) =>
        check?.Church?.Site ?? check?.Palace?.Site ?? check?.Tower?.Site;

    private RowModel FromFile(ScreenedRow screened, Words place)
    {
        InventoryRow row = screened.Row;
        if (!_files.TryGetValue(row.BuildingFile, out var file))
        {
            _files[row.BuildingFile] = file = Read(row.BuildingFile);
        }

        if ((file.Building?.Site ?? SiteOf(file.Check)) is not { } own)
        {
            screened.MessageWords.Add(Words.Join(": ", place, file.Problem ?? Words.None));
            return new RowModel(screened);
        }

        screened.Method = file.Building is null ? ScreeningMethod.HeritageLv1 : ScreeningMethod.BuildingFile;
        row.Name = row.Name.Length > 0 ? row.Name : file.Building?.Name ?? file.Check?.Name;
        if (!row.HasLatitude && own.HasLatitude)
        {
            (row.Latitude, row.Longitude) =
                own.Datum == Datum.Ed50
                    ? Core.Geometry.GeodeticDatum.Ed50.ToWgs84(own.Latitude, own.Longitude)
                    : (own.Latitude, own.Longitude);
        }

        UseClass ownUse = own.UseClass == UseClass.Unspecified ? UseClass.Ii : own.UseClass;
        if (
            (row.Soil != SoilCategory.Unspecified && row.Soil != own.Soil)
            || (row.UseClass != UseClass.Unspecified && row.UseClass != ownUse)
        )
        {
            screened.MessageWords.Add(
                Words.Of(
                    "inventory.site_differs",
                    "The row's soil or use class differs from its file's, which was used."
                )
            );
        }

        if (sharedSite is null || (sharedSite.Hazard.Count > 0 && sharedSite.Hazard.Equals(own.Hazard)))
        {
            return new RowModel(screened, own, file.Building, file.Check);
        }

        screened.AssumptionWords.Add(
            Words.Of("inventory.shared_hazard", "the portfolio's hazard in place of its file's")
        );
        var site = new SiteInput(own) { Municipality = sharedSite.Municipality };
        site.ClearLatitude();
        site.ClearLongitude();
        site.Hazard.Clear();
        site.Hazard.Add(sharedSite.Hazard);
        if (sharedSite.HasLatitude)
        {
            site.Latitude = sharedSite.Latitude;
            site.Longitude = sharedSite.Longitude;
            site.Datum = sharedSite.Datum;
        }

        return new RowModel(screened, site, file.Building, file.Check);
    }

    private (BuildingInput?, CheckInput?, Words?) Read(string name)
    {
        if (bundle.Find(name) is not { } file)
        {
            return (
                null,
                null,
                Words.Of(
                    "inventory.file_missing",
                    $"the file '{Spelling.Shorten(name)}' did not come with the inventory. It must lie in the "
                        + $"inventory's folder, or below it."
                )
            );
        }

        try
        {
            var document = InputDocument.Parse(name, file.Content.Span);
            if (!document.IsCheck())
            {
                return (document.Read<BuildingInput>(building => BuildingFile.Read(building)), null, null);
            }

            CheckInput check = document.Read<CheckInput>(input => CheckFile.Read(input));
            return SiteOf(check) is null
                ? (
                    null,
                    null,
                    Words.Of(
                        "inventory.check_without_index",
                        $"'{Spelling.Shorten(name)}' is a check that gives no index for a whole building; a "
                            + $"church, a palace or a tower does."
                    )
                )
                : (null, check, null);
        }
        catch (InvalidInputException fault)
        {
            int others = fault.Problems.Count - 1;
            Words more =
                others > 0 ? Words.Of("inventory.more_problems", $"It has {others} more problems.") : Words.None;
            return (null, null, Words.Join(" ", InvalidInputException.InWords(fault.Problems[0]), more));
        }
    }
}
